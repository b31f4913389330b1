package io.github.moeadray.core.support.check;

import java.util.function.BooleanSupplier;

/**
 * Ends long work that the run no longer wants, after a cancel or at its time limit.
 *
 * <p>A loop that may run for more than some milliseconds calls {@link #check} in each turn. That
 * either does nothing or throws, so the work cannot learn the time from it, and no result depends
 * on it. The engine catches the exception, and neither asks nor tells that search again. A resume
 * replays the journal into a new search, so the work needs no cleaning up.
 */
public final class Cancellation {
  /** For work that nothing ends. */
  public static final Cancellation NEVER = new Cancellation(() -> false);

  private final BooleanSupplier isDue;

  /** Unwinds the work. It has no stack trace, and never reaches the user. */
  public static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Cancelled() {
      super("The run has ended", null, false, false);
    }
  }

  /** Makes one that takes effect once a condition holds, which must be quick to test. */
  public Cancellation(BooleanSupplier isDue) {
    this.isDue = isDue;
  }

  /** Throws {@link Cancelled} if the work is to end. */
  public void check() {
    if (isDue.getAsBoolean()) {
      throw new Cancelled();
    }
  }
}
