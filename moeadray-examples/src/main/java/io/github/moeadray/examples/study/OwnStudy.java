package io.github.moeadray.examples.study;

import io.github.moeadray.Problem;
import java.nio.file.Path;
import java.util.List;

/** The paper's comparison on a problem of one's own. */
public final class OwnStudy {
  private OwnStudy() {}

  /** Writes to the folder given, by default target/own-study. */
  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "target/own-study");
    Problem can =
        Problem.builder("can")
            .real("radius", 0.1, 1)
            .real("height", 0.1, 1)
            .minimize("sheet", x -> 2 * Math.PI * x.real(0) * (x.real(0) + x.real(1)))
            .maximize("volume", x -> Math.PI * x.real(0) * x.real(0) * x.real(1))
            .build();
    // A population of 20, 1,000 evaluations, and the hypervolume's reference point.
    var terms = new Case(can, 20, 1_000, List.of(13.0, 0.0));
    new Comparison(List.of(terms), Contender.all(), new Runner(10)).write(folder);
    System.out.println("The tables and figures are in " + folder.toAbsolutePath());
  }
}
