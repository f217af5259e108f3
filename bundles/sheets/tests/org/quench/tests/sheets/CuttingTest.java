package org.quench.tests.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Solving;

class CuttingTest {
  private static final List<String> SETUPS =
      List.of("auto", "rs", "hc", "ea", "sa", "ma", "auto", "hc2r");

  @TempDir Path folder;

  @Test
  void everySearchGivesPlansThatTheCheckerAcceptsAndThatReadBack() throws IOException {
    Random random = new Random(1);
    int shortages = 0;
    for (int round = 0; round < 56; round++) {
      List<String> list = Workshop.randomList(random);
      Task<?> task = new Workshop(folder).load(list);
      Result<?> result = Workshop.verified(task, SETUPS.get(round % SETUPS.size()), 150);
      assertThat(result.brokenRules())
          .as("%s", list)
          .allMatch(rule -> rule.contains("the stock has run out"));
      shortages += result.isFeasible() ? 0 : 1;
      Path table = result.solution().write(folder).get(0);
      Path json =
          Files.writeString(
              folder.resolve("plan.json"),
              new ObjectMapper().writeValueAsString(result.solution().toJson()));
      assertThat(task.instance().check(Sources.read(table)))
          .as("%s", list)
          .isEqualTo(result.solution().check());
      assertThat(task.instance().check(Sources.read(json)).isValid())
          .as("%s", list)
          .isEqualTo(result.isFeasible());
      if (result.isFeasible()) {
        assertThat(valueOfStart(task.instance(), json)).as("%s", list).isEqualTo(result.value());
      }
    }
    assertThat(shortages).isBetween(1, 25);
  }

  private static <X> double valueOfStart(IInstance<X> instance, Path file) {
    Verdict verdict =
        instance.mapping().map(instance.startFrom(Sources.read(file)).point()).check();
    assertThat(verdict.brokenRules()).isEmpty();
    return verdict.value();
  }

  /** Sheets that are cut up without any waste show the least excess of a bound. */
  @Test
  void theBoundIsNeverAboveAPlanThatIsKnown() throws IOException {
    Random random = new Random(2);
    int reached = 0;
    for (int round = 0; round < 210; round++) {
      int kerf = random.nextInt(3);
      int kinds = 1 + round % 3;
      StringBuilder parts = new StringBuilder("width,height,rotate");
      StringBuilder stock = new StringBuilder("width,height,count,cost");
      int known = 0;
      for (int kind = 0; kind < kinds; kind++) {
        int width = 12 + random.nextInt(30);
        int height = 12 + random.nextInt(30);
        int cost = random.nextInt(20);
        int used = 1 + random.nextInt(3);
        stock.append(
            "|%s,%s,%s,%s"
                .formatted(
                    width, height, random.nextBoolean() ? "" : used + random.nextInt(2), cost));
        for (int sheet = 0; sheet < used; sheet++) {
          split(width, height, kerf, random, parts);
          known += kinds == 1 ? 1 : cost;
        }
      }
      double bound =
          new Workshop(folder)
              .load(parts.toString(), stock.toString(), "kerf", "" + kerf)
              .instance()
              .lowerBound();
      assertThat(bound).as("%s from %s, kerf %s", parts, stock, kerf).isLessThanOrEqualTo(known);
      reached += bound == known ? 1 : 0;
    }
    assertThat(reached).isGreaterThan(90);
  }

  private static void split(int width, int height, int kerf, Random random, StringBuilder parts) {
    boolean isAcross = random.nextBoolean();
    int length = isAcross ? width : height;
    if (length < kerf + 4 || random.nextInt(5) < 2) {
      int way = random.nextInt(3);
      parts.append(
          "|%s,%s,%s"
              .formatted(
                  way == 0 ? height : width, way == 0 ? width : height, way == 2 ? "no" : "yes"));
      return;
    }
    int first = random.nextBoolean() ? (length - kerf) / 2 : 1 + random.nextInt(length - kerf - 1);
    for (int share : new int[] {first, length - kerf - first}) {
      split(isAcross ? share : width, isAcross ? height : share, kerf, random, parts);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      51,51,5,yes > width,height|100,100 > 0 > 5
      50,50,4,yes > width,height|100,100 > 1 > 4
      34,34,9,yes > width,height|100,100 > 0 > 3
      60,30,4,no > width,height|100,100 > 0 > 2
      60,30,4,yes > width,height|100,100 > 0 > 1
      90,90,2,yes > width,height,count,cost|100,100,,7|80,80,9,0 > 0 > 14
      50,50,5,yes > width,height,cost|100,100,7|50,50,2.5 > 0 > 9.5
      """)
  void theBoundSeesMoreThanTheArea(String part, String stock, String kerf, double bound)
      throws IOException {
    assertThat(
            new Workshop(folder)
                .load("width,height,quantity,rotate|" + part, stock, "kerf", kerf)
                .instance()
                .lowerBound())
        .isEqualTo(bound);
  }

  @Test
  void fractionsAddUpExactly() throws IOException {
    String parts = "length,width,quantity|23 29/32,48,4";
    Workshop workshop = new Workshop(folder);
    assertThat(
            Workshop.verified(
                    workshop.load(parts, "", "sheet-size", "96x48", "kerf", "1/8"), "auto", 50)
                .objective())
        .isOne();
    assertThat(
            Workshop.verified(
                    workshop.load(parts, "", "sheet-size", "96x48", "kerf", "0.1250001"),
                    "auto",
                    50)
                .objective())
        .isEqualTo("2");
  }

  @Test
  void theDemoTakesASearchAndIsThenProvenOptimal() {
    Task<?> task = Installed.LAUNCHER.load("sheets-demo");
    assertThat(Installed.run(task, "auto", 1, 1).isOptimal()).isFalse();
    assertThat(Solving.summary(Installed.run(task, "auto", 20_000, 1)))
        .contains("sheets: 4 (proven optimal)");
  }

  @Test
  void whenTheStockRunsOutThePlanNamesWhatIsLeftOver() throws Exception {
    new Workshop(folder)
        .write("name,width,height,quantity|door,60,60,3", "width,height,count|100,100,2");
    Cli.Ended run = Cli.run(folder, "solve", "list.csv", "--evaluations", "50", "--out", "out");
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .contains(
            "list.csv, row 2: 1 of 3 of part \"door\" (60 x 60) is not cut, as the stock has run out.",
            "2 (NOT FEASIBLE)");
    assertThat(folder.resolve("out/cutting.csv")).content().hasLineCount(3);
    assertThat(folder.resolve("out/cutting.html"))
        .content()
        .contains("Parts that are not cut", "1 of 3");
  }
}
