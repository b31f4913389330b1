package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.support.check.Printable;

/**
 * A value that does not fit its structure or type. The message goes on from the value's name, as in
 * "has 3 twice; ...", so that the caller can put the place in front.
 */
public final class Misfit extends Exception {
  private static final long serialVersionUID = 1;

  Misfit(String fault, String remedy) {
    super(fault + "; " + remedy);
  }

  Misfit(String fault, String remedy, Exception cause) {
    super(fault + "; " + remedy, cause);
  }

  /** Returns the exception for the user, given what the value is called. */
  public IllegalArgumentException refusal(String item) {
    return new IllegalArgumentException(Printable.of(item + " " + getMessage()), getCause());
  }
}
