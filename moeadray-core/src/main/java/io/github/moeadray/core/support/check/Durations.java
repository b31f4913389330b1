package io.github.moeadray.core.support.check;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.StringJoiner;

/** Durations as people write them, the same in every locale. */
public final class Durations {
  private static final long MINUTE = 60;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;

  private Durations() {}

  /** Returns all of a duration that a user gave, as in "250 ms", "1.25 s" or "1 h 30 min". */
  public static String exact(Duration duration) {
    BigDecimal seconds =
        BigDecimal.valueOf(duration.getSeconds()).add(BigDecimal.valueOf(duration.getNano(), 9));
    String sign = duration.isNegative() ? "-" : "";
    BigDecimal rest = seconds.abs();
    if (rest.compareTo(BigDecimal.ONE) < 0) {
      return sign + plain(rest.movePointRight(3)) + " ms";
    }
    var text = new StringJoiner(" ", sign, "");
    rest = takeWhole(rest, DAY, "d", text);
    rest = takeWhole(rest, HOUR, "h", text);
    rest = takeWhole(rest, MINUTE, "min", text);
    if (rest.signum() > 0) {
      text.add(plain(rest) + " s");
    }
    return text.toString();
  }

  /** Returns a measured or estimated duration, cut to its one or two largest units. */
  public static String rough(Duration duration) {
    long seconds = duration.toSeconds();
    if (seconds < 10) {
      long millis = duration.toMillis();
      return exact(Duration.ofMillis(seconds < 1 ? millis : millis - millis % 100));
    }
    ChronoUnit least =
        seconds < HOUR ? ChronoUnit.SECONDS : seconds < DAY ? ChronoUnit.MINUTES : ChronoUnit.HOURS;
    return exact(duration.truncatedTo(least));
  }

  /** Adds the whole units in some seconds to a text, if there are any, and returns the rest. */
  private static BigDecimal takeWhole(
      BigDecimal seconds, long unit, String symbol, StringJoiner text) {
    BigDecimal[] wholeAndRest = seconds.divideAndRemainder(BigDecimal.valueOf(unit));
    if (wholeAndRest[0].signum() > 0) {
      text.add(plain(wholeAndRest[0]) + " " + symbol);
    }
    return wholeAndRest[1];
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
