package io.github.moeadray.core.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Writes a UTF-8 file so that readers see the old content or all of the new, never a part. What
 * cannot be replaced, such as a pipe or an open descriptor, is written through.
 */
public final class AtomicFile {
  /** The limit of Linux. */
  private static final int MOST_LINKS = 40;

  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

  private AtomicFile() {}

  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text; the caller closes the writer. */
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Replaces a file, making missing directories and following links. Works on an interrupted
   * thread, and leaves its status set.
   *
   * @throws UncheckedIOException if that fails; the old file is then untouched
   */
  public static void write(Path file, Content content) {
    Checks.notNull("file", file);
    // An interrupt closes a channel at its next use, and an interrupted run still has a result.
    boolean interrupted = Thread.interrupted();
    try {
      // Asked first, so that the system can refuse a link that must not be followed.
      Optional<BasicFileAttributes> old = attributesOf(file);
      Path target = followLinks(file.toAbsolutePath());
      if (isDescriptor(target)) {
        writeToDescriptor(target, content);
      } else if (old.isPresent() && !old.get().isRegularFile()) {
        fill(target, content); // A pipe or a device must not be replaced; a directory fails here.
      } else if (old.isEmpty() || Files.isWritable(target)) {
        replace(target, content);
      } else {
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          Printable.of("Cannot write " + file + " (" + e + "); choose a writable file"), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Optional<BasicFileAttributes> attributesOf(Path file) throws IOException {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /**
   * Unlike {@link Path#toRealPath}, this reaches a file yet to be made, and stops at a descriptor.
   */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemLoopException(file.toString());
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Returns whether a path names a file that is already open, as /dev/stdout leads to. */
  private static boolean isDescriptor(Path file) throws IOException {
    Path directory = file.getParent();
    return directory != null
        && isLocal(file)
        && Files.isDirectory(directory)
        && DESCRIPTORS.matcher(directory.toRealPath().toString()).matches();
  }

  private static void writeToDescriptor(Path file, Content content) throws IOException {
    // Opened anew, a standard stream would have its own position, and later output overwrite this.
    if (isOwnDescriptor(file, "1")) {
      send(new FileOutputStream(FileDescriptor.out), content);
    } else if (isOwnDescriptor(file, "2")) {
      send(new FileOutputStream(FileDescriptor.err), content);
    } else {
      fill(file, content, StandardOpenOption.APPEND);
    }
  }

  private static boolean isOwnDescriptor(Path file, String number) throws IOException {
    return file.endsWith(number) && Files.isSameFile(file, Path.of("/dev/fd", number));
  }

  private static void replace(Path target, Content content) throws IOException {
    Path directory = target.getParent();
    if (directory != null && !Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path draft = target.resolveSibling(".moeadray-" + UUID.randomUUID() + ".tmp");
    FileAccess access = FileAccess.of(target);
    access.createDraft(draft);
    try {
      fill(draft, content);
      sync(draft);
      access.passTo(draft);
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content content, OpenOption... options) throws IOException {
    try (OutputStream out = Files.newOutputStream(file, options)) {
      send(out, content);
    }
  }

  /** Leaves the stream open. */
  private static void send(OutputStream stream, Content content) throws IOException {
    var out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    content.writeTo(out);
    out.flush();
  }

  private static void sync(Path file) throws IOException {
    if (isLocal(file)) {
      try (var written = new RandomAccessFile(file.toFile(), "rw")) {
        written.getFD().sync();
      }
    }
  }

  private static boolean isLocal(Path file) {
    return file.getFileSystem().equals(FileSystems.getDefault());
  }
}
