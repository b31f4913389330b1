package io.github.moeadray.core.problem.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputEncodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsOutputWithAByteOrderMark(String charset, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("out"), "\uFEFFgröße = 2.5\r\n", Charset.forName(charset));
    assertThat(new OutputFile(file).read(Set.of("größe"))).isEqualTo(Map.of("größe", "2.5"));
  }
}
