package org.quench.tests.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.InputException;
import org.quench.api.problem.IProblem;
import org.quench.experiment.Replay;
import org.quench.launcher.Task;
import org.quench.log.RunLog;
import org.quench.process.IRunMonitor;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;
import org.quench.tests.support.Shared;

class FlowFilesTest {
  private static final String HEADING =
      "number of jobs, number of machines, initial seed, upper bound and lower bound :|";
  private static final String SMALL = HEADING + "3 2 1 99 98|processing times :|3 1 4|2 5 1";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tai20_5_0,flow001,1278",
    "tai20_20_0,flow021,2297",
    "tai50_20_0,flow051,3846",
    "tai100_20_0,flow081,6134",
    "tai200_20_0,flow101,11158",
    "tai500_20_0,flow111,26040"
  })
  void taillardsFilesAreRecognisedAndBuiltIn(String file, String name, double best) {
    Task<?> task = Readings.load(Shared.path("cases/flowshop/" + file + ".fsp"));

    assertThat(task.problem().name()).isEqualTo("flowshop");
    assertThat(task.instance().fingerprint())
        .isEqualTo(Installed.LAUNCHER.load(name).instance().fingerprint());
    assertThat(task.instance().bestKnown()).hasValue(best);
  }

  @Test
  void eachBuiltInHasABestKnownValueAboveItsBound() {
    assertThat(Installed.LAUNCHER.builtInInstances().get("flowshop"))
        .hasSize(120)
        .allMatch(name -> name.matches("flow\\d{3}"))
        .map(name -> Installed.LAUNCHER.load(name).instance())
        .allMatch(instance -> instance.bestKnown().orElseThrow() >= instance.lowerBound());
  }

  @Test
  void aFileOfRoutesStaysAJobShopThatPointsToTheFlowShop() {
    Path file = Shared.path("cases/flowshop/VFR20_20_1_Gap.txt");

    assertThat(Readings.load(file).problem().name()).isEqualTo("jobshop");
    assertThat(Readings.load(file).instance().reading().assumptions().get("one route"))
        .contains("--problem flowshop");
    assertThat(Readings.load(file, "problem", "flowshop").instance().bestKnown()).hasValue(2270);
    assertThat(Installed.LAUNCHER.load("ta01").instance().reading().assumptions()).isEmpty();
  }

  @Test
  void aCollectionGivesEachOfItsShopsWithoutTheStatedBounds() throws IOException {
    Path file =
        new Desk(folder).write("both.txt", HEADING + "1 1 1 1 1|processing times :|7|" + SMALL);

    assertThatThrownBy(() -> Readings.load(file)).hasMessageContaining("is a collection");
    assertThat(Installed.LAUNCHER.load(file + ":1").instance().lowerBound()).isEqualTo(7);
    assertThat(Installed.LAUNCHER.load(file + ":2").instance().lowerBound()).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 2|3 1 4|2 5 1",
        "3 2|3 2|1 5|4 1",
        "3 2 1 99 98|3 1|4|2 5|1",
        "3 2|1 3 0 2|1 1 0 5|1 4 0 1",
        "job\tM1\tM2|A\t3\t2|B\t1\t5|C\t4\t1"
      })
  void otherLayoutsGiveTheSameShop(String text) throws IOException {
    Desk desk = new Desk(folder);

    assertThat(desk.loadAs("flowshop", text).instance().fingerprint())
        .isEqualTo(desk.load(SMALL).instance().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        HEADING
            + "3 2 1 9 9|processing times :|3 1 4; line 4: the header calls for 6 durations, but there are 3",
        HEADING + "3 2 1 9 9|processing times :|3 1|2 5 1 4; line 4: the row has 2 durations",
        HEADING
            + "3 2 1 9 9|processing times :|3 1 4|2 x 1; line 5: duration \"x\" is not a whole number",
        HEADING + "3 2 1 9 9|processing times :|3 1 4|2 -5 1; line 5: duration -5 is negative",
        HEADING
            + "2 2 1 9 9|processing times :|3 1|2 5|machines :|1 2|2 1; line 6: a list of machines belongs to an open shop",
        "2 2|0 3 1 2|1 1 0 5; line 3: the job goes to machine \"1\" where the first job goes to machine \"0\"",
        "2 2|0 3 1 2|0 1 1 5000000000; line 3: duration 5000000000 is beyond"
      })
  void aFaultIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> new Desk(folder).loadAs("flowshop", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStoredLogReplaysAndHoldsItsChart() {
    Path file =
        Path.of(
            System.getProperty("quench.root"),
            "releng/org.quench.tests/src/test/resources/flowshop-1/hc_flow001_0x0000000000000001.txt");
    RunLog log = RunLog.read(file);

    assertThat(
            Replay.of(Installed.LAUNCHER, file, Optional.empty())
                .run(IRunMonitor.NONE)
                .difference())
        .isEmpty();
    assertThat(
            ((IProblem) Installed.LAUNCHER.catalog().find("flowshop").orElseThrow().create())
                .ganttChart(log.solution())
                .orElseThrow()
                .bars())
        .hasSize(100);
  }
}
