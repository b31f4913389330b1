package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.Result;
import io.github.moeadray.core.run.driver.LeavesNothing;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@ExtendWith(LeavesNothing.class)
class DamageTest {
  private static final int RECORDS = 12;

  /** Framing, flags, id, five variables and three outputs. */
  private static final int RECORD_BYTES = 12 + 1 + 8 + 8 * (5 + 3);

  private Path file;
  private byte[] sound;
  private int headerBytes;
  private List<String> unbroken;

  @BeforeEach
  void writeJournal(@TempDir Path folder) throws IOException {
    file = folder.resolve("run.journal");
    unbroken = Runs.fingerprint(resume());
    sound = Files.readAllBytes(file);
    headerBytes = sound.length - RECORDS * RECORD_BYTES;
  }

  private Result resume() {
    return Runs.builder(RECORDS).journal(file).build().run();
  }

  private void replaceWith(byte[] content) throws IOException {
    // Overwriting in place makes some file systems wait for the disk.
    Files.delete(file);
    Files.write(file, content);
  }

  private void assertMended(byte[] content, int replayed) throws IOException {
    replaceWith(content);
    Result result = resume();
    assertThat(result.replayedEvaluations()).isEqualTo(replayed);
    assertThat(Runs.fingerprint(result)).isEqualTo(unbroken);
    assertThat(Files.readAllBytes(file)).isEqualTo(sound);
  }

  private void assertRefused(byte[] content, String reason) throws IOException {
    replaceWith(content);
    assertThatThrownBy(this::resume)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll(file.toString(), reason);
    assertThat(Files.readAllBytes(file)).isEqualTo(content);
  }

  @Test
  void aJournalCutAtEveryByteOfItsTailOrWithinItsHeaderOpens() throws IOException {
    for (int length = 0; length <= sound.length; length++) {
      boolean inTail = length >= sound.length - 2 * RECORD_BYTES;
      if (inTail || length <= 24 || Math.abs(length - headerBytes) <= 13 || length % 50 == 0) {
        assertMended(
            Arrays.copyOf(sound, length), Math.max(0, length - headerBytes) / RECORD_BYTES);
      }
    }
  }

  @Test
  void zerosLeftByAPowerCutAreATornTail() throws IOException {
    for (int written : new int[] {0, 3, 30}) {
      byte[] cut = Arrays.copyOf(sound, headerBytes + 5 * RECORD_BYTES + written);
      assertMended(Arrays.copyOf(cut, 8192), 5);
    }
  }

  @Test
  void aFlippedBitCostsTheLastRecordOrIsRefused() throws IOException {
    for (int at = 0; at < sound.length; at++) {
      byte[] damaged = sound.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      if (at >= sound.length - RECORD_BYTES) {
        assertMended(damaged, RECORDS - 1);
      } else if (at >= headerBytes) {
        assertRefused(damaged, "damaged at byte " + (at - (at - headerBytes) % RECORD_BYTES));
      } else {
        assertRefused(damaged, at < 12 ? "not a journal" : at < 16 ? "" : "damaged in its header");
      }
    }
  }

  @Test
  void randomDamageNeverYieldsAWrongValue() throws IOException {
    var random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = damage(random);
      replaceWith(damaged);
      try {
        assertThat(Runs.fingerprint(resume())).isEqualTo(unbroken);
      } catch (UncheckedIOException e) {
        refused++;
        assertThat(Files.readAllBytes(file)).isEqualTo(damaged);
      }
    }
    assertThat(refused).isBetween(400, 499);
  }

  /** Replaces a stretch by noise, zeros or ones, of the same length or another. */
  private byte[] damage(Random random) {
    int from = random.nextInt(sound.length);
    int to = Math.min(sound.length, from + random.nextInt(120));
    byte[] patch = new byte[random.nextBoolean() ? to - from : random.nextInt(120)];
    if (random.nextBoolean()) {
      random.nextBytes(patch);
    } else {
      Arrays.fill(patch, (byte) -random.nextInt(2));
    }
    var damaged = ByteBuffer.allocate(from + patch.length + sound.length - to);
    return damaged.put(sound, 0, from).put(patch).put(sound, to, sound.length - to).array();
  }

  @Test
  void aHugeLengthWithASoundChecksumIsRefusedUnread() throws IOException {
    for (int at : new int[] {16, headerBytes}) {
      byte[] damaged = sound.clone();
      ByteBuffer.wrap(damaged).putInt(at, Integer.MAX_VALUE - 20);
      ByteBuffer.wrap(damaged).putInt(at + 4, Format.checksum(damaged, at, 4));
      assertRefused(damaged, "damaged");
    }
  }

  @Test
  void otherFilesAndNewerFormatsAreRefused() throws IOException {
    assertRefused(new byte[] {'\n'}, "not a journal");
    assertRefused(new byte[5000], "not a journal");
    byte[] newer = sound.clone();
    newer[15] = 2;
    assertRefused(newer, "damaged");
    newer[15] = 5;
    assertRefused(newer, "newer format version 5");
  }
}
