package io.github.moeadray.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Result;
import io.github.moeadray.core.run.driver.Runs;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurrogateHintTest {
  @ParameterizedTest
  @CsvSource({
    "ADAPTIVE, 50, 60, true",
    "NSGA_II, 300, 3600, true",
    "ADAPTIVE, 50, 1, false",
    "ADAPTIVE, 5, 60, false",
    "ADAPTIVE, 2000, 3600, false",
    "SURROGATE, 20, 60, false"
  })
  void onlyARunOfFewSlowEvaluationsPointsToTheSurrogate(
      Algorithm algorithm, int evaluations, int seconds, boolean points) {
    Result run = Runs.builder(evaluations).algorithm(algorithm).build().run();
    var slow =
        (Result)
            Proxy.newProxyInstance(
                Result.class.getClassLoader(),
                new Class<?>[] {Result.class},
                (proxy, method, arguments) ->
                    method.getName().equals("elapsed")
                        ? Duration.ofSeconds(seconds)
                        : method.invoke(run, arguments));
    assertThat(Summary.of(slow, List.of()).contains("Algorithm.SURROGATE")).isEqualTo(points);
  }
}
