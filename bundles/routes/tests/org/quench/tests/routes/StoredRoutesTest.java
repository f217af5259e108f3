package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.analysis.Target;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.log.RunLog;
import org.quench.report.Reporter;
import org.quench.tests.support.Installed;

/**
 * A log of routes and their CSV file, as users have them. Every later Quench must pass this
 * unchanged.
 */
class StoredRoutesTest {
  private static final Path STORED =
      Path.of(
          System.getProperty("quench.root"), "releng/org.quench.tests/src/test/resources/routes-1");
  private static final Path LOG = STORED.resolve("results/auto_round_0x0000000000000001.txt");

  @Test
  void theLogOpensAndIsDrawn() {
    RunLog log = RunLog.read(LOG);
    assertThat(log.instance()).isEqualTo("round");
    assertThat(Installed.LAUNCHER.draw("stored", log.solution()).orElseThrow())
        .contains(
            "4 stops on 2 routes, 1 left out, cost 117.02.",
            ">Yard: depot<",
            ">Old yard: depot<",
            ">Café &amp; Co: van #",
            ">Island is left out. No vehicle");
  }

  @Test
  void theRoutesStillCostWhatTheLogSays() {
    IInstance<?> instance =
        Installed.LAUNCHER.load(STORED.resolve("round.csv").toString()).instance();
    assertThat(LOG).content(StandardCharsets.UTF_8).contains(instance.fingerprint());
    assertThat(instance.check(Sources.read(STORED.resolve("routes.csv"))))
        .isEqualTo(new Verdict(RunLog.read(LOG).end().value(), List.of()));
  }

  @Test
  void aReportHasTheMapOnItsPageAndOnPaper(@TempDir Path out) throws IOException {
    new Reporter(Installed.LAUNCHER, Reporter.DEFAULT_ALPHA, Target.MEDIAN)
        .write(STORED.resolve("results"), out);
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .contains("gantt_round_auto.svg", "gantt_round_auto.pdf");
    }
  }
}
