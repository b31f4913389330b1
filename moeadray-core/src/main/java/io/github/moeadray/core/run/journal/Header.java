package io.github.moeadray.core.run.journal;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The start of one problem's journal: the preamble, then a frame of its identity and a seed. */
final class Header {
  private static final int MOST_PAYLOAD_BYTES = 64 << 20;

  private final Path path;
  private final byte[] identity;
  private final int ownVersion;

  Header(Path path, Problem problem) throws Refusal {
    this.path = path;
    identity = Identity.of(problem);
    ownVersion = Format.versionFor(problem);
    if (identity.length + Long.BYTES > MOST_PAYLOAD_BYTES) {
      throw new Refusal(
          path,
          "cannot describe a problem whose names and choices take " + identity.length + " bytes",
          "keep them under 64 MB");
    }
  }

  int length() {
    return lengthWith(identity);
  }

  static int lengthWith(byte[] identity) {
    return Format.PREAMBLE_BYTES + Format.FRAMING_BYTES + identity.length + Long.BYTES;
  }

  /** Returns the identity in any journal's header. */
  static byte[] identityOf(JournalBytes file) throws IOException {
    if (file.length() == 0) {
      throw new Refusal(file.path(), "is empty", "read it once its run has begun");
    }
    versionOf(file);
    byte[] payload = payloadOf(file);
    return Arrays.copyOf(payload, payload.length - Long.BYTES);
  }

  /** Returns the problem that a file's identity describes. */
  static DefinedProblem problemOf(JournalBytes file, byte[] identity) throws Refusal {
    try {
      return RecordedProblem.of(identity);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw Refusal.damaged(file.path(), Format.PREAMBLE_BYTES);
    }
  }

  private static byte[] payloadOf(JournalBytes file) throws IOException {
    byte[] payload = new Frames(file, Format.PREAMBLE_BYTES, 0, MOST_PAYLOAD_BYTES).next();
    if (payload == null || payload.length < Long.BYTES) {
      throw Refusal.damaged(file.path(), Format.PREAMBLE_BYTES);
    }
    return payload;
  }

  byte[] toBytes(long seed) {
    ByteBuffer frame = Format.beginFrame(identity.length + Long.BYTES).put(identity).putLong(seed);
    return ByteBuffer.allocate(length())
        .put(Format.preamble(ownVersion))
        .put(Format.endFrame(frame))
        .array();
  }

  /**
   * Returns a file's seed; empty if it is empty, or was torn while this header was written.
   *
   * @throws Refusal if it is no journal of this problem
   */
  OptionalLong readSeed(LockedFile file) throws IOException {
    if (isTornIn(file)) {
      return OptionalLong.empty();
    }
    int version = versionOf(file);
    byte[] payload = payloadOf(file);
    byte[] recorded = Arrays.copyOf(payload, payload.length - Long.BYTES);
    if (!Arrays.equals(recorded, identity)) {
      throw new Refusal(
          path,
          "belongs to a different problem: " + differenceFrom(recorded),
          "use another path for this problem, and give this one to reuse() to keep its evaluations");
    }
    if (version != ownVersion && version != Math.max(ownVersion, Format.PROPOSALS_VERSION)) {
      throw damaged();
    }
    return OptionalLong.of(ByteBuffer.wrap(payload).getLong(recorded.length));
  }

  private boolean isTornIn(LockedFile file) throws IOException {
    if (file.length() >= length()) {
      return false;
    }
    int beforeSeed = length() - Long.BYTES - Integer.BYTES;
    byte[] found = file.readFrom(0).readNBytes(beforeSeed);
    byte[] begun = toBytes(0);
    byte[] raised = begun.clone();
    byte[] preamble = Format.preamble(Math.max(ownVersion, Format.PROPOSALS_VERSION));
    System.arraycopy(preamble, 0, raised, 0, preamble.length);
    return Stream.of(begun, raised)
        .anyMatch(whole -> Arrays.equals(found, Arrays.copyOf(whole, found.length)));
  }

  static boolean hasMagic(JournalBytes file) throws IOException {
    byte[] found = file.readFrom(0).readNBytes(Format.MAGIC_BYTES);
    return Arrays.equals(found, Arrays.copyOf(Format.preamble(1), Format.MAGIC_BYTES));
  }

  private static int versionOf(JournalBytes file) throws IOException {
    Path path = file.path();
    byte[] found = file.readFrom(0).readNBytes(Format.PREAMBLE_BYTES);
    if (found.length < Format.PREAMBLE_BYTES || !hasMagic(file)) {
      throw new Refusal(path, "is not a journal but some other file", "use another path");
    }
    int version = ByteBuffer.wrap(found).getInt(Format.MAGIC_BYTES);
    if (version > Format.NEWEST_VERSION) {
      throw new Refusal(
          path,
          "has the newer format version "
              + version
              + ", and this release reads "
              + Format.NEWEST_VERSION,
          "upgrade moeadray");
    }
    if (version < 1) {
      throw Refusal.damaged(path, Format.PREAMBLE_BYTES);
    }
    return version;
  }

  private String differenceFrom(byte[] recorded) throws Refusal {
    try {
      return Identity.difference(recorded, identity);
    } catch (BufferUnderflowException e) {
      throw damaged();
    }
  }

  private Refusal damaged() {
    return Refusal.damaged(path, Format.PREAMBLE_BYTES);
  }
}
