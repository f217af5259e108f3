package org.quench.tests.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

/** The fitted rule, and the sweeps that go on from it. */
class LargePlantsTest {
  private static final String NARROW =
      "chain(first=rs, evaluations=8, nullary=fitted-dispatch, then=sweep(start=1, steps=8, windows=plant-windows(width=4)))";

  @TempDir Path path;

  static IntStream seeds() {
    return IntStream.range(0, 16);
  }

  private static Result<?> run(
      Task<?> task, String setup, long evaluations, int threads, boolean verify) {
    return Installed.LAUNCHER
        .plan(task, Setup.parse(setup))
        .run(
            RunSettings.of(Budget.ofEvaluations(evaluations), 3)
                .withThreads(threads)
                .withVerify(verify)
                .withInfeasibleKept(true));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void windowsKeepEveryRuleAlsoOnTheSecondDay(int seed) throws IOException {
    RandomTables tables = new RandomTables(new Random(seed * 7919L));
    String options =
        tables.options()
            + "; objective "
            + List.of("makespan", "tardiness", "late-jobs, flow-time + setups", "worst-lateness")
                .get(seed % 4);
    Result<?> first =
        run(new Folder(path).write(tables.files(0, 8)).with(options).load(), NARROW, 3000, 2, true);
    assertThat(first.brokenRules()).isEmpty();
    first.solution().write(Files.createDirectories(path.resolve("first")));
    String past = "; from first/schedule.csv; now " + tables.moment(1 + seed % 8) + "; freeze 2h";
    Task<?> next = new Folder(path).write(tables.files(1, 9)).with(options + past).load();
    assertThat(run(next, NARROW, 3000, 2, true).brokenRules()).isEmpty();
  }

  private Task<?> week() throws IOException {
    return new Folder(path)
        .open(Shared.path("cases/hard/week.csv"))
        .with("objective tardiness")
        .load();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void threadsThatFollowEachOtherRepeat(int threads) throws IOException {
    Task<?> task = week();
    String setup = "sweep(steps=3, nullary=plant-dispatch(noise=0))";
    Result<?> first = run(task, setup, 40_000L * threads, threads, false);
    assertThat(first.outcome().end().value())
        .isLessThan(first.outcome().improvements().get(0).value());
    assertThat(run(task, setup, 40_000L * threads, threads, false).solution().toLogText())
        .isEqualTo(first.solution().toLogText());
  }

  @Test
  void aShortSearchOfAWeekBeatsAMinuteOfPlainAnnealing() throws IOException {
    String setup = "chain(first=rs, evaluations=80, then=sweep, nullary=fitted-dispatch)";
    assertThat(run(week(), setup, 600_000, 2, false).objective().intValue()).isLessThan(73_597);
  }

  @Test
  void theRoughPlanGivesUpOneLargeOrderToSaveTwoSmallOnes() throws IOException {
    Folder folder =
        new Folder(path)
            .write(
                "job,machine,duration,due,weight / Large,Saw,10,10,3 / A,Saw,6,12,2 / B,Saw,6,13,2")
            .with("objective late-jobs");
    assertThat(run(folder.load(), "rs(nullary=fitted-dispatch)", 60, 1, false).objective())
        .isEqualTo("3");
  }
}
