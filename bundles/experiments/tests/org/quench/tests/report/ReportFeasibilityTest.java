package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quench.analysis.Target;
import org.quench.report.Report;

/** Every run counts, and one that is not feasible ranks behind all that are. */
class ReportFeasibilityTest extends ReportFixture {
  /** The runs that are not feasible have the lowest values, and ea's feasible ones beat sa's. */
  private void addTheRace() throws IOException {
    logs.add("sa", "ward", Logs.from(50, 11));
    Logs.breakRules(
        logs.add("ea", "ward", 40, 41, 42, 43, 12, 13, 14, 15, 16, 17, 18).subList(4, 11));
    Logs.breakRules(logs.add("hc", "ward", Logs.from(20, 11)));
  }

  @Test
  void aSetupThatIsAlwaysFeasibleRanksFirstAndOneThatNeverIsStays() throws IOException {
    addTheRace();
    Report report = report();
    assertThat(report.leftOut()).isEmpty();
    assertThat(report.scope()).startsWith("33 runs of 3 setups");
    assertThat(report.cautions())
        .anyMatch(said -> said.startsWith("NOT FEASIBLE: 7 of 11 runs of ea on ward"));
    assertThat(rows("ranking.csv"))
        .containsExactly("1,sa,1,37.5,1,0,1", "2,ea,2,Inf,1,0," + 4 / 11.0, "3,hc,3,Inf,0,2,0");
    assertThat(rows("summary.csv").get(0)).startsWith("ea,ward,11,40,Inf,Inf,,42.5,Inf,");
    assertThat(rows("runs.csv")).contains("ea,ward,0x5,Inf,1000,100,50,5,infeasible,12,min");
    assertThat(read("tables/summary_ward.tex"))
        .contains("ea & 11 & 36\\% & \\textbf{40} & -- & -- & -- & 42.5 & -- &");
    assertThat(read("figures/distribution_ward.svg"))
        .contains(">7 not feasible<", ">11 not feasible<");
    assertThat(read("figures/progress_time_ward.svg"))
        .contains(">hc (0% feasible)<")
        .doesNotContain("ea: ends at");
    assertThat(read("index.html")).doesNotContain("NaN", "Infinity", ">Inf");
  }

  @Test
  void theTestsAreThoseOfSciPyWithSuchRunsBehindAllOthers() throws IOException {
    addTheRace();
    report();
    // scipy.stats.mannwhitneyu, with 1000 added to each value that is not feasible.
    String[] againstSa = rows("tests.csv").get(1).split(",");
    assertThat(againstSa).startsWith("ward", "ea", "sa", "77");
    assertThat(Double.parseDouble(againstSa[4])).isCloseTo(0.299986391318, within(1e-9));
    assertThat(rows("tests.csv").get(0)).startsWith("ward,ea,hc,0,").endsWith("<");
  }

  @Test
  void theProgressEndsBelowThePriceOfAHardRule() throws IOException {
    List<Path> runs = logs.add("sa", "ward", 40, 50, 60);
    for (int run = 0; run < runs.size(); run++) {
      Logs.edit(runs.subList(run, run + 1), 90 + 10 * run + ".0;1;0", "3000000090;1;0");
    }
    report();
    assertThat(read("figures/progress_evaluations_ward.svg")).contains(">45<", "sa: ends at 50");
    assertThat(read("index.html")).contains("and more lie beyond the frame").doesNotContain("NaN");
  }

  @Test
  void aRunBelowItsBoundCallsThatWrong() throws IOException {
    Logs.edit(logs.add("sa", "ward", 40, 50), "LOWER_BOUND_F: -Infinity", "LOWER_BOUND_F: 41");
    Logs.edit(logs.add("sa", "lab", 41, 50), "LOWER_BOUND_F: -Infinity", "LOWER_BOUND_F: 41");
    assertThat(report().cautions())
        .filteredOn(said -> said.startsWith("WRONG BOUND"))
        .singleElement()
        .asString()
        .contains("on ward");
  }

  @Test
  void noTargetIsMetByARunThatIsNotFeasible() throws IOException {
    addTheRace();
    report();
    // Most runs are not feasible, so the worst that is sets the target.
    assertThat(rows("targets.csv"))
        .containsExactly(
            "ea,ward,60,11,4,1775,177.5", "hc,ward,60,11,0,Inf,Inf", "sa,ward,60,11,11,60,6");
    assertThat(read("figures/ecdf_time_ward.svg")).contains("ea: 4 of 11 runs", "hc: 0 of 11 runs");
    assertThat(read("iohanalyzer/hc/data_f1_ward/IOHprofiler_f1_DIM1.dat"))
        .isEqualTo("evaluations raw_y\n1 111\n1000 111\n".repeat(11));
  }

  @Test
  void failedRunsRankLastAndCostTheirWholeBudget() throws IOException {
    logs.add("run on time", "x on y", 1, 2);
    Logs.breakRules(logs.add("b", "x on y", 3, 4, 5));
    for (int seed = 2; seed <= 3; seed++) {
      logs.fail("run on time", "x on y", seed);
      logs.fail("broken", "x on y", seed);
    }
    assertThat(report().leftOut())
        .singleElement()
        .asString()
        .contains("0002.failed records the failure of a run that is counted");
    assertThat(rows("ranking.csv"))
        .map(row -> row.split(",")[1])
        .containsExactly("run on time", "b", "broken");
    assertThat(rows("summary.csv")).contains("broken,x on y,2,Inf,Inf,Inf,,Inf,Inf,,,0,0,2,0");
    assertThat(rows("targets.csv")).contains("run on time,x on y,2,3,2,515,51.5");
  }

  @Test
  void aMaximisedObjectiveHasThemAtTheBottom() throws IOException {
    List<Path> greedy = logs.add("greedy", "sack", Logs.from(-200, 6));
    Logs.breakRules(greedy);
    Logs.edit(greedy, "MAXIMISED: false", "MAXIMISED: true");
    Logs.edit(
        logs.add("modest", "sack", Logs.from(-100, 6)), "MAXIMISED: false", "MAXIMISED: true");
    assertThat(report().conclusions())
        .containsExactly("modest is significantly better than greedy on sack.");
    assertThat(rows("summary.csv").get(0)).startsWith("greedy,sack,6,-Inf,-Inf,-Inf,");
    assertThat(rows("tests.csv").get(0)).startsWith("sack,greedy,modest,0,").endsWith("<");
  }

  @Test
  void whereNoRunIsFeasibleThereIsNoTargetAndThePenaltiesAreShown() throws IOException {
    for (int k = 1; k <= 5; k++) {
      Logs.breakRules(logs.add("a_k=" + k, "hard", Logs.from(10 * k, 3)));
      logs.fail("a_k=" + k, "fatal", 1);
    }
    report(results, Target.parse("5%"));
    assertThat(rows("ranking.csv")).map(row -> row.split(",")[1]).isSorted().hasSize(5);
    assertThat(rows("targets.csv")).contains("a_k=1,hard,,3,0,Inf,Inf");
    assertThat(read("index.html")).contains("the values include penalties").doesNotContain("NaN");
  }
}
