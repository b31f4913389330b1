package io.github.moeadray.core.combination;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Every kind of variable. A new kind needs a method here and a case in {@link #draw}. */
final class Domains {
  private static final List<String> LABELS = List.of("oak", "=1+1", "grün, \"matt\"", "007");

  private Domains() {}

  /** Returns at times one of the rarer kinds in place of a domain. */
  static Domain varied(String name, Domain usual, Dice dice) {
    int most = dice.pick(List.of(1, 5, 40, 1_000_000));
    boolean crosses = dice.oneIn(2);
    return switch (dice.between(0, 19)) {
      case 0, 1 ->
          whole(
              new Step<>(
                  "custom to " + most, b -> b.custom(name, Numbers.customType(most, crosses))),
              1,
              0,
              most,
              List.of());
      case 2 ->
          whole(
              new Step<>("logInteger to " + most, b -> b.logInteger(name, 1, most)),
              1,
              1,
              most,
              List.of());
      case 3 ->
          whole(
              new Step<>("deciding integer", b -> b.integer(name, -1, 2)),
              1,
              -1,
              2,
              List.of(-1, 0, 1, 2));
      default -> usual;
    };
  }

  static Domain draw(String name, boolean discrete, Dice dice) {
    return switch (dice.between(0, discrete ? 8 : 17)) {
      case 0 -> whole(new Step<>("bool", b -> b.bool(name)), 1, 0, 1, List.of(false, true));
      case 1, 2 -> choice(name, LABELS.subList(0, dice.between(1, 4)));
      case 3 -> integers(name, dice.between(1, 3), -2, dice.between(-2, 4));
      case 4 ->
          dice.oneIn(4)
              ? integers(name, 1, Integer.MIN_VALUE, Integer.MAX_VALUE)
              : integers(name, 1, 0, dice.between(1, 30));
      case 5 -> tenths(name, dice.between(-3, 3), dice.between(0, 9));
      case 6 -> permutation(name, dice.between(1, dice.oneIn(3) ? 9 : 4));
      case 7 -> subset(name, dice.between(1, 6), dice);
      case 8 -> dice.oneIn(12) ? shares(name, 4, 1, 1) : reals(name, 1, 2, 2);
      case 9, 10 -> shares(name, dice.between(3, 5), dice.between(2, 5), dice.oneIn(2) ? 1 : 250);
      case 11 -> continuous(new Step<>("logReal", b -> b.logReal(name, 1e-6, 1e3)), 1, 1e-6, 1e3);
      case 12 ->
          dice.oneIn(2) ? reals(name, 1, -1e308, 1e308) : reals(name, 1, 2, Math.nextUp(2.0));
      default -> reals(name, dice.between(1, 3), -dice.fraction(), 10 * dice.fraction());
    };
  }

  private static Domain choice(String name, List<String> labels) {
    var step = new Step<Problem.Builder>("choice of " + labels.size(), b -> b.choice(name, labels));
    return whole(step, 1, 0, labels.size() - 1, labels);
  }

  private static Domain integers(String name, int count, int lower, int upper) {
    Consumer<Problem.Builder> call =
        count == 1
            ? b -> b.integer(name, lower, upper)
            : b -> b.integers(name, count, lower, upper);
    String text = count + " integer " + lower + ".." + upper;
    return whole(new Step<>(text, call), count, lower, upper, List.of());
  }

  private static Domain whole(
      Step<Problem.Builder> step, int count, int lower, int upper, List<?> labels) {
    return new Domain(
        step,
        true,
        lower,
        upper,
        fill(count, i -> lower),
        labels,
        dice -> fill(count, i -> dice.between(lower, upper)),
        Domains::areWhole);
  }

  private static Domain reals(String name, int count, double lower, double upper) {
    Consumer<Problem.Builder> call =
        count == 1 ? b -> b.real(name, lower, upper) : b -> b.reals(name, count, lower, upper);
    return continuous(
        new Step<>(count + " real " + lower + ".." + upper, call), count, lower, upper);
  }

  private static Domain continuous(
      Step<Problem.Builder> step, int count, double lower, double upper) {
    return new Domain(
        step,
        lower == upper,
        lower,
        upper,
        fill(count, i -> lower),
        List.of(),
        dice -> fill(count, i -> pointBetween(lower, upper, dice)),
        x -> true);
  }

  private static double pointBetween(double lower, double upper, Dice dice) {
    double share = dice.oneIn(4) ? dice.between(0, 1) : dice.fraction();
    return Math.max(lower, Math.min(upper, lower * (1 - share) + upper * share));
  }

  private static Domain tenths(String name, int first, int steps) {
    double lower = first / 10.0;
    double upper = (first + steps) / 10.0;
    return new Domain(
        new Step<>("stepped " + lower + ".." + upper, b -> b.stepped(name, lower, upper, 0.1)),
        true,
        lower,
        upper,
        new double[] {lower},
        List.of(),
        dice -> new double[] {dice.between(first, first + steps) / 10.0},
        x -> x[0] == Math.rint(x[0] * 10) / 10);
  }

  private static Domain permutation(String name, int count) {
    return new Domain(
        new Step<>("permutation of " + count, b -> b.permutation(name, count)),
        true,
        0,
        count - 1,
        fill(count, i -> i),
        List.of(),
        dice -> dice.order(count),
        x -> areWhole(x) && Arrays.stream(x).distinct().count() == count);
  }

  private static Domain subset(String name, int count, Dice dice) {
    int most = dice.between(1, count);
    int least = dice.between(0, most);
    return new Domain(
        new Step<>(
            "subset " + least + ".." + most + " of " + count,
            b -> b.subset(name, count, least, most)),
        true,
        0,
        1,
        fill(count, i -> i < least ? 1 : 0),
        List.of(),
        d -> members(count, d.between(least, most), d),
        x -> areWhole(x) && sum(x) >= least && sum(x) <= most);
  }

  private static Domain shares(String name, int count, int used, double total) {
    int most = Math.min(used, count);
    return new Domain(
        new Step<>(
            count + " shares of " + total + ", " + most + " used",
            b -> b.shares(name, count, total).mostUsed(name, most)),
        most == 1,
        0,
        total,
        fill(count, i -> i < most ? total / most : 0),
        List.of(),
        dice -> {
          double[] inUse = members(count, dice.between(1, most), dice);
          double[] parts = fill(count, i -> inUse[i] * dice.between(1, 1000));
          return fill(count, i -> parts[i] / sum(parts) * total);
        },
        x ->
            Math.abs(sum(x) / total - 1) < 1e-12
                && Arrays.stream(x).filter(v -> v > 0).count() <= most);
  }

  private static double[] members(int count, int size, Dice dice) {
    return Arrays.stream(dice.order(count)).map(place -> place < size ? 1 : 0).toArray();
  }

  private static boolean areWhole(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static double[] fill(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
