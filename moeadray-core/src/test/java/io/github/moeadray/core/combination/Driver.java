package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Candidate;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/** The ways to make a run's evaluations. Each also serves an asynchronous run. */
enum Driver {
  SEQUENTIAL,
  THREADS,
  EXECUTOR,
  EVALUATOR,
  BACKGROUND,
  ASK_TELL;

  Result run(Optimizer.Builder builder, Simulator simulator, RandomOptions options) {
    return switch (this) {
      case SEQUENTIAL -> onThisThread(builder, simulator);
      case THREADS -> onThisThread(builder.threads(3), simulator);
      case EXECUTOR -> onExecutor(builder, simulator);
      case EVALUATOR ->
          onThisThread(
              builder.evaluator(
                  batch -> answerAll(batch.candidates(), simulator, batch::tell, batch::fail)),
              simulator);
      case BACKGROUND -> inBackground(builder.build(), simulator);
      case ASK_TELL -> askAndTell(builder.build(), simulator, options);
    };
  }

  private static Result onThisThread(Optimizer.Builder builder, Simulator simulator) {
    Optimizer optimizer = builder.build();
    simulator.cancel = Thread.currentThread()::interrupt;
    try {
      return optimizer.run();
    } finally {
      Thread.interrupted();
    }
  }

  private static Result onExecutor(Optimizer.Builder builder, Simulator simulator) {
    ExecutorService executor = Executors.newFixedThreadPool(2);
    try {
      return onThisThread(builder.executor(executor), simulator);
    } finally {
      executor.shutdown();
    }
  }

  private static Result inBackground(Optimizer optimizer, Simulator simulator) {
    var started = new CompletableFuture<BackgroundRun>();
    Thread caller = Thread.currentThread();
    simulator.cancel =
        () -> {
          CompletableFuture<Void> cancelled = started.thenAccept(BackgroundRun::cancel);
          // A precheck may be called within start(), where waiting would never end.
          if (Thread.currentThread() != caller) {
            cancelled.join();
          }
        };
    try (BackgroundRun run = optimizer.start()) {
      started.complete(run);
      return run.await();
    }
  }

  /** Answers one candidate at a time. The ids decide the order, so a resumed run keeps it. */
  private static Result askAndTell(
      Optimizer optimizer, Simulator simulator, RandomOptions options) {
    var cancelled = new AtomicBoolean();
    simulator.cancel = () -> cancelled.set(true);
    AskTell run = optimizer.askTell();
    try (run) {
      Queue<Candidate> out = new PriorityQueue<>(Driver::compareScrambled);
      while (!cancelled.get()) {
        if (options.asynchronous) {
          out.addAll(run.ask(options.batchSize - out.size()));
        } else if (out.isEmpty()) {
          out.addAll(run.ask());
        }
        if (out.isEmpty()) {
          assertThat(run.isDone()).as("a run with nothing to ask is done").isTrue();
          break;
        }
        answerAll(List.of(out.remove()), simulator, run::tell, run::fail);
      }
    }
    return run.result();
  }

  private static void answerAll(
      List<Candidate> candidates,
      Simulator simulator,
      BiConsumer<Long, double[]> tell,
      BiConsumer<Long, Throwable> fail) {
    for (Candidate candidate : candidates.stream().sorted(Driver::compareScrambled).toList()) {
      try {
        tell.accept(candidate.id(), simulator.evaluate(candidate.variables()));
      } catch (ArithmeticException | Simulator.Crash e) {
        fail.accept(candidate.id(), e);
      }
    }
  }

  private static int compareScrambled(Candidate a, Candidate b) {
    return Long.compare(a.id() ^ 0b10101, b.id() ^ 0b10101);
  }
}
