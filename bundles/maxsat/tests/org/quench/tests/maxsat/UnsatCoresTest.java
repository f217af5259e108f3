package org.quench.tests.maxsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

class UnsatCoresTest {
  private static final String WHOLE =
      "tabu(neighbourhood=unsat-cores(variables=1e9, steps=1e15), patience=1e15, rounds=1)";

  @TempDir Path folder;

  @Test
  void theWholeFormulaIsSolvedExactly() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int inputs = 3 + trial % 7;
      Circuit circuit = new Circuit(random, inputs, 40, 10 + trial % 50, trial % 3 == 0 ? 1 : 1000);
      Result<?> result = Desk.verified(load(circuit.text()), WHOLE, 100_000);
      assertThat(result.objective().longValueExact())
          .as("trial %d", trial)
          .isEqualTo(circuit.optimum());
      assertThat(result.outcome().end().evaluations()).isLessThan(100_000);
    }
  }

  @Test
  void regionsGrowUntilTheyReachTheOptimum() throws IOException {
    Circuit circuit = new Circuit(new Random(2), 12, 300, 60, 50);
    String regions = "tabu(neighbourhood=unsat-cores(variables=5), patience=1e15, rounds=1)";
    assertThat(Desk.verified(load(circuit.text()), regions, 50_000).objective().longValueExact())
        .isEqualTo(circuit.optimum());
  }

  /** Its proof takes so many conflicts that learned clauses are dropped on the way. */
  @Test
  void oneOfEightPigeonsFindsNoHole() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int pigeon = 0; pigeon < 8; pigeon++) {
      StringBuilder somewhere = new StringBuilder().append(20 - pigeon);
      for (int hole = 1; hole <= 7; hole++) {
        somewhere.append(" ").append(7 * pigeon + hole);
        for (int other = 0; other < pigeon; other++) {
          text.append("h -%s -%s 0\n".formatted(7 * pigeon + hole, 7 * other + hole));
        }
      }
      text.append(somewhere).append(" 0\n");
    }
    Result<?> result = Installed.run(load(text.toString()), WHOLE, 100_000, 1);
    assertThat(result.objective()).isEqualByComparingTo("13");
    assertThat(result.outcome().end().evaluations()).isLessThan(100_000);
  }

  @Test
  void autoSolvesAFormulaThatFlipsCannot() {
    Task<?> task = Installed.LAUNCHER.load(Shared.path("cases/hard/large_weights.wcnf").toString());
    Budget budget = Budget.ofEvaluations(600_000).withGoal(90_912);
    assertThat(
            Installed.LAUNCHER
                .plan(task, Setup.of("auto"))
                .run(RunSettings.of(budget, 1))
                .objective())
        .isEqualByComparingTo("90912");
  }

  @Test
  void aSeedRepeatsOnTwoThreads() throws IOException {
    Task<?> task = load(new Circuit(new Random(3), 60, 800, 300, 100).text());
    Plan<?> auto = Installed.LAUNCHER.plan(task, Setup.of("auto"));
    RunSettings settings = RunSettings.of(Budget.ofEvaluations(8000), 1).withThreads(2);
    assertThat(auto.run(settings).solution().toLogText())
        .isEqualTo(auto.run(settings).solution().toLogText());
  }

  private Task<?> load(String text) throws IOException {
    return Installed.LAUNCHER.load(
        Files.writeString(folder.resolve("formula.wcnf"), text).toString());
  }

  /** Gates as hard clauses, and soft clauses about their outputs. The inputs decide everything. */
  private static final class Circuit {
    private final int inputs;
    private final List<int[]> gates = new ArrayList<>();
    private final List<int[]> wishes = new ArrayList<>();

    Circuit(Random random, int inputs, int gateCount, int wishCount, int heaviest) {
      this.inputs = inputs;
      for (int known = inputs; known < inputs + gateCount; known++) {
        gates.add(new int[] {known + 1, literal(random, known), literal(random, known)});
      }
      for (int wish = 0; wish < wishCount; wish++) {
        int first = literal(random, inputs + gateCount);
        int second = random.nextBoolean() ? first : literal(random, inputs + gateCount);
        wishes.add(new int[] {1 + random.nextInt(heaviest), first, second});
      }
    }

    private static int literal(Random random, int variables) {
      return (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
    }

    String text() {
      StringBuilder text = new StringBuilder();
      for (int[] and : gates) {
        text.append("h %s %s 0\nh %s %s 0\n".formatted(-and[0], and[1], -and[0], and[2]));
        text.append("h %s %s %s 0\n".formatted(and[0], -and[1], -and[2]));
      }
      wishes.forEach(wish -> text.append("%s %s %s 0\n".formatted(wish[0], wish[1], wish[2])));
      return text.toString();
    }

    long optimum() {
      long least = Long.MAX_VALUE;
      boolean[] values = new boolean[1 + inputs + gates.size()];
      IntPredicate holds = literal -> values[Math.abs(literal)] == literal > 0;
      for (int bits = 0; bits < 1 << inputs; bits++) {
        for (int input = 0; input < inputs; input++) {
          values[input + 1] = (bits >> input & 1) == 1;
        }
        gates.forEach(and -> values[and[0]] = holds.test(and[1]) && holds.test(and[2]));
        long cost = 0;
        for (int[] wish : wishes) {
          cost += holds.test(wish[1]) || holds.test(wish[2]) ? 0 : wish[0];
        }
        least = Math.min(least, cost);
      }
      return least;
    }
  }
}
