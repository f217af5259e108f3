package org.quench.tests.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Readings;

class FlowCheckTest {
  private static final String SHOP = "job,Saw,Paint|Oak table,3,2|B,1,5|C,4,1";
  private static final String TIMES =
      "job,operation,machine,start,end|B,1,Saw,0,1|Oak table,1,Saw,1,4|C,1,Saw,4,8|";

  @TempDir Path folder;

  private Task<?> shop(String text) throws IOException {
    return Readings.load(new Desk(folder).write("shop.csv", text), "problem", "flowshop");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 1 3",
        "[2, 1, 3]",
        "2|1|3",
        "job|B|Oak table|C",
        "b; \"Oak table\"; c",
        "{\"objective\": 9, \"solution\": [2, 1, 3]}",
        TIMES + "B,2,Paint,1,6|Oak table,2,Paint,6,8|C,2,Paint,8,9"
      })
  void anOrderIsCheckedAndStartedFromInEachForm(String text) throws IOException {
    Task<?> task = shop(SHOP);

    assertThat(new Desk(folder).check(task, text)).isEqualTo(new Verdict(9, List.of()));
    assertThat(task.instance().startFrom(Sources.read(folder.resolve("solution.txt"))).point())
        .isEqualTo(new int[] {1, 0, 2});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 1; job C is missing",
        "2 1 3 1; job Oak table comes twice",
        "0 1 2; has no job \"0\"",
        "B|Oak chair|C; has no job \"Oak chair\"",
        TIMES
            + "Oak table,2,Paint,4,6|B,2,Paint,6,11|C,2,Paint,11,12; job Oak table follows job B, but does not wait for it on machine Paint",
        TIMES + "B,2,Paint,1,6|Oak table,2,Paint,5,7|C,2,Paint,8,9; Paint",
        TIMES + "B,2,Paint,1,6|C,2,Paint,8,9; Oak table"
      })
  void aBrokenRuleIsNamedAndRepaired(String text, String rule) throws IOException {
    Task<?> task = shop(SHOP);

    assertThat(new Desk(folder).check(task, text).brokenRules())
        .anyMatch(sentence -> sentence.contains(rule));
    assertThat(
            (int[]) task.instance().startFrom(Sources.read(folder.resolve("solution.txt"))).point())
        .containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void aJobWithoutTimeOnAMachineCannotOvertakeThere() throws IOException {
    Verdict verdict =
        new Desk(folder)
            .check(
                shop("job,M1,M2|A,1,9|B,1,0"),
                "job,operation,machine,start,end|A,1,M1,0,1|A,2,M2,1,10|B,1,M1,1,2|B,2,M2,2,2");

    assertThat(verdict.brokenRules()).singleElement().asString().contains("job B follows job A");
  }

  @Test
  void numbersThatAreNamesCountAsNames() throws IOException {
    Verdict verdict = new Desk(folder).check(shop("job,M1,M2|3,3,2|1,1,5|2,4,1"), "1 3 2");

    assertThat(verdict.value()).isEqualTo(9);
    assertThat(verdict.remarks()).singleElement().asString().contains("names");
  }

  @Test
  void eachFileThatIsWrittenIsAcceptedAndTheChartOffersNoEdits() throws IOException {
    Task<?> task = shop("job,Saw (h),Paint (h)|A,1.5,-|B,0:20,2|C,0,0.25");
    Result<?> result = Desk.verified(task, "auto", 500);
    result.solution().write(folder);

    for (String name : List.of("schedule.csv", "schedule.xlsx")) {
      Verdict verdict = task.instance().check(Sources.read(folder.resolve(name)));
      assertThat(verdict.brokenRules()).isEmpty();
      assertThat(verdict.value()).isEqualTo(result.solution().check().value()).isEqualTo(7.0 / 3);
    }
    assertThat(result.solution().toJson())
        .containsEntry("solution", List.of(3, 2, 1))
        .containsEntry("jobNames", List.of("C", "B", "A"));
    assertThat(folder.resolve("gantt.json")).content().contains("\"locked\":true");
  }
}
