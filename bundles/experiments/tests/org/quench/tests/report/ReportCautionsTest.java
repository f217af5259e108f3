package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.report.Report;
import org.quench.tests.support.Cli;

class ReportCautionsTest extends ReportFixture {
  private List<Path> ofB;

  @BeforeEach
  void writeAFairExperiment() throws IOException {
    logs.add("a", "x", 1, 2, 3);
    ofB = logs.add("b", "x", 4, 5, 6);
  }

  @Test
  void aFairExperimentGetsNoWarning() throws IOException {
    Files.writeString(results.resolve("notes.txt"), "not a log");
    Report report = report();
    assertThat(report.cautions()).isEmpty();
    assertThat(report.leftOut()).isEmpty();
    assertThat(read("index.html")).doesNotContain("id=\"cautions\"", "id=\"left-out\"");
  }

  @Test
  void aDamagedLogIsNamedAndLeftOut() throws Exception {
    Files.writeString(ofB.get(0), Files.readString(ofB.get(0)).substring(0, 200));
    String name = ofB.get(0).getFileName().toString();
    Cli.Ended ended = Cli.run(folder, "report", results.toString());
    assertThat(ended.status()).isZero();
    assertThat(ended.err())
        .contains(
            "left out: " + name + ", line", "Unequal run counts on x: 3 runs for a; 2 runs for b.");
    assertThat(read("index.html"))
        .contains(name, "Unequal run counts")
        .doesNotContain(folder.toString());
    assertThat(rows("runs.csv")).hasSize(5);
  }

  @Test
  void aFailureThatDoesNotNameItsRunIsLeftOut() throws IOException {
    Files.writeString(results.resolve("b_x_0x9.failed"), "it threw");
    assertThat(report().leftOut())
        .singleElement()
        .asString()
        .startsWith("b_x_0x9.failed records a run that failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MAX_FES: 1000 | MAX_FES: 2000 | Unequal budgets on x: 1,000 evaluations for a and b; 2,000 evaluations for b.",
        "THREADS: 1 | THREADS: 2 | Unequal budgets on x",
        "GOAL_F: -Infinity | GOAL_F: 3 | with the goal 3 for b",
        "0.1.0 1111 | 0.1.0 2222 | under the label b: its component hc is 0.1.0 with checksum 1111 and 0.1.0 with checksum 2222",
        "unary=1swap | unary=nswap | is hc(unary=1swap) and hc(unary=nswap)",
        "HASH: aaaa | HASH: bbbb | Different instances are named x",
        "FUNCTION: x | FUNCTION: y | Unequal run counts on y: 1 run for b; no runs for a."
      })
  void unlikeRunsAreFlagged(String from, String to, String caution) throws IOException {
    Logs.edit(ofB.subList(2, 3), from, to);
    assertThat(report().cautions()).anySatisfy(said -> assertThat(said).contains(caution));
    assertThat(read("index.html")).contains(caution);
  }

  @Test
  void differentInstancesOfOneNameAreKeptApart() throws IOException {
    Logs.edit(ofB, "HASH: aaaa", "HASH: bbbb");
    report();
    assertThat(rows("tests.csv")).isEmpty();
    assertThat(read("summary.csv")).contains("a,x#1,3,", "b,x#2,3,");
  }

  @Test
  void aCopiedLogCountsOnce() throws IOException {
    Files.copy(ofB.get(0), results.resolve("spare_0x1.txt"));
    assertThat(report().leftOut())
        .singleElement()
        .asString()
        .startsWith("spare_0x1.txt has a duplicate seed");
    assertThat(rows("runs.csv")).hasSize(6);
  }

  @Test
  void aSeedThatTwoVersionsShareIsFlagged() throws IOException {
    Logs.edit(logs.add("b", "x", 9), "0.1.0 1111", "0.2.0 2222");
    assertThat(report().cautions()).anyMatch(said -> said.startsWith("Duplicate seeds on x"));
  }

  @ParameterizedTest
  @CsvSource({
    "results --alpha 5, between 0 and 1",
    "results --target best, is not a target",
    "results --target=-1%, is not a target",
    "reslts, does not exist",
    "empty, holds no logs"
  })
  void wrongInputIsRefusedAndLeavesNothing(String arguments, String message) throws Exception {
    Files.createDirectory(folder.resolve("empty"));
    Cli.Ended ended = Cli.run(folder, ("report " + arguments).split(" "));
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.err()).contains(message);
    assertThat(out).doesNotExist();
    assertThat(folder.resolve("empty")).isEmptyDirectory();
  }
}
