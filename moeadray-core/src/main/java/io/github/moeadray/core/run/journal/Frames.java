package io.github.moeadray.core.run.journal;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads frames in order, and tells a torn tail from damage. */
final class Frames {
  private final JournalBytes file;
  private final DataInputStream in;
  private final long fileLength;
  private final int leastPayload;
  private final int mostPayload;
  private long end;

  /** Starts at an offset. A payload outside the given lengths is damage. */
  Frames(JournalBytes file, long offset, int leastPayload, int mostPayload) throws IOException {
    this.file = file;
    this.leastPayload = leastPayload;
    this.mostPayload = mostPayload;
    in = new DataInputStream(file.readFrom(offset));
    fileLength = file.length();
    end = offset;
  }

  /** Returns the offset after the last sound frame read. */
  long end() {
    return end;
  }

  /**
   * Returns the next payload; null, after which it must not be called, if nothing but a torn tail
   * is left. A tail is torn only if no whole record can follow the broken one.
   *
   * @throws Refusal on damage
   */
  byte @Nullable [] next() throws IOException {
    long left = fileLength - end;
    if (left < Format.HEAD_BYTES) {
      return null;
    }
    ByteBuffer head = ByteBuffer.wrap(read(Format.HEAD_BYTES));
    int length = head.getInt();
    if (head.getInt() != Format.checksum(head.array(), 0, Integer.BYTES)) {
      if (left >= 2L * (Format.FRAMING_BYTES + leastPayload)) {
        requireOnlyZerosLeft();
      }
      return null;
    }
    if (length < leastPayload || length > mostPayload) {
      throw Refusal.damaged(file.path(), end);
    }
    if (left < Format.FRAMING_BYTES + length) {
      return null;
    }
    byte[] payload = read(length);
    if (in.readInt() != Format.checksum(payload, 0, length)) {
      requireOnlyZerosLeft();
      return null;
    }
    end += Format.FRAMING_BYTES + length;
    return payload;
  }

  private byte[] read(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  // After a power cut, a file may have grown by blocks whose contents never reached the disk.
  private void requireOnlyZerosLeft() throws IOException {
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != 0) {
        throw Refusal.damaged(file.path(), end);
      }
    }
  }
}
