package io.github.moeadray.core.run.engine;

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
 * try. So there are two figures. The <i>least</i> is what the first generations hold for certain,
 * and decides a refusal. The <i>most</i> has everything full, and is the heap that the messages
 * advise. The heap never changes what a run does, since a seed must give one result everywhere.
 */
final class HeapNeed {
  private static final long MB = 1 << 20;

  private static final int ARRAY_HEADER_BYTES = 16;

  /** The JVM's own objects, and room for the collector to work. */
  private static final long BASE_BYTES = 32 * MB;

  /** A variable's name, bounds and entries in tables, as measured. */
  private static final int BYTES_PER_VARIABLE = 300;

  /** The part of that which the problem itself holds throughout, rounded down. */
  private static final int LEAST_BYTES_PER_VARIABLE = 200;

  /** Few enough to be a small part of any run that is worth the probing. */
  private static final int PROBES = 7;

  /** The headers of a point, and its place in the archive's log and index. */
  private static final int BYTES_PER_POINT = 200;

  /** The default starts with no more members, and grows slowly with many variables. */
  private static final int FIRST_MEMBERS = 40;

  /** The working arrays of a search's moves, in designs, as measured. */
  private static final int WORKING_DESIGNS = 24;

  /**
   * To end a run once the heap is full. The classes and locale data that this loads take about a
   * megabyte, and the collector needs free regions besides.
   */
  private static final int RESERVE_BYTES = 4_000_000;

  private final Settings settings;
  private final StopRule rule;
  private final long heap = Runtime.getRuntime().maxMemory();
  private final Space space;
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
    space = settings.encoding().space();
    variables = settings.encoding().problem().variables().size();
    if (most() > heap && !fitsAtLeast()) {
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
    int outputs = settings.encoding().problem().outputs().size();
    int objectives = settings.encoding().problem().objectives().size();
    long point =
        inHeap((long) Double.BYTES * space.dimensions())
            + inHeap((long) Integer.BYTES * space.choiceCount())
            + Double.BYTES * (outputs + 3L * objectives)
            + BYTES_PER_POINT;
    long design = inHeap((long) Double.BYTES * variables);
    long size = settings.search().populationSize();
    // Beside a population are children, the starts of local searches, or a second population.
    long members =
        isAdaptive()
            ? Math.min(2 * size, FIRST_MEMBERS + Math.min(2 * size, rule.budget / variables))
            : 2 * size;
    long points = settings.archiveCapacity() + members;
    double bytes =
        Math.min(rule.budget, points) * point
            + Math.min(
                (double) Archive.mostWaitingBytes(),
                (double) Math.max(0, rule.budget - points) * point)
            + trials() * point
            + WORKING_DESIGNS * design
            + Proposer.MOST_DECODED_BYTES
            + (double) logged(rule.budget) * (design + Double.BYTES * (outputs + 12L))
            + (long) BYTES_PER_VARIABLE * variables
            + BASE_BYTES;
    return (long) Math.ceil(bytes / (10 * MB)) * 10 * MB;
  }

  /**
   * Returns what an array takes. The default collector fills regions of a megabyte with whole
   * arrays, and gives a larger one regions of its own.
   */
  private static long inHeap(long bytes) {
    long whole = bytes + ARRAY_HEADER_BYTES;
    return whole > MB ? (whole + MB - 1) / MB * MB : MB / (MB / whole);
  }

  private long trials() {
    return Math.max(settings.batchSize(), settings.sampleBatchSize());
  }

  private long logged(long evaluations) {
    return Math.min(evaluations, RunLog.mostEntries(settings));
  }

  private boolean isAdaptive() {
    return SearchOptions.isAdaptive(settings.search().algorithm());
  }

  /** Returns how many points the run will hold at once, whatever its function returns. */
  private long leastPoints() {
    if (isAdaptive() || rule.timeLimit.isPresent() || !settings.reuse().log().isEmpty()) {
      return 0;
    }
    // Another termination may end the run after the first round.
    long sure = rule.onlyLimits ? rule.budget : Math.min(rule.budget, settings.sampleBatchSize());
    return Math.min(sure, settings.search().populationSize());
  }

  /**
   * Returns whether the least fits. Allocating as much would tell more, but could end the JVM or
   * starve its other threads.
   */
  private boolean fitsAtLeast() {
    long slots = trials() + leastPoints();
    long designs = logged(leastPoints());
    long rest =
        slots * Integer.BYTES * space.choiceCount() + (long) LEAST_BYTES_PER_VARIABLE * variables;
    long position = (long) Double.BYTES * space.dimensions();
    long design = (long) Double.BYTES * variables;
    if (rest + slots * position + designs * design > heap) {
      return false;
    }
    return rest + slots * inHeap(position) + designs * inHeap(design) <= heap
        || !spendsMegabyteOn(space.dimensions());
  }

  /**
   * Returns whether this JVM gives an array of so many numbers a region of its own. That cannot be
   * asked, so it watches a few. Most decide, since other threads and collections disturb some.
   */
  private static boolean spendsMegabyteOn(int numbers) {
    if ((long) Double.BYTES * numbers < MB / 2) {
      return false;
    }
    double[][] arrays = new double[PROBES][];
    int votes = 0;
    for (int i = 0; i < PROBES; i++) {
      long before = used();
      arrays[i] = new double[numbers];
      votes += used() - before == MB ? 1 : 0;
    }
    return 2 * votes > PROBES;
  }

  /** Counts garbage too. */
  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
