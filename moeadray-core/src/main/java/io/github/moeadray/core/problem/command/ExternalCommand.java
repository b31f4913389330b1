package io.github.moeadray.core.problem.command;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import io.github.moeadray.Command;
import io.github.moeadray.Outputs;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.CheckedSimulation;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Command}. Paths are kept as text, which can be serialized.
 *
 * @param parent of the evaluations' directories; null for the temporary directory
 */
public record ExternalCommand(
    String program,
    ImmutableList<Template> arguments,
    InputFiles inputs,
    String outputName,
    ImmutableMap<String, Template> variables,
    @Nullable String parent,
    @Nullable Duration limit)
    implements Command, CheckedSimulation {

  /** Backs {@link Command#of}. */
  public static Command of(String program, String... arguments) {
    if (withoutNul("The program", program).isBlank()) {
      throw Checks.refusal("The program", "blank", "give its name or path");
    }
    return new ExternalCommand(
        program,
        Arrays.stream(Checks.notNull("arguments", arguments))
            .map(argument -> new Template(withoutNul("An argument", argument)))
            .collect(ImmutableList.toImmutableList()),
        InputFiles.none(),
        InputFiles.STDOUT,
        ImmutableMap.of(),
        null,
        null);
  }

  @Override
  public Command input(String template) {
    return with(inputs.withStandardInput(new Template(Checks.notNull("template", template))));
  }

  @Override
  public Command template(String name, String template) {
    return with(inputs.withTemplate(name, new Template(Checks.notNull("template", template))));
  }

  @Override
  public Command file(String name, Path source) {
    return with(inputs.withCopy(name, Checks.notNull("source", source)));
  }

  private Command with(InputFiles files) {
    return new ExternalCommand(program, arguments, files, outputName, variables, parent, limit);
  }

  @Override
  public Command outputFile(String name) {
    String checked = InputFiles.checkedName(name);
    return new ExternalCommand(program, arguments, inputs, checked, variables, parent, limit);
  }

  @Override
  public Command environment(String name, String value) {
    return withVariable(name, Template.literal(withoutNul("The value of " + name, value)));
  }

  @Override
  public Command environment(String assignment) {
    int equals = withoutNul("The assignment", assignment).indexOf('=');
    if (equals < 0) {
      throw Checks.refusal(
          "The assignment", "'" + assignment + "'", "write it as NAME={{variable}}");
    }
    return withVariable(
        assignment.substring(0, equals), new Template(assignment.substring(equals + 1)));
  }

  private Command withVariable(String name, Template value) {
    String item = "The environment variable's name";
    if (withoutNul(item, name).isEmpty() || name.contains("=")) {
      throw Checks.refusal(item, "'" + name + "'", "use one that is not empty and has no '='");
    }
    ImmutableMap<String, Template> all =
        ImmutableMap.<String, Template>builder()
            .putAll(variables)
            .put(name, value)
            .buildKeepingLast();
    return new ExternalCommand(program, arguments, inputs, outputName, all, parent, limit);
  }

  @Override
  public Command workIn(Path directory) {
    String path = Checks.notNull("parent", directory).toString();
    return new ExternalCommand(program, arguments, inputs, outputName, variables, path, limit);
  }

  @Override
  public Command timeout(Duration time) {
    Checks.positive("timeout", time);
    return new ExternalCommand(program, arguments, inputs, outputName, variables, parent, time);
  }

  @Override
  public void check(DefinedProblem problem) {
    Iterables.concat(arguments, inputs.templates().values(), variables.values())
        .forEach(template -> template.check(problem));
  }

  @Override
  public void run(Variables x, Outputs out)
      throws IOException, InterruptedException, TimeoutException {
    if (!(Checks.notNull("x", x) instanceof Design design)) {
      throw Checks.refusal(
          "The class of the variables", x.getClass().getName(), "pass those that the library made");
    }
    new Invocation(this, design).run().forEach(out::set);
  }

  private static String withoutNul(String item, String text) {
    if (Checks.notNull(item, text).indexOf(0) >= 0) {
      throw Checks.refusal(item, "a text with a NUL character", "remove that");
    }
    return text;
  }

  // Without the environment, which may hold a licence key.
  @Override
  public String toString() {
    return Printable.of("Command " + program + " " + Checks.listing(arguments));
  }
}
