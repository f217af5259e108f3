package org.quench.tests.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.Outcome;
import org.quench.process.RunSettings;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;
import org.quench.tests.support.Shops;

class AutoTest {
  @TempDir Path folder;

  private static Result<?> run(Task<?> task, Budget budget, int threads) {
    return Installed.LAUNCHER
        .plan(task, Setup.of("auto"))
        .run(RunSettings.of(budget, 5).withThreads(threads));
  }

  @Test
  void ta01EndsWithinOnePercent() {
    assertThat(
            run(Installed.LAUNCHER.load("ta01"), Budget.ofEvaluations(10_000_000).withGoal(1243), 2)
                .objective()
                .intValue())
        .isBetween(1231, 1243);
  }

  @ParameterizedTest
  @CsvSource({"2,0", "3,0", "2,1270"})
  void theSameSeedThreadsAndEvaluationsGiveTheSameSchedule(int threads, int goal) {
    Task<?> task = Installed.LAUNCHER.load("ta02");
    Set<String> results = new HashSet<>();
    for (int repeat = 0; repeat < 3; repeat++) {
      Result<?> result = run(task, Budget.ofEvaluations(400_000).withGoal(goal), threads);
      assertThat(result.outcome().ending())
          .isEqualTo(goal > 0 ? Outcome.Ending.GOAL : Outcome.Ending.EVALUATIONS);
      results.add(result.outcome().end().evaluations() + result.solution().toLogText());
    }
    assertThat(results).hasSize(1);
  }

  @Test
  void aShopOfOneJobEndsAtOnce() {
    Result<?> result =
        run(Shops.of(folder, "1 3", "0 5 2 7 1 9"), Budget.ofEvaluations(1_000_000), 1);
    assertThat(result.objective()).isEqualTo("21");
    assertThat(result.outcome().end().evaluations()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sa", "tabu"})
  void durationsNearTheLimitOfAnIntAreExact(String setup) {
    Task<?> flowShop =
        Shops.of(
            folder,
            "3 2",
            "0 2147483647 1 2147483645",
            "0 2147483640 1 2147483646",
            "0 2147483646 1 2147483641");
    // Johnson's rule gives the order 1, 0, 2: machine 0 never idles, and the last job follows at
    // once.
    assertThat(Installed.run(flowShop, setup, 5000, 1).objective().longValue())
        .isEqualTo(2147483640L + 2147483647L + 2147483646L + 2147483641L);
  }

  @Test
  void aLargeShopIsImprovedWindowByWindow() {
    Task<?> task = Shops.random(folder, 70, 60, 99, 1);
    Result<?> result =
        Installed.LAUNCHER
            .plan(task, Setup.of("auto"))
            .run(RunSettings.of(Budget.ofEvaluations(30_000), 1).withVerify(true));
    assertThat(result.outcome().end().value())
        .isLessThan(0.97 * result.outcome().improvements().get(0).value());
  }

  /** Ten jobs pass ten machines in each of 30 periods, and all are busy all the time. */
  @Test
  void aShopWithNoTimeToSpareIsPlannedWithoutAGap() {
    Random random = new Random(1);
    List<Integer> machines = new ArrayList<>(IntStream.range(0, 10).boxed().toList());
    String[] rows = new String[11];
    Arrays.fill(rows, "");
    rows[0] = "10 10";
    int total = 0;
    for (int period = 0; period < 30; period++) {
      Collections.shuffle(machines, random);
      int duration = 1 + random.nextInt(99);
      total += duration;
      for (int job = 0; job < 10; job++) {
        rows[job + 1] += machines.get(job) + " " + duration + " ";
      }
    }
    Task<?> task = Shops.of(folder, rows);
    assertThat(Installed.LAUNCHER.plan(task, Setup.of("auto")).setup().toString())
        .contains("reconcile");
    assertThat(Installed.run(task, "1rs(nullary=reconcile)", 1, 1).objective().intValue())
        .isEqualTo(total);
  }

  @Test
  void thePublishedLongShopReachesItsOptimum() {
    Task<?> task =
        Installed.LAUNCHER.load(
            Shared.path("data/jobshop/large/dct-long-100-10000-1.txt").toString());
    assertThat(run(task, Budget.ofEvaluations(200_000).withGoal(600_100), 1).objective().intValue())
        .isLessThanOrEqualTo(600_100);
  }

  @Test
  void anOrderForTheBottlenecksIsABetterStartOnAShopWithStages() {
    Task<?> task = Installed.LAUNCHER.load(Shared.path("cases/hard/dmu73.txt").toString());
    double gain = 0;
    for (int seed = 0; seed < 5; seed++) {
      gain +=
          Installed.run(task, "tabu(nullary=dispatch(rule=flow))", 20_000, seed)
                  .objective()
                  .doubleValue()
              - Installed.run(task, "tabu(nullary=staged-dispatch)", 20_000, seed)
                  .objective()
                  .doubleValue();
    }
    assertThat(gain / 5).isGreaterThan(30);
  }

  @Test
  void aShopWithoutAnyWorkHasMakespanZero() {
    assertThat(
            Installed.run(Shops.of(folder, "2 2", "0 0 1 0", "1 0 0 0"), "auto", 100, 1)
                .objective())
        .isEqualTo("0");
  }
}
