package io.github.moeadray.core.run.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/**
 * A file that one run has to itself. It is read and written through {@link RandomAccessFile},
 * because a {@link FileChannel} closes when a thread that uses it is interrupted.
 */
final class LockedFile implements JournalBytes, Closeable {
  /**
   * The one descriptor of each open journal, by file key. A POSIX lock belongs to the process and
   * drops when any descriptor of the file is closed, so a second run must not open one of its own.
   */
  private static final Map<Object, RandomAccessFile> DESCRIPTORS = new HashMap<>();

  final Path path;
  private final Object key;
  private final RandomAccessFile file;

  private LockedFile(Path path, Object key, RandomAccessFile file) {
    this.path = path;
    this.key = key;
    this.file = file;
  }

  /** Locks the file, which is created if it does not exist. */
  static LockedFile open(Path path) throws IOException {
    synchronized (DESCRIPTORS) {
      Object key = keyOf(path);
      RandomAccessFile file = DESCRIPTORS.get(key);
      if (file == null) {
        file = new RandomAccessFile(path.toFile(), "rw");
        DESCRIPTORS.put(key, file);
      }
      var locked = new LockedFile(path, key, file);
      try {
        // A byte past any content: on Windows a lock also keeps readers out of its range.
        if (file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
          throw Refusal.inUse(path);
        }
        return locked;
      } catch (OverlappingFileLockException e) {
        // The lock is this process's, so the descriptor must stay open.
        throw Refusal.inUse(path);
      } catch (IOException e) {
        locked.close();
        throw e;
      }
    }
  }

  private static void requireDefaultFileSystem(Path path) throws Refusal {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new Refusal(path, "is not on the default file system", "use an ordinary file");
    }
  }

  private static Object keyOf(Path path) throws IOException {
    requireDefaultFileSystem(path);
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(Files.createFile(path), BasicFileAttributes.class);
    } catch (FileAlreadyExistsException e) {
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      throw new Refusal(path, "is in a directory that does not exist", "create that first");
    }
    if (!attributes.isRegularFile()) {
      throw new Refusal(path, "is a directory or a device", "give the path of a file");
    }
    return keyOf(path, attributes);
  }

  private static Object keyOf(Path path, BasicFileAttributes attributes) throws IOException {
    return attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath();
  }

  /** Returns false if the file was deleted, moved or replaced since it was opened. */
  boolean isAtItsPath() {
    try {
      return key.equals(keyOfExisting(path));
    } catch (IOException e) {
      // A network's hiccup is no loss.
      return !(e instanceof NoSuchFileException);
    }
  }

  /** Reads a part of any journal, and keeps the lock on it if this process has one. */
  static int peek(Path path, long offset, byte[] bytes, int from, int length) throws IOException {
    // While the map is held, no run can lock the file before this descriptor is closed again.
    synchronized (DESCRIPTORS) {
      RandomAccessFile held = DESCRIPTORS.get(keyOfExisting(path));
      if (held != null) {
        return read(held, offset, bytes, from, length);
      }
      try (var own = new RandomAccessFile(path.toFile(), "r")) {
        return read(own, offset, bytes, from, length);
      }
    }
  }

  private static Object keyOfExisting(Path path) throws IOException {
    requireDefaultFileSystem(path);
    return keyOf(path, Files.readAttributes(path, BasicFileAttributes.class));
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public long length() throws IOException {
    return file.length();
  }

  @Override
  public int read(long offset, byte[] bytes, int from, int length) throws IOException {
    return read(file, offset, bytes, from, length);
  }

  private static int read(RandomAccessFile file, long offset, byte[] bytes, int from, int length)
      throws IOException {
    // A descriptor has one position, which a run shares with the readers of its log.
    synchronized (file) {
      file.seek(offset);
      return file.read(bytes, from, length);
    }
  }

  /** Writes at the file's end, which the caller knows. A write that fails leaves nothing behind. */
  void append(long end, byte[] bytes) throws IOException {
    if (file.length() != end) {
      throw new IOException("something else has changed the file");
    }
    try {
      synchronized (file) {
        file.seek(end);
        file.write(bytes);
      }
    } catch (IOException e) {
      try {
        truncate(end);
      } catch (IOException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  /** Replaces the first bytes. */
  void overwriteStart(byte[] bytes) throws IOException {
    synchronized (file) {
      file.seek(0);
      file.write(bytes);
    }
  }

  void truncate(long length) throws IOException {
    if (file.length() > length) {
      file.setLength(length);
    }
  }

  /** Waits until all that was written is on the disk. Any thread may call this. */
  void force() throws IOException {
    file.getFD().sync();
  }

  /** Forces the file's name to disk too, and returns whether the system allowed it. */
  boolean forceName() {
    try (FileChannel directory = FileChannel.open(path.toRealPath().resolveSibling("."))) {
      directory.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (DESCRIPTORS) {
      DESCRIPTORS.remove(key);
      file.close();
    }
  }
}
