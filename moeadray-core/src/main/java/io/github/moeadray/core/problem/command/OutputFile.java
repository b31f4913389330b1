package io.github.moeadray.core.problem.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The file that a program wrote its outputs to. */
record OutputFile(Path path) {
  /** Disks, quotas and limits on a file's size all count in multiples of this. */
  private static final int BLOCK_BYTES = 512;

  /** More than a block, since others may have freed a little since the program's write failed. */
  private static final int PROBE_BYTES = 1 << 20;

  /**
   * Returns the last text for each name that has one. JSON is read only if the lines lack a name,
   * since a program that prints such lines may use JSON for its log.
   */
  Map<String, String> read(Set<String> names) throws IOException {
    try (Reader forLines = open();
        Reader forObject = open()) {
      Map<String, String> lines = OutputLines.read(forLines, names);
      Map<String, String> object =
          lines.size() < names.size() ? OutputObject.read(forObject, names) : Map.of();
      return object.size() > lines.size() ? object : lines;
    }
  }

  /** Windows PowerShell redirects into UTF-16, with a byte-order mark. */
  private Reader open() throws IOException {
    boolean wide = HexFormat.of().formatHex(bytes(0, 2)).matches("fffe|feff");
    return new BufferedReader(
        new InputStreamReader(Files.newInputStream(path), wide ? UTF_16 : UTF_8));
  }

  /**
   * Returns whether a lack of space seems to have cut it short. Few programs notice a failed write,
   * and an early value would then be the last. Such a file ends with a full block, as one whole
   * file in 512 does too, so a second sign is needed.
   */
  boolean seemsCut() throws IOException {
    long size = Files.size(path);
    return size % BLOCK_BYTES == 0 && ((size > 0 && endsInFragment(size)) || !diskHasRoom());
  }

  /** Returns whether the last line lacks its end, and begins like a longer one before it. */
  private boolean endsInFragment(long size) throws IOException {
    String end = new String(bytes(size - BLOCK_BYTES, BLOCK_BYTES), ISO_8859_1);
    // Lines of one form differ in their digits, and in how many stand before the point.
    String forms = end.replaceAll("(?<![.\\d])-?\\d+|\\d", "0");
    List<String> lines = forms.lines().toList();
    String last = lines.get(lines.size() - 1);
    return !last.isBlank()
        && forms.endsWith(last)
        && lines.stream().anyMatch(line -> line.length() > last.length() && line.startsWith(last));
  }

  /** Tries a write, since the free space that a disk reports ignores quotas. */
  private boolean diskHasRoom() throws IOException {
    Path probe = path.resolveSibling(".moeadray-probe");
    try {
      Files.write(probe, new byte[PROBE_BYTES]);
      return true;
    } catch (AccessDeniedException e) {
      // A directory that the program has locked says nothing of the disk.
      return true;
    } catch (IOException e) {
      return Thread.currentThread().isInterrupted();
    } finally {
      Files.deleteIfExists(probe);
    }
  }

  private byte[] bytes(long from, int count) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(from);
      return in.readNBytes(count);
    }
  }
}
