package io.github.moeadray.core.problem.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.github.moeadray.core.problem.UsageException;
import io.github.moeadray.core.support.check.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One evaluation's directory. */
record Workspace(Path directory) {
  /** With the headline and the path, this fits the 1,000 characters that a journal keeps. */
  private static final int TAIL_BYTES = 600;

  /** Makes a new directory with these files. No design is to blame if that fails. */
  static Workspace create(@Nullable String parent, Map<String, byte[]> files)
      throws InterruptedException {
    Path root = Path.of(parent != null ? parent : System.getProperty("java.io.tmpdir"));
    Path directory = null;
    try {
      // createDirectories refuses a symbolic link to a directory on Java 17.
      if (!Files.isDirectory(root)) {
        Files.createDirectories(root);
      }
      directory = Files.createTempDirectory(root.toAbsolutePath(), "moeadray-");
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = directory.resolve(file.getKey());
        MoreFiles.createParentDirectories(path);
        Files.write(path, file.getValue());
      }
      return new Workspace(directory);
    } catch (IOException e) {
      if (directory != null) {
        new Workspace(directory).delete();
      }
      if (Thread.interrupted()) {
        throw new InterruptedException("Interrupted before the program started");
      }
      throw new UsageException(
          "The command cannot write its files in "
              + root
              + ": "
              + e
              + "; see to the disk, or choose another place with workIn()");
    }
  }

  /** Returns the last lines of a file, free of other control codes; empty if it cannot be read. */
  String tail(String name) {
    Path path = directory.resolve(name);
    try (InputStream in = Files.newInputStream(path)) {
      long skipped = Math.max(0, Files.size(path) - TAIL_BYTES);
      in.skipNBytes(skipped);
      String text = new String(in.readNBytes(TAIL_BYTES), UTF_8);
      String printable = Printable.lines(text.replaceAll("\\R", "\n")).strip();
      return skipped > 0 ? "..." + printable : printable;
    } catch (IOException e) {
      return "";
    }
  }

  /** Deletes the directory, following no link, and returns whether all of it went. */
  boolean delete() {
    try {
      MoreFiles.deleteRecursively(directory, RecursiveDeleteOption.ALLOW_INSECURE);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
