package io.github.moeadray.core.problem;

import io.github.moeadray.core.support.check.Printable;

/** A mistake in how a function is set up or uses its arguments. No failure policy skips it. */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(Printable.of(message));
  }
}
