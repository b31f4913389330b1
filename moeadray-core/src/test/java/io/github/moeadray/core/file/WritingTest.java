package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  @TempDir Path directory;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(directory.resolve("f"), "old");
    AtomicFile.Content failing =
        out -> {
          out.append("new").flush();
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll(file.toString(), "disk full");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("f");
  }

  @Test
  void makesDirectoriesButReplacesNone() {
    AtomicFile.write(directory.resolve("a/b/f"), out -> out.write("new"));
    assertThatThrownBy(() -> AtomicFile.write(directory.resolve("a"), out -> {}))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(directory.resolve("a/b/f")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("f"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), file);
    AtomicFile.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void anInterruptedThreadCanSaveAndRead() {
    Result result = run(2);
    Front read;
    Thread.currentThread().interrupt();
    try {
      result.writeCsv(directory.resolve("f.csv"));
      result.writeJson(directory.resolve("f.json"));
      read = Front.read(directory.resolve("f.csv"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(read).isEqualTo(result.front().toFront());
    assertThat(directory.resolve("f.json")).isNotEmptyFile();
  }

  @Test
  void jsonHoldsTheProblemTheRunAndTheFront() throws IOException {
    Path file = directory.resolve("f.json");
    run(2).writeJson(file);
    String text =
        Files.readString(file)
            .replaceAll("\"(elapsedMillis|generations|stopReason|settings)\":.*\n", "");
    assertThat(text)
        .isEqualTo(
            """
            {
            "format":"moeadray-result",
            "version":1,
            "problem":"p",
            "variables":[
            {"name":"n","type":"INTEGER","lower":3.0,"upper":3.0},
            {"name":"on","type":"BOOLEAN"},
            {"name":"c","type":"CHOICE","labels":["a\\"b"]}],
            "outputs":[
            {"name":"f","goal":"MAXIMIZE"},
            {"name":"g","goal":"CONSTRAIN","lower":null,"upper":2.0}],
            "seed":"9223372036854775807",
            "evaluations":2,
            "failures":0,
            "failuresByCause":[],
            "replayedEvaluations":0,
            "replayDiverged":false,
            "reusedEvaluations":0,
            "notReused":{},
            "archiveSize":1,
            "front":[
            {"n":3,"on":true,"c":"a\\"b","f":0.1,"g":1.0}],
            "knee":{"n":3,"on":true,"c":"a\\"b","f":0.1,"g":1.0},
            "leastViolating":null
            }
            """);
  }

  @Test
  void jsonOfAnInfeasibleRunHoldsTheNearestDesign() {
    Path file = directory.resolve("f.json");
    run(0).writeJson(file);
    assertThat(file)
        .content()
        .contains("\"front\":[],\n\"knee\":null,\n\"leastViolating\":{\"n\":3,");
  }

  @Test
  void jsonTextCannotEndAScript() throws IOException {
    var text = new StringBuilder();
    new JsonWriter(text)
        .beginArray()
        .value("</script>&\\\n")
        .values(new double[] {Double.NaN, -1e-9})
        .endArray();
    assertThat(text.toString().replace('\\', '|'))
        .isEqualTo("[\"|u003c/script|u003e|u0026|||u000a\",[null,-1.0E-9]]");
  }

  private static Result run(double limit) {
    Problem problem =
        Problem.builder("p")
            .integer("n", 3, 3)
            .bool("on")
            .choice("c", List.of("a\"b"))
            .maximize("f", x -> x.bool("on") ? 0.1 : 0)
            .atMost("g", limit, x -> 1)
            .build();
    return Optimizer.builder(problem)
        .seed(Long.MAX_VALUE)
        .termination(Termination.evaluations(2))
        .build()
        .run();
  }
}
