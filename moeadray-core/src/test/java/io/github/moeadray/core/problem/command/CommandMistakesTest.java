package io.github.moeadray.core.problem.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Command;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module's pom.xml stands for a user's file in the JVM's working directory. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CommandMistakesTest {
  @TempDir Path folder;

  private void run(Command command) {
    Problem problem =
        Problem.builder("beam")
            .real("width", 0, 1)
            .minimize("mass")
            .evaluatedBy(command.workIn(folder))
            .build();
    Optimizer.builder(problem).seed(1).termination(Termination.evaluations(1)).build().run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{{haep}}|{{haep}} names no variable; the nearest name is {{heap}}",
        "-X{{ Heap }}m|the nearest name is {{heap}}",
        "{{haep?-X}}|the nearest name is {{heap}}",
        "{{pool}}|the nearest name is {{pools}}",
        "{{pools[2]}}|the nearest name is {{pools[0]}}",
        "{{.State}}|use one of [heap, pools[0], pools[1]] or a group's name, or write {{}}"
      })
  void anUnknownPlaceholderIsRefusedWhenTheProblemIsBuilt(String text, String message) {
    Problem.Builder builder =
        Problem.builder("jvm").integer("heap", 1, 9).integers("pools", 2, 1, 9).minimize("pause");
    Command plain = Command.of("cat");
    for (Command command :
        List.of(
            Command.of("cat", text),
            plain.input(text),
            plain.template("in", text),
            plain.environment("A=" + text))) {
      assertThatIllegalArgumentException()
          .isThrownBy(builder.evaluatedBy(command)::build)
          .withMessageContaining(message);
    }
  }

  @Test
  void aScriptThatCannotStartIsToldWhy() throws IOException {
    for (String first : List.of("#!/bin/sh", "#!/usr/bin/env sh", "#!/bin/sh -e")) {
      String script = executable(first + "\r\necho mass = 1\r\n");
      assertThatThrownBy(() -> run(Command.of(script))).hasMessageContaining("Windows line ends");
    }
    assertThatThrownBy(
            () -> run(Command.of("sh", "run").template("run", "if true\r\nthen :\r\nfi\r\n")))
        .hasMessageContaining("The script run has Windows line ends");
    String orphan = executable("#!/absent/python\n");
    assertThatThrownBy(() -> run(Command.of(orphan)))
        .hasMessageContaining("interpreter /absent/python, which is missing");
    String sound = executable("#!/bin/sh\nexit 127\n");
    assertThatThrownBy(() -> run(Command.of(sound))).hasMessageNotContaining("The script");
  }

  private String executable(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "script", ""), text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file.toString();
  }

  @Test
  void aRelativeArgumentIsTracedToTheWorkingDirectory() {
    assertThatThrownBy(() -> run(Command.of("cat", "pom.xml")))
        .hasMessageContaining("The argument 'pom.xml' is a file in the JVM's directory");
    assertThatThrownBy(() -> run(Command.of("false", "pom.xml").template("pom.xml", "")))
        .hasMessageContaining("exited with code 1")
        .hasMessageNotContaining("The argument");
  }

  @Test
  void aFileThatIsNotExecutableIsToldFromAMissingOne() {
    assertThatThrownBy(() -> run(Command.of("./pom.xml")))
        .hasMessageContaining("make the file executable");
    assertThatThrownBy(() -> run(Command.of("./absent")))
        .hasMessageContainingAll(Path.of("./absent").toAbsolutePath().toString(), "install it");
  }

  @Test
  void aMissingOutputShowsWhatWasPrintedOnLinesOfItsOwn() {
    assertThatThrownBy(() -> run(Command.of("echo", "Mass = 3")))
        .hasMessageContainingAll("stdout.txt ends:\nMass = 3\nTo go on", "\nThe input was");
  }
}
