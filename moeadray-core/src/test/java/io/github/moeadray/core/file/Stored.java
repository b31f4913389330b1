package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Problem;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The stored files, which must never change. Release 0.1.0 wrote those of version 1, and commit
 * 91c9e60 those of version 2. Commit a5f717b wrote those of the noisy run. The others were written
 * from the manual.
 */
public final class Stored {
  /** The problem of the journal and the JSON of version 1, and of the log. */
  public static final Problem PROBLEM =
      Problem.builder("Träger")
          .real("width", 0, 1)
          .logReal("rate", 0.001, 1)
          .integer("ribs", 0, 9)
          .bool("hollow")
          .choice("alloy", List.of("steel", "brass"))
          .minimize("mass")
          .maximize("lift")
          .atMost("cost", 5)
          .build();

  private Stored() {}

  static Path file(String name) {
    try {
      return Path.of(Stored.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the text of each member of a result's JSON, blank for those that may vary. */
  static Map<String, String> members(Path json) throws IOException {
    String text = Files.readString(json);
    assertThat(text).startsWith("{\n").endsWith("\n}\n");
    Map<String, String> members = new HashMap<>();
    for (String member : text.substring(2, text.length() - 3).split(",\n(?=\")")) {
      String[] parts = member.split(":", 2);
      boolean varies = List.of("\"elapsedMillis\"", "\"settings\"").contains(parts[0]);
      members.put(parts[0], varies ? "" : parts[1]);
    }
    assertThat(members).containsKeys("\"version\"", "\"front\"");
    return members;
  }
}
