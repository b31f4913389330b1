package io.github.moeadray.core.support.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100, 511, 512, 5000})
  void ascendingEqualsTheStableSortOfTheJdk(int count) {
    var random = new Random(count);
    List<DoubleSupplier> draws =
        List.of(
            random::nextGaussian,
            () -> 7,
            () -> random.nextInt(9) - 4,
            () -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(2090) - 1066) + 0.0,
            () -> random.nextInt(3) + Math.ulp(2.0) * random.nextInt(200),
            () -> random.nextInt(300) + Math.ulp(300.0) * random.nextInt(5));
    for (DoubleSupplier draw : draws) {
      double[] values = DoubleStream.generate(draw).limit(count).toArray();

      assertThat(Sorting.ascending(values))
          .isEqualTo(
              IntStream.range(0, count)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> values[i]))
                  .mapToInt(i -> i)
                  .toArray());
    }
  }
}
