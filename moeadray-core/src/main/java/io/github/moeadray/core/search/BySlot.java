package io.github.moeadray.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is remembered of each candidate that is out. A map would cost more in the inner loop. */
public final class BySlot<T> {
  private final List<@Nullable T> values = new ArrayList<>();

  /** Remembers a value until its slot is removed. */
  public void put(int slot, T value) {
    while (values.size() <= slot) {
      values.add(null);
    }
    values.set(slot, value);
  }

  /** Returns all values, in the order of their slots. */
  public Stream<T> values() {
    return values.stream().filter(Objects::nonNull);
  }

  /** Returns a slot's value and forgets it; null if it has none. */
  public @Nullable T remove(int slot) {
    return slot < values.size() ? values.set(slot, null) : null;
  }
}
