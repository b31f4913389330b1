package io.github.moeadray.core.problem.space;

import java.util.random.RandomGenerator;

/**
 * Spreads a sample so that each plain variable takes each part of its range once (McKay, Beckman
 * and Conover, 1979). Independent draws of ten leave a third of the tenths empty.
 */
public final class LatinHypercube {
  // A larger sample is a series of hypercubes, which bounds the memory.
  private static final int MOST_STRATA = 100;

  private final Space space;
  private final int[] variables;
  private final int strata;
  private final byte[] unused;
  private int left;

  /** Plans a sample of this size. */
  public LatinHypercube(Space space, int size) {
    this.space = space;
    variables = space.plainVariables().toArray();
    strata = Math.min(size, MOST_STRATA);
    unused = new byte[variables.length * strata];
    for (int k = 0; k < unused.length; k++) {
      unused[k] = (byte) (k % strata);
    }
  }

  /** Draws the next valid design. */
  public void sample(Trial trial, RandomGenerator random) {
    space.sample(trial, random);
    int[] drawn = trial.choices.clone();
    left = (left == 0 ? strata : left) - 1;
    for (int k = 0; k < variables.length; k++) {
      int place = k * strata + random.nextInt(left + 1);
      byte stratum = unused[place];
      unused[place] = unused[k * strata + left];
      unused[k * strata + left] = stratum;
      double u = Math.min(Math.nextDown(1.0), (stratum + random.nextDouble()) / strata);
      int choice = variables[k] - space.dimensions();
      if (choice >= 0) {
        trial.choices[choice] = (int) (u * space.optionCount(choice));
      } else {
        long steps = space.steps(variables[k]);
        trial.position[variables[k]] = steps == 0 ? u : space.grids[variables[k]].quantile(u);
      }
    }
    space.repairChild(trial, drawn, random);
  }
}
