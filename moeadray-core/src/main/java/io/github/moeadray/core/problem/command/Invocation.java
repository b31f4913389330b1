package io.github.moeadray.core.problem.command;

import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Durations;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.Texts;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One run of a command. Its three streams are files, so no pipe can fill up, reading input ends at
 * once, and no thread has to pump them.
 */
final class Invocation {
  private static final int MOST_HEADLINE_DETAIL = 100;

  private final ExternalCommand command;
  private final List<String> wanted;
  private final List<String> line = new ArrayList<>();
  private final Workspace workspace;

  /** Prepares the directory; a mistake in the command is found before that. */
  Invocation(ExternalCommand command, Design design) throws InterruptedException {
    this.command = command;
    wanted = design.problem().simulatedOutputs();
    var values = new ValueTexts(design);
    line.add(
        Programs.find(command.program())
            .orElseThrow(() -> Programs.notFound(command.program()))
            .toString());
    command.arguments().forEach(argument -> line.addAll(argument.fillAsArguments(values)));
    workspace = Workspace.create(command.parent(), command.inputs().contents(values));
  }

  /** Returns the outputs by name. */
  Map<String, Double> run() throws IOException, InterruptedException, TimeoutException {
    int exitCode = execute();
    if (exitCode != 0) {
      throw new IOException(describe("exited with code " + exitCode) + filesOutOfReach());
    }
    Map<String, Double> outputs = readOutputs();
    // What cannot be deleted stays, which is no reason to lose the evaluation.
    if (outputs.values().stream().allMatch(Double::isFinite)) {
      workspace.delete();
    }
    return outputs;
  }

  private int execute() throws IOException, InterruptedException, TimeoutException {
    Path directory = workspace.directory();
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(directory.toFile())
            .redirectInput(directory.resolve(InputFiles.STDIN).toFile())
            .redirectOutput(directory.resolve(InputFiles.STDOUT).toFile())
            .redirectError(directory.resolve(InputFiles.STDERR).toFile());
    builder.environment().put("PWD", directory.toString());
    builder.environment().putAll(command.variables());
    try (var tree = new ProcessTree()) {
      Process process = tree.start(builder);
      Duration limit = command.limit();
      if (limit != null
          && !process.waitFor(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS)) {
        throw new TimeoutException(describe("ran past its limit of " + Durations.exact(limit)));
      }
      int exitCode = process.waitFor();
      if (tree.wasEnded()) {
        throw new IOException(describe("was ended by the JVM's shutdown"));
      }
      return exitCode;
    }
  }

  private Map<String, Double> readOutputs() throws IOException {
    Path file = workspace.directory().resolve(command.outputName());
    if (!Files.isRegularFile(file)) {
      throw new IOException(describe("wrote no file " + command.outputName()));
    }
    Map<String, String> words = OutputLines.read(file, Set.copyOf(wanted));
    List<String> missing = wanted.stream().filter(name -> !words.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      String names = Checks.listing(missing);
      throw new IOException(
          describe("wrote no line 'name = value' for " + names + " to " + command.outputName())
              + written());
    }
    Map<String, Double> outputs = new HashMap<>();
    for (String name : wanted) {
      String word = words.getOrDefault(name, "");
      OptionalDouble value = OutputLines.parse(word);
      if (value.isEmpty()) {
        throw new IOException(
            describe("gave " + name + " as '" + Texts.name(word) + "', which is no number"));
      }
      outputs.put(name, value.getAsDouble());
    }
    return outputs;
  }

  /** Names an argument that the user probably meant to start from the JVM's directory. */
  private String filesOutOfReach() {
    return command.arguments().stream()
        .map(Template::text)
        .filter(text -> !new File(text).isAbsolute() && new File(text).isFile())
        .filter(text -> !new File(workspace.directory().toFile(), text).exists())
        .findFirst()
        .map(
            text ->
                "\nThe argument '"
                    + Printable.of(text)
                    + "' is a file in the JVM's directory, but the program runs in its own; give an absolute path, or copy it there with file()")
        .orElse("");
  }

  /** Shows what the outputs were sought in, unless standard error has taken the room. */
  private String written() {
    String text = workspace.tail(command.outputName());
    return text.isEmpty() || !workspace.tail(InputFiles.STDERR).isEmpty()
        ? ""
        : "\nEach output needs a line of its own, with its exact name. "
            + command.outputName()
            + " ends:\n"
            + text;
  }

  /** Failures are grouped by their first line, so that has the last error and not the path. */
  private String describe(String event) {
    String errors = workspace.tail(InputFiles.STDERR);
    String last = errors.substring(errors.lastIndexOf('\n') + 1).strip();
    boolean fits = !last.isEmpty() && last.length() <= MOST_HEADLINE_DETAIL;
    return Printable.of(Path.of(command.program()).getFileName() + " " + event)
        + (fits ? ": " + last : "")
        + "\nIts files are in "
        + Printable.of(workspace.directory())
        + (errors.isEmpty() ? "" : "\nStandard error ends:\n" + errors);
  }
}
