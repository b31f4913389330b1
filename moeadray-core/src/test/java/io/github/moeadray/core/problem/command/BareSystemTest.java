package io.github.moeadray.core.problem.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Command;
import io.github.moeadray.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in a JVM without a locale, where a limit on file sizes acts as a full disk. */
@Timeout(60)
@EnabledOnOs(OS.LINUX)
class BareSystemTest {
  @Test
  void neitherALabelNorAnOutputIsDamagedInSilence(@TempDir Path folder) throws Exception {
    var builder =
        new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f 2; exec \"$@\"",
            "sh",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:-UsePerfData",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            BareSystemTest.class.getName(),
            folder.toString());
    builder.environment().put("LC_ALL", "C");
    Process child = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines = child.inputReader().lines().toList();

    assertThat(child.waitFor()).isZero();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0)).contains("The argument", "LC_ALL=C.UTF-8");
    assertThat(lines.get(1)).contains("The environment variable UNIT", "LC_ALL=C.UTF-8");
    assertThat(lines.get(2)).isEqualTo("3.0");
    assertThat(lines.get(3)).contains("full disk");
  }

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    // Lines of eight bytes, so that the cut falls at the end of one.
    String countdown = "trap '' XFSZ; seq -f 'f = %g' 999 -1 100; true";
    for (Command command :
        List.of(
            Scripts.script(folder, "echo f=1", "{{unit}}"),
            Scripts.script(folder, "echo f=1").environment("UNIT={{unit}}"),
            Scripts.script(folder, "echo f=$(wc -c)").input("{{unit}}"),
            Scripts.script(folder, countdown))) {
      Problem problem =
          Problem.builder("p")
              .choice("unit", List.of("µm", "mm"))
              .minimize("f")
              .evaluatedBy(command)
              .build();
      try {
        System.out.println(problem.evaluate(0).value("f"));
      } catch (RuntimeException e) {
        System.out.println(e.getMessage().lines().findFirst().orElseThrow());
      }
    }
  }
}
