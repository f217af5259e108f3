package org.quench.tests.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Outcome;
import org.quench.space.permutation.PermutationSpace;
import org.quench.tests.support.Bench;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Medians;

/** Tabu search over an operator's moves, where a problem has no neighbourhood. */
class GeneralTabuTest {
  @ParameterizedTest
  @ValueSource(strings = {"1swap", "nswap"})
  void eachScoredNeighbourIsOneEvaluation(String unary) {
    int[] calls = {0};
    Bench<int[]> bench =
        new Bench<>(
            new PermutationSpace(9),
            point -> {
              calls[0]++;
              return IntStream.range(0, 9).map(index -> index * point[index] % 7).sum();
            });
    Outcome<int[]> outcome =
        bench.execute(
            Installed.LAUNCHER,
            "tabu(patience=20, neighbourhood=moves(unary=" + unary + "))",
            5000,
            1);
    assertThat(outcome.end().evaluations()).isEqualTo(5000).isEqualTo(calls[0]);
  }

  @Test
  void itClimbsOutOfATrapInWhichADescentEnds() {
    Task<?> trap = Installed.LAUNCHER.load("trap(n=6, k=6)");
    long descents = 0;
    for (long seed = 1; seed <= 10; seed++) {
      assertThat(
              Installed.run(trap, "tabu(neighbourhood=moves(unary=1flip))", 200, seed).isOptimal())
          .isTrue();
      descents += Installed.run(trap, "hc2", 100, seed).isOptimal() ? 1 : 0;
    }
    assertThat(descents).isLessThan(5);
  }

  @Test
  void aLongListInAFixedOrderIsSampled() {
    assertThat(Medians.value("ta01", "tabu(neighbourhood=moves(unary=1swap))", 20_000, 3))
        .isLessThan(Medians.value("ta01", "hc", 20_000, 3));
  }

  @Test
  void itTakesTheOperatorOfTheEnclosingSetup() {
    Plan<?> plan =
        Installed.LAUNCHER.plan(Installed.LAUNCHER.load("onemax"), Setup.parse("ma(local=tabu)"));
    assertThat(plan.setup().toString()).contains("neighbourhood=moves(unary=1flip");
  }

  @Test
  void anOperatorInTheWrongPlaceIsShownItsOwn() {
    assertThatThrownBy(
            () -> Installed.run(Installed.LAUNCHER.load("demo"), "tabu(unary=insert)", 1, 1))
        .hasMessageEndingWith("Write tabu(neighbourhood=moves(unary=...)).");
  }
}
