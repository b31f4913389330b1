package io.github.moeadray.core.pareto.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankSetTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 4095, 4096, 300_000})
  void floorEqualsThatOfATreeSet(int greatest) {
    var random = new Random(greatest);
    var set = new RankSet(greatest);
    var expected = new TreeSet<>(List.of(0));
    for (int step = 0; step < 3000; step++) {
      int number = step % 50 == 0 ? greatest : random.nextInt(greatest + 1);
      int floor = expected.floor(number);
      assertThat(set.floor(number)).isEqualTo(floor);
      if (floor > 0 && random.nextInt(100) < 48) {
        expected.remove(floor);
        set.remove(floor);
      } else {
        expected.add(number);
        set.add(number);
      }
    }
  }
}
