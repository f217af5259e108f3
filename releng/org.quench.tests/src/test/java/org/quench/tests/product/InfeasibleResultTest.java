package org.quench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quench.analysis.Target;
import org.quench.api.problem.Feasibility;
import org.quench.experiment.Experiment;
import org.quench.experiment.ExperimentPlan;
import org.quench.experiment.IExperimentMonitor;
import org.quench.experiment.OnChange;
import org.quench.experiment.Replay;
import org.quench.experiment.ResultsFolder;
import org.quench.experiment.Shard;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.log.RunLog;
import org.quench.process.Budget;
import org.quench.process.IRunMonitor;
import org.quench.process.Outcome;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;
import org.quench.report.Report;
import org.quench.report.Reporter;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Solving;
import org.quench.tests.support.Staffing;

/** A run may end on a solution that breaks hard rules, and nobody takes that for a good one. */
class InfeasibleResultTest {
  @TempDir Path folder;
  private Solving solving;

  @BeforeEach
  void begin() throws IOException {
    solving = new Solving(Installed.with(Staffing::new), folder);
    solving.file("week.txt", "crew of 5");
  }

  @Test
  void itIsWrittenLoggedAndReplayedAndIsNotOptimalAtTheBound() throws IOException {
    Result<?> result = solving.run(solving.load("week.txt", "penalty", "0"), "hc", 1000, 1);
    assertThat(result.outcome().ending()).isEqualTo(Outcome.Ending.LOWER_BOUND);
    assertThat(result.isOptimal()).isFalse();
    assertThat(Solving.summary(result))
        .contains("cost: 0 (NOT FEASIBLE)", "broken rules: The crew lacks 5.")
        .doesNotContain("reached");
    Path log = Solving.log(solving.write(result, "week.txt", "out"));
    assertThat(folder.resolve("out/crew.txt")).exists();
    assertThat(Files.readString(log))
        .contains("# FEASIBLE: false\n# BROKEN_RULE(1): The crew lacks 5.\n");
    assertThat(RunLog.read(log).isFeasible()).isFalse();
    assertThat(
            Replay.of(solving.launcher(), log, Optional.empty()).run(IRunMonitor.NONE).difference())
        .isEmpty();
  }

  @Test
  void aProgramThatDidNotAskForOneGetsAnException() {
    Plan<?> plan =
        solving.launcher().plan(solving.load("week.txt", "penalty", "0"), Setup.of("hc"));
    assertThatThrownBy(() -> plan.run(RunSettings.of(Budget.ofEvaluations(1000), 1)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("breaks a rule: The crew lacks 5.");
  }

  @Test
  void aBrokenPromiseFailsEvenSo() {
    Task<?> task = solving.load("week.txt", "penalty", "0", "feasibility", "promised");
    assertThatThrownBy(() -> solving.run(task, "hc", 1000, 1))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("breaks a rule");
  }

  @ParameterizedTest
  @MethodSource("org.quench.tests.product.EveryProblemTest#problems")
  void ourProblemsPromiseWhatTheyCan(String problem) throws IOException {
    Task<?> task =
        Installed.LAUNCHER.load(
            EveryProblemTest.nameOfAnInstance(problem, folder),
            Optional.of(Setup.of(problem)),
            folder);
    assertThat(task.instance().feasibility())
        .isEqualTo(
            Map.of(
                    "maxsat",
                    Feasibility.PRICED,
                    "routing",
                    Feasibility.SOUGHT,
                    "cutting",
                    Feasibility.SOUGHT)
                .getOrDefault(problem, Feasibility.PROMISED));
  }

  @Test
  void aFeasibleStartIsNotGivenUpForIt() throws IOException {
    solving.file("crew.txt", "1".repeat(6) + "0".repeat(14));
    Result<?> result =
        solving.run(solving.load("week.txt", "penalty", "0", "from", "crew.txt"), "hc", 1000, 1);
    assertThat(result.isFeasible()).isTrue();
    assertThat(result.objective()).isEqualByComparingTo("6");
    assertThat(result.outcome().ending()).isEqualTo(Outcome.Ending.FINISHED);
  }

  @Test
  void aReportCountsItBehindTheFeasibleRuns() throws IOException {
    solving.file("full.txt", "crew of 19");
    Path toml =
        solving.file(
            "e.toml",
            """
        instances = [{ file = "week.txt", penalty = 0 }, "full.txt"]
        runs = 3
        evaluations = 2000
        [setups]
        hc = "hc"
        once = "1rs"
        """);
    ExperimentPlan plan = ExperimentPlan.of(solving.launcher(), Experiment.read(toml));
    try (ResultsFolder results = ResultsFolder.open(plan)) {
      assertThat(results.complete(Shard.WHOLE, 1, OnChange.REFUSE, IExperimentMonitor.NONE).ran())
          .isEqualTo(12);
    }
    Report report =
        new Reporter(solving.launcher(), Reporter.DEFAULT_ALPHA, Target.MEDIAN)
            .write(plan.experiment().output(), folder.resolve("report"));
    assertThat(report.leftOut()).isEmpty();
    // Without a penalty, hc sends nobody: the lowest value there is, and no result.
    assertThat(Files.readAllLines(folder.resolve("report/summary.csv")))
        .anyMatch(row -> row.startsWith("hc,week,3,Inf,Inf,Inf,") && row.endsWith(",0,3,0,0"));
    assertThat(Files.readAllLines(folder.resolve("report/tests.csv")))
        .anyMatch(row -> row.startsWith("week,hc,once,9,"));
    assertThat(String.join("\n", report.cautions()))
        .contains(
            "NOT FEASIBLE: 3 of 3 runs of hc on week", "NOT FEASIBLE: 3 of 3 runs of once on full");
  }
}
