package io.github.moeadray.core.problem;

import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.support.check.Checks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds variables or outputs by name or index, and lists the known ones on a miss. */
final class Names implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String FIRST_MEMBER = member("", 0);
  private static final int MOST_MEMBERS_LISTED = 12;

  private final String kind;
  private final String[] ordered;
  private final HashMap<String, Integer> indexes = new HashMap<>();
  private final HashMap<String, int[]> groups = new HashMap<>();

  Names(String kind, List<String> names, List<Structure> structures) {
    this.kind = kind;
    ordered = names.toArray(String[]::new);
    for (int i = 0; i < ordered.length; i++) {
      indexes.put(ordered[i], i);
    }
    for (String name : ordered) {
      if (name.endsWith(FIRST_MEMBER)) {
        String group = name.substring(0, name.length() - FIRST_MEMBER.length());
        groups.put(group, membersOf(group, indexes));
      }
    }
    for (Structure structure : structures) {
      int first = structure.firstIndex();
      groups.put(structure.name(), IntStream.range(first, first + structure.size()).toArray());
    }
  }

  /** Returns the indexes of {@code group[0]} and onwards, as far as they go. */
  static int[] membersOf(String group, Map<String, Integer> indexes) {
    IntStream.Builder members = IntStream.builder();
    for (int i = 0; indexes.containsKey(member(group, i)); i++) {
      members.add(indexes.getOrDefault(member(group, i), -1));
    }
    return members.build().toArray();
  }

  static String member(String group, Object key) {
    return group + "[" + key + "]";
  }

  /** Returns the indexes of a group's members, which the caller must not change. */
  int[] indexesOfGroup(String name) {
    int[] members = groups.get(name);
    if (members == null) {
      String remedy =
          groups.isEmpty()
              ? "there is none, so read each of " + this + " on its own"
              : "use one of " + Checks.listing(List.copyOf(new TreeSet<>(groups.keySet())));
      throw new UsageException("No group of " + kind + "s is named '" + name + "'; " + remedy);
    }
    return members;
  }

  boolean isGroup(String name) {
    return groups.containsKey(name);
  }

  boolean contains(String name) {
    return indexes.containsKey(name);
  }

  int indexOf(String name) {
    Integer index = indexes.get(name);
    if (index == null) {
      int[] members = groups.get(name);
      throw new UsageException(
          members == null
              ? "No " + kind + " is named '" + name + "'; use one of " + this
              : "'"
                  + name
                  + "' has several values; read them all with reals(), integers(), bools(), choices(), permutation() or subset(), or one by a name such as '"
                  + ordered[members[0]]
                  + "'");
    }
    return index;
  }

  UsageException outOfRange(int index) {
    return new UsageException(
        "No "
            + kind
            + " has the index "
            + index
            + "; use 0 to "
            + (ordered.length - 1)
            + " for "
            + this);
  }

  @Override
  public String toString() {
    return listing(List.of(ordered));
  }

  /** Lists names for a message, a long group by its ends, so that it does not hide the others. */
  static String listing(List<String> names) {
    List<String> shown = new ArrayList<>();
    int first = 0;
    while (first < names.size()) {
      String opening = names.get(first).substring(0, names.get(first).indexOf('[') + 1);
      int end = first + 1;
      while (!opening.isEmpty() && end < names.size() && names.get(end).startsWith(opening)) {
        end++;
      }
      if (end - first > MOST_MEMBERS_LISTED) {
        shown.add(names.get(first) + " to " + names.get(end - 1));
      } else {
        shown.addAll(names.subList(first, end));
      }
      first = end;
    }
    return Checks.listing(shown);
  }
}
