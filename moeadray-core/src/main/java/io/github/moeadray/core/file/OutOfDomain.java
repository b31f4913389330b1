package io.github.moeadray.core.file;

/** A value that was read well, but is none of its variable's. Some readers pass over its row. */
final class OutOfDomain extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String variable;
  final IllegalArgumentException refusal;

  OutOfDomain(String variable, IllegalArgumentException refusal) {
    super(refusal);
    this.refusal = refusal;
    this.variable = variable;
  }
}
