package io.github.moeadray.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class CommandsTest {
  @ParameterizedTest
  @CsvSource({"1", "3"})
  void peersRepeatTheirRecordedMeansOnAnyThreads(int threads) {
    String printed = run(0, "scoreboard --rows RE21@500 --threads " + threads);

    assertThat(cells(printed, "RE21@500").subList(3, 7))
        .containsExactly("0.819974", "0.417353", "0.848041", "0.848041");
  }

  /** The recorded figure comes from a greedy subset, which the exact one beats by a little. */
  @Test
  void peersWithAnArchiveReachTheirRecordedBest() {
    List<String> row = cells(run(0, "scoreboard --rows RE21@500 --archives"), "RE21@500");

    assertThat(Double.parseDouble(row.get(5))).isBetween(0.8499, 0.8503);
  }

  @Test
  void recordedScoreboardRunsNoPeer() {
    String printed = run(0, "scoreboard --recorded --rows re-short --seeds 1");

    assertThat(printed).doesNotContain("SMPSO");
    assertThat(cells(printed, "RE23@500").get(3)).isEqualTo("1.078311");
    assertThat(cells(printed, "RE23@500").get(5)).isEqualTo("untested*");
    assertThat(cells(printed, "all").subList(1, 5)).containsExactly("12", "0", "0", "0");
  }

  @Test
  void savedPeersAreReadBackInPlaceOfARun(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("scores.csv");
    String command = "scoreboard --rows RE21@500 --seeds 5 --archives";
    List<String> first = cells(run(0, command + " --save " + file), "RE21@500");
    List<String> second = cells(run(0, command + " --recorded --peer-scores " + file), "RE21@500");

    assertThat(Files.readAllLines(file)).hasSize(5);
    assertThat(second.subList(0, 12)).isEqualTo(first.subList(0, 12));
    assertThat(run(2, command + " --save " + file)).contains("name a new file");
  }

  @Test
  void peersWriteAScaleAndScoresThatTheScoreboardReads(@TempDir Path folder) throws Exception {
    String mean =
        cells(run(0, "peers --rows RE21@500 --seeds 2 --folder " + folder), "RE21@500").get(2);
    String read = "scoreboard --rows RE21@500 --seeds 1 --archives --peer-scores ";

    assertThat(Files.readAllLines(folder.resolve("unseen.csv")).get(1))
        .startsWith("RE21@500,re-short,JMETAL,re.RE21,,500,");
    assertThat(cells(run(0, read + folder.resolve("unseen-scores.csv")), "RE21@500").get(3))
        .isEqualTo(mean);
  }

  @Test
  void ablationRunsOnlyThePartsThatMakeCandidates() {
    String printed = run(0, "ablation --rows RE21@500 --seeds 1");

    assertThat(run(0, "ablation --rows TNK --evaluations 500 --seeds 1 --pass-fail"))
        .contains("| pass-fail-search ");
    assertThat(run(0, "ablation --bbob 1 --evaluations 100 --seeds 1 --parts ray"))
        .contains("bbob f1");
    assertThat(printed).contains("| ray ", "| polishing ").doesNotContain("| fresh-starts ");
    assertThat(printed.substring(printed.indexOf("Not measured")))
        .contains("fresh-starts", "descent");
  }

  @Test
  void rowsWithOnlyARecordedBestPeerShowTheirLandmarks() {
    String printed = run(0, "scoreboard --rows flow20x5-1,RE21@50 --seeds 1 --batch-size 8");

    assertThat(printed).contains("ADAPTIVE in batches of 8").doesNotContain("NSGA-II");
    assertThat(cells(printed, "Row")).containsSubsequence("Local search", "TPE");
    assertThat(cells(printed, "flow20x5-1")).containsSubsequence("0.242565", "0.352378");
    assertThat(cells(printed, "RE21@50")).containsSubsequence("0.852809", "0.732423");
  }

  @Test
  void bbobPeersRepeatTheirRecordedCurves() {
    String command =
        "bbob --dimensions 5 --functions 2,28 --budgets 5,30,150 --by-function --peers moead,nsga2";

    assertThat(run(0, command + " --recorded")).isEqualTo(run(0, command + " --separate-runs"));
  }

  @Test
  void bbobPlotHasALineForEachAlgorithmAndDimension(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("bbob.svg");
    run(0, "bbob --dimensions 5,10 --functions 1 --budgets 20 --plot " + file);
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());

    assertThat(svg.getElementsByTagName("polyline").getLength()).isEqualTo(10);
    assertThat(svg.getDocumentElement().getTextContent()).contains("10 variables", "CMA-ES");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "scoreboard --rows knapsack100-2 --seeds 1; knapsack100-2; 3",
        "scoreboard --rows CF1,DASCMOP1 --seeds 1; CF1; 5",
        "users --problems wideBounds --instances 2,3 --seeds 1 --shuffled --bent; wideBounds; 6",
        "paper --rows ZDT1 --seeds 1; ZDT1; 5",
        "nsga2 --rows ZDT6 --seeds 1; ZDT6; 7",
        "custom --budgets 200 --seeds 2; fleet@200; 8",
        "noisy --cases queues --budgets 500 --seeds 1; queues@500; 10",
        "units --rows RE21@500 --seeds 2; RE21@500; 4",
        "bbob --dimensions 5 --functions 1,55 --budgets 20,40 --by-function; n = 5, f55; 3",
        "bbob --dimensions 5 --functions 1 --budgets 20,50 --separate-runs; n = 5; 8",
        "long-runs --rows ridges-2 --factor 1 --seeds 1; ridges-2; 6",
        "anytime --rows OSY --budgets 300 --seeds 1; OSY; 7",
        "users --problems fixedVolume --seeds 1; fixedVolume; 6",
        "feasible --problems passOrFail --seeds 1; passOrFail-1; 4",
        "flow-shops --rows flow20x5-1 --seeds 1; flow20x5-1; 4",
        "constraints --smoke; 30 switches; 5",
        "prechecks --smoke --families sum; 30 sum; 5",
        "cancel --smoke --jobs noise-short; noise-short; 3",
        "surrogate --rows RE21@100 --seeds 1 --budgets 20,30; RE21@100; 5",
        "surrogate-time --smoke; 100 evaluations, n = 8, m = 3; 4",
        "archive --smoke; 3 objectives; 5",
        "asynchronous --smoke --problems ZDT1; ZDT1; 4",
        "threads --smoke; 10 ms; 4"
      })
  void commandFillsItsTable(String command, String label, int columns) {
    assertThat(cells(run(0, command), label).subList(1, columns))
        .allMatch(cell -> cell.matches("[-+]?\\d.*"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "scoreboard --rows ZDT5; --rows ZDT5 matches nothing",
        "scoreboard --rows ZDT1 --seeds 0; --seeds is 0",
        "scoreboard --rows knapsack7-2; --rows knapsack7-2 matches nothing",
        "scoreboard --rows RE21@50 --batch-size 0; batchSize",
        "users --problems lunch; no problem is named lunch",
        "bbob --dimensions 5,7; function 1 with 7 variables",
        "bbob --plot no/such/folder.svg; name a file in a folder that exists",
        "bbob --recorded --record unwritten.csv; leave out --recorded",
        "long-runs --factor 0; --factor is 0",
        "anytime --budgets 0; --budgets is [0]",
        "constraints --runs 0; --runs is 0",
        "paper --rows RE21; RE21 is not in the paper",
        "scoreboard --rows MaF6; --rows MaF6 matches nothing",
        "scoreboard --peer-scores none.csv; none.csv is no file",
        "ablation; no problem is named",
        "ablation --rows RE21@50 --seeds 1 --parts none; --parts is [none]"
      })
  void badOptionIsNamed(String command, String message) {
    assertThat(run(2, command)).contains(message).doesNotContain("Exception");
  }

  private static String run(int expectedStatus, String command) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status = Main.commandLine().setOut(out).setErr(out).execute(command.split(" "));
    assertThat(status).as(text.toString()).isEqualTo(expectedStatus);
    return text.toString();
  }

  private static List<String> cells(String printed, String label) {
    String line =
        printed.lines().filter(l -> l.startsWith("| " + label + " ")).findFirst().orElseThrow();
    return Arrays.stream(line.substring(1).split("\\|")).map(String::strip).toList();
  }
}
