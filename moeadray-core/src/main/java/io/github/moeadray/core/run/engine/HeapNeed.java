package io.github.moeadray.core.run.engine;

import io.github.moeadray.Problem;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.support.text.Texts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a run needs of the heap: refuses one that cannot fit, and explains one that did not.
 *
 * <p>How far the archive fills is not known in advance, and a run that may fit must be allowed to
 * try. So there are two figures. The <i>least</i> is what the first generation holds for certain
 * under any collector, and decides a refusal. The <i>most</i> is a rough estimate with everything
 * full and a margin, and is the heap that the messages advise. The heap never changes what a run
 * does, since a seed must give one result everywhere.
 */
final class HeapNeed {
  private static final long MB = 1 << 20;

  /** The JVM's own objects, and room for the collector to work. */
  private static final long BASE_BYTES = 32 * MB;

  /** A collector may round a large array up to whole regions, and some parts are not counted. */
  private static final double MARGIN = 1.5;

  /** A variable's name, bounds and entries in tables, as measured and rounded down. */
  private static final int BYTES_PER_VARIABLE = 200;

  /** The headers of a point, and its place in the archive's log and index. */
  private static final int BYTES_PER_POINT = 200;

  /**
   * To end a run once the heap is full. The classes and locale data that this loads take about a
   * megabyte, and the collector needs free regions besides.
   */
  private static final int RESERVE_BYTES = 4_000_000;

  private final Settings settings;
  private final StopRule rule;
  private final long heap = Runtime.getRuntime().maxMemory();
  private final int variables;

  @SuppressWarnings("UnusedVariable") // It is there to be let go.
  private byte @Nullable [] reserve;

  /**
   * Checks a run before it allocates anything large.
   *
   * @throws IllegalStateException if it cannot fit
   */
  HeapNeed(Settings settings, StopRule rule) {
    this.settings = settings;
    this.rule = rule;
    variables = settings.encoding().problem().variables().size();
    if (least() > heap) {
      throw new IllegalStateException(
          settings.search().algorithm()
              + " with "
              + Texts.count(variables, "variable")
              + " and a population of "
              + Texts.count(settings.search().populationSize())
              + " does not fit this heap of "
              + heap / MB
              + " MB. "
              + advice());
    }
    // The reserves of many open runs must not be what fills the heap.
    boolean hasRoom = heap > 6L * RESERVE_BYTES && used() < heap / 2;
    reserve = most() > heap / 2 && hasRoom ? new byte[RESERVE_BYTES] : null;
  }

  /** Frees a little memory for ending the run, if what was thrown says that there is none. */
  void relieve(@Nullable Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      reserve = null;
    }
  }

  /**
   * Returns the error itself, unless a lack of memory caused it. That strikes whoever allocates
   * next, so the place where it was caught says nothing of who is to blame.
   */
  RunError explain(RunError error, long evaluations, boolean journalled) {
    if (!(error.cause() instanceof OutOfMemoryError cause)) {
      return error;
    }
    relieve(cause);
    String detail = Objects.requireNonNullElse(cause.getMessage(), "no details");
    if (detail.contains("native thread")) {
      return error;
    }
    boolean ofHeap = detail.contains("heap space") || detail.contains("GC overhead");
    String remedy =
        !ofHeap
            ? ""
            : most() > heap
                ? ". The heap is " + heap / MB + " MB. " + advice()
                : ". The run itself needs at most about "
                    + most() / MB
                    + " MB of the heap of "
                    + heap / MB
                    + " MB; raise -Xmx, or see what else the application holds";
    return new RunError(
        "The JVM ran out of memory ("
            + detail
            + ") after "
            + Texts.count(evaluations, "evaluation")
            + remedy
            + (journalled ? ". A resume goes on from the journal" : ""),
        cause,
        error.input());
  }

  /** Returns what to throw when there is no memory left even for a result. */
  OutOfMemoryError withoutResult(OutOfMemoryError cause, long evaluations, boolean journalled) {
    RunError error = new RunError(String.valueOf(cause.getMessage()), cause, null);
    var explained = new OutOfMemoryError(explain(error, evaluations, journalled).message());
    explained.initCause(cause);
    return explained;
  }

  private String advice() {
    return "The run needs up to about "
        + most() / MB
        + " MB besides what the application holds; raise -Xmx, or lower populationSize, batchSize,"
        + " archiveCapacity or logCapacity";
  }

  /** Returns the bytes of a run whose archive and log fill up, rounded up to ten MB. */
  private long most() {
    Problem problem = settings.encoding().problem();
    long numbers = variables + problem.outputs().size() + 3L * problem.objectives().size();
    // Beside a population are children, the starts of local searches, or a second population.
    long kept = settings.archiveCapacity() + 2L * settings.search().populationSize();
    long points = Math.min(rule.budget, kept) + trials() + logged(rule.budget);
    long bytes =
        points * (Double.BYTES * numbers + BYTES_PER_POINT)
            + (rule.budget > kept ? Archive.mostWaitingBytes() : 0)
            + (long) BYTES_PER_VARIABLE * variables;
    return (long) Math.ceil((MARGIN * bytes + BASE_BYTES) / (10 * MB)) * 10 * MB;
  }

  /** Returns the bytes that the run will hold at once, whatever its function returns. */
  private long least() {
    Space space = settings.encoding().space();
    long point =
        (long) Double.BYTES * space.dimensions() + (long) Integer.BYTES * space.choiceCount();
    long members = leastMembers();
    return (trials() + members) * point
        + (logged(members) * Double.BYTES + BYTES_PER_VARIABLE) * variables;
  }

  private long leastMembers() {
    if (SearchOptions.isAdaptive(settings.search().algorithm())
        || rule.timeLimit.isPresent()
        || !settings.reuse().log().isEmpty()) {
      return 0;
    }
    // Another termination may end the run after the first round.
    long sure = rule.onlyLimits ? rule.budget : Math.min(rule.budget, settings.sampleBatchSize());
    return Math.min(sure, settings.search().populationSize());
  }

  private long trials() {
    return Math.max(settings.batchSize(), settings.sampleBatchSize());
  }

  private long logged(long evaluations) {
    return Math.min(evaluations, RunLog.mostEntries(settings));
  }

  /** Counts garbage too. */
  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
