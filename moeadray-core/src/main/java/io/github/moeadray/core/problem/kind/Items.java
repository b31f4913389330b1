package io.github.moeadray.core.problem.kind;

import static com.google.common.base.CharMatcher.whitespace;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Labels;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a structure orders, picks from or shares among, and the text form of a list of them. */
public final class Items implements Serializable {
  private static final long serialVersionUID = 1;

  private final ImmutableList<String> labels;
  private final boolean numbered;
  private final ImmutableList<Object> values;
  private final ImmutableMap<Object, Integer> indexes;
  private final boolean spaced;

  private Items(List<?> values, List<String> labels, boolean numbered) {
    this.values = ImmutableList.copyOf(values);
    this.labels = ImmutableList.copyOf(labels);
    this.numbered = numbered;
    indexes =
        IntStream.range(0, values.size())
            .boxed()
            .collect(ImmutableMap.toImmutableMap(this.values::get, i -> i));
    spaced = labels.stream().anyMatch(whitespace()::matchesAnyOf);
  }

  /** Returns the numbers from 0 to {@code count - 1}. */
  public static Items numbered(int count) {
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    return new Items(numbers, numbers.stream().map(Object::toString).toList(), true);
  }

  /** Returns the user's items, refusing none at all, null and repeats. */
  public static Items of(String name, List<?> values) {
    List<String> labels = Labels.distinct("item", name, values);
    boolean separable =
        labels.stream()
            .allMatch(s -> !s.isEmpty() && !s.contains("|") && whitespace().trimFrom(s).equals(s));
    return new Items(values, separable ? labels : Labels.numbered(labels.size()), false);
  }

  /** Returns the number of items. */
  public int size() {
    return values.size();
  }

  /** Returns a distinct text for each item. */
  public List<String> labels() {
    return labels;
  }

  /** Returns an item as the user gave it. */
  public Object get(int index) {
    return values.get(index);
  }

  /**
   * Returns the item that has a text as its label, as a journal's log gives it; else that itself.
   */
  public Object itemLike(Object item) {
    int index =
        item instanceof String label && !indexes.containsKey(item) ? labels.indexOf(label) : -1;
    return index < 0 ? item : values.get(index);
  }

  /** Returns whether the items are just their indexes. */
  public boolean areNumbered() {
    return numbered;
  }

  /** Returns the labels in brackets: between spaces, or between bars if a label has a space. */
  String join(int[] listed) {
    return IntStream.of(listed)
        .mapToObj(labels::get)
        .collect(Collectors.joining(spaced ? " | " : " ", "[", "]"));
  }

  /**
   * Returns the words of a list as {@link #join} writes it or a person types it: also without the
   * brackets, and between commas, semicolons or arrows where no label has those.
   */
  public List<String> split(String text) {
    String list = whitespace().trimFrom(text);
    if ((list.startsWith("[") && list.endsWith("]"))
        || (list.startsWith("{") && list.endsWith("}"))) {
      list = list.substring(1, list.length() - 1);
    }
    CharMatcher separator = spaced ? CharMatcher.is('|') : whitespace().or(CharMatcher.is('|'));
    for (String mark : List.of(",", ";", "->", ">", "→")) {
      if (list.contains(mark) && labels.stream().noneMatch(label -> label.contains(mark))) {
        list = list.replace(mark, "|");
      }
    }
    return Splitter.on(separator).trimResults().omitEmptyStrings().splitToList(list);
  }

  /** Returns the indexes in an {@code int[]}, or those of a collection of items. */
  int[] indexesOf(Object given) throws Misfit {
    if (given instanceof int[] listed) {
      return listed;
    }
    if (!(given instanceof Collection<?> collection)) {
      throw new Misfit(
          "is a " + given.getClass().getSimpleName(),
          "give an int[] of indexes or a collection of the items");
    }
    List<?> listed = new ArrayList<>(collection);
    int[] found = new int[listed.size()];
    for (int place = 0; place < found.length; place++) {
      found[place] = indexOf(listed.get(place), " at index " + place);
    }
    return found;
  }

  int indexOf(@Nullable Object item, String where) throws Misfit {
    Integer index = indexes.get(item);
    if (index == null) {
      // The class tells the text "2" from the number 2.
      String type = item == null ? "" : " (" + item.getClass().getSimpleName() + ")";
      throw new Misfit("has " + item + type + where, "use " + this);
    }
    return index;
  }

  /** Refuses a list with an index that is out of range or repeated. */
  void requireDistinct(int[] listed) throws Misfit {
    int[] placeAfter = new int[size()];
    for (int place = 0; place < listed.length; place++) {
      int item = listed[place];
      if (item < 0 || item >= size()) {
        throw new Misfit("has " + item + " at index " + place, "use 0 to " + (size() - 1));
      }
      if (placeAfter[item] > 0) {
        throw new Misfit(
            "has "
                + labels.get(item)
                + " twice, at the indexes "
                + (placeAfter[item] - 1)
                + " and "
                + place,
            "list it once");
      }
      placeAfter[item] = place + 1;
    }
  }

  @Override
  public String toString() {
    return numbered ? "0 to " + (size() - 1) : Checks.listing(labels);
  }
}
