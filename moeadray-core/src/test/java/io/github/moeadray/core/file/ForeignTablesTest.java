package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.AskTell;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Designs and evaluations as other programs save them. */
class ForeignTablesTest {
  private static final Problem PROBLEM =
      Problem.builder("p").real("a", 0, 99).real("b", 0, 99).minimize("mass kg").build();
  private static final double[][] DESIGNS = {{2.5, 40}, {3, 50}};

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a,b,mass kg\n2.5e+00,4e+01,7\n3,50,8\n# end\n",
        "# Run 7\n# a, b, mass kg\n2.5 40 7\n3 50 8\n",
        "# a,b,mass kg\nb,a,mass kg\n40,2.5,7\n50,3,8\n",
        ",number,values_mass kg,params_a,params_b,state\n0,0,7,2.5,40,COMPLETE\n1,1,8,3,50,COMPLETE\n",
        "\"\",\"a\",\"b\",\"mass.kg..minimize.\"\n\"1\",2.5,40,7\n\"2\",3,50,8\n",
        "a\tb\tmass kg\tnote\n2.5\t40\t7\tgood\n3\t50\t8\t\n",
        "a,b,mass kg\n-,mm,kg\n2.5,40,7\n3,50,8\n",
        "a,b,mass kg\n2.5,40,7\na,b,mass kg\n3,50,8\n",
        "a,b,mass kg\n2.5,40,7,\n3,50,8,\n",
        "id,a,b,mass kg,note\n1,2.5,40,7,good\n2,3,50,8\n",
        "id a b \"mass kg\"\n1 2.5 40 7 \n2 3 50 8 \n",
        "rig,a,b,mass kg,note\nold,2.5,40,7\nnew,3,50,8\n",
        "a,b,mass kg,note\n2.5,40,7\n3,50,8\n",
        "id,a,b,mass kg\n1,2.5,40,7,\n2,3,50,8,\n",
        "Run;a;b;mass kg\nA;2,5;40;7;\nB;3;50;8;\n",
        "id,a,b,mass kg,note\n1,2.5,40,7\n2,3,50,8\n",
        "a,b,mass kg\n2.5,40.0,7,\n3.0,50.0,8\n",
        "id,a,b,mass kg,note\n1,2.5,40,7,good,\n1,3,50,8,bad,\n"
      })
  void bothReadersFindTheSameValues(String text) throws IOException {
    assertThat(Starts.read(PROBLEM, file(text))).containsExactly(DESIGNS);
    Result result = reusing(file(text));
    assertThat(result.reused()).extracting(e -> e.variables().toArray()).containsExactly(DESIGNS);
    assertThat(result.reused()).extracting(e -> e.outputs()[0]).containsExactly(7.0, 8.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a\",\"b\",\"mass kg\"\n\"4\",2.5,40,\n\"9\",3,50,\n",
        "a\tb\tmass kg\tnote\n1\t2.5\t40\t7\t\n",
        "\"a\" \"b\" \"mass kg\"\n\"1\" 2.5 40 \n",
        "id,a,b,mass kg,note\nOld rig,1,2.5,40,7,\n",
        "id,a,b,mass kg\n1,17,2.5,40,\n2,18,3,50,\n",
        "age,a,b,mass kg\n1,0.5,2.5,40,\n",
        "id,a,b,mass kg,age\n2.5,40,7,9\n",
        "a,b,mass kg,age,note\n2.5,40,7,9\n50,8,9\n",
        "rank a b \"mass kg\" age\n 2.5 40 7 9\n",
        "a,b,mass kg,age\n2.5,40,7,9\n50,8,9\n",
        "a,b,mass kg\n3,50,8\n2,5,40,\n"
      })
  void neitherGuessesAtARowThatMayBeShifted(String text) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reusing(file))
        .withMessageMatching(".*, line \\d: the row has .* the header.*");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Starts.read(PROBLEM, file))
        .withMessageMatching(".*, line \\d: the row has .* the header.*");
  }

  @Test
  void aDesignThatIsAddedWithoutItsOutputsIsAStart() throws IOException {
    Path file = file("a,b,mass kg,cost\n2.5,40,7,9\n3,50\n");
    assertThat(Starts.read(PROBLEM, file)).containsExactly(DESIGNS);
  }

  @Test
  void optunasOwnColumnsAreNoVariables() throws IOException {
    Problem problem = Problem.builder("p").integer("number", 0, 9).minimize("f").build();
    Path file = file("number,value,params_number,state\n0,1.5,7,COMPLETE\n");
    assertThat(Starts.read(problem, file)).containsExactly(new double[] {7});
    file = file("number,params_number\n0,7\n");
    assertThat(Starts.read(problem, file)).containsExactly(new double[] {0});
  }

  @Test
  void aPrunedTrialIsNotReused() throws IOException {
    Result result =
        reusing(file("value_mass kg,params_a,params_b,state\n7,2.5,40,COMPLETE\n1,3,50,PRUNED\n"));
    assertThat(result.reused()).hasSize(1);
    assertThat(result.notReused().values()).containsExactly(1L);
  }

  @Test
  void outputsAreNotMatchedByTheirOrder() throws IOException {
    Path file = file("values_0,params_a,params_b,state\n7,2.5,40,COMPLETE\n");
    assertThat(Starts.read(PROBLEM, file)).containsExactly(DESIGNS[0]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reusing(file))
        .withMessageContaining("the header lacks [mass kg]");
  }

  @Test
  void labelsThatResembleUnitsOrTheHeaderAreDesigns() throws IOException {
    Problem problem =
        Problem.builder("p").choice("unit", List.of("kg", "unit", "-")).minimize("f").build();
    assertThat(Starts.read(problem, file("unit\nkg\nunit\n-\n")))
        .containsExactly(new double[][] {{0}, {1}, {2}});
  }

  @Test
  void rowsThatWouldFillTheHeapAreRefusedWithTheHeapTheyNeed() {
    var file = new TextFile(Path.of("big.csv"), "0.5,0.5\n".repeat(500_000), false);
    var budget = new ValueBudget(file, 2, 8 << 20);
    // 4 MB of text and 42 bytes a row are 25 MB, in three quarters of the heap, with 15% to spare.
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sheet.ofNumbers(file).forEach(budget::spend))
        .withMessageStartingWith("big.csv: the rows need a heap of about 37 MB and there are 8;");
  }

  private static Result reusing(Path file) {
    try (AskTell run =
        Optimizer.builder(PROBLEM)
            .seed(1)
            .reuse(file)
            .termination(Termination.evaluations(5))
            .build()
            .askTell()) {
      return run.result();
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("table.csv"), text);
  }
}
