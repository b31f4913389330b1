package io.github.moeadray.core.problem;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.moeadray.core.problem.kind.Condition;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.problem.kind.Misfit;
import io.github.moeadray.core.problem.kind.Steps;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.support.check.Checks;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which designs a problem has: its variables, structures and conditions. Immutable. */
public final class Domain implements Serializable {
  static final int MOST_CONDITIONS = 100;

  private static final Condition[] NO_CONDITIONS = {};

  private static final long serialVersionUID = 1;

  final VariableSpec[] variables;
  final Names names;
  private final ImmutableList<Structure> structures;
  private final Map<String, Structure> structuresByName = new HashMap<>();
  private final ImmutableList<Custom<?>> customs;
  private final Condition[][] conditions;
  private final double[] fixedNumbers;

  Domain(List<VariableSpec> declared, List<Structure> structures, List<Custom<?>> customs) {
    this.customs = ImmutableList.copyOf(customs);
    variables = declared.toArray(VariableSpec[]::new);
    this.structures = ImmutableList.copyOf(structures);

    names = new Names("variable", declared.stream().map(VariableSpec::name).toList(), structures);
    fixedNumbers = declared.stream().mapToDouble(VariableSpec::lower).toArray();
    for (Structure structure : structures) {
      structuresByName.put(structure.name(), structure);
      structure.put(structure.fixedValues(), fixedNumbers);
    }
    conditions = new Condition[variables.length][];
    Map<Map<String, List<String>>, Condition[]> shared = new HashMap<>();
    for (int i = 0; i < variables.length; i++) {
      VariableSpec variable = variables[i];
      conditions[i] =
          variable.conditions().isEmpty()
              ? NO_CONDITIONS
              : shared.computeIfAbsent(
                  variable.conditions(),
                  unused ->
                      collect(variable, variable.name(), new LinkedHashSet<>())
                          .toArray(Condition[]::new));
    }
  }

  private Set<Condition> collect(VariableSpec variable, String dependent, Set<Condition> found) {
    variable
        .conditions()
        .forEach(
            (name, labels) -> {
              int choice = names.indexOf(name);
              if (found.add(Condition.on(choice, variables[choice], labels))) {
                Checks.inRange(
                    "The number of conditions on '" + dependent + "'",
                    found.size(),
                    0,
                    MOST_CONDITIONS);
                collect(variables[choice], dependent, found);
              }
            });
    return found;
  }

  /** Returns the structures in declaration order. */
  public List<Structure> structures() {
    return structures;
  }

  /** Returns the variables of the user's own types, in declaration order. */
  public List<Custom<?>> customs() {
    return customs;
  }

  /**
   * Returns the place among the {@link #customs} of the variable of an index, which must be one.
   */
  public int placeOfCustom(int index) {
    return Collections.binarySearch(Lists.transform(customs, Custom::index), index);
  }

  /**
   * Returns about how much memory the custom values of a design will take, once they have grown.
   */
  public long expectedCustomBytes() {
    return customs.stream().mapToLong(Custom::expectedBytes).sum();
  }

  @Nullable Structure structureNamed(String name) {
    return structuresByName.get(name);
  }

  /**
   * Returns a variable's conditions, with those of its choices. The caller must not change them.
   */
  public Condition[] conditionsOf(int index) {
    return conditions[index];
  }

  /** Returns whether a variable is active, given the numbers of the choices that it depends on. */
  public boolean isActive(int index, double[] numbers) {
    return Condition.allHold(conditions[index], numbers);
  }

  /** Returns the values of a stepped variable; null for any other. */
  public @Nullable Steps stepsOf(int index) {
    return variables[index].steps();
  }

  /** Returns a new array of the value that each variable has while it is inactive. */
  public double[] fixedNumbers() {
    return fixedNumbers.clone();
  }

  /**
   * Returns a copy of a design's numbers, refusing any that is outside its variable or does not fit
   * its structure. Inactive variables get their fixed values, and errors of rounding are mended.
   */
  public double[] checked(String item, double[] x) {
    double[] copy = Checks.notNull(item, x).clone();
    if (copy.length != variables.length) {
      throw Checks.refusal(
          item
              + " has "
              + copy.length
              + " values; give "
              + variables.length
              + ", one for each of "
              + names);
    }
    for (int i = 0; i < copy.length; i++) {
      VariableSpec variable = variables[i];
      double number = isActive(i, copy) ? variable.accepted(copy[i]) : fixedNumbers[i];
      if (Double.isNaN(number)) {
        throw Checks.refusal(
            item + "'s '" + variable.name() + "'", copy[i], "use " + variable.range());
      }
      copy[i] = number;
    }
    for (Structure structure : structures) {
      double[] values = structure.valuesIn(copy);
      try {
        structure.check(values);
      } catch (Misfit e) {
        throw e.refusal(item + "'s '" + structure.name() + "'");
      }
      structure.put(values, copy);
    }
    return copy;
  }

  /** Returns the name of a variable or structure that {@link #checked} refuses; null if none. */
  public @Nullable String firstMisfit(double[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      if (isActive(i, numbers) && Double.isNaN(variables[i].accepted(numbers[i]))) {
        int index = i;
        return structures.stream()
            .filter(
                s ->
                    s instanceof ItemList
                        && index >= s.firstIndex()
                        && index < s.firstIndex() + s.size())
            .map(Structure::name)
            .findFirst()
            .orElse(variables[i].name());
      }
    }
    for (Structure structure : structures) {
      try {
        if (isActive(structure.firstIndex(), numbers)) {
          structure.check(structure.valuesIn(numbers));
        }
      } catch (Misfit e) {
        return structure.name();
      }
    }
    return null;
  }

  /** Returns the numbers of a design given by name, refusing unknown, missing and bad values. */
  double[] numbersOf(String item, Map<String, ?> design) {
    return checked(item, numbersOf(item, design, true));
  }

  /**
   * Returns the numbers of a design given by name, refusing unknown names, missing values and those
   * of the wrong type. A value that is merely not one of its variable's is left to {@link
   * #firstMisfit}.
   */
  public double[] uncheckedNumbersOf(String item, Map<String, ?> design) {
    return numbersOf(item, design, false);
  }

  /** Returns a design in which each label of a choice or an item has given way to what it names. */
  Map<String, @Nullable Object> withLabelsResolved(Map<String, ?> design) {
    Map<String, @Nullable Object> resolved = new HashMap<>(design);
    design.forEach(
        (name, value) -> {
          Structure structure = structureNamed(name);
          if (structure instanceof ItemList && value instanceof List<?> list) {
            resolved.put(name, list.stream().map(structure.items()::itemLike).toList());
          } else if (structure != null && value instanceof Map<?, ?> shares) {
            Map<Object, Object> byItem = new HashMap<>();
            shares.forEach((item, share) -> byItem.put(structure.items().itemLike(item), share));
            resolved.put(name, byItem);
          } else if (names.contains(name) && value != null) {
            resolved.put(name, variables[names.indexOf(name)].valueLike(value));
          }
        });
    return resolved;
  }

  /** Returns a design with each group's array or list taken apart, refusing unknown names. */
  private Map<String, @Nullable Object> byVariable(String item, Map<String, ?> design) {
    Map<String, @Nullable Object> values = new HashMap<>(design);
    for (Map.Entry<String, ?> entry : design.entrySet()) {
      String name = entry.getKey();
      if (structureNamed(name) != null) {
        continue;
      }
      if (names.contains(name) || !names.isGroup(name)) {
        names.indexOf(name);
        continue;
      }
      int[] members = names.indexesOfGroup(name);
      List<?> given = elementsOf(entry.getValue());
      if (given.size() != members.length) {
        throw Checks.refusal(
            item + "'s '" + name + "'",
            given.isEmpty() ? describe(entry.getValue()) : Checks.listing(given),
            "give an array or a list of " + members.length + " values");
      }
      for (int i = 0; i < members.length; i++) {
        // A member that is also given by its own name keeps that value.
        values.putIfAbsent(variables[members[i]].name(), given.get(i));
      }
    }
    return values;
  }

  /** Returns the elements of a list or of any array; none for anything else. */
  private static List<?> elementsOf(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof List<?> list ? list : List.of();
  }

  private double[] numbersOf(String item, Map<String, ?> given, boolean strict) {
    Map<String, @Nullable Object> design = byVariable(item, Checks.notNull(item, given));
    double[] numbers = new double[variables.length];
    for (int i = 0; i < numbers.length; i++) {
      Object value = design.get(variables[i].name());
      numbers[i] = value == null ? Double.NaN : variables[i].numberOf(value);
    }
    var givenWhole = new BitSet();
    Map<Structure, Misfit> misfits = new HashMap<>();
    for (Structure structure : structures) {
      Object whole = design.get(structure.name());
      if (whole != null) {
        givenWhole.set(structure.firstIndex(), structure.firstIndex() + structure.size());
        try {
          structure.put(structure.valuesOf(whole), numbers);
        } catch (Misfit e) {
          misfits.put(structure, e);
        }
      }
    }
    // Only now is it known which values are inactive, and so may be anything.
    for (Structure structure : structures) {
      int first = structure.firstIndex();
      String what = item + "'s '" + structure.name() + "'";
      Misfit misfit = misfits.get(structure);
      if (strict && isActive(first, numbers) && misfit != null) {
        throw misfit.refusal(what);
      }
      if (isActive(first, numbers)
          && !givenWhole.get(first)
          && design.get(variables[first].name()) == null) {
        throw Checks.refusal(what, "missing", "give " + structure);
      }
    }
    for (int i = givenWhole.nextClearBit(0);
        i < numbers.length;
        i = givenWhole.nextClearBit(i + 1)) {
      VariableSpec variable = variables[i];
      Object value = design.get(variable.name());
      boolean excused = !strict && variable.isOfItsType(value);
      if (!excused && isActive(i, numbers) && Double.isNaN(variable.accepted(numbers[i]))) {
        throw Checks.refusal(
            item + "'s '" + variable.name() + "'", describe(value), "give " + variable);
      }
    }
    return numbers;
  }

  /** Adds the class, since the text "2" and the number 2 read alike in a message. */
  private static String describe(@Nullable Object value) {
    return value == null ? "missing" : value + " (" + value.getClass().getSimpleName() + ")";
  }
}
