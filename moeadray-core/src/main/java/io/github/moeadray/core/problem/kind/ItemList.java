package io.github.moeadray.core.problem.kind;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A structure whose value is a list of its items: one cell in a table, and one of finitely many.
 */
public abstract class ItemList extends Structure {
  private static final long serialVersionUID = 1;

  ItemList(String name, int firstIndex, Items items) {
    super(name, firstIndex, items);
  }

  /** Returns the indexes of the items that valid values list. */
  public abstract int[] listed(double[] values);

  /** Returns the values of a list of indexes, refusing one that is not valid. */
  public abstract double[] valuesOfList(int[] listed) throws Misfit;

  /**
   * Steps to the next in an order of all valid values.
   *
   * @return false after the last, when the values are the {@link #fixedValues} again
   */
  public abstract boolean advance(double[] values);

  @Override
  public final double[] valuesOf(Object given) throws Misfit {
    return valuesOfList(items.indexesOf(given));
  }

  @Override
  public final List<Object> valueOf(double[] values) {
    return IntStream.of(listed(values)).mapToObj(items::get).toList();
  }

  /** Returns valid values as people read them, and as a file holds them. */
  public final String text(double[] values) {
    return items.join(listed(values));
  }

  @Override
  public final String text(double[] values, DoubleFunction<String> number) {
    return text(values);
  }
}
