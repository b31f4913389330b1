package upgrade;

import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.Arrays;
import java.util.List;

/** A problem with each kind of variable and constraint of release 0.1.0. */
final class Bracket {
  enum Metal {
    STEEL,
    ALUMINIUM
  }

  private Bracket() {}

  /** Returns the problem, whose simulation first hands each design to an observer. */
  static Problem problem(Problem.Simulation observer) {
    return Problem.builder("bracket")
        .reals("hole", 3, -1, 2)
        .logReal("thickness", 0.5, 20)
        .integer("ribs", 0, 6)
        .bool("coated")
        .choice("metal", List.of(Metal.values()))
        .minimize("mass")
        .maximize("stiffness")
        .atMost("offset", 2, Bracket::offset)
        .between("depth", 1, 20, x -> x.real("thickness") + x.integer("ribs"))
        .evaluatedBy(
            (x, out) -> {
              observer.run(x, out);
              boolean steel = x.choice("metal", Metal.class) == Metal.STEEL;
              double size = x.real("thickness") + 0.3 * x.integer("ribs");
              out.set("mass", size * (steel ? 7.8 : 2.7) + (x.bool("coated") ? 1 : 0) + offset(x));
              out.set("stiffness", Math.sqrt(size) * (steel ? 3 : 1) - offset(x));
            })
        .build();
  }

  private static double offset(Variables x) {
    return Arrays.stream(x.reals("hole")).map(hole -> (hole - 0.4) * (hole - 0.4)).sum();
  }

  static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("It is not so that " + claim);
    }
  }
}
