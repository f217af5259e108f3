package org.quench.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RanksTest {
  private static Ranks ranks(double[]... blocks) {
    return new Ranks(
        Stream.of(blocks)
            .map(
                block -> Arrays.stream(block).mapToObj(value -> new Score(true, value, 0)).toList())
            .toList());
  }

  @Test
  void agreeingBlocksGiveTheLargestStatisticAndLeaveOnlyTheBest() {
    Ranks ranks =
        ranks(
            new double[] {1, 2, 3},
            new double[] {10, 50, 90},
            new double[] {-3, -2, -1},
            new double[] {5, 6, 7});
    assertThat(ranks.friedman()).isEqualTo(4 * (3 - 1));
    assertThat(ranks.cutoff()).isEqualTo(ranks.sum(0)).isEqualTo(4);
  }

  @Test
  void theCutoffIsConovers() {
    double[] usual = {1, 2, 3};
    Ranks ranks = ranks(usual, usual, usual, new double[] {2, 1, 3}, new double[] {2, 1, 3});
    // Sums 7, 8 and 15; the squares add up to 70; t(0.975, 8) = 2.306.
    assertThat(ranks.friedman()).isCloseTo(7.6, within(1e-9));
    assertThat(ranks.cutoff())
        .isCloseTo(7 + 2.306 * Math.sqrt(2 * (5 * 70 - 338) / 8.0), within(1e-3));
  }

  @Test
  void tiesShareTheirRankAndDropNobody() {
    double[] equal = {4, 4, 4};
    Ranks ranks = ranks(equal, equal, equal, equal, equal);
    assertThat(ranks.sum(2)).isEqualTo(10);
    assertThat(ranks.cutoff()).isInfinite();
  }

  @Test
  void aRunThatIsNotFeasibleRanksBehindTheFeasibleOnesAndAFailedOneLast() {
    Ranks ranks =
        new Ranks(
            List.of(
                List.of(
                    Score.FAILED,
                    new Score(false, 2, 0),
                    new Score(true, 900, 0),
                    new Score(false, 1, 0))));
    assertThat(IntStream.range(0, 4).mapToDouble(ranks::sum)).containsExactly(4.0, 3.0, 1.0, 2.0);
  }
}
