package io.github.moeadray.core.problem.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Kills a program's process group when its evaluation ends, or the JVM dies.
 *
 * <p>Java finds descendants only through living parents, cannot signal a group, and runs no hook on
 * SIGKILL. So {@code setsid} makes the program the leader of a new group, and a small process waits
 * on a pipe from the JVM. However that pipe closes, it kills the group. Its script is fixed, and is
 * given nothing but the group's number.
 */
final class GroupWatchdog {
  private static final String SHELL = "/bin/sh";
  private static final String SCRIPT =
      "trap '' TERM; read -r group || exit; read -r end; kill -s KILL -- \"-$group\"";

  private final String setsid;
  private final Process watchdog;

  private GroupWatchdog(String setsid) throws IOException {
    this.setsid = setsid;
    // In a group of its own too, so that it survives a signal to the JVM's.
    watchdog =
        new ProcessBuilder(setsid, SHELL, "-c", SCRIPT)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
  }

  /** Starts one; returns null on a system that lacks the tools. */
  static @Nullable GroupWatchdog start() throws IOException {
    Path setsid = Programs.find("setsid").orElse(null);
    return setsid != null && Files.isExecutable(Path.of(SHELL))
        ? new GroupWatchdog(setsid.toString())
        : null;
  }

  /** Returns the command line that runs another as the leader of a new group, under the same id. */
  List<String> inNewGroup(List<String> line) {
    List<String> whole = new ArrayList<>(line);
    whole.add(0, setsid);
    return whole;
  }

  /** A SIGKILL to the JVM between the program's start and this call leaves the program running. */
  void watch(Process leader) throws IOException {
    // The first string concatenation in a JVM would widen that gap to tens of milliseconds.
    OutputStream pipe = watchdog.getOutputStream();
    pipe.write(Long.toString(leader.pid()).getBytes(US_ASCII));
    pipe.write('\n');
    pipe.flush();
  }

  /** Has the group killed, and returns the process to wait for. */
  Process trigger() {
    try {
      watchdog.getOutputStream().close();
    } catch (IOException e) {
      // Only a dead watchdog breaks the pipe.
      watchdog.destroyForcibly();
    }
    return watchdog;
  }
}
