package io.github.moeadray.core.problem;

import io.github.moeadray.Problem.Variable;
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

  private final List<VariableSpec> variables = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<String, Structure> structures = new LinkedHashMap<>();
  private final Map<String, SharesDraft> shares = new LinkedHashMap<>();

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
    String item = "onlyWhen() for '" + name + "'";
    if (structures.get(choiceName) instanceof Subset subset) {
      throw Checks.refusal(
          item
              + " names the whole subset '"
              + choiceName
              + "'; name one item, as in onlyWhen(\""
              + name
              + "\", \""
              + variables.get(subset.firstIndex()).name()
              + "\", true)");
    }
    VariableSpec choice = variables.get(indexOf(choiceName));
    if (choice.type() != Variable.Type.CHOICE && choice.type() != Variable.Type.BOOLEAN) {
      throw Checks.refusal(
          item + " names '" + choiceName + "', which is a number; name a choice or a boolean");
    }
    List<String> labels = choice.labelsOf(item, values);
    Set<String> above = choicesAbove(choiceName, new HashSet<>());
    for (int member : members) {
      VariableSpec variable = variables.get(member);
      if (above.contains(variable.name())) {
        throw Checks.refusal(
            item + " makes '" + variable.name() + "' depend on itself; remove a condition");
      }
      if (variable.conditions().containsKey(choiceName)) {
        throw Checks.refusal(
            item + " names '" + choiceName + "' a second time; give all its values in one call");
      }
    }
    for (int member : members) {
      variables.set(member, variables.get(member).onlyWhen(choiceName, labels));
    }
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
    return new Domain(variables, all);
  }
}
