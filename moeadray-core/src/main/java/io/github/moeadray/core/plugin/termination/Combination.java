package io.github.moeadray.core.plugin.termination;

import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Labels;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Two terminations joined by "and" or by "or". */
final class Combination implements Termination {
  private final Termination first;
  private final Termination second;
  private final boolean needsBoth;
  private boolean firstWasMet;
  private boolean firstDecided = true;

  Combination(Termination first, Termination second, boolean needsBoth) {
    this.first = first;
    this.second = second;
    this.needsBoth = needsBoth;
  }

  @Override
  public Termination forRun(Problem problem) {
    return new Combination(forRun(first, problem), forRun(second, problem), needsBoth);
  }

  private static Termination forRun(Termination part, Problem problem) {
    return Checks.notNull("What the termination's forRun() returns", part.forRun(problem));
  }

  @Override
  public boolean isMet(Progress progress) {
    // Both are always asked, since either may keep state.
    boolean firstMet = first.isMet(progress);
    boolean secondMet = second.isMet(progress);
    firstDecided = firstMet && !firstWasMet;
    firstWasMet = firstMet;
    return needsBoth ? firstMet && secondMet : firstMet || secondMet;
  }

  boolean isBuiltIn() {
    return BuiltInTerminations.isBuiltIn(first) && BuiltInTerminations.isBuiltIn(second);
  }

  boolean isOnlyLimits() {
    return !needsBoth
        && BuiltInTerminations.isOnlyLimits(first)
        && BuiltInTerminations.isOnlyLimits(second);
  }

  @Override
  public StopReason reason() {
    return firstDecided ? first.reason() : second.reason();
  }

  @Override
  public OptionalLong evaluationLimit() {
    long[] limits =
        LongStream.concat(first.evaluationLimit().stream(), second.evaluationLimit().stream())
            .toArray();
    if (!needsBoth) {
      return LongStream.of(limits).min();
    }
    return limits.length == 2 ? LongStream.of(limits).max() : OptionalLong.empty();
  }

  @Override
  public Optional<Duration> timeLimit() {
    Stream<Duration> limits =
        Stream.concat(first.timeLimit().stream(), second.timeLimit().stream());
    if (!needsBoth) {
      return limits.min(Comparator.naturalOrder());
    }
    boolean bothLimited = first.timeLimit().isPresent() && second.timeLimit().isPresent();
    return bothLimited ? limits.max(Comparator.naturalOrder()) : Optional.empty();
  }

  @Override
  public String toString() {
    return "(" + Labels.of(first) + (needsBoth ? " and " : " or ") + Labels.of(second) + ")";
  }
}
