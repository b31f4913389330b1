package io.github.moeadray.core.cases;

import io.github.moeadray.CustomType;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A custom type for tests: up to twelve letters from a to d. It is not serializable. */
public record Word(String letters) {
  private static final int LONGEST = 12;

  public Word {
    if (!letters.matches("[a-d]*") || letters.length() > LONGEST) {
      throw new IllegalArgumentException("no word");
    }
  }

  /** Returns the type without any move. */
  static CustomType<Word> bare() {
    return CustomType.of(
        Word.class, random -> new Word(letter(random) + letter(random)), Word::letters, Word::new);
  }

  public static CustomType<Word> type() {
    return bare().mutation("edit", Word::edit).crossover("splice", Word::splice);
  }

  private static String letter(RandomGenerator random) {
    return Character.toString('a' + random.nextInt(4));
  }

  /** Inserts, drops or replaces a letter. */
  Word edit(RandomGenerator random) {
    int from = random.nextInt(letters.length() + 1);
    int to = Math.min(letters.length(), from + random.nextInt(2));
    return cut(
        letters.substring(0, from)
            + (random.nextInt(3) > 0 ? letter(random) : "")
            + letters.substring(to));
  }

  Word splice(Word mate, RandomGenerator random) {
    return cut(
        letters.substring(0, random.nextInt(letters.length() + 1))
            + mate.letters.substring(random.nextInt(mate.letters.length() + 1)));
  }

  private static Word cut(String letters) {
    return new Word(letters.substring(0, Math.min(LONGEST, letters.length())));
  }

  /** Returns at how many places it agrees with a target. */
  int hits(String target) {
    return (int)
        IntStream.range(0, Math.min(letters.length(), target.length()))
            .filter(i -> letters.charAt(i) == target.charAt(i))
            .count();
  }
}
