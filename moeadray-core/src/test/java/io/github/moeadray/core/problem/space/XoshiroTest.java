package io.github.moeadray.core.problem.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XoshiroTest {
  @Test
  void theSequenceIsThatOfTheJdksGenerator() {
    // From JDK 17's Xoshiro256PlusPlus, given the first four longs of SplittableRandom(42).
    assertThat(LongStream.generate(new Xoshiro(42)::nextLong).limit(4))
        .containsExactly(
            -3425465463722317665L,
            5881210131331364753L,
            -297100157724070516L,
            -5513075133950446152L);
  }

  @ParameterizedTest
  @ValueSource(longs = {4, 1L << 32, Long.MAX_VALUE / 2, Long.MAX_VALUE})
  void boundedDrawsFillTheirRangeEvenly(long bound) {
    var random = new Xoshiro(1);
    int[] quarters = new int[4];
    for (int i = 0; i < 40_000; i++) {
      quarters[(int) Math.floor(4.0 * random.nextLong(bound) / bound)]++;
    }
    assertThat(IntStream.of(quarters)).allMatch(count -> Math.abs(count - 10_000) < 350);
  }

  @Test
  void anEmptyRangeIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Xoshiro(1).nextInt(0));
  }
}
