package io.github.moeadray.core.file.front;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.moeadray.Front;
import io.github.moeadray.Problem.Output.Goal;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrontFileTest {
  private static final double[][] POINTS = {{0.5, 1234.5}, {1.125, -2e-7}};

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1234.5\n1.125,-2.0E-7\n",
        "0.5 1234.5 \r\n1.125 -2.0E-7 \r\n",
        "0.5\t1234.5\t\r1.125\t-2.0E-7\t",
        "# a \"front\n  0.5   1234.5\n1.125\t -2e-7\n#\n",
        "# f g\n5.000000000000000000e-01 1.234500000000000000e+03\n1.125e+00 -1.999999999999999909e-07\n",
        "Pareto front of the beam\n0.5 1234.5\n1.125 -2D-7\n",
        "Run 7;\n;\ncost;time\n0,5;1234,5\n;\n\n1,125;-2E-07\n;\n",
        "Run of 7 June\n\n,,cost,time\n,,0.5,1234.5\n,,1.125,-2e-7\n",
        "cost\ttime\n\t0.5\t1234.5\n\t1.125\t-2e-7\n",
        "cost,,time\n0.5,,1234.5\n1.125,,-2e-7\n",
        "0.5 1234.5\n#\n# the far end\n#\n1.125 -2e-7\n",
        "# Version=5\n# NumberOfVariables=3\n# NumberOfObjectives=2\n# NumberOfConstraints=2\n0.5 1234.5\n1.125 -2e-7\n#\n",
        "# Version=5\n# NumberOfVariables=3\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n0.5 1234.5 0\n1.125 -2e-7 0\n#\n",
        "\"\",\"x\",\"a..minimize.\",\"b..minimize.\"\n\"1\",9,0.5,1234.5\n\"2\",8,1.125,-2e-07\n",
        "depth,model,a (minimize),b (minimize)\n3,tree,0.5,1234.5\n,net,1.125,-2e-7\n",
        "x,a (minimize),b (minimize)\nmm,kg,s\n1,0.5,1234.5\n2,1.125,-2e-7\n",
        "sep=;\n0,5;1.234,5\n1,125;−0,0000002\n",
        "0,5\t1 234,5\n1,125\t-2e-7\n",
        "0,5 1234,5\n1,125 -2e-7\n",
        "\"0,5\",\"1234,5\"\n\"1,125\",\"-2e-7\"\n",
        "cost, time,\n.5, \"1,234.5\",\n+1.125, -2e-7,\n",
        "Var1, Obj1, Obj2, Constr1\n9, 0.5, 1234.5, 0\n9, 1.125, -2e-7, 0\n",
        "Var1 Obj1 Obj2\n---- ---- ----\n9 0.5 1234.5\n9 1.125 -2e-7\n",
        "# Problem = P\n# Variables = 2\n# Objectives = 2\n//NFE=9\n7 0110 0.5 1234.5\n8 1,0,2 1.125 -2e-7\n#\n",
        "# Objectives = 2\n0.5 1234.5\n1.125 -2e-7\n#\n",
        "x,a (minimize),g (constraint),b (minimize),Notes\n1,0.5,7,1234.5,ok\n2,1.125,7,-2e-7,\n",
        "Beam (minimize);;\nx,y;A (MINIMIZE) ;B (Minimize)\n#1;0,5;1234,5\n#ff;1,125;-2e-7\n"
      })
  void readsTheSamePoints(String text) throws IOException {
    assertThat(Front.read(file(text))).isEqualTo(Front.of(POINTS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMark(String charset) throws IOException {
    for (String mark : new String[] {"", "\uFEFF"}) {
      Path file =
          Files.writeString(
              directory.resolve("f"),
              mark + "größe\t時間\n0.5\t1234.5\n1.125\t-2e-7\n",
              Charset.forName(charset));
      assertThat(Front.read(file).names()).containsExactly("größe", "時間");
      assertThat(Front.read(file).toArray()).isDeepEqualTo(POINTS);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1-recall,delay | 1-recall | delay",
        "1-recall,1-precision | 1-recall | 1-precision",
        "median,99th percentile | median | 99th percentile",
        "cost,#bolts | cost | #bolts",
        "cost,2030 demand | cost | 2030 demand",
        "mass,time/kg,ms | mass | time",
        "stress,parts/[MPa],[-] | stress | parts",
        "area,count/m²,items | area | count",
        "area,ratio/mm2, | area | ratio",
        "Author,Kim/mass,time | mass | time",
        "Author,Kim/min,max | min | max",
        "m,s | m | s"
      })
  void takesTheNamesFromTheHeader(String top, String first, String second) throws IOException {
    Front front = Front.read(file(top.replace('/', '\n') + "\n0.5,1234.5\n1.125,-2e-7\n"));
    assertThat(front.names()).containsExactly(first, second);
    assertThat(front.toArray()).isDeepEqualTo(POINTS);
  }

  @Test
  void keepsAFirstPointThatOnlyResemblesNumbering() throws IOException {
    assertThat(Front.read(file("0,1\n0.25,0.5\n1.0,0.0\n")).size()).isEqualTo(3);
    assertThat(Front.read(file("0 1 2\n1 0 2\n2 1 0\n")).size()).isEqualTo(3);
    assertThat(Front.read(file("Results\n1 0.5\n2 0.25\n")).best()).containsExactly(1, 0.25);
    assertThat(Front.read(file("Best designs\n7 5 3\n2 6 4\n")).size()).isEqualTo(2);
    assertThat(Front.read(file("Best designs\n1 5 3\n1 4 4\n")).best()).containsExactly(1, 4, 3);
  }

  @Test
  void readsALegacyCodePageUnlessANameNeedsIt() throws IOException {
    Path file = Files.writeString(directory.resolve("f"), "m,f (maximize)\nstål,2\n", ISO_8859_1);
    assertThat(Front.read(file).best()).containsExactly(2);
    Files.writeString(file, "m,größe (maximize)\nx,2\n", ISO_8859_1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.read(file))
        .withMessageContaining("line 1: the text is not UTF-8");
  }

  @Test
  void takesGoalsAndConstraintsFromAMoeaFrameworkHeader() throws IOException {
    String text =
        """
        # NumberOfConstraints=1
        # NumberOfObjectives=2
        # NumberOfVariables=1
        # Objective.1.Definition=Minimize
        # Objective.2.Definition=Maximize("gain")
        9 0.5 1234.5 0
        9 1.125 -2e-7 0
        #
        """;
    assertThat(Front.read(file(text))).isEqualTo(Front.of(POINTS).maximizing(1));
  }

  @Test
  void settlesThousandsByTheOtherNumbers() throws IOException {
    assertThat(Front.read(file("1.234;2.345,5\n")).best()).containsExactly(1234, 2345.5);
    assertThat(Front.read(file("\"1,234\",0.5\n")).best()).containsExactly(1234, 0.5);
    assertThat(Front.read(file("1,234;0,5\n")).best()).containsExactly(1.234, 0.5);
    assertThat(Front.read(file("1.234,2\n")).best()).containsExactly(1.234, 2);
  }

  @Test
  void readsAHeaderAloneAsAnEmptyFront() throws IOException {
    Front front = Front.read(file("x,a (minimize),b (maximize)\r\n"));
    assertThat(front.size()).isZero();
    assertThat(front.goals()).containsExactly(Goal.MINIMIZE, Goal.MAXIMIZE);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("1,234;5\n", ", line 1: column 1 is '1,234', where a point or comma may"),
        arguments("0,5;7\n1.234;5\n", ", line 2: column 1 is '1.234', where"),
        arguments("0.25;12.345.678\n", ", line 1: column 2 is '12.345.678', where"),
        arguments("1;12.345.678.901.234.500\n", ", line 1: column 2"),
        arguments("cost\n0,5\n1,25\n", ", line 2: this may be two columns"),
        arguments("a,b\n0,5,1,5\n", ", line 1: the header has 2 cells"),
        arguments("0,05,1,25\n", ", line 1: column 2 is '05'"),
        arguments(",a,b\n0,0.5,2\n", ", line 1: column 1 is empty, as above row numbers"),
        arguments("0,1,2\n0.5,0.2,0.1\n", ", line 1: this may be a point or the columns' numbers"),
        arguments("a b\n1 0.5 0.2\n", ", line 2: column 1 is '1', which may be a row number"),
        arguments(
            "    a  b\n0 0.5  2\n1 0.7  1\n", ", line 2: column 1 is '0', which may be a row"),
        arguments("    a  b\nrun\n4 0.5  2\n", ", line 3: column 1 is '4', which may be a row"),
        arguments(
            "\"a\" \"b\"\n\"12\" 0.5 2\n\"5\" 0.7 1\n", ", line 2: column 1 is '12', which may"),
        arguments("\"a\"\n\"1\" 0.5\n", ", line 2: column 1 is '1', which may be a row number"),
        arguments("\"1\" 0.5 2\n\"2\" 0.7 1\n", ", line 1: column 1 is '1', which may be a row"),
        arguments("Unnamed: 0,a,b\n0,0.5,2\n", ", line 1: column 1 is 'Unnamed: 0', as above row"),
        arguments("0\t1\t2\n0.5\t0.2\t9.0\n", ", line 1: this may be a point or the columns'"),
        arguments("0;1;2\n5;3;9\n", ", line 1: this may be a point or the columns'"),
        arguments("0,1\n2.5,7.0\n3.5,6.0\n", ", line 1: this may be a point or the columns'"),
        arguments(",0,1\n0,2.5,7.0\n", ", line 1: column 1 is empty, unlike in line 2"),
        arguments("a,b,c\n,2.5,7\n", ", line 2: column 1 is empty"),
        arguments("1,,2\n3,,4\n", ", line 1: column 2 is empty"),
        arguments("a\tb\tc\n1\t\t2\n\t3\t4\n", ", line 1: the header has 3 cells"),
        arguments("12 kg,30 s\n1,2\n", ", line 1: column 1 is '12 kg'"),
        arguments("failed,30\n1,2\n", ", line 1: column 1 is 'failed'"),
        arguments("#REF!,oops\n1,2\n", ", line 1: column 1 is '#REF!'"),
        arguments("1 2\n#\n3 4\n#\n", ", line 3: a second set of points begins; use Front.readAll"),
        arguments("a,b\n1,2\na,b\n3,4\n", ", line 4: a second set"),
        arguments("x,f (minimize)\n1,2\n,2\n", ", line 3: column 1 (x) is empty"),
        arguments(
            "MATLAB 5.0 MAT-file, Platform: posix", ": this is a MATLAB file, a binary format"),
        arguments("\0\0\1\7\0\0\0\2F\0\3\5 7\n", ": this is a binary format"),
        arguments("{\"front\":[[1,2]]}", ": this is JSON"),
        arguments("<table>\n<tr><td>1</td></tr>", ": this is HTML"),
        arguments("NaN 2\n1 2\n", ", line 1: column 1 is 'NaN'"),
        arguments("n/a,n/a\n1,2\n", ", line 1: column 1 is 'n/a'"),
        arguments("0.5;2\n1,2\n3,4\n", ", line 1: column 1 is '0.5;2'"),
        arguments("1,2\n#DIV/0!,3\n", ", line 2: column 1 is '#DIV/0!'"),
        arguments("1,2\r\n\r\n3\r\n", ", line 3: the row has 1 cell and line 1 has 2"),
        arguments("1,2\n3,10²\n", ", line 2: column 2 is '10²'"),
        arguments("1,2\n3,4f\n", ", line 2: column 2 is '4f'"),
        arguments("1,2\n3,1e999\n", ", line 2: column 2 is '1e999', which is too large"),
        arguments("1,2\n\"3,4\n", ", line 2: a quote is never closed"),
        arguments("x,f (minimize)\n\"a,1\n\"b\"c,2\n", ", line 2: a quote opens here"),
        arguments("x,f (minimize)\n0,5,2\n", ", line 2: the row has 3 cells and the header 2"),
        arguments("x,f (minimize),g (constraint)\n1,2\n", ", line 2: the row has 2 cells"),
        arguments("x,f (minimize)\n1,2\nTotal,2\n", ", line 3: column 1 (x) is 'Total'"),
        arguments("# Objectives = 2\n1 2\n#\n3 4\n#\n", ", line 4: a second set"),
        arguments(
            "# Variables = 2\n# Objectives = 2\n1 2 3 4\n1 2\n", ", line 4: the row has 2 cells"),
        arguments("1,".repeat(101), ": the number of objectives is 101"),
        arguments("PK\u0003\u0004", ": this is a workbook"),
        arguments("", ": no row of numbers"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFileTheLineAndTheCause(String text, String message) throws IOException {
    Path file = file(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.read(file))
        .withMessageStartingWith(file + message);
  }

  @Test
  void refusesAHugeOrMissingFile() throws IOException {
    Path file = directory.resolve("huge.csv");
    assertThatThrownBy(() -> Front.read(file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("huge.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((256L << 20) + 1);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.read(file))
        .withMessageContaining("256 MiB");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("front.csv"), text);
  }
}
