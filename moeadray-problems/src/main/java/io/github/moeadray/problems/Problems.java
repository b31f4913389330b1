package io.github.moeadray.problems;

import io.github.moeadray.Problem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Problems from the literature, all serializable and safe to evaluate from several threads. The
 * scalable ones have the variables {@code x1}, {@code x2} and so on, and minimize {@code f1},
 * {@code f2} and so on. A size out of range gets an {@link IllegalArgumentException}; the limits
 * are 100,000 variables and 100 objectives.
 */
public final class Problems {
  private static final Map<String, Supplier<Problem>> CATALOGUE = catalogue();

  private Problems() {}

  /** Returns the names that {@link #byName} knows, suite by suite. Later versions may add more. */
  public static List<String> names() {
    return List.copyOf(CATALOGUE.keySet());
  }

  /**
   * Returns a problem at its usual size, which for the scalable ones is that of Pescador-Rojas and
   * Coello Coello (2016). ZDT1 to 3 have 30 variables, ZDT4 and 6 have 10. DTLZ and WFG have three
   * objectives: DTLZ1 with 7 variables, DTLZ2 to 6 with 12, DTLZ7 with 22, and WFG with 24, of
   * which 4 are position parameters.
   *
   * <p>The others have one size: BNH, SRN, TNK and OSY, and the engineering designs WeldedBeam,
   * PressureVessel, SpeedReducer, CarSideImpact and RocketInjector, whose variables and outputs are
   * named for what they are.
   *
   * <p>Namesakes elsewhere can differ. In jMetal 6.6, CRE22 gives the weld twice the polar moment
   * of WeldedBeam, CRE31 has another first constraint than CarSideImpact, and Golinski another
   * third constraint than SpeedReducer.
   *
   * @param name one of {@link #names}, in upper or lower case
   * @throws IllegalArgumentException if the name is unknown
   */
  public static Problem byName(String name) {
    Objects.requireNonNull(name, "The problem's name is null; use one of Problems.names()");
    for (Map.Entry<String, Supplier<Problem>> entry : CATALOGUE.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return entry.getValue().get();
      }
    }
    throw Sizes.refusal("The problem's name", "'" + name + "'", "use one of " + names());
  }

  /**
   * Returns a two-objective problem of Zitzler, Deb and Thiele (2000).
   *
   * @param number 1, 2, 3, 4 or 6
   * @param variables at least 2
   */
  public static Problem zdt(int number, int variables) {
    return Zdt.numbered(number).problem(variables);
  }

  /**
   * Returns a problem of Deb, Thiele, Laumanns and Zitzler (2005).
   *
   * @param number 1 to 7
   * @param objectives at least 2
   * @param variables at least {@code objectives}
   */
  public static Problem dtlz(int number, int objectives, int variables) {
    return Dtlz.numbered(number).problem(objectives, variables);
  }

  /**
   * Returns a problem of Huband, Hingston, Barone and While (2006).
   *
   * @param number 1 to 9
   * @param objectives at least 2
   * @param variables more than {@code positionParameters}; for WFG2 and 3, by an even number
   * @param positionParameters the suite's k, a positive multiple of {@code objectives - 1}
   */
  public static Problem wfg(int number, int objectives, int variables, int positionParameters) {
    return Wfg.numbered(number).problem(objectives, variables, positionParameters);
  }

  private static Map<String, Supplier<Problem>> catalogue() {
    Map<String, Supplier<Problem>> all = new LinkedHashMap<>();
    for (Zdt zdt : Zdt.values()) {
      all.put(zdt.name(), zdt::standard);
    }
    for (Dtlz dtlz : Dtlz.values()) {
      all.put(dtlz.name(), dtlz::standard);
    }
    for (Wfg wfg : Wfg.values()) {
      all.put(wfg.name(), wfg::standard);
    }
    all.put("BNH", Constrained::bnh);
    all.put("SRN", Constrained::srn);
    all.put("TNK", Constrained::tnk);
    all.put("OSY", Constrained::osy);
    all.put("WeldedBeam", WeldedBeam::problem);
    all.put("PressureVessel", PressureVessel::problem);
    all.put("SpeedReducer", SpeedReducer::problem);
    all.put("CarSideImpact", CarSideImpact::problem);
    all.put("RocketInjector", RocketInjector::problem);
    return Collections.unmodifiableMap(all);
  }
}
