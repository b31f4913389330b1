package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.support.check.Checks;

/**
 * A value that does not fit its structure. The message goes on from the value's name, as in "has 3
 * twice; ...", so that the caller can put the place in front.
 */
public final class Misfit extends Exception {
  private static final long serialVersionUID = 1;

  Misfit(String fault, String remedy) {
    super(fault + "; " + remedy);
  }

  /** Returns the exception for the user, given what the value is called. */
  public IllegalArgumentException refusal(String item) {
    return Checks.refusal(item + " " + getMessage());
  }
}
