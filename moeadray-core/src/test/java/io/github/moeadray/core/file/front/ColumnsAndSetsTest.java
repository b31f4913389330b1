package io.github.moeadray.core.file.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.Front;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsAndSetsTest {
  private static final Front FIRST = Front.of(new double[][] {{0.5, 8}, {1.5, 6}});
  private static final Front SECOND = Front.of(new double[][] {{2.5, 4}});

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "design,date,cost,mass\nA,2031-05-01,8,0.5\n\"B, revised\",2031-05-02,6,1.5\n",
        ",mass,cost\n0,0.5,8.0\n1,1.5,6.0\n",
        "Trials\nMASS;Cost;note\nkg;EUR;\n0,5;8;first try\n1,5;6\n",
        "# run 7\n# mass cost age\n5e-01 8 3\n1.5 6 4\n",
        "test rig\tmass\tcost\nrig\t0.5\t8\nold rig\t1.5\t6\n",
        "mass (minimize),cost (constraint),f (minimize)\n0.5,8,NaN\n1.5,6,1\n"
      })
  void readsTheNamedColumnsInTheOrderGiven(String text) throws IOException {
    Front front = Front.read(file(text), "mass", "cost");
    assertThat(front).isEqualTo(FIRST);
    assertThat(front.names()).containsExactly("mass", "cost");
  }

  @Test
  void aNamedColumnKeepsItsGoal() throws IOException {
    Path file = file("x,a (minimize),b (maximize)\n0.5,0,8\n1.5,0,6\n");
    assertThat(Front.read(file, "x", "b")).isEqualTo(FIRST.maximizing(1));
    assertThat(Front.read(file, "x", "b (maximize)")).isEqualTo(FIRST.maximizing(1));
  }

  @Test
  void numbersCanBeNames() throws IOException {
    assertThat(Front.read(file(",0,1\n0,0.5,8.0\n1,1.5,6.0\n"), "0", "1")).isEqualTo(FIRST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass,price/1,2 | cost | line 1: the header lacks [cost]; use some of [mass, price]",
        "1,2 | cost | no row names any of [mass, cost]",
        "mass,cost,cost/1,2,3 | cost | two columns are named 'cost'",
        "mass,cost/1,2 | mass | name each only once",
        "mass,cost/1,1,2 | cost | line 2: the row has 3 cells and the header 2",
        "id,mass,cost/a,1,2/Total,1,2 | cost | line 3: column 1 (id) is 'Total'"
      })
  void refusesColumnsInDoubt(String lines, String second, String cause) throws IOException {
    Path file = file(lines.replace('/', '\n'));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.read(file, "mass", second))
        .withMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 8\n1.5 6\n#\n2.5 4\n#\n",
        "\n0.5 8\r\n1.5 6\r\n\r\n\r\n2.5 4\r\n\r\n",
        "# seed 1\n0.5 8\n1.5 6\n# seed 2\n2.5 4\n",
        "a,b\nkg,s\n0.5,8\n1.5,6\n\uFEFFa,b\nkg,s\n2.5,4\n",
        "x,a (minimize),b (minimize)\n1,0.5,8\n2,1.5,6\nx,a (minimize),b (minimize)\n3,2.5,4\n",
        "# Variables = 1\n# Objectives = 2\n//NFE=1\n7 0.5 8\n\n7 1.5 6\n#\n//NFE=2\n7 2.5 4\n#\n"
      })
  void readsEachSet(String text) throws IOException {
    assertThat(Front.readAll(file(text))).containsExactly(FIRST, SECOND);
  }

  @Test
  void readsTheNamedColumnsOfEachSet() throws IOException {
    Path file = file("run,b,a\nx,8,0.5\nx,6,1.5\n,,\ny,4,2.5\n");
    assertThat(Front.readAll(file, "a", "b")).containsExactly(FIRST, SECOND);
  }

  @Test
  void keepsThePlaceOfAnEmptySet() throws IOException {
    Path file = file("# NumberOfObjectives=2\n//\n#\n2.5 4\n#\n//NFE=3\n#\n");
    assertThat(Front.readAll(file)).extracting(Front::size).containsExactly(0, 1, 0);
    assertThat(Front.read(file)).isEqualTo(SECOND);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("front.csv"), text);
  }
}
