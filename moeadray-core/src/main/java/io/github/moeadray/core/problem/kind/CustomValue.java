package io.github.moeadray.core.problem.kind;

import com.google.common.hash.Hashing;
import org.jspecify.annotations.Nullable;

/** A checked value of a {@link Custom} variable. Its text is its identity. Immutable. */
public final class CustomValue {
  /** The user's object is not measured, but taken to need this much for each character. */
  private static final int BYTES_PER_CHAR = 12;

  private static final int OVERHEAD_BYTES = 96;

  private final String text;
  private final int hash;
  private final @Nullable Object parsed;

  CustomValue(String text, @Nullable Object parsed) {
    this(
        text,
        Math.floorMod(
            Hashing.murmur3_32_fixed().hashUnencodedChars(text).asInt(), Integer.MAX_VALUE),
        parsed);
  }

  private CustomValue(String text, int hash, @Nullable Object parsed) {
    this.text = text;
    this.hash = hash;
    this.parsed = parsed;
  }

  /** Returns its text. */
  public String text() {
    return text;
  }

  /** Returns the user's object; null if it was dropped, and must be parsed again. */
  @Nullable Object parsed() {
    return parsed;
  }

  /** Returns an equal value that holds on to nothing but the text. */
  public CustomValue textOnly() {
    return new CustomValue(text, hash, null);
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    return bytesOf(text.length(), parsed != null);
  }

  static long bytesOf(int chars, boolean withObject) {
    return OVERHEAD_BYTES + (long) chars * (withObject ? BYTES_PER_CHAR : Character.BYTES);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CustomValue that && hash == that.hash && text.equals(that.text);
  }

  /** Is never negative, and the same in every run, so it also serves as the value's number. */
  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return text;
  }
}
