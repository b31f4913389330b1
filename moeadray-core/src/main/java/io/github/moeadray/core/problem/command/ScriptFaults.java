package io.github.moeadray.core.problem.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.moeadray.core.support.check.Printable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains failures of scripts for which the system says only "No such file or directory". */
final class ScriptFaults {
  private static final int MOST_BYTES = 512;
  private static final Pattern WINDOWS_LINE = Pattern.compile("[^\\n\\x00]*\\r\\n");
  private static final Pattern INTERPRETER = Pattern.compile("#![ \\t]*(/[!-~]+)\\s");
  private static final Pattern SHELL = Pattern.compile("(a|ba|da|k|z|c|tc)?sh");

  private ScriptFaults() {}

  /** Returns what is wrong with the script that a command line runs in a directory, if anything. */
  static Optional<String> of(List<String> line, Path directory) {
    var program = new File(line.get(0));
    // Other interpreters than shells accept Windows line ends.
    File script =
        SHELL.matcher(program.getName()).matches()
            ? line.stream()
                .skip(1)
                .filter(argument -> !argument.startsWith("-"))
                .findFirst()
                .map(
                    name ->
                        new File(name).isAbsolute()
                            ? new File(name)
                            : new File(directory.toFile(), name))
                .orElse(program)
            : program;
    String start = startOf(script);
    String subject = "The script " + Printable.of(script.getName());
    if (WINDOWS_LINE.matcher(start).lookingAt()) {
      return Optional.of(
          subject + " has Windows line ends (CRLF); save it with LF, or run dos2unix on it");
    }
    Matcher named = INTERPRETER.matcher(start);
    return script.equals(program) && named.lookingAt() && !new File(named.group(1)).exists()
        ? Optional.of(
            subject
                + " names the interpreter "
                + named.group(1)
                + ", which is missing; install it, or mend the first line")
        : Optional.empty();
  }

  private static String startOf(File file) {
    // Opening a named pipe would wait for ever.
    if (!file.isFile()) {
      return "";
    }
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(MOST_BYTES), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
