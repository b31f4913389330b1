package io.github.moeadray.core.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.AskTell;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Excel's plain CSV is in the system's code page, and does not say which. */
class CodePageTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @TempDir Path folder;

  private List<Object> read(byte[] bytes, String name, String... labels) throws IOException {
    Problem problem =
        Problem.builder("paint")
            .choice(name, List.of(labels))
            .real("x", 0, 1)
            .minimize("cost")
            .build();
    Path file = Files.write(folder.resolve("designs.csv"), bytes);
    Optimizer optimizer = Optimizer.builder(problem).startFrom(file).reuse(file).build();
    try (AskTell run = optimizer.askTell()) {
      return run.result().reused().stream().map(row -> row.variables().toMap().get(name)).toList();
    }
  }

  @Test
  void westernNamesAndLabelsAreRead() throws IOException {
    byte[] bytes = "Tönung;x;cost\r\ngrün;0,5;1\r\n5 €;0,25;2\r\n".getBytes(WESTERN);
    assertThat(read(bytes, "Tönung", "grün", "grön", "5 €")).containsExactly("grün", "5 €");
  }

  @Test
  void anAccentInAColumnThatIsNotNeededDoesNoHarm() throws IOException {
    byte[] bytes = "Prüfer;tint;x;cost;Maß\r\nRené;red;0,5;1;groß\r\n".getBytes(WESTERN);
    assertThat(read(bytes, "tint", "red", "синий")).containsExactly("red");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(bytes, "shade", "red"))
        .withMessageContaining("the header lacks [shade]");
  }

  @Test
  void aStrayByteDoesNotSpoilUtf8() throws IOException {
    byte[] bytes = "tint,x,cost,note\ngrün,0.5,1,?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    assertThat(read(bytes, "tint", "grün", "rot")).containsExactly("grün");
  }

  @Test
  void aDoubtfulLabelIsRefused() {
    // The byte of this letter is that of è in the West.
    byte[] bytes = "tint,x,cost\nč,0.5,1\n".getBytes(Charset.forName("windows-1250"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(bytes, "tint", "č", "è"))
        .withMessageContaining("save the file as CSV UTF-8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(bytes, "tint", "é", "a"))
        .withMessageContaining("save the file as CSV UTF-8");
  }
}
