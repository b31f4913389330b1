package io.github.moeadray.core.run.journal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Writes a journal again that was deleted or replaced, from the descriptor that is still open. */
final class Rescue {
  private static final int CHUNK_BYTES = 1 << 20;

  private Rescue() {}

  /** Returns a locked copy: at the journal's path, or beside it if another file is there now. */
  static LockedFile copyOf(LockedFile lost) throws IOException {
    LockedFile copy = LockedFile.open(create(lost.path));
    try {
      InputStream in = lost.readFrom(0);
      for (long end = 0, length = lost.length(); end < length; end += CHUNK_BYTES) {
        copy.append(end, in.readNBytes(CHUNK_BYTES));
      }
      copy.force();
      copy.forceName();
      return copy;
    } catch (IOException e) {
      copy.close();
      throw e;
    }
  }

  private static Path create(Path path) throws IOException {
    Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try {
      return Files.createFile(path);
    } catch (FileAlreadyExistsException e) {
      return Files.createTempFile(folder, path.getFileName() + ".", ".rescued");
    }
  }
}
