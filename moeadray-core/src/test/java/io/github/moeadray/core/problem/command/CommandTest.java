package io.github.moeadray.core.problem.command;

import static io.github.moeadray.core.problem.command.Scripts.kept;
import static io.github.moeadray.core.problem.command.Scripts.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Command;
import io.github.moeadray.CustomType;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class CommandTest {
  @TempDir Path folder;

  private Command script(String text, String... arguments) {
    return Scripts.script(folder, text, arguments);
  }

  private static double valueOf(Command command) {
    return problem(command).evaluate(0.25).outputs()[0];
  }

  private static Optimizer skipping(Command command) {
    return Optimizer.builder(problem(command))
        .seed(1)
        .threads(2)
        .onFailure(FailurePolicy.skip())
        .termination(Termination.evaluations(12))
        .build();
  }

  @Test
  void aCustomValueArrivesWholeAsItsText() {
    String hostile = "(a b); $(echo c) '\"\\ $1 {{tree}}";
    CustomType<String> texts =
        CustomType.of(String.class, random -> "x", text -> text, text -> text)
            .mutation("none", (text, random) -> text);
    String text = "{ printf '%s\\n' \"$@\" \"$TREE\"; cat; } >\"$HERE/seen\"; echo f 1";
    Problem.builder("trees")
        .custom("tree", texts)
        .bool("second")
        .custom("other", texts)
        .onlyWhen("other", "second", true)
        .minimize("f")
        .evaluatedBy(
            script(text, "{{tree}}", "{{other?}}").environment("TREE={{tree}}").input("t={{tree}}"))
        .build()
        .evaluate(Map.of("tree", hostile, "second", false));
    assertThat(folder.resolve("seen")).hasContent(hostile + "\n" + hostile + "\nt=" + hostile);
  }

  @Test
  void everyKindOfVariableArrivesAsItsText() throws IOException {
    String hostile = "a b; $(echo c) '\"\\ $1 {{n}}";
    String[] arguments =
        "{{c}} {{route}} r={{route}} {{none}} {{some}} {{mix}} {{mix[1]}} {{gap}} {{on}} {{n}} {{off}} {{{n[0]}}} {{}}1}}"
            .split(" ");
    Problem.builder("kinds")
        .choice("c", List.of("plain", hostile))
        .permutation("route", List.of("old mill", "dock"))
        .subset("none", 2, 0, 2)
        .subset("some", 3, 0, 3)
        .shares("mix", 2, 1)
        .stepped("gap", 0.1, 1, 0.1)
        .bool("on")
        .integers("n", 2, -9, 9)
        .real("off", 5, 6)
        .onlyWhen("off", "on", false)
        .minimize("f")
        .minimize("own", x -> 1)
        .evaluatedBy(script("printf '%s\\n' \"$@\" >\"$HERE/seen\"; echo f 1", arguments))
        .build()
        .evaluate(1, 1, 0, 0, 0, 1, 0, 1, 0.25, 0.75, 0.3, 1, -3, 7, 5.5);
    assertThat(String.join("|", Files.readAllLines(folder.resolve("seen"))))
        .isEqualTo(
            hostile
                + "|dock|old mill|r=dock old mill|0|2|0.25|0.75|0.75|0.3|true|-3|7|5|{-3}|{{1}}");
  }

  @ParameterizedTest
  @CsvSource({
    "1, --depth|3|-d=3|3|3|true|d=3|{{depth}} {{}} {{{|a|depth 3|b 3",
    "0, 1|true|unset|{{depth}} {{}} {{{|a|b 1"
  })
  void optionalPlaceholdersLeaveOutWhatIsInactive(int deep, String expected) throws IOException {
    String text =
        "{ printf '%s\\n' \"$@\" \"${HOME-unset}\" \"$RAW\"; cat; } >\"$HERE/seen\"; echo f 1";
    Command command =
        script(
                text,
                "{{depth?--depth}}",
                "{{depth?}}",
                "-d={{depth?}}",
                "{{w?}}",
                "{{depth}}",
                "{{ok?}}")
            .environment("HOME=d={{depth?}}")
            .environment("RAW", "{{depth}} {{}} {{{")
            .input("a\ndepth {{depth?}}\nb {{depth}}");
    Problem.builder("tree")
        .bool("deep")
        .integer("depth", 1, 5)
        .integers("w", 1, 1, 5)
        .bool("ok?")
        .onlyWhen("depth", "deep", true)
        .onlyWhen("w", "deep", true)
        .minimize("f")
        .evaluatedBy(command)
        .build()
        .evaluate(deep, 3, 3, 1);
    assertThat(String.join("|", Files.readAllLines(folder.resolve("seen")))).isEqualTo(expected);
  }

  @Test
  void noDirectoryStaysThatNoMessageNames() throws IOException {
    assertThat(valueOf(script("echo f=nan"))).isNaN();
    assertThat(valueOf(script("echo '{\"f\": -Infinity}'"))).isInfinite();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> valueOf(script("sleep 60")))
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(kept(folder)).isEmpty();
  }

  @Test
  void numbersComeBackBitForBit() {
    Problem echo =
        Problem.builder("echo")
            .real("x", -1e300, 1e300)
            .minimize("f")
            .evaluatedBy(Command.of("cat").input("f = {{x}}"))
            .build();
    var random = new SplittableRandom(1);
    for (int i = 0; i < 20; i++) {
      double x = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-90, 90));
      assertThat(echo.evaluate(x).outputs()).containsExactly(x);
    }
  }

  @Test
  void aCommandTravelsWithItsFilesAndLeavesNoDirectory() throws Exception {
    Path source = Files.writeString(folder.resolve("source"), "{{x}}");
    Command command =
        script("test \"$(cat raw)\" = '{''{x}}' && ln -s \"$HERE\" link && cp in/a out; echo f=9")
            .template("in/a", "f={{x}}")
            .file("raw", source)
            .outputFile("out");
    Files.writeString(source, "changed");
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(command);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(valueOf((Command) in.readObject())).isEqualTo(0.25);
    }
    assertThat(kept(folder)).isEmpty();
    assertThat(source).as("behind a link").exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f=1\\nf = 2 kg\\nff = 3\\nf g = 4|2",
        "  f : -1.5D+02\\r\\n|-150",
        "f\\t.5\\nf is done|0.5",
        "\\357\\273\\277f = 1e-3 at= 7|0.001",
        "\\377\\000\\nf=+4.|4",
        "f = -nan|NaN",
        "f = -Inf|-Infinity"
      })
  void outputLinesAreRead(String printed, Double expected) {
    assertThat(Double.valueOf(valueOf(script("printf \"$1\"", printed)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo f=1; exit 3|exited with code 3",
        "echo g=1|for [f] to stdout.txt",
        "echo f=1; echo f=1,5|f as '1,5', which is no number",
        "echo f=2f|f as '2f', which is no number",
        "rm stdout.txt|wrote no file"
      })
  void aFailureKeepsItsDirectoryAndTheEndOfStandardError(String text, String event)
      throws IOException {
    Command command = script("seq 1000 >&2; printf 'mesh\\033 broke\\n' >&2; " + text);
    assertThatThrownBy(() -> valueOf(command))
        .cause()
        .isInstanceOf(IOException.class)
        .hasMessageContaining(event)
        .hasMessageContaining(kept(folder).get(0).toString())
        .hasMessageEndingWith("1000\nmesh  broke");
    assertThat(kept(folder).get(0).resolve("stderr.txt")).isNotEmptyFile();
  }

  @Test
  void muchOutputAndUnreadOrAwaitedInputDoNotHang() {
    String flood = "head -c 5000000 /dev/zero";
    assertThat(valueOf(script(flood + " >&2; " + flood + "; read a; echo; echo f=1"))).isOne();
    assertThat(valueOf(script("echo f=1").input("x".repeat(1 << 20)))).isOne();
  }

  @Test
  void aRunLogsTheCausesAndKeepsOneDirectoryPerFailure() throws IOException {
    String text = "case $1 in 0.[0-3]*) echo diverged >&2; exit 1;; esac; echo f=$1";
    Result result = skipping(script(text, "{{x}}")).run();
    assertThat(kept(folder)).isNotEmpty().hasSize((int) result.failures());
    assertThat(result.log().stream().flatMap(entry -> entry.failure().stream()))
        .allMatch(cause -> cause.contains("sh exited with code 1: diverged\n"));
  }

  @Test
  void aMistakeInTheCommandEndsTheRunUnderEveryPolicy() throws IOException {
    Path file = Files.createFile(folder.resolve("plain"));
    Map.of(
            "'solver --fast' is no executable", Command.of("solver --fast"),
            "plain' is no executable", Command.of(file.toString()),
            "workIn()", script("echo f=1").workIn(file))
        .forEach(
            (message, command) ->
                assertThatThrownBy(skipping(command)::run)
                    .isInstanceOf(OptimizationException.class)
                    .hasMessageStartingWith("An evaluation failed")
                    .hasMessageContaining(message));
  }

  @Test
  void badOptionsAreRefused() {
    Command command = Command.of("cat").template("a/b", "");
    for (String name : List.of("", ".", "../x", "c/../../x", "/x", "stdout.txt", "a", "./a/b")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> command.template(name, ""))
          .withMessageContaining("'" + name + "'");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Command.of(" "));
    assertThatIllegalArgumentException().isThrownBy(() -> Command.of("cat", "\0"));
    assertThatIllegalArgumentException().isThrownBy(() -> command.outputFile("../x"));
    assertThatIllegalArgumentException().isThrownBy(() -> command.environment("A=B", ""));
    assertThatIllegalArgumentException().isThrownBy(() -> command.environment("{{x}}"));
    assertThatIllegalArgumentException().isThrownBy(() -> command.environment("={{x}}"));
    assertThatIllegalArgumentException().isThrownBy(() -> command.timeout(Duration.ZERO));
    assertThatThrownBy(() -> command.file("c", folder.resolve("absent")))
        .hasMessageContaining("absent cannot be read");
  }
}
