package io.github.moeadray.core.problem.command;

import com.google.common.base.Splitter;
import io.github.moeadray.core.problem.UsageException;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs, so that a missing one is told from one that fails. */
final class Programs {
  private Programs() {}

  /** Returns the absolute path of an executable file: a bare name's on the PATH. */
  static Optional<Path> find(String program) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    Stream<File> places =
        isPath(program)
            ? Stream.of(new File(program))
            : Splitter.on(File.pathSeparatorChar)
                .omitEmptyStrings()
                .splitToStream(path)
                .map(directory -> new File(directory, program));
    return places
        .flatMap(
            file ->
                File.separatorChar == '\\'
                    ? Stream.of(file, new File(file + ".exe"))
                    : Stream.of(file))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(file -> file.toPath().toAbsolutePath());
  }

  /** Returns the error for a program that {@link #find} misses, with the likeliest remedy. */
  static UsageException notFound(String program) {
    var file = new File(program);
    String fault =
        isPath(program)
            ? "is no executable file at " + file.getAbsolutePath()
            : "is no executable file on the PATH";
    String remedy = "install it or give its path, and pass its arguments separately";
    if (file.isFile()) {
      remedy =
          file.canExecute()
              ? "write './" + program + "' for the one in the working directory"
              : "make the file executable and give its path, or name its interpreter as the program";
    }
    return new UsageException("The program '" + program + "' " + fault + "; " + remedy);
  }

  /**
   * Returns a text for a program's arguments or environment. Refuses one in which Java would put
   * {@code ?} for a character, as it does for all but ASCII where no locale is set.
   */
  static String passable(String item, String text) {
    // Java 17 encodes these texts in the default charset, and later versions in the locale's.
    String locale = System.getProperty("sun.jnu.encoding");
    Charset charset =
        Runtime.version().feature() > 17 && locale != null
            ? Charset.forName(locale)
            : Charset.defaultCharset();
    if (File.separatorChar == '\\' || charset.newEncoder().canEncode(text)) {
      return text;
    }
    throw new UsageException(
        item
            + " has a character that this JVM cannot pass to a program, since its encoding is "
            + charset
            + "; start it with LC_ALL=C.UTF-8, or pass the text through input() or template()");
  }

  private static boolean isPath(String program) {
    return program.contains("/") || program.contains(File.separator);
  }
}
