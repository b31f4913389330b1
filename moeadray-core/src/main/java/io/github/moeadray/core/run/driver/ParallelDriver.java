package io.github.moeadray.core.run.driver;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Evaluates on the run's own workers or the caller's executor, with a time limit if one is set. */
final class ParallelDriver implements Driver {
  final Engine engine;
  final DefinedProblem problem;
  final WorkerPool workers;
  final Executor executor;
  final boolean ownsThreads;
  final @Nullable Duration timeout;

  /** The evaluations under way, over all the rounds that are open. */
  final AtomicInteger running = new AtomicInteger();

  /** Uses the given executor, or that many threads of its own if it is null. */
  ParallelDriver(
      Engine engine,
      DefinedProblem problem,
      @Nullable Executor given,
      int threads,
      @Nullable Duration timeout) {
    this.engine = engine;
    this.problem = problem;
    this.timeout = timeout;
    workers = new WorkerPool(threads);
    ownsThreads = given == null;
    executor = given == null ? workers : given;
  }

  @Override
  public void answer(Round round) {
    new RoundDispatcher(this, round).run();
  }

  boolean isShutDown() {
    return executor instanceof ExecutorService service && service.isShutdown();
  }

  boolean isTerminated() {
    return executor instanceof ExecutorService service && service.isTerminated();
  }

  @Override
  public void close() {
    workers.close();
  }
}
