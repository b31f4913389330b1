package io.github.moeadray;

import java.nio.file.Path;
import java.time.Duration;

/**
 * A simulation that runs a program once per design, in a new directory and through no shell. Pass
 * it to {@link Problem.Builder#evaluatedBy}. Immutable, thread-safe and serializable; each option
 * returns a new command.
 *
 * <p><b>Values.</b> In arguments, standard input and templates, <code>{{name}}</code> stands for a
 * variable: a number that reads back exactly, {@code true} or {@code false}, a choice's label, or a
 * custom value's text. A group or shares give all their values, and a permutation or subset the
 * labels of its items. These are separated by spaces, or become an argument each if the placeholder
 * is a whole argument. <code>{{}}</code> stands for two opening braces. In a noisy problem, <code>
 * {{seed}}</code> stands for {@link Variables#seed}, unless a variable has that name. {@link
 * Problem.Builder#build} refuses an unknown name.
 *
 * <p>An inactive variable still gives a value. Write <code>{{name?}}</code> to leave out the whole
 * argument, environment variable or line of a file instead. <code>{{name?text}}</code> does so too,
 * but gives the text in place of the value, which suits an option before its value.
 *
 * <p><b>Outputs.</b> For each output without a function of its own, the program prints a line
 * {@code name = value}, {@code name: value} or {@code name value}. A unit may follow, and is not
 * converted. The last such line counts, even if it has no number, and other lines are ignored. If
 * the lines lack an output, all are read from the last JSON object that has any. Files and streams
 * are UTF-8.
 *
 * <p><b>Failures.</b> An exit code other than 0, or a missing output, fails the evaluation with an
 * {@link java.io.IOException} that holds the end of standard error. So does output that a full disk
 * has cut short. The directory stays only if such a message names it. A program that is not found,
 * or an argument that the JVM's locale cannot encode, ends the run under every {@link
 * FailurePolicy}.
 *
 * <p><b>Processes.</b> A timeout, an interrupt or the JVM's shutdown ends the program and its
 * descendants. On Linux, whatever is in its process group also ends when the program exits, or when
 * the JVM is killed.
 */
public interface Command extends Problem.Simulation {
  /**
   * Returns the command that runs a program. It is looked for where it runs: a bare name on the
   * JVM's {@code PATH}, and a relative path from the JVM's working directory. Relative paths among
   * the arguments start from the evaluation's directory, so name a script by its absolute path or
   * copy it there with {@link #file}.
   */
  static Command of(String program, String... arguments) {
    return Core.provider().command(program, arguments);
  }

  /** Sets the template of standard input; by default that is empty. */
  Command input(String template);

  /**
   * Writes a file from a template into each evaluation's directory; by default there is none.
   *
   * @param name a relative path within the directory that no other file has. The streams take
   *     {@code stdin.txt}, {@code stdout.txt} and {@code stderr.txt}
   */
  Command template(String name, String template);

  /**
   * Copies a file of at most 64 MB, unchanged and not executable, into each evaluation's directory.
   * It is read now, and so travels with the command.
   *
   * @param name as for {@link #template}
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  Command file(String name, Path source);

  /**
   * Reads the outputs from a file, named by a relative path within the evaluation's directory; by
   * default standard output. If the program writes no such file, the evaluation fails.
   */
  Command outputFile(String name);

  /** Sets an environment variable, to the value as it is; by default the program has the JVM's. */
  Command environment(String name, String value);

  /**
   * Sets an environment variable from a template, as in <code>"THREADS={{threads}}"</code>. The
   * name ends at the first {@code =}. Of several settings for one name, the last counts.
   *
   * @throws UnsupportedOperationException if {@link #of} did not make this command
   */
  default Command environment(String assignment) {
    throw new UnsupportedOperationException("Only a command from Command.of() fills in templates");
  }

  /**
   * Makes the evaluations' directories in this one, which is created if need be; by default in the
   * JVM's temporary directory.
   */
  Command workIn(Path parent);

  /**
   * Ends the program after a positive time, and fails the evaluation with a {@link
   * java.util.concurrent.TimeoutException}; by default there is no limit. Unlike {@link
   * Optimizer.Builder#evaluationTimeout} it works under an {@link Evaluator} too, and ends the run
   * under {@link FailurePolicy#stop}.
   */
  Command timeout(Duration limit);
}
