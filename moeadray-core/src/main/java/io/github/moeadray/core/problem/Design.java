package io.github.moeadray.core.problem;

import com.google.common.primitives.Primitives;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Variable;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.CustomValue;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.Table;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One value for each variable of a problem. */
public final class Design implements Variables {
  private static final CustomValue[] NO_CUSTOMS = {};

  final DefinedProblem problem;
  private final double[] numbers;
  // In the order of the domain's customs; null where inactive.
  private final @Nullable CustomValue[] customs;
  private final int seed;

  /** Gives the values of custom variables. */
  public interface CustomSource<E extends Exception> {
    /** Returns the value of an active one. */
    CustomValue valueOf(Custom<?> custom) throws E;
  }

  /**
   * Takes ownership of valid numbers, which must never change. The problem has no custom variable.
   */
  public Design(DefinedProblem problem, double[] numbers) {
    this(problem, numbers, NO_CUSTOMS, 0);
  }

  private Design(
      DefinedProblem problem, double[] numbers, @Nullable CustomValue[] customs, int seed) {
    if (customs.length != problem.domain.customs().size()) {
      throw new IllegalStateException("A design lacks its custom values");
    }
    this.problem = problem;
    this.numbers = numbers;
    this.customs = customs;
    this.seed = seed;
  }

  /**
   * Returns a design of any problem. It takes the numbers as above, and sets those of its customs.
   */
  public static <E extends Exception> Design of(
      DefinedProblem problem, double[] numbers, CustomSource<E> source) throws E {
    List<Custom<?>> declared = problem.domain.customs();
    @Nullable CustomValue[] customs =
        declared.isEmpty() ? NO_CUSTOMS : new CustomValue[declared.size()];
    for (int place = 0; place < customs.length; place++) {
      Custom<?> custom = declared.get(place);
      customs[place] =
          problem.domain.isActive(custom.index(), numbers) ? source.valueOf(custom) : null;
      numbers[custom.index()] = Objects.hashCode(customs[place]);
    }
    return new Design(problem, numbers, customs, 0);
  }

  /** Returns the same design for an evaluation with a seed, which is not negative. */
  public Design withSeed(int given) {
    return given == seed ? this : new Design(problem, numbers, customs, given);
  }

  /** Returns the seed of a design that the library made; 0 unless its problem is noisy. */
  public static int seedOf(Variables x) {
    return x instanceof Design design ? design.seed : 0;
  }

  /** Returns whether another is the same design with the same seed. */
  public boolean isSameEvaluation(Design other) {
    return seed == other.seed && equals(other);
  }

  @Override
  public long seed() {
    if (!problem.isNoisy()) {
      throw new UsageException("Only a noisy problem has a seed(); declare it with noisy()");
    }
    return seed;
  }

  /** Returns the value of the custom variable of an index, in a design that the library made. */
  public static CustomValue customOf(Variables x, int index) {
    var design = (Design) x;
    int place = design.problem.domain.placeOfCustom(index);
    CustomValue value = design.customs[place];
    return value != null ? value : design.problem.domain.customs().get(place).fixedValue();
  }

  /** Returns the problem that it is a design of. */
  public DefinedProblem problem() {
    return problem;
  }

  @Override
  public int size() {
    return numbers.length;
  }

  @Override
  public double real(String name) {
    return real(problem.variableNames.indexOf(name));
  }

  @Override
  public double real(int index) {
    if (index < 0 || index >= numbers.length) {
      throw problem.variableNames.outOfRange(index);
    }
    if (!problem.allNumeric && !VariableSpec.isNumeric(problem.variableSpecs[index])) {
      throw wrongAccessor(problem.variableSpecs[index]);
    }
    return numbers[index];
  }

  @Override
  public int integer(String name) {
    return integer(problem.variableNames.indexOf(name));
  }

  @Override
  public int integer(int index) {
    if (!VariableSpec.isWhole(specOf(index))) {
      throw wrongAccessor(specOf(index));
    }
    return (int) numbers[index];
  }

  @Override
  public boolean bool(String name) {
    return bool(problem.variableNames.indexOf(name));
  }

  @Override
  public boolean bool(int index) {
    return numberOf(index, Variable.Type.BOOLEAN) != 0;
  }

  @Override
  public <T> T choice(String name, Class<T> type) {
    return choice(problem.variableNames.indexOf(name), type);
  }

  @Override
  public <T> T choice(int index, Class<T> type) {
    int chosen = (int) numberOf(index, Variable.Type.CHOICE);
    VariableSpec variable = problem.variableSpecs[index];
    return cast("The choice", variable.name(), variable.values().get(chosen), type);
  }

  @Override
  public <T> T custom(String name, Class<T> type) {
    int index = problem.variableNames.indexOf(name);
    if (!isCustom(index)) {
      throw wrongAccessor(specOf(index));
    }
    Class<T> boxed = Primitives.wrap(type);
    return cast("The value of", name, objectOf(index, boxed), boxed);
  }

  private Object objectOf(int index, Class<?> wanted) {
    Custom<?> custom = problem.domain.customs().get(problem.domain.placeOfCustom(index));
    return custom.objectOf(customOf(this, index), wanted);
  }

  private boolean isCustom(int index) {
    return specOf(index).type() == Variable.Type.CUSTOM;
  }

  private static <T> T cast(String what, String name, Object value, Class<T> type) {
    if (!type.isInstance(value)) {
      throw new UsageException(
          what
              + " '"
              + name
              + "' is "
              + value
              + ", which is no "
              + type.getName()
              + "; ask for "
              + (value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass()).getName());
    }
    return type.cast(value);
  }

  @Override
  public double[] reals(String name) {
    int[] members = problem.variableNames.indexesOfGroup(name);
    double[] values = new double[members.length];
    Arrays.setAll(values, i -> real(members[i]));
    return values;
  }

  @Override
  public int[] integers(String name) {
    int[] members = problem.variableNames.indexesOfGroup(name);
    int[] values = new int[members.length];
    Arrays.setAll(values, i -> integer(members[i]));
    return values;
  }

  @Override
  public boolean[] bools(String name) {
    int[] members = problem.variableNames.indexesOfGroup(name);
    boolean[] values = new boolean[members.length];
    for (int i = 0; i < members.length; i++) {
      values[i] = bool(members[i]);
    }
    return values;
  }

  @Override
  public <T> List<T> choices(String name, Class<T> type) {
    int[] members = problem.variableNames.indexesOfGroup(name);
    return Arrays.stream(members).mapToObj(index -> choice(index, type)).toList();
  }

  @Override
  public int[] permutation(String name) {
    return listed(itemList(name, Problem.Structure.Type.PERMUTATION));
  }

  @Override
  public <T> List<T> permutation(String name, Class<T> type) {
    return items(itemList(name, Problem.Structure.Type.PERMUTATION), type);
  }

  @Override
  public int[] subset(String name) {
    return listed(itemList(name, Problem.Structure.Type.SUBSET));
  }

  @Override
  public <T> List<T> subset(String name, Class<T> type) {
    return items(itemList(name, Problem.Structure.Type.SUBSET), type);
  }

  private int[] listed(ItemList list) {
    return list.listed(list.valuesIn(numbers));
  }

  private <T> List<T> items(ItemList list, Class<T> type) {
    return IntStream.of(listed(list))
        .mapToObj(index -> cast("An item of", list.name(), list.items().get(index), type))
        .toList();
  }

  private ItemList itemList(String name, Problem.Structure.Type type) {
    if (problem.domain.structureNamed(name) instanceof ItemList list && list.type() == type) {
      return list;
    }
    String kind = type.name().toLowerCase(Locale.ROOT);
    List<String> known =
        problem.structures().stream()
            .filter(s -> s.type() == type)
            .map(Problem.Structure::name)
            .toList();
    String remedy =
        known.isEmpty() ? "declare it with " + kind + "()" : "use one of " + Checks.listing(known);
    throw new UsageException("No " + kind + " is named '" + name + "'; " + remedy);
  }

  @Override
  public boolean isActive(String name) {
    Names names = problem.variableNames;
    return (names.isGroup(name) && !names.contains(name))
        ? IntStream.of(names.indexesOfGroup(name)).anyMatch(this::isActive)
        : isActive(names.indexOf(name));
  }

  @Override
  public boolean isActive(int index) {
    if (index < 0 || index >= numbers.length) {
      throw problem.variableNames.outOfRange(index);
    }
    return problem.domain.isActive(index, numbers);
  }

  @Override
  public double[] toArray() {
    return numbers.clone();
  }

  @Override
  public Map<String, Object> toMap() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : Field.of(problem)) {
      int index = field.index();
      Structure structure = field.structure();
      if (isActive(index)) {
        values.put(
            field.name(),
            structure != null
                ? structure.valueOf(structure.valuesIn(numbers))
                : isCustom(index)
                    ? objectOf(index, Object.class)
                    : specOf(index).valueOf(numbers[index]));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Copies the numbers into an array, from a place on. */
  public void copyTo(double[] target, int from) {
    System.arraycopy(numbers, 0, target, from, numbers.length);
  }

  /** Returns a copy of the outputs that a caller told, with the prechecks if just those lack. */
  public double[] allOutputs(double[] told) {
    return problem.withPrechecks(this, told);
  }

  /** Returns the values, as the user writes them, of the variables that another problem has too. */
  Map<String, Object> valuesNamedIn(Domain other) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      VariableSpec variable = problem.variableSpecs[i];
      if (other.names.contains(variable.name()) && isCustom(i)) {
        values.put(variable.name(), customOf(this, i));
      } else if (other.names.contains(variable.name())) {
        values.put(
            variable.name(),
            variable.values().isEmpty()
                ? numbers[i]
                : other.variables[other.names.indexOf(variable.name())].valueLike(
                    variable.values().get((int) numbers[i])));
      }
    }
    // By item and not by index, since the other problem may list its items differently.
    for (Structure structure : problem.domain.structures()) {
      if (structure instanceof ItemList list
          && other.structureNamed(list.name()) instanceof ItemList theirs) {
        values.put(
            list.name(), items(list, Object.class).stream().map(theirs.items()::itemLike).toList());
      }
    }
    return values;
  }

  private VariableSpec specOf(int index) {
    if (index < 0 || index >= numbers.length) {
      throw problem.variableNames.outOfRange(index);
    }
    return problem.variableSpecs[index];
  }

  private double numberOf(int index, Variable.Type type) {
    if (specOf(index).type() != type) {
      throw wrongAccessor(specOf(index));
    }
    return numbers[index];
  }

  private static UsageException wrongAccessor(VariableSpec variable) {
    String accessor =
        switch (variable.type()) {
          case REAL, LOG_REAL -> "real";
          case INTEGER, LOG_INTEGER -> "integer";
          case BOOLEAN -> "bool";
          case CHOICE -> "choice";
          case CUSTOM -> "custom";
        };
    return new UsageException(
        "The variable '"
            + variable.name()
            + "' is of type "
            + variable.type().name().toLowerCase(Locale.ROOT)
            + "; read it with "
            + accessor
            + "()");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design that
        && Arrays.equals(numbers, that.numbers)
        && Arrays.equals(customs, that.customs)
        && Arrays.equals(problem.variableSpecs, that.problem.variableSpecs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }

  @Override
  public String toString() {
    var text = new StringJoiner(", ", "{", "}");
    for (Field field : Field.columnsOf(problem)) {
      int index = field.index();
      String value =
          field.structure() instanceof ItemList list
              ? list.text(list.valuesIn(numbers))
              : isCustom(index)
                  ? customOf(this, index).text()
                  : specOf(index).textOf(numbers[index]);
      text.add(field.name() + "=" + (isActive(index) ? value : Table.INACTIVE));
    }
    return Printable.of(text);
  }
}
