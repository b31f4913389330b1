package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs routines of dependent {@link Step}s side by side, on no thread of their own. The oldest is
 * served first, so that it gets on as quickly as it would alone. A new one begins only when all
 * wait for outcomes, so there are as many as the workers need.
 */
public final class Routines {
  private final Supplier<Step> beginnings;
  private final IntSupplier most;
  private final List<Routine> running = new ArrayList<>();
  private final BySlot<Sent> sent = new BySlot<>();

  private record Sent(Routine routine, int index) {}

  private static final class Routine {
    Step step = Step.END;
    int asked;
    int read;

    /** Goes on to the first step that has a design; returns false if the routine ends first. */
    boolean enter(Step next) {
      step = next;
      while (step.count() == 0) {
        step = step.next().get();
      }
      asked = 0;
      read = 0;
      return !step.isEnd();
    }
  }

  /**
   * Starts with none.
   *
   * @param beginnings gives the first step of a new routine, or the end if there is nothing to do
   * @param most how many may run at once
   */
  public Routines(Supplier<Step> beginnings, IntSupplier most) {
    this.beginnings = beginnings;
    this.most = most;
  }

  /** Does what {@link Search#ask} promises, for one candidate. */
  public int ask(List<Trial> free) {
    Routine routine = ready();
    if (routine == null) {
      return 0;
    }
    Trial trial = free.get(0);
    sent.put(trial.slot, new Sent(routine, routine.asked));
    routine.step.writer().accept(trial, routine.asked++);
    return 1;
  }

  /** Does what {@link Search#tell} promises. */
  public void tell(List<Trial> outcomes) {
    for (Trial trial : outcomes) {
      Sent answered = sent.remove(trial.slot);
      if (answered != null) {
        Routine routine = answered.routine;
        routine.step.reader().accept(trial, answered.index);
        if (++routine.read == routine.step.count() && !routine.enter(routine.step.next().get())) {
          running.remove(routine);
        }
      }
    }
  }

  /** Runs another routine beside the present ones, however many those are. */
  public void fork(Step first) {
    var forked = new Routine();
    if (forked.enter(first)) {
      running.add(forked);
    }
  }

  /** Returns whether a routine that has begun has a design to evaluate. */
  public boolean isReady() {
    return oldestReady() != null;
  }

  private @Nullable Routine oldestReady() {
    for (Routine routine : running) {
      if (routine.asked < routine.step.count()) {
        return routine;
      }
    }
    return null;
  }

  private @Nullable Routine ready() {
    Routine oldest = oldestReady();
    if (oldest != null) {
      return oldest;
    }
    var fresh = new Routine();
    if (running.size() >= most.getAsInt() || !fresh.enter(beginnings.get())) {
      return null;
    }
    running.add(fresh);
    return fresh;
  }
}
