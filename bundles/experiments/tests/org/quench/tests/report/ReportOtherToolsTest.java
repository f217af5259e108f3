package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.analysis.Target;
import org.quench.analysis.table.TableReader;
import org.quench.api.component.InputException;
import org.quench.report.Report;
import org.quench.report.Reporter;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;

/** Tables of other tools' results, alone and beside the logs. */
class ReportOtherToolsTest extends ReportFixture {
  private static final String HEADER = "instance,solver,seed,objective,evaluations\n";

  @BeforeEach
  void writeLogs() throws IOException {
    List<Path> ours = logs.add("sa", "ta01", Logs.from(110, 6));
    Logs.edit(ours, "# LOWER_BOUND_F: -Infinity", "# LOWER_BOUND_F: 90\n# BEST_KNOWN_F: 100");
  }

  private Report beside(String text) throws IOException {
    return write(
        Optional.of(results),
        TableReader.PLAIN,
        Files.writeString(folder.resolve("other.csv"), text));
  }

  private Report write(Optional<Path> ours, TableReader reader, Path table) throws IOException {
    return new Reporter(Installed.LAUNCHER, Reporter.DEFAULT_ALPHA, Target.MEDIAN)
        .write(ours, List.of(reader.read(table)), out);
  }

  @Test
  void aTableIsComparedWithTheLogs() throws Exception {
    StringBuilder table = new StringBuilder("Problem;Algorithm;Run;Makespan;Evals;Time (min)\n");
    for (int run = 1; run <= 6; run++) {
      table.append("ta01;cp;%d;10%d,5;1.000;0,5\n".formatted(run, run));
    }
    Files.writeString(folder.resolve("cp.csv"), table);
    Cli.Ended ended = Cli.run(folder, "report", "cp.csv", "results");
    assertThat(ended.out()).contains("cp is significantly better than sa on ta01.");
    assertThat(ended.err()).contains("objective from \"Makespan\"").doesNotContain("warning");
    assertThat(rows("runs.csv")).contains("cp,ta01,1,101.5,1000,30000,,,feasible,,min");
    assertThat(rows("targets.csv")).contains("cp,ta01,108.25,6,6,,");
    assertThat(read("figures/distribution_ta01.svg")).contains(">cp<");
    assertThat(read("figures/progress_time_ta01.svg")).doesNotContain(">cp<");
  }

  @Test
  void ourOwnRunsGiveTheSameStatisticsAgain() throws IOException {
    List<Path> sack = new ArrayList<>(logs.add("=μ, λ", "sack", -5.5, -7, -90, -80));
    Logs.breakRules(sack.subList(2, 4));
    sack.addAll(logs.add("sa", "sack", -1e-200, -6, -85));
    Logs.breakRules(sack.subList(6, 7));
    Logs.edit(sack, "MAXIMISED: false", "MAXIMISED: true");
    logs.fail("sa", "sack", 9);
    report();
    List<String> before =
        List.of(read("runs.csv"), read("summary.csv"), read("tests.csv"), read("ranking.csv"));
    write(
        Optional.empty(),
        TableReader.PLAIN,
        Files.copy(out.resolve("runs.csv"), folder.resolve("copy.csv")));
    assertThat(
            List.of(read("runs.csv"), read("summary.csv"), read("tests.csv"), read("ranking.csv")))
        .isEqualTo(before);
  }

  @Test
  void eachWayToSayHowARunEndedIsUnderstood() throws IOException {
    Report report =
        beside(
            """
        instance,result,status,feasible,violations,time_ms
        ta01,101,OPTIMAL,,,5
        ta01,102,Time limit,yes,0,2 s
        ta01,,TIME_LIMIT,,,0:01:00
        ta01,3,ok,0,,
        ta01,4,,,2,
        ta01,infeasible,,,,
        ta01,5,error,,,NA
        """);
    assertThat(report.cautions())
        .anyMatch(said -> said.contains("row 2: this row does not say whether it is feasible"));
    assertThat(rows("runs.csv").subList(0, 7))
        .containsExactly(
            "other,ta01,,101,,5,,,feasible,,min",
            "other,ta01,,102,,2000,,,feasible,,min",
            "other,ta01,,Inf,,60000,,,failed,,min",
            "other,ta01,,Inf,,,,,infeasible,,min",
            "other,ta01,,Inf,,,,,infeasible,,min",
            "other,ta01,,Inf,,,,,infeasible,,min",
            "other,ta01,,Inf,,,,,failed,,min");
  }

  @Test
  void ourPenaltiesAreNotHeldAgainstAnotherToolsFailures() throws IOException {
    Logs.breakRules(logs.add("sa", "hard", 1, 2));
    beside(HEADER + "hard,cp,1,infeasible,1000\nhard,cp,2,error,1000\n");
    assertThat(rows("tests.csv")).containsExactly("hard,cp,sa,2,1,1,?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data/TA01.txt,cp,1,105,1000 | other.csv, row 2: \"data/TA01.txt\" is taken for ta01, though",
        "ta1,cp,1,105,1000 | row 2: \"ta1\" (Did you mean ta01?) is no instance of the logs",
        "ta01,cp,1,89,1000 | row 2: 89 on ta01 is below its lower bound 90",
        "ta01,cp,1,99,1000 | row 2: 99 on ta01 is below its best known value 100",
        "ta01,cp,1,105,50000 | Unequal budgets on ta01: 1,000 evaluations for sa; up to 50,000 evaluations for cp.",
        "ta01,cp,1,105,20 | Unequal budgets on ta01",
        "ta01,cp,1,105, | Unknown budget on ta01: sa had 1,000 evaluations",
        "ta01,sa,1,105,1000 | row 2: sa is called sa (other.csv) here",
        "ta01,cp,1,,1000 | row 2: this row has no objective, and counts as a failed run."
      })
  void whatMakesTheComparisonDoubtfulIsSaid(String row, String caution) throws IOException {
    assertThat(beside(HEADER + row).cautions())
        .anySatisfy(said -> assertThat(said).contains(caution));
  }

  @Test
  void rowsThatRepeatOrSumUpOthersAreNoRuns() throws IOException {
    Report report =
        beside(HEADER + "ta01,cp,1,105,1000\nta01,cp,1,105,1000\nAverage,cp,,105,1000\n");
    assertThat(report.scope()).isEqualTo("7 runs of 2 setups on 1 instance");
    assertThat(report.leftOut())
        .containsExactly("other.csv, row 3 has a duplicate seed: it repeats other.csv, row 2.");
    assertThat(report.cautions())
        .contains("other.csv, row 4: this row sums up others, and is left out.");
  }

  @Test
  void aTableAloneIsMinimisedUnlessTheUserSaysOtherwise() throws Exception {
    Path table =
        Files.writeString(folder.resolve("t.tsv"), "name\ttool\tprofit\nx\tlow\t1\nx\thigh\t2\n");
    assertThat(write(Optional.empty(), TableReader.PLAIN, table).cautions())
        .singleElement()
        .asString()
        .contains("--maximise");
    assertThat(rows("ranking.csv").get(0)).startsWith("1,low,");
    assertThat(Cli.run(folder, "report", "t.tsv", "--maximise").err()).doesNotContain("warning");
    assertThat(folder.resolve("quench-out/t/report/ranking.csv")).content().contains("\n1,high,");
  }

  @Test
  void eachMistakeHasItsRowAndColumnAndNothingIsWritten() {
    assertThatThrownBy(
            () -> beside("instance,Cmax,Status\nta01,12x,ok\n,100,ok\nta01,100,2\nta01,,optimal\n"))
        .isInstanceOfSatisfying(
            InputException.class,
            wrong ->
                assertThat(wrong.mistakes())
                    .map(mistake -> mistake.place().orElseThrow().column().orElseThrow())
                    .containsExactly(2, 1, 3, 2))
        .hasMessageContainingAll(
            "row 2: column \"Cmax\": \"12x\" is not a number",
            "row 3: column \"instance\"",
            "row 4: column \"Status\": \"2\" is not understood",
            "row 5: column \"Cmax\": the run is said to be feasible");
    assertThatThrownBy(() -> beside("instance,cplex\nta01,100\n"))
        .hasMessageContainingAll("no column is called objective", "--column");
    assertThat(out).doesNotExist();
  }
}
