package io.github.moeadray.core.file;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The owner, group and permissions that a file hands on to the draft that replaces it. */
final class FileAccess {
  private final @Nullable PosixFileAttributes old;

  private FileAccess(@Nullable PosixFileAttributes old) {
    this.old = old;
  }

  /** A file that does not exist, or not on a POSIX system, has nothing to hand on. */
  static FileAccess of(Path file) throws IOException {
    var view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return new FileAccess(view != null && Files.exists(file) ? view.readAttributes() : null);
  }

  /** Makes the draft, which stays private while it is written if the old file may be so. */
  void createDraft(Path draft) throws IOException {
    if (old == null) {
      Files.createFile(draft);
    } else {
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
  }

  /** Hands on all that this process may. */
  void passTo(Path draft) throws IOException {
    PosixFileAttributes wanted = old;
    var view =
        Files.getFileAttributeView(draft, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    if (wanted == null || view == null) {
      return;
    }
    Set<PosixFilePermission> permissions = new HashSet<>(wanted.permissions());
    if (!view.readAttributes().group().equals(wanted.group())
        && !isAllowed(() -> view.setGroup(wanted.group()))) {
      // The rights of the old group must not pass to another.
      Map.of(GROUP_READ, OTHERS_READ, GROUP_WRITE, OTHERS_WRITE, GROUP_EXECUTE, OTHERS_EXECUTE)
          .forEach(
              (group, others) -> {
                if (!wanted.permissions().contains(others)) {
                  permissions.remove(group);
                }
              });
    }
    Files.setPosixFilePermissions(draft, permissions);
    // Last, since a file that is given away can no longer be changed.
    isAllowed(() -> view.setOwner(wanted.owner()));
  }

  private interface Change {
    void make() throws IOException;
  }

  private static boolean isAllowed(Change change) throws IOException {
    try {
      change.make();
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }
}
