package io.github.moeadray.core.combination;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Combines features at random through the API alone, and checks what the manual promises.
 *
 * <p>A seed draws a {@link Combination}. Its runs call a {@link Simulator}, whose own record of the
 * calls is what the classes named {@code ...Promises} hold the results against. To add a feature,
 * draw it with dice of its own: a kind of variable in {@link Domains}, an option in {@link
 * RandomOptions}, a way to evaluate in {@link Driver}, or a way to stop in {@link Break}.
 *
 * <p>The properties {@code combinations} and {@code firstCombination} set the range of seeds, and
 * {@code noisyOneIn} how rare noise is. A seed repeats its draws, but not the timing of threads, so
 * a fault may need several tries.
 */
class CombinationsTest {
  private static final Duration HANG = Duration.ofMinutes(2);

  @Test
  void everyCombinationKeepsThePromisesOfTheManual(@TempDir Path folder) {
    long first = Long.getLong("firstCombination", 1);
    long count = Long.getLong("combinations", 24);
    Map<Long, Throwable> faults = new TreeMap<>();
    for (long seed = first; seed < first + count; seed++) {
      var combination = new Combination(seed);
      Path own = folder.resolve(Long.toString(seed));
      try {
        assertTimeoutPreemptively(HANG, () -> check(combination, Files.createDirectory(own)));
      } catch (Exception | AssertionError e) {
        faults.put(seed, e);
      }
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(describe(faults, count), faults.values().iterator().next());
    }
  }

  private static void check(Combination combination, Path folder) throws IOException {
    Driver plain = combination.options.asynchronous ? Driver.ASK_TELL : Driver.SEQUENTIAL;
    Trial unbroken = Trial.run(combination, plain);
    RunPromises.check(unbroken);
    FilePromises.check(unbroken, folder);

    Trial driven = Trial.run(combination, combination.driver);
    RunPromises.check(driven);
    if (combination.isRepeatableUnder(combination.driver)) {
      driven.assertSameAs(unbroken, "the same under every driver");
    }

    ResumePromises.check(unbroken, folder.resolve("journal"));
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** Gives a line to each fault, and then the combinations. */
  private static String describe(Map<Long, Throwable> faults, long count) {
    var text = new StringBuilder(faults.size() + " of " + count + " combinations failed.");
    text.append(" Run one alone with -Dcombinations=1 -DfirstCombination=SEED");
    faults.forEach(
        (seed, fault) -> {
          String cause = fault instanceof AssertionError ? fault.getMessage() : fault.toString();
          text.append("\nseed %d: %.200s".formatted(seed, cause.replaceAll("\\s+", " ")));
        });
    faults.keySet().forEach(seed -> text.append("\nseed " + seed + "\n" + new Combination(seed)));
    return text.toString();
  }
}
