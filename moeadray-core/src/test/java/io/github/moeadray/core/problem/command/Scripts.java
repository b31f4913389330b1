package io.github.moeadray.core.problem.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Command;
import io.github.moeadray.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Shell scripts as stand-ins for simulators. */
final class Scripts {
  private Scripts() {}

  static Command script(Path folder, String text, String... arguments) {
    Stream<String> all = Stream.concat(Stream.of("-c", text, "script"), Stream.of(arguments));
    return Command.of("sh", all.toArray(String[]::new))
        .environment("HERE", folder.toString())
        .workIn(folder.resolve("work"));
  }

  static Problem problem(Command command) {
    return Problem.builder("p").real("x", 0, 1).minimize("f").evaluatedBy(command).build();
  }

  static List<Path> kept(Path folder) throws IOException {
    try (Stream<Path> directories = Files.list(folder.resolve("work"))) {
      return directories.toList();
    }
  }

  /** Waits until scripts have added that many process ids to the file "pids". */
  static List<String> awaitPids(Path folder, int count) throws Exception {
    Path file = folder.resolve("pids");
    while (!Files.exists(file) || Files.readAllLines(file).size() < count) {
      Thread.sleep(10);
    }
    return Files.readAllLines(file);
  }

  static void assertAllEnd(List<String> pids) throws InterruptedException {
    for (int i = 0; i < 1000 && pids.stream().anyMatch(Scripts::isRunning); i++) {
      Thread.sleep(10);
    }
    assertThat(pids).isNotEmpty().noneMatch(Scripts::isRunning);
  }

  // ProcessHandle takes a zombie for alive, and a container may never reap it.
  static boolean isRunning(String pid) {
    try {
      return !Files.readString(Path.of("/proc", pid, "stat")).contains(") Z ");
    } catch (IOException e) {
      return false;
    }
  }
}
