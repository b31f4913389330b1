package io.github.moeadray.core.problem.command;

import io.github.moeadray.Outputs;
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
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One run of a command. Its three streams are files, so no pipe can fill up, reading input ends at
 * once, and no thread has to pump them.
 */
final class Invocation {
  private static final int MOST_HEADLINE_DETAIL = 100;

  /** The exit codes by which setsid, env and shells say that they could not start a program. */
  private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

  private final ExternalCommand command;
  private final List<String> wanted;
  private final List<String> line = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private final Workspace workspace;

  /** Whether a failure's message names the directory. No other directory stays. */
  private boolean named;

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
    line.forEach(text -> Programs.passable("The argument '" + Texts.name(text) + "'", text));
    for (Map.Entry<String, Template> variable : command.variables().entrySet()) {
      String item = "The environment variable " + variable.getKey();
      String name = Programs.passable(item, variable.getKey());
      variable
          .getValue()
          .fill(values)
          .ifPresent(text -> environment.put(name, Programs.passable(item, text)));
    }
    workspace = Workspace.create(command.parent(), command.inputs().contents(values));
  }

  /** Returns the outputs by name. */
  Map<String, Double> run() throws IOException, InterruptedException, TimeoutException {
    try {
      int exitCode = execute();
      if (exitCode != 0) {
        String event = "exited with code " + exitCode;
        Optional<String> fault = ScriptFaults.of(line, workspace.directory());
        throw new IOException(
            fault.isPresent() && NOT_STARTED.contains(exitCode)
                ? describe(event + ". " + fault.get())
                : describe(event) + scriptFault() + filesOutOfReach());
      }
      return readOutputs();
    } finally {
      // What cannot be deleted stays, which is no reason to lose the evaluation.
      if (!named) {
        workspace.delete();
      }
    }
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
    // A variable that is left out must not be inherited from the JVM either.
    command.variables().keySet().forEach(builder.environment()::remove);
    builder.environment().putAll(environment);
    try (var tree = new ProcessTree()) {
      Process process = start(tree, builder);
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

  private Process start(ProcessTree tree, ProcessBuilder builder) throws IOException {
    try {
      return tree.start(builder);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + scriptFault(), e);
    }
  }

  private Map<String, Double> readOutputs() throws IOException {
    var file = new OutputFile(workspace.directory().resolve(command.outputName()));
    if (!Files.isRegularFile(file.path())) {
      throw new IOException(describe("wrote no file " + command.outputName()) + scriptFault());
    }
    if (file.seemsCut()) {
      throw new IOException(
          describe(
                  "left " + command.outputName() + " cut short, it seems by a full disk or a quota")
              + "\nFree some space, or choose another disk with workIn()");
    }
    Map<String, String> words = file.read(Set.copyOf(wanted));
    List<String> missing = wanted.stream().filter(name -> !words.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      String names = Checks.listing(missing);
      throw new IOException(
          describe(
                  "wrote no line 'name = value', nor a whole JSON object, for "
                      + names
                      + " to "
                      + command.outputName())
              + scriptFault()
              + written());
    }
    Map<String, Double> outputs = new HashMap<>();
    for (String name : wanted) {
      String word = words.getOrDefault(name, "");
      if (word.equals("unset")) {
        outputs.put(name, Outputs.UNSET);
        continue;
      }
      Optional<PrintedNumber> number = PrintedNumber.parse(word);
      if (number.isEmpty()) {
        throw new IOException(
            describe("gave " + name + " as '" + Texts.name(word) + "', which is no number")
                + (word.startsWith(name + " ")
                    ? "\nThat line may or may not replace the value before it. Print the result last, as 'name = value'"
                    : ""));
      }
      outputs.put(name, number.get().value());
    }
    return outputs;
  }

  private String scriptFault() {
    return ScriptFaults.of(line, workspace.directory()).map(fault -> "\n" + fault).orElse("");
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
    named = true;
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
