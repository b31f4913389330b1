package io.github.moeadray.core.run.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.moeadray.Problem;
import io.github.moeadray.core.file.FormatLevel;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** The building blocks of the file, as docs/journal-format.md lays them down. */
final class Format {
  /** The version that a journal of an earlier one takes on with its first proposal. */
  static final int PROPOSALS_VERSION = 3;

  /** The newest version, which is only for problems that the earlier ones cannot describe. */
  static final int NEWEST_VERSION = 4;

  /** A frame's length and that length's checksum. */
  static final int HEAD_BYTES = 2 * Integer.BYTES;

  /** A frame's head and its payload's checksum. */
  static final int FRAMING_BYTES = HEAD_BYTES + Integer.BYTES;

  static final int MAGIC_BYTES = 12;
  static final int PREAMBLE_BYTES = MAGIC_BYTES + Integer.BYTES;

  private Format() {}

  /** Returns the version that a problem's journal begins with. */
  static int versionFor(Problem problem) {
    return switch (FormatLevel.of(problem)) {
      case PLAIN -> 1;
      case STRUCTURED -> 2;
      case EXTENDED -> NEWEST_VERSION;
    };
  }

  /** Returns the bytes that begin a journal of a version. */
  static byte[] preamble(int version) {
    return ByteBuffer.allocate(PREAMBLE_BYTES)
        .put((byte) 0x89)
        .put("moeadray\r\n\032".getBytes(UTF_8))
        .putInt(version)
        .array();
  }

  /** Returns a frame's buffer, placed where the payload goes. */
  static ByteBuffer beginFrame(int payloadBytes) {
    ByteBuffer frame = ByteBuffer.allocate(FRAMING_BYTES + payloadBytes).putInt(payloadBytes);
    return frame.putInt(checksum(frame.array(), 0, Integer.BYTES));
  }

  /** Adds the checksum after the payload, and returns the frame. */
  @SuppressWarnings("ByteBufferBackingArray") // It comes from beginFrame.
  static byte[] endFrame(ByteBuffer frame) {
    return frame.putInt(checksum(frame.array(), HEAD_BYTES, frame.position() - HEAD_BYTES)).array();
  }

  static int checksum(byte[] bytes, int offset, int length) {
    var crc = new CRC32C();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }

  /** Reads a count of items, each of which takes a byte at least. */
  static int getCount(ByteBuffer payload) {
    int count = payload.getInt();
    if (count < 0 || count > payload.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  static String getText(ByteBuffer payload) {
    byte[] bytes = new byte[getCount(payload)];
    payload.get(bytes);
    return new String(bytes, UTF_8);
  }

  static List<String> getTexts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = getCount(in); left > 0; left--) {
      texts.add(getText(in));
    }
    return texts;
  }
}
