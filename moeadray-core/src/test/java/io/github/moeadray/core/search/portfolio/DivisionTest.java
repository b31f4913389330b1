package io.github.moeadray.core.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DivisionTest {
  /** Returns each search's share of 4,000 turns in batches of 20, after as many to settle. */
  private static double[] shares(double[] floors, double[] gains, boolean... passing) {
    var division = new Division(floors.length);
    double[] shares = new double[floors.length];
    for (int turn = 0; turn < 8000; turn++) {
      if (turn % 20 == 0) {
        division.update(floors);
      }
      int search = division.next(Arrays.copyOf(passing, floors.length));
      division.take(search);
      division.credit(search, gains[search]);
      shares[search] += turn < 4000 ? 0 : 1 / 4000.0;
    }
    return shares;
  }

  @Test
  void whatTheFloorsLeaveGoesByGain() {
    assertThat(shares(new double[] {0.1, 0.1, 0.2}, new double[] {0.01, 0.02, 0}))
        .containsExactly(new double[] {0.3, 0.5, 0.2}, within(0.01));
  }

  @Test
  void tinyGainsLeaveTheRestToThePopulation() {
    assertThat(shares(new double[] {0.1, 0.1}, new double[] {0, 1e-9}))
        .containsExactly(new double[] {0.9, 0.1}, within(0.01));
  }

  @Test
  void aStandingGainWinsTurnsOnlyOnceRealGainsAreSmall() {
    for (double gain : new double[] {0, 0.1}) {
      var division = new Division(2);
      division.grant(1, 0.03);
      for (int told = 0; told < 1000; told++) {
        division.credit(0, gain);
      }
      division.update(new double[] {0.1, 0.1});
      double share = 0;
      for (int turn = 0; turn < 1000; turn++) {
        int search = division.next(new boolean[2]);
        division.take(search);
        share += search / 1000.0;
      }
      // Beside the population's own 0.01, it is due three quarters of what the floors leave.
      assertThat(share).isCloseTo(gain == 0 ? 0.7 : 0.1, within(0.01));
    }
  }

  @Test
  void aSearchWithoutAFloorGetsNothingAndGreedyOnesLeaveThePopulationItsFloor() {
    assertThat(shares(new double[] {0.1, 0, 1, 0.5}, new double[] {0, 1, 0, 0}))
        .containsExactly(new double[] {0.1, 0, 0.6, 0.3}, within(0.01));
  }

  @Test
  void aSearchThatPassesLeavesTheOthersTheirRatio() {
    assertThat(shares(new double[] {0.05, 0.5, 0.45}, new double[3], false, true))
        .containsExactly(new double[] {0.1, 0, 0.9}, within(0.01));
  }

  @Test
  void borrowedTurnsAreFewAndArePaidBack() {
    var division = new Division(2);
    division.update(new double[] {0.5, 0.5});
    int borrowed = 0;
    for (; division.mayBorrow(1); borrowed++) {
      division.borrow(1);
    }
    assertThat(borrowed).isEqualTo(32);
    for (int turn = 0; turn < borrowed; turn++) {
      assertThat(division.next(new boolean[2])).isZero();
      division.take(0);
    }
  }
}
