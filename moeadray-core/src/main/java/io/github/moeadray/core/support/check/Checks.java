package io.github.moeadray.core.support.check;

import io.github.moeadray.Problem;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks of arguments. A check of one value returns it. */
public final class Checks {
  /** The most objectives of a problem, and so of a front. */
  public static final int MOST_OBJECTIVES = 100;

  private static final int MOST_NAMES_LISTED = 40;

  private Checks() {}

  /** Refuses null. */
  public static <T> T notNull(String item, @Nullable T value) {
    if (value == null) {
      throw new NullPointerException(Printable.of(item) + " is null; pass a value");
    }
    return value;
  }

  /** Refuses a count outside an inclusive range. */
  public static int inRange(String item, int value, int least, int most) {
    if (value < least || value > most) {
      throw refusal(item, value, "use " + least + " to " + most);
    }
    return value;
  }

  /** Refuses NaN and a number outside an inclusive range. */
  public static double inRange(String item, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw refusal(item, value, "use " + least + " to " + most);
    }
    return value;
  }

  /** Refuses a count below 1. */
  public static long positive(String item, long value) {
    if (value < 1) {
      throw refusal(item, value, "use 1 or more");
    }
    return value;
  }

  /** Refuses a duration of zero or less. */
  public static Duration positive(String item, Duration value) {
    if (notNull(item, value).isNegative() || value.isZero()) {
      throw refusal(item, Durations.exact(value), "use a positive duration");
    }
    return value;
  }

  /** Refuses NaN and infinities. */
  public static double finite(String item, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(item, value, "use a finite number");
    }
    return value;
  }

  /** Refuses NaN, infinities and negative numbers. */
  public static double notNegative(String item, double value) {
    if (finite(item, value) < 0) {
      throw refusal(item, value, "use 0 or more");
    }
    return value;
  }

  /** Refuses the bounds of a variable or an output unless they are finite and in order. */
  public static void ordered(String name, double lower, double upper) {
    String lowerItem = "The lower bound of '" + name + "'";
    if (finite(lowerItem, lower) > finite("The upper bound of '" + name + "'", upper)) {
      throw refusal(lowerItem, lower, "it is above the upper bound " + upper + ", so swap them");
    }
  }

  /** Returns the index of an objective, refusing a name that none has. */
  public static int indexOfObjective(List<Problem.Output> objectives, String name) {
    for (int j = 0; j < objectives.size(); j++) {
      if (objectives.get(j).name().equals(name)) {
        return j;
      }
    }
    throw refusal(
        "No objective is named '"
            + name
            + "'; use one of "
            + listing(objectives.stream().map(Problem.Output::name).toList()));
  }

  /** Returns the exception for a bad value. */
  public static IllegalArgumentException refusal(String item, Object value, String remedy) {
    return refusal(item + " is " + value + "; " + remedy);
  }

  /** Returns the exception for a message of one line, which may hold a user's text. */
  public static IllegalArgumentException refusal(String message) {
    return new IllegalArgumentException(Printable.of(message));
  }

  /** Lists names for a message, cut short if there are very many. */
  public static String listing(List<?> names) {
    int hidden = names.size() - MOST_NAMES_LISTED;
    return names.stream()
        .limit(MOST_NAMES_LISTED)
        .map(Printable::of)
        .collect(Collectors.joining(", ", "[", hidden > 0 ? " and " + hidden + " more]" : "]"));
  }
}
