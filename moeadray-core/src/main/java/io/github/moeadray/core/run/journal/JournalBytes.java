package io.github.moeadray.core.run.journal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A journal's file, for reading. */
interface JournalBytes {
  int BUFFER_BYTES = 1 << 16;

  Path path();

  long length() throws IOException;

  /** Reads from an offset in the file, as {@link InputStream#read(byte[], int, int)} does. */
  int read(long offset, byte[] bytes, int from, int length) throws IOException;

  /** Returns a stream that needs no closing. */
  default InputStream readFrom(long offset) {
    InputStream unbuffered =
        new InputStream() {
          private long position = offset;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
          }

          @Override
          public int read(byte[] bytes, int from, int length) throws IOException {
            int count = JournalBytes.this.read(position, bytes, from, length);
            position += Math.max(0, count);
            return count;
          }
        };
    return new BufferedInputStream(unbuffered, BUFFER_BYTES);
  }
}
