package io.github.moeadray.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocLinksTest {
  private static final Path ROOT = Path.of("").toAbsolutePath().getParent();
  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```.*?```");
  private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");

  @Test
  void everyRelativeLinkLeadsSomewhere() throws IOException {
    List<String> dead = new ArrayList<>();
    for (Path page : DocSamples.pages(ROOT)) {
      deadLinks(page).forEach(link -> dead.add(ROOT.relativize(page) + ": " + link));
    }
    assertThat(dead).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(pagesIn(ROOT.resolve("docs")).stream().map(page -> "docs/" + page.getFileName()))
        .isNotEmpty()
        .isSubsetOf(links(ROOT.resolve("README.md")));
  }

  @Test
  void aMissingFileOrHeadingIsReported(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "## Ask/tell, `in` brief\n```\n# comment\n```");
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # Top
            [sound](b.md#asktell-in-brief) [sound](#top) [sound](b.md) [outside](https://example.org)
            ![dead](c.png) [dead](b.md#top) [dead](b.md#comment)
            """);
    assertThat(deadLinks(page)).containsExactly("c.png", "b.md#top", "b.md#comment");
  }

  private static List<String> deadLinks(Path page) throws IOException {
    List<String> dead = new ArrayList<>();
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        dead.add(link);
      }
    }
    return dead;
  }

  private static List<String> links(Path page) throws IOException {
    return RELATIVE_LINK.matcher(prose(page)).results().map(link -> link.group(1)).toList();
  }

  /** Returns the headings as GitHub spells them in links. */
  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("[^\\p{L}\\p{N} _-]", "").strip().replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<Path> pagesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }
}
