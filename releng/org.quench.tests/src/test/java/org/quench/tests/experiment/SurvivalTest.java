package org.quench.tests.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;

/** Real processes, killed, starved of disk space and competing for one folder. */
class SurvivalTest {
  private static final int RUNS = 60;
  private static final String TOML =
      "instances = ['ta01', 'ta11']\nruns = 15\nevaluations = 8000\n[setups]\na = 'sa'\nb = 'hc'\n";
  private static final Pattern NEW = Pattern.compile("\\((\\d+) new\\)");

  @TempDir static Path calm;
  @TempDir Path folder;
  private Bench bench;

  @BeforeAll
  static void runUndisturbed() throws IOException {
    new Bench(calm).run(TOML);
  }

  @BeforeEach
  void writeTheExperiment() throws IOException {
    bench = new Bench(folder);
    bench.write("e.toml", TOML);
  }

  private Cli start() throws IOException {
    return Cli.start(folder, "run", "e.toml", "--threads", "2");
  }

  private static void await(Cli cli, BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean() && cli.process().isAlive()) {
      Thread.sleep(2);
    }
  }

  private int newRuns(Cli.Ended ended) {
    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(bench.results()).hasSize(RUNS).isEqualTo(new Bench(calm).results());
    return Integer.parseInt(NEW.matcher(ended.out()).results().findFirst().orElseThrow().group(1));
  }

  @Test
  void afterKillsRunningAgainGivesTheUndisturbedResults() throws Exception {
    for (int logs : new int[] {1, 12, 25}) {
      Cli cli = start();
      await(cli, () -> bench.logs().size() >= logs);
      cli.process().destroyForcibly();
      assertThat(cli.await().status()).isEqualTo(128 + 9);
    }
    int whole = bench.results().size();
    assertThat(newRuns(start().await())).isEqualTo(RUNS - whole);
    assertThat(bench.files(".partial")).isEmpty();
  }

  @Test
  void twoProcessesNeitherRepeatNorLoseARun() throws Exception {
    Cli first = start();
    Cli second = start();
    assertThat(newRuns(first.await()) + newRuns(second.await())).isEqualTo(RUNS);
  }

  @Test
  void aProcessTakesOverTheRunsOfOneThatDies() throws Exception {
    Cli doomed = start();
    await(doomed, () -> !bench.logs().isEmpty());
    new ProcessBuilder("sh", "-c", "kill -STOP " + doomed.process().pid()).start().waitFor();
    try {
      Cli heir = start();
      await(heir, () -> bench.logs().size() >= RUNS - 2);
      doomed.process().destroyForcibly();
      assertThat(newRuns(heir.await())).isPositive();
    } finally {
      doomed.process().destroyForcibly();
      doomed.await();
    }
  }

  @Test
  void aFullDiskStopsItWithEveryLogWholeOrAbsent() throws Exception {
    // One whole run first, so that the framework's own files are there. Then no file may pass 1 kB.
    Cli.run(folder, "run", "e.toml", "--shard", "1/6");
    Process starved =
        new ProcessBuilder(
                "sh",
                "-c",
                "ulimit -f 2; exec \"$0\" run e.toml",
                Installed.HOME.resolve("bin/quench").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(starved.getInputStream().readAllBytes(), UTF_8);
    assertThat(starved.waitFor()).as(said).isOne();
    assertThat(said).contains("Cannot write", "file too large", "again").doesNotContain("\tat ");
    assertThat(bench.results()).hasSize(RUNS / 6);
    assertThat(bench.files(".partial")).isEmpty();
    assertThat(newRuns(start().await())).isEqualTo(RUNS - RUNS / 6);
  }

  @Test
  void ctrlCLeavesNoLogOfAnUnfinishedRun() throws Exception {
    bench.write("e.toml", "instances = ['ta41']\ntime = '10m'\n[setups]\na = 'rs'\n");
    Cli cli = start();
    await(cli, () -> Files.exists(folder.resolve("results/a/ta41")));
    cli.interrupt();
    Cli.Ended ended = cli.await();
    assertThat(ended.status()).isEqualTo(130);
    assertThat(ended.err()).contains("Interrupted");
    assertThat(folder.resolve("results/a/ta41")).isEmptyDirectory();
  }
}
