package io.github.moeadray.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Structures, steps and inactive values in files and tables. The fixtures must never change. */
class KindFilesTest {
  private static final Problem PROBLEM =
      Problem.builder("kinds")
          .stepped("gap", 0.5, 4, 0.1)
          .permutation("route", List.of("Mill", "Old Dock", "Farm"))
          .subset("depots", 4, 0, 2)
          .shares("mix", 3, 1)
          .mostUsed("mix", 2)
          .choice("model", List.of("tree", "net"))
          .onlyWhen("gap", "model", "tree")
          .minimize("cost", x -> x.real("gap"))
          .maximize("lift", x -> x.subset("depots").length)
          .build();

  private static final double[] NET = {0.5, 2, 0, 1, 0, 0, 0, 0, 1, 0, 0, 1};
  private static final double[] TREE = {0.7, 1, 2, 0, 0, 1, 0, 1, 0.25, 0, 0.75, 0};
  private static final String HEADER = "gap,route,depots,mix[0],mix[1],mix[2],model\n";

  @TempDir Path folder;

  private static Result twoDesigns() {
    return Optimizer.builder(PROBLEM)
        .seed(1)
        .startFrom(NET, TREE)
        .termination(Termination.evaluations(2))
        .build()
        .run();
  }

  private List<double[]> read(Problem problem, String text) throws IOException {
    return Starts.read(problem, Files.writeString(folder.resolve("start.csv"), text));
  }

  @Test
  void versionTwoOfTheCsvIsWrittenAndRead() {
    Path file = folder.resolve("front.csv");
    twoDesigns().writeCsv(file);
    Path stored = Stored.file("version-2.csv");
    assertThat(file).hasSameBinaryContentAs(stored);
    assertThat(Starts.read(PROBLEM, stored)).containsExactly(NET, TREE);
    assertThat(Front.read(stored).toArray()).isDeepEqualTo(new double[][] {{0.5, 0}, {0.7, 2}});
  }

  @Test
  void versionTwoOfTheJsonKeepsItsMembers() throws IOException {
    Path file = folder.resolve("result.json");
    twoDesigns().writeJson(file);
    assertThat(Stored.members(file))
        .containsAllEntriesOf(Stored.members(Stored.file("version-2.json")));
  }

  @Test
  void theConsoleShowsListsAndInactiveValues() {
    assertThat(twoDesigns().front().toString().replaceAll(" +", " "))
        .contains(
            "gap route depots mix model",
            "inactive [Farm | Mill | Old Dock] [] [0: 1] net",
            "0.7 [Old Dock | Farm | Mill] [1 3] [2: 0.75, 0: 0.25] tree");
    assertThat(PROBLEM.evaluate(NET).toString().replaceAll(" +", " "))
        .contains("gap inactive", "route [Farm | Mill | Old Dock]");
  }

  @Test
  void aLongOrderIsCutBetweenItemsOnTheConsoleAndWholeInAFile() {
    Problem problem =
        Problem.builder("long")
            .permutation("order", 3000)
            .minimize("a", x -> x.real(0))
            .maximize("b", x -> x.real(0))
            .build();
    Result result =
        Optimizer.builder(problem).seed(1).termination(Termination.evaluations(3)).build().run();
    int[] order = result.front().get(0).variables().permutation("order");
    String shown =
        result.front().toString().lines().toList().get(1).replaceAll(".*\\[| \\.\\.\\.].*", "");
    assertThat(Arrays.toString(order).replace(",", "")).startsWith("[" + shown + " ");
    assertThat(shown).hasSizeBetween(60, 100);
    Path file = folder.resolve("long.csv");
    result.writeCsv(file);
    assertThat(Starts.read(problem, file).get(0))
        .isEqualTo(result.front().get(0).variables().toArray());
    assertThat(Front.read(file).size()).isEqualTo(3);
  }

  @Test
  void awkwardLabelsComeBackAndStayText() throws IOException {
    for (List<String> labels :
        List.of(
            List.of("=1+1", "a,b", "\"q\"", "[x]", "é;"),
            List.of("a|b", " ", "c"),
            List.of("a\nb", "c > d"))) {
      Problem problem =
          Problem.builder("p")
              .permutation("r", labels)
              .subset("s", labels, 1, 1)
              .minimize("a", x -> x.real(0))
              .maximize("b", x -> x.real(0))
              .build();
      Result result =
          Optimizer.builder(problem).seed(1).termination(Termination.evaluations(30)).build().run();
      Path file = folder.resolve("labels.csv");
      result.writeCsv(file);
      assertThat(Starts.read(problem, file))
          .containsExactlyElementsOf(
              result.front().stream().map(s -> s.variables().toArray()).toList());
      assertThat(Files.readString(file)).doesNotContainPattern("[\n,]\"?=");
    }
  }

  @Test
  void listsAreReadAsPeopleTypeThem() throws IOException {
    assertThat(
            read(
                PROBLEM,
                HEADER
                    + "0.7,old dock > farm > mill,3 1,0.25,0,0.75,tree\n"
                    + "0.70000001,\"Old Dock, Farm, Mill\",\"{1, 3}\",0.25,0,0.75,tree\n"
                    + "n/a,Farm -> Mill -> Old Dock,,1,0,0,net\n"))
        .containsExactly(TREE, TREE, NET);
  }

  @Test
  void sharesThatASpreadsheetRoundedMeetTheirTotalAgain() throws IOException {
    double[] design =
        read(PROBLEM, HEADER + ",Mill|Farm|Old Dock,,0.333333,0,0.666666,net\n").get(0);
    assertThat(design[8] + design[10]).isCloseTo(1, within(1e-15));
    assertThat(design[9]).isZero();
  }

  @Test
  void aStructureMayHaveAColumnForEachVariable() throws IOException {
    Problem problem = Problem.builder("p").subset("in", 3, 1, 2).minimize("a").build();
    assertThat(read(problem, "in[0],in[1],in[2]\ntrue,false,true\n"))
        .containsExactly(new double[] {1, 0, 1});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(problem, "in[0],in[1],in[2]\n1,1,1\n"))
        .withMessageContainingAll("line 2", "'in' has 3 members");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          1,Mill|Farm|Mill,,1,0,0,tree @ column 2 (route) @ has Mill twice, at the indexes 0 and 2
          1,Mill|Farm,,1,0,0,tree @ column 2 (route) @ lacks Old Dock
          1,Mill|Pub|Farm,,1,0,0,tree @ column 2 (route) @ 'Pub' at index 1
          1,Mill|Farm|Old Dock,0 1 2,1,0,0,tree @ column 3 (depots) @ 3 members; give 0 to 2
          1,Mill|Farm|Old Dock,4,1,0,0,tree @ column 3 (depots) @ use 0 to 3
          1,Mill|Farm|Old Dock,,0.5,0.25,0,tree @ 'mix' @ sums to 0.75
          0.75,Mill|Farm|Old Dock,,1,0,0,tree @ column 1 (gap) @ in steps of 0.1
          ,Mill|Farm|Old Dock,,1,0,0,tree @ column 1 (gap) @ is empty
          """)
  void aBadCellIsRefusedWithItsPlace(String row, String place, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(PROBLEM, HEADER + row + "\n"))
        .withMessageContainingAll("start.csv", "line 2", place, cause);
  }
}
