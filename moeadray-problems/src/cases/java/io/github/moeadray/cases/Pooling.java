package io.github.moeadray.cases;

import io.github.moeadray.Problem;
import java.util.List;

/**
 * Haverly's pooling problem (1978), as problem 22 of Kumar et al. (2021) has it. Two crudes share a
 * pool, whose sulphur content is a variable, and are blended with a third into two products. The
 * yardstick is the best front that gradient solvers found.
 */
final class Pooling implements Case {
  private static final double[] MOST = {100, 200, 100, 100, 100, 100, 200, 100, 200};

  @Override
  public void declareVariables(Problem.Builder builder) {
    for (int i = 0; i < MOST.length; i++) {
      builder.real("x" + i, 0, MOST[i]);
    }
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("pool's cost less sales").minimize("third crude's cost");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    builder.atMost("sulphur in X", 0).atMost("sulphur in Y", 0);
    for (String balance : List.of("pool", "X", "Y", "sulphur")) {
      builder.equalTo(balance, 0, 1e-4);
    }
  }

  @Override
  public double[] evaluate(double[] x) {
    double productX = x[0];
    double productY = x[1];
    double crudeA = x[2];
    double crudeB = x[3];
    double thirdToX = x[4];
    double thirdToY = x[5];
    double poolToX = x[6];
    double poolToY = x[7];
    double sulphur = x[8];
    return new double[] {
      6 * crudeA + 16 * crudeB - 9 * productX - 15 * productY,
      10 * (thirdToX + thirdToY),
      sulphur * poolToX + 2 * thirdToX - 2.5 * productX,
      sulphur * poolToY + 2 * thirdToY - 1.5 * productY,
      poolToX + poolToY - crudeA - crudeB,
      productX - thirdToX - poolToX,
      productY - thirdToY - poolToY,
      sulphur * (poolToX + poolToY) - 3 * crudeA - crudeB
    };
  }

  @Override
  public Yardstick yardstick() {
    return new Yardstick(new double[] {-2300, 0}, new double[] {-150, 2000}, 0.7501, List.of());
  }
}
