package io.github.moeadray.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocSamplesTest {
  private static final String SOURCE = "  // sample: a|  int a;|  // end sample";
  private static final String PAGE = "<!-- sample: a -->|```java|int a;|```";

  @TempDir Path root;

  @Test
  void everyJavaBlockInTheManualIsCompiledCode() throws IOException {
    var manual = new DocSamples(Path.of("").toAbsolutePath().getParent());
    assertThat(manual.faults()).isEmpty();
    assertThat(manual.blocks()).isPositive();
  }

  @Test
  void indentationDoesNotCount() throws IOException {
    assertThat(faults(SOURCE, "README.md", PAGE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "README.md, ```java|int a;|```, README.md:1: a Java block needs",
    "docs/a.md, <!-- sample: a -->|```java|int b;|```, a.md:2: the block differs",
    "docs/a.md, <!-- sample: a -->|```java|int a;|int b;|```, a.md:2: the block differs",
    "docs/a.md, <!-- sample: module/src/main/java/A.java -->|```java|int a;|```, from the file",
    "docs/a.md, <!-- sample: b -->|```java|int a;|```, no Java file marks the sample 'b'",
    "docs/a.md, <!-- sample: a -->|```java|int a;, no '```' follows"
  })
  void aPageThatDriftsIsReported(String file, String page, String fault) throws IOException {
    assertThat(faults(SOURCE, file, page)).singleElement().asString().contains(fault);
  }

  @Test
  void aNameMarkedTwiceIsReported() throws IOException {
    assertThat(faults(SOURCE + "|" + SOURCE, "README.md", PAGE))
        .singleElement()
        .asString()
        .contains("A.java:4", "marked twice");
  }

  private List<String> faults(String source, String file, String page) throws IOException {
    write("module/src/main/java/A.java", source);
    write(file, page);
    return new DocSamples(root).faults();
  }

  private void write(String file, String lines) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), lines.replace('|', '\n'));
  }
}
