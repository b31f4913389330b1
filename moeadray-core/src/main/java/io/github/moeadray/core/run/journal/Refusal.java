package io.github.moeadray.core.run.journal;

import io.github.moeadray.core.support.check.Printable;
import java.io.IOException;
import java.nio.file.Path;

/** Why a journal cannot be used, in words for the user. */
final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  Refusal(Path file, String reason, String remedy) {
    super(Printable.of("The journal " + file + " " + reason + "; " + remedy));
  }

  static Refusal damaged(Path file, long offset) {
    if (offset <= Format.PREAMBLE_BYTES) {
      return new Refusal(file, "is damaged in its header", "restore it, or use another path");
    }
    return new Refusal(
        file,
        "is damaged at byte " + offset,
        "restore it from a backup, or resume from a copy of its first " + offset + " bytes");
  }

  static Refusal inUse(Path file) {
    return new Refusal(file, "is in use by another run", "end that run first, or use another path");
  }
}
