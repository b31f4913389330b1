package io.github.moeadray.core.problem.space;

import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Domain;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.problem.kind.Condition;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.problem.kind.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Which of a problem's variables are free, and where each lies in a trial. */
final class Layout {
  private static final int FIXED = -1;

  /** For each position, the index of its variable in the problem. */
  final int[] ordered;

  /** For each choice, the index of its variable in the problem; a custom variable has several. */
  final int[] unordered;

  private final DefinedProblem problem;
  private final Domain domain;
  private final int[] slots;
  private final BitSet deciding = new BitSet();

  Layout(DefinedProblem problem) {
    this.problem = problem;
    domain = problem.domain();
    List<Field> fields = Field.of(problem);
    boolean[] fixed = new boolean[problem.variables().size()];
    for (Field field : fields) {
      Structure structure = field.structure();
      boolean single =
          structure != null
              ? structure.isFixed()
              : field.variable().lower() == field.variable().upper();
      Arrays.fill(fixed, field.index(), field.index() + field.size(), single);
    }
    double[] numbers = domain.fixedNumbers();
    List<Field> free = new ArrayList<>();
    for (Field field : fields) {
      Condition[] conditions = domain.conditionsOf(field.index());
      if (!fixed[field.index()] && canHold(conditions, fixed, numbers)) {
        free.add(field);
        // Searches tell from a trial's choices alone what is active, so an integer that decides is
        // one.
        for (Condition condition : conditions) {
          deciding.set(condition.choice());
        }
      }
    }
    ordered = indexes(free, false);
    unordered = indexes(free, true);
    slots = new int[fixed.length];
    Arrays.fill(slots, FIXED);
    int slot = 0;
    for (int index : variablesOfSlots()) {
      slots[index] = slots[index] == FIXED ? slot : slots[index];
      slot++;
    }
  }

  private static boolean canHold(Condition[] conditions, boolean[] fixed, double[] numbers) {
    for (Condition condition : conditions) {
      if (fixed[condition.choice()] && !condition.holds(numbers)) {
        return false;
      }
    }
    return true;
  }

  private int[] variablesOfSlots() {
    int[] variables = Arrays.copyOf(ordered, ordered.length + unordered.length);
    System.arraycopy(unordered, 0, variables, ordered.length, unordered.length);
    return variables;
  }

  private int[] indexes(List<Field> fields, boolean choices) {
    IntStream.Builder indexes = IntStream.builder();
    for (Field field : fields) {
      boolean isChoice =
          field.structure() instanceof ItemList
              || !VariableSpec.isNumeric(field.variable())
              || deciding.get(field.index());
      boolean custom = field.variable().type() == Variable.Type.CUSTOM;
      for (int k = 0; isChoice == choices && k < (custom ? CustomBlock.SIZE : field.size()); k++) {
        indexes.add(field.index() + (custom ? 0 : k));
      }
    }
    return indexes.build().toArray();
  }

  Parts parts() {
    List<Block> blocks = new ArrayList<>();
    for (Structure structure : domain.structures()) {
      int first = structure.firstIndex();
      if (slots[first] != FIXED) {
        List<Variable> members = problem.variables().subList(first, first + structure.size());
        blocks.add(new StructureBlock(structure, members, slots[first], ordered.length));
      }
    }
    int place = 0;
    for (Custom<?> custom : domain.customs()) {
      if (slots[custom.index()] != FIXED) {
        blocks.add(new CustomBlock(custom, place++, slots[custom.index()], ordered.length));
      }
    }
    var conditions = new Condition[ordered.length + unordered.length][];
    IdentityHashMap<Condition[], Condition[]> shared = new IdentityHashMap<>();
    int[] variables = variablesOfSlots();
    var integers = new BitSet();
    for (int slot = 0; slot < variables.length; slot++) {
      int index = variables[slot];
      Condition[] own = domain.conditionsOf(index);
      conditions[slot] = own.length == 0 ? own : shared.computeIfAbsent(own, this::onChoices);
      if (deciding.get(index) && problem.variables().get(index).labels().isEmpty()) {
        integers.set(slots[index] - ordered.length);
      }
    }
    return new Parts(List.copyOf(blocks), conditions, integers);
  }

  /** A free variable's conditions on fixed choices always hold, and are left out. */
  private Condition[] onChoices(Condition[] conditions) {
    return Arrays.stream(conditions)
        .filter(c -> slots[c.choice()] != FIXED)
        .map(c -> new Condition(slots[c.choice()] - ordered.length, 0, c.values()))
        .toArray(Condition[]::new);
  }
}
