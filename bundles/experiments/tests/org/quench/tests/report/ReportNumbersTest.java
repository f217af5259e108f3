package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.analysis.Target;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Shared;

class ReportNumbersTest extends ReportFixture {
  @Test
  void theBooksLogsGiveTheBooksTables() throws Exception {
    Cli.Ended ended =
        Cli.run(folder, "report", Shared.path("data/logs/book-random-sampling.tar.xz").toString());
    assertThat(ended.err()).isEmpty();
    assertThat(ended.out()).startsWith("rs is significantly better than 1rs on all 4 instances.");
    out = folder.resolve("quench-out/book-random-sampling/report");
    List<String[]> summary = rows("summary.csv").stream().map(row -> row.split(",")).toList();
    assertThat(summary)
        .map(
            row ->
                String.join(
                    " ", row[0], row[1], row[3], rounded(row[4]), row[5], rounded(row[6]), row[9]))
        .contains(
            "1rs abz7 1131 1334 1326 106 1",
            "1rs la24 1487 1842 1814 165 1",
            "rs abz7 895 947 949 12 6512505",
            "rs la24 1153 1206 1208 15 15902911");
    assertThat(summary)
        .map(row -> row[5])
        .containsExactly("1326", "949", "1814", "1208", "6563", "5172", "2039", "1499");
    assertThat(rows("runs.csv")).hasSize(808);
    assertThat(files("figures")).contains("gantt_abz7_rs.svg", "gantt_abz7_rs.pdf");
  }

  @Test
  void filesHaveTheirHeadersAndNumbers() throws IOException {
    logs.add("a", "x", 2, 5, 6, 7, 9, 10);
    logs.add("b", "x", 1, 3, 4, 8);
    report(results, Target.parse("4"));
    assertThat(read("runs.csv"))
        .startsWith(
            "setup,instance,seed,objective,evaluations,millis,last_improvement_evaluations,last_improvement_millis,status,penalised_objective,direction\na,x,0x1,2,1000,100,10,1,feasible,,min\n");
    assertThat(read("summary.csv"))
        .startsWith(
            "setup,instance,runs,best,mean,median,sd,q1,q3,median_last_improvement_evaluations,median_last_improvement_millis,feasible,infeasible,failed,feasible_share\na,x,6,2,6.5,6.5,2.88")
        .contains(",5.25,8.5,35,3.5,6,0,0,1\n");
    assertThat(read("tests.csv"))
        .matches(
            "instance,setup_a,setup_b,u,p,p_adjusted,verdict\nx,a,b,18,0.25714\\d+,0.25714\\d+,\\?\n");
    // Failed runs count with all that they spent: (10 + 5 * 1000) / 1 and (10 + 20 + 30 + 1000) /
    // 3.
    assertThat(rows("targets.csv"))
        .containsExactly("a,x,4,6,1,5010,501", "b,x,4,4,3," + 1060 / 3.0 + "," + 106 / 3.0);
    assertThat(read("index.html")).contains("b would lead by as much with a probability of 0.129");
  }

  @Test
  void bonferroniCountsTheTestsOfAllInstances() throws IOException {
    for (String instance : List.of("x", "y")) {
      logs.add("a", instance, Logs.from(1, 5));
      logs.add("b", instance, Logs.from(11, 5));
    }
    assertThat(report().conclusions())
        .containsExactly("a is significantly better than b on both instances.");
    logs.add("a", "z", 7, 7, 7, 7, 7);
    logs.add("b", "z", 7, 7, 7, 7, 7);
    assertThat(report().conclusions())
        .containsExactly(
            "No setup is significantly better than another.",
            "With 5 runs of each, even results that never overlap would not show it. That takes at least 6 runs.");
    assertThat(rows("tests.csv")).contains("z,a,b,12.5,1,1,?");
  }

  @Test
  void conclusionsNameWhoWinsWhere() throws IOException {
    for (String instance : List.of("x", "y", "z")) {
      logs.add("a", instance, Logs.from(instance.equals("z") ? 40 : 1, 9));
      logs.add("b", instance, Logs.from(20, 9));
      logs.add("c", instance, Logs.from(60, 9));
    }
    assertThat(report().conclusions())
        .containsExactly(
            "a is significantly better than c on all 3 instances, and than b on x and y.",
            "b is significantly better than c on all 3 instances, and than a on z.");
    assertThat(rows("ranking.csv"))
        .map(row -> row.replaceAll("(\\.\\d)\\d+", "$1"))
        .containsExactly("1,a,1.3,306.6,5,1,1", "2,b,1.6,1540,4,2,1", "3,c,3,4273.3,0,6,1");
  }

  @Test
  void maximisedValuesAreShownAsUsersKnowThem() throws IOException {
    Logs.edit(logs.add("poor", "sack", Logs.from(-85, 6)), "MAXIMISED: false", "MAXIMISED: true");
    Logs.edit(logs.add("rich", "sack", Logs.from(-100, 6)), "MAXIMISED: false", "MAXIMISED: true");
    assertThat(report(results, Target.parse("2%")).conclusions())
        .containsExactly("rich is significantly better than poor on sack.");
    assertThat(rows("summary.csv").get(1))
        .startsWith("rich,sack,6,100,97.5,97.5,")
        .contains(",96.25,98.75,");
    assertThat(rows("tests.csv").get(0)).startsWith("sack,poor,rich,0,").endsWith("<");
    assertThat(rows("targets.csv").get(1)).startsWith("rich,sack,98,6,3,");
    assertThat(read("tables/summary_sack.tex")).contains("rich & 6 & \\textbf{100}");
    JsonNode index = new ObjectMapper().readTree(read("iohanalyzer/rich/IOHprofiler_f1_sack.json"));
    assertThat(index.get("maximization").asBoolean()).isTrue();
    assertThat(index.at("/scenarios/0/runs").size()).isEqualTo(6);
    assertThat(read("iohanalyzer/rich/" + index.at("/scenarios/0/path").asText()))
        .startsWith("evaluations raw_y\n1 50\n10 100\n1000 100\nevaluations raw_y\n");
  }

  @Test
  void aPercentageIsExactAndCountsFromTheBestKnownValue() throws IOException {
    Logs.edit(logs.add("a", "x", 115, 116), "# THREADS", "# BEST_KNOWN_F: 100\n# THREADS");
    report(results, Target.parse("15 %"));
    assertThat(rows("targets.csv").get(0)).startsWith("a,x,115,2,1,");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, -3.5, 9e15})
  void aSingleRunOfAnySizeIsDrawn(double value) throws IOException {
    logs.add("only", "x", value);
    assertThat(report(results, Target.parse("-1e17")).conclusions())
        .containsExactly("There is nothing to compare: only is the only setup.");
    assertThat(files("figures")).hasSize(2 * 7);
    assertThat(read("index.html")).doesNotContain("NaN", "Infinity", "E17");
  }

  @Test
  void figuresKeepToTheBestOfManySetups() throws IOException {
    for (int mu = 1; mu <= 35; mu++) {
      logs.add("ea_mu=" + mu, "x", Logs.from(100 - mu, 3));
    }
    report();
    assertThat(rows("summary.csv")).hasSize(35);
    assertThat(rows("tests.csv")).hasSize(35 * 34 / 2);
    assertThat(read("figures/bands_time_x.svg")).contains("ea_mu=6<").doesNotContain("ea_mu=5<");
    assertThat(read("figures/sweep_ea_mu.svg").split("<circle"))
        .as("35 points and the key")
        .hasSize(35 + 1 + 1);
    assertThat(read("index.html")).contains("the 30 best ranked setups");
  }

  private static String rounded(String number) {
    return String.valueOf(Math.round(Double.parseDouble(number)));
  }
}
