package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.Named.named;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every writer, on targets that are no plain file of one's own. */
@DisabledOnOs(OS.WINDOWS)
class SpecialTargetsTest {
  private static final Result RESULT =
      Optimizer.builder(Problem.builder("p").real("x", 0, 1).minimize("f", x -> x.real(0)).build())
          .seed(1)
          .termination(Termination.evaluations(3))
          .build()
          .run();

  static final List<Named<Consumer<Path>>> WRITERS =
      List.of(
          named("CSV", RESULT::writeCsv),
          named("JSON", RESULT::writeJson),
          named("HTML", RESULT::writeHtml),
          named("log", RESULT.log()::writeCsv));

  @TempDir Path directory;

  @ParameterizedTest
  @FieldSource("WRITERS")
  void followsDanglingLinks(Consumer<Path> writer) throws IOException {
    Path second = Files.createSymbolicLink(directory.resolve("second"), Path.of("new/file"));
    Path first = Files.createSymbolicLink(directory.resolve("first"), Path.of("second"));
    writer.accept(first);
    assertThat(first).isSymbolicLink();
    assertThat(second).isSymbolicLink();
    assertThat(directory.resolve("new/file")).hasSameBinaryContentAs(plainFile(writer));
  }

  @ParameterizedTest
  @FieldSource("WRITERS")
  void refusesALoopOfLinks(Consumer<Path> writer) throws IOException {
    Path link = Files.createSymbolicLink(directory.resolve("a"), Path.of("b"));
    Files.createSymbolicLink(directory.resolve("b"), Path.of("a"));
    assertThatThrownBy(() -> writer.accept(link))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(link.toString());
    assertThat(link).isSymbolicLink();
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @FieldSource("WRITERS")
  void writesThroughAPipe(Consumer<Path> writer) throws IOException, InterruptedException {
    Path pipe = directory.resolve("pipe");
    Path copy = directory.resolve("copy");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader =
        new ProcessBuilder("cat", pipe.toString()).redirectOutput(copy.toFile()).start();
    try {
      writer.accept(pipe);
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.waitFor()).isZero();
    } finally {
      reader.destroy();
    }
    assertThat(copy).hasSameBinaryContentAs(plainFile(writer));
  }

  @ParameterizedTest
  @FieldSource("WRITERS")
  void keepsOwnerGroupAndPermissions(Consumer<Path> writer) throws IOException {
    Path file = Files.writeString(directory.resolve("f"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give a file away");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    writer.accept(file);
    assertThat(file).hasSameBinaryContentAs(plainFile(writer));
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode"))
        .isEqualTo(Map.of("uid", 4321, "gid", 8765, "mode", 0100660));
  }

  @Test
  void standardStreamsAndDescriptorsAreWrittenInTurn() throws IOException, InterruptedException {
    Path appended = Files.writeString(directory.resolve("out"), "old ");
    Path overwritten = directory.resolve("err");
    Path third = Files.writeString(directory.resolve("third"), "old ");
    var child =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec \"$@\" 7>>third",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")
                    + ":"
                    + System.getProperty("jdk.module.path", ""),
                Child.class.getName())
            .directory(directory.toFile())
            .redirectOutput(Redirect.appendTo(appended.toFile()))
            .redirectError(overwritten.toFile());
    assertThat(child.start().waitFor()).isZero();
    assertThat(appended).hasContent("old before table after");
    assertThat(overwritten).content().endsWith("before table after");
    assertThat(third).hasContent("old table");
  }

  private Path plainFile(Consumer<Path> writer) {
    Path file = directory.resolve("plain");
    writer.accept(file);
    return file;
  }

  static final class Child {
    public static void main(String[] args) {
      System.out.print("before ");
      System.err.print("before ");
      for (String target : List.of("/dev/stdout", "/dev/stderr", "/dev/fd/7")) {
        AtomicFile.write(Path.of(target), out -> out.write("table"));
      }
      System.out.print(" after");
      System.err.print(" after");
    }
  }
}
