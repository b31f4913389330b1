package io.github.moeadray.core.problem;

import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.Items;
import io.github.moeadray.core.problem.kind.Shares;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.problem.kind.Subset;
import io.github.moeadray.core.support.check.Checks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables and structures declared so far, which later calls may bound or make conditional.
 */
final class VariableList {
  static final int MOST_VARIABLES = 100_000;
  private static final int MOST_CUSTOMS = 1000;

  private final List<VariableSpec> variables = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, Structure> structures = new LinkedHashMap<>();
  private final Map<String, SharesDraft> shares = new LinkedHashMap<>();

  private final List<Custom<?>> customs = new ArrayList<>();

  /** Shares whose limits may yet change, and so are checked against each other only at the end. */
  private record SharesDraft(String name, int first, Items items, double total, int most) {
    IntStream members() {
      return IntStream.range(first, first + items.size());
    }
  }

  boolean isEmpty() {
    return variables.isEmpty();
  }

  boolean hasName(String name) {
    return indexes.containsKey(name) || structures.containsKey(name) || shares.containsKey(name);
  }

  /** Returns the index that the next variable will have. */
  int nextIndex() {
    return variables.size();
  }

  void add(List<VariableSpec> added) {
    Checks.inRange("The number of variables", variables.size() + added.size(), 1, MOST_VARIABLES);
    for (VariableSpec variable : added) {
      indexes.put(variable.name(), variables.size());
      variables.add(variable);
    }
  }

  void add(Structure structure, List<VariableSpec> members) {
    add(members);
    structures.put(structure.name(), structure);
  }

  void addCustom(Custom<?> custom) {
    Checks.inRange("The number of custom variables", customs.size() + 1, 1, MOST_CUSTOMS);
    add(List.of(VariableSpec.custom(custom.name())));
    customs.add(custom);
  }

  void addShares(String name, Items items, double total, List<VariableSpec> members) {
    int first = nextIndex();
    add(members);
    shares.put(name, new SharesDraft(name, first, items, total, items.size()));
  }

  void boundShares(String name, double lower, double upper) {
    int index = indexes.getOrDefault(name, -1);
    SharesDraft draft =
        shares.values().stream()
            .filter(each -> index >= each.first && index < each.first + each.items.size())
            .findFirst()
            .orElseGet(() -> sharesToBound(name));
    Checks.ordered(name, lower, upper);
    Checks.inRange("The lower bound of '" + name + "'", lower, 0, draft.total);
    // Adding zero turns -0.0 into 0.0.
    (index >= 0 ? IntStream.of(index) : draft.members())
        .forEach(
            i ->
                variables.set(
                    i, variables.get(i).bounded(lower + 0.0, Math.min(upper + 0.0, draft.total))));
  }

  void capShares(String name, int most) {
    SharesDraft draft = sharesNamed(name);
    Checks.inRange("mostUsed of '" + name + "'", most, 1, draft.items.size());
    shares.put(name, new SharesDraft(name, draft.first, draft.items, draft.total, most));
  }

  private SharesDraft sharesToBound(String name) {
    for (SharesDraft draft : shares.values()) {
      if (!shares.containsKey(name) && name.startsWith(draft.name + "[")) {
        List<String> members = draft.members().mapToObj(i -> variables.get(i).name()).toList();
        throw Checks.refusal(
            "No share is named '" + name + "'; use one of " + Names.listing(members));
      }
    }
    return sharesNamed(name);
  }

  private SharesDraft sharesNamed(String name) {
    SharesDraft draft = shares.get(name);
    if (draft == null) {
      String remedy =
          shares.isEmpty()
              ? "add them first, with shares()"
              : "use one of " + Checks.listing(List.copyOf(shares.keySet()));
      throw Checks.refusal("No shares are named '" + name + "'; " + remedy);
    }
    return draft;
  }

  void addCondition(String name, String choiceName, List<@Nullable Object> values) {
    int[] members = membersOf(name);
    List<VariableSpec> before = IntStream.of(members).mapToObj(variables::get).toList();
    try {
      addCondition(name, members, choiceName, values);
    } catch (IllegalArgumentException e) {
      IntStream.range(0, members.length).forEach(k -> variables.set(members[k], before.get(k)));
      throw e;
    }
  }

  private void addCondition(
      String name, int[] members, String choiceName, List<@Nullable Object> values) {
    boolean isGroup = !hasName(name);
    String item = "onlyWhen() for '" + name + "'";
    int[] choices = choicesFor(name, choiceName, isGroup ? members.length : 0);
    Map<Integer, List<String>> labels = new HashMap<>();
    Map<String, Set<String>> above = new HashMap<>();

    for (int k = 0; k < members.length; k++) {
      int index = choices[choices.length == 1 ? 0 : k];
      VariableSpec choice = variables.get(index);
      VariableSpec variable = variables.get(members[k]);
      requireDiscrete(item, index);
      if (above
          .computeIfAbsent(choice.name(), c -> choicesAbove(c, new HashSet<>()))
          .contains(variable.name())) {
        throw Checks.refusal(
            item + " makes '" + variable.name() + "' depend on itself; remove a condition");
      }
      if (variable.conditions().containsKey(choice.name())) {
        throw Checks.refusal(
            item + " names '" + choice.name() + "' a second time; give all its values in one call");
      }
      boolean isLength =
          isGroup
              && values.isEmpty()
              && choices.length == 1
              && choice.type() == Variable.Type.INTEGER;
      List<String> active =
          isLength
              ? lengthsBeyond(k, name, choice)
              : labels.computeIfAbsent(index, unused -> choice.asChoice().labelsOf(item, values));
      variables.set(members[k], variable.onlyWhen(choice.name(), active));
    }
  }

  /** Returns the one variable that decides, or one for each element of a group of that size. */
  private int[] choicesFor(String name, String choiceName, int size) {
    String item = "onlyWhen() for '" + name + "' names the whole ";
    boolean isSubset = structures.get(choiceName) instanceof Subset;
    int[] group = isSubset ? membersOf(choiceName) : Names.membersOf(choiceName, indexes);
    if (indexes.containsKey(choiceName) || group.length == 0) {
      return new int[] {indexOf(choiceName)};
    }
    if (group.length != size) {
      throw Checks.refusal(
          item
              + (isSubset ? "subset '" : "group '")
              + choiceName
              + "'; name one item, as in onlyWhen(\""
              + name
              + "\", \""
              + variables.get(group[0]).name()
              + (isSubset ? "\", true)" : "\", ...)")
              + (size == 0 ? "" : ", or make '" + name + "' a group of " + group.length + " too"));
    }
    return group;
  }

  private void requireDiscrete(String item, int index) {
    VariableSpec choice = variables.get(index);
    boolean isInteger =
        choice.type() == Variable.Type.INTEGER
            && structures.values().stream()
                .noneMatch(s -> index >= s.firstIndex() && index < s.firstIndex() + s.size());
    if (choice.labels().isEmpty() && !isInteger) {
      throw Checks.refusal(
          item
              + " names '"
              + choice.name()
              + "', which cannot decide; name a choice, a boolean or one declared by integer()");
    }
  }

  /** Returns the labels of the lengths at which a group has the element of an index. */
  private static List<String> lengthsBeyond(int element, String group, VariableSpec length) {
    if (length.upper() <= element) {
      throw Checks.refusal(
          "The upper bound of '" + length.name() + "'",
          (int) length.upper(),
          "as the length of '" + group + "' it must reach the size of that group");
    }
    List<String> all = length.asChoice().labels();
    return all.subList((int) Math.max(0, element + 1 - length.lower()), all.size()).stream()
        .toList();
  }

  /** Collects a variable's name, and those of all the choices that it depends on. */
  private Set<String> choicesAbove(String name, Set<String> found) {
    if (found.add(name)) {
      Checks.inRange("The number of nested conditions", found.size(), 0, Domain.MOST_CONDITIONS);
      variables.get(indexOf(name)).conditions().keySet().forEach(c -> choicesAbove(c, found));
    }
    return found;
  }

  private int[] membersOf(String name) {
    Structure structure = structures.get(name);
    if (structure != null) {
      return IntStream.range(structure.firstIndex(), structure.firstIndex() + structure.size())
          .toArray();
    }
    if (shares.containsKey(name)) {
      return sharesNamed(name).members().toArray();
    }
    for (String whole :
        Stream.concat(structures.keySet().stream(), shares.keySet().stream()).toList()) {
      if (name.startsWith(whole)
          && IntStream.of(membersOf(whole)).anyMatch(i -> variables.get(i).name().equals(name))) {
        throw Checks.refusal(
            "onlyWhen() names '" + name + "', which is only a part; name all of '" + whole + "'");
      }
    }
    int[] group = Names.membersOf(name, indexes);
    return indexes.containsKey(name) || group.length == 0 ? new int[] {indexOf(name)} : group;
  }

  private int indexOf(String name) {
    Integer index = indexes.get(name);
    if (index == null) {
      throw Checks.refusal(
          "No variable is named '"
              + name
              + "'; add it before onlyWhen(), or use one of "
              + Names.listing(variables.stream().map(VariableSpec::name).toList()));
    }
    return index;
  }

  /** Returns the variables as they stand, refusing shares that cannot meet their total. */
  Domain build() {
    List<Structure> all = new ArrayList<>(structures.values());
    for (SharesDraft draft : shares.values()) {
      double[] lower = draft.members().mapToDouble(i -> variables.get(i).lower()).toArray();
      double[] upper = draft.members().mapToDouble(i -> variables.get(i).upper()).toArray();
      all.add(
          new Shares(draft.name, draft.first, draft.items, draft.total, lower, upper, draft.most));
    }
    all.sort(Comparator.comparingInt(Structure::firstIndex));
    return new Domain(variables, all, customs);
  }
}
