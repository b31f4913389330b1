package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartFileTest {
  private static final Problem PROBLEM =
      Problem.builder("p")
          .choice("metal", List.of("stål", "Tin", "TIN", "#ff0"))
          .real("angle", 0, Math.PI)
          .integer("n", 0, 5000)
          .bool("on")
          .choice("gap", List.of(0.5, 1.0))
          .minimize("f", x -> x.real("angle"))
          .maximize("g", x -> x.real("angle") + x.integer("n"))
          .build();

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "metal,angle,n,on,gap\nstål,1.5,1200,true,0.5\n#ff0,3.141592653589793,0,false,1.0\n",
        "Designs;;;;\n\nMETAL; Angle ;N;ON;GAP\nSTÅL;1,5;1200;WAHR;0,5\n;;;;\n'#ff0;3,141592654;0;FALSCH;1\n",
        "gap\tnote\ton\tn\tangle\tmetal\n0.5\tx\t1\t1200.0\t15e-1\t stål \n1\t\t0\t0\t3.1415927\t#ff0\n",
        "# kept\nmetal,angle,n,on,gap\nstål,1.5,\"1,200\",TRUE,.5\n# the other\n#ff0,3.141593,0,FALSE,1\n"
      })
  void readsTheSameDesigns(String text) throws IOException {
    assertThat(Starts.read(PROBLEM, file(text)))
        .containsExactly(new double[] {0, 1.5, 1200, 1, 0}, new double[] {3, Math.PI, 0, 0, 1});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "tin,1,1,true,1 | column 1 (metal) is 'tin', which is none of the choices",
        "Tin,3.15,1,true,1 | column 2 (angle) is '3.15', which is out of bounds",
        "Tin,,1,true,1 | column 2 (angle) is empty",
        "Tin,1,1.5,true,1 | column 3 (n) is '1.5', which does not fit",
        "Tin,1,1,2,1 | column 4 (on) is '2', which is no boolean",
        "Tin,1,1,true,0 | column 5 (gap) is '0', which is none of the choices",
        "Tin,1,5,1,true,1 | the row has 6 cells",
        "Tin,1 | the row has 2 cells"
      })
  void refusesABadRow(String row, String cause) throws IOException {
    Path file = file("metal,angle,n,on,gap\n" + row);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Starts.read(PROBLEM, file))
        .withMessageStartingWith(file + ", line 2: " + cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "metal,angle,on | the header lacks [n, gap]",
        "metal,angle,n,on,gap,n | two columns",
        "0,1,1,1,0 | no row names"
      })
  void refusesABadHeader(String header, String cause) throws IOException {
    Path file = file(header);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Starts.read(PROBLEM, file))
        .withMessageContaining(cause);
  }

  @Test
  void aRunStartsFromTheFrontOfAnother() {
    Result first =
        Optimizer.builder(PROBLEM).seed(1).termination(Termination.evaluations(300)).build().run();
    Path file = directory.resolve("front.csv");
    first.writeCsv(file);
    Result second =
        Optimizer.builder(PROBLEM)
            .seed(2)
            .startFrom(file)
            .termination(Termination.evaluations(first.front().size()))
            .build()
            .run();
    assertThat(second.front()).isNotEmpty().isEqualTo(first.front());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("start.csv"), text);
  }
}
