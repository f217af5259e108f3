package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.analysis.Target;
import org.quench.api.component.InputException;
import org.quench.report.Report;
import org.quench.tests.support.Cli;

class ReportFilesTest extends ReportFixture {
  private List<Path> ofOld;

  @BeforeEach
  void writeLogs() throws IOException {
    logs.add("a", "x", Logs.from(1, 30));
    ofOld = logs.add("old", "y", 4, 5, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"logs.tar", "logs.tar.gz", "logs.tar.xz", "logs.zip"})
  void anArchiveGivesTheFoldersReport(String name) throws Exception {
    Files.writeString(ofOld.get(0), "damaged");
    Files.writeString(results.resolve("._a_0x1.txt"), "what macOS adds");
    Files.writeString(results.resolve("a_x_0x99.failed"), "it threw");
    Path archive = pack(name);
    report();
    String runs = read("runs.csv");
    Cli.Ended ended = Cli.run(folder, "report", archive.toString(), "--out", "packed");
    assertThat(ended.err())
        .contains(ofOld.get(0).getFileName().toString(), "0x99.failed")
        .doesNotContain("._a");
    assertThat(folder.resolve("packed/runs.csv")).hasContent(runs);
  }

  @Test
  void aCutOffArchiveGivesWhatItHasAndSaysSo() throws Exception {
    Path archive = pack("logs.tar.gz");
    byte[] bytes = Files.readAllBytes(archive);
    Files.write(archive, Arrays.copyOf(bytes, bytes.length * 3 / 4));
    assertThat(report(archive, Target.MEDIAN).leftOut())
        .singleElement()
        .asString()
        .contains("logs.tar.gz", "cut off");
    assertThat(rows("runs.csv")).hasSizeBetween(1, 32);
  }

  @Test
  void anEntryPastTheLimitIsRefusedUnread() throws Exception {
    try (RandomAccessFile huge =
        new RandomAccessFile(results.resolve("huge_0x1.txt").toFile(), "rw")) {
      huge.setLength(257L << 20);
    }
    Path archive = pack("logs.zip");
    assertThatThrownBy(() -> report(archive, Target.MEDIAN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("256 MB");
  }

  @Test
  void anyOtherFileIsRefused() throws IOException {
    Path toml = Files.writeString(folder.resolve("experiment.toml"), "runs = 3");
    assertThatThrownBy(() -> report(toml, Target.MEDIAN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("neither a folder nor");
  }

  @Test
  void staleFilesGoAndTheUsersStay() throws IOException {
    report();
    Path mine = Files.writeString(out.resolve("figures/mine_y.svg"), "mine");
    Path edited = Files.writeString(out.resolve("figures/distribution_y.svg"), "retouched");
    for (Path log : ofOld) {
      Files.delete(log);
    }
    report();
    assertThat(files("figures"))
        .filteredOn(name -> name.endsWith("_y.svg"))
        .containsExactly("distribution_y.svg", "mine_y.svg");
    assertThat(files("iohanalyzer")).containsExactly("a");
    assertThat(mine).hasContent("mine");
    assertThat(edited).hasContent("retouched");
  }

  @Test
  void aUsersFileIsNotOverwritten() throws IOException {
    Path mine = Files.writeString(Files.createDirectory(out).resolve("summary.csv"), "mine");
    assertThatThrownBy(this::report)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("summary.csv is in the way");
    assertThat(mine).hasContent("mine");
    assertThat(out.resolve("runs.csv")).doesNotExist();
  }

  @Test
  void processesAndThreadsMayWriteAtOnce() throws Exception {
    List<Cli> processes =
        List.of(
            Cli.start(folder, "report", "results"),
            Cli.start(folder, "report", "results", "--target", "9"));
    ExecutorService threads = Executors.newFixedThreadPool(2);
    Callable<Report> keepWriting =
        () -> {
          Report last = report();
          while (processes.stream().anyMatch(cli -> cli.process().isAlive())) {
            last = report();
          }
          return last;
        };
    for (Future<Report> writer : threads.invokeAll(List.of(keepWriting, keepWriting))) {
      assertThat(writer.get().scope()).startsWith("33 runs");
    }
    threads.shutdown();
    for (Cli process : processes) {
      assertThat(process.await().status()).isZero();
    }
    assertThat(read("index.html")).endsWith("</html>\n").contains(read("figures/ecdf_time_x.svg"));
    assertThat(files("figures")).hasSize(2 * 16);
  }

  @Test
  void usersTextStaysText() throws IOException {
    logs.add("=1+1", "../up", 1);
    logs.add("[_%&#$]{\\}~^--<", "../up", 2);
    logs.add("a", "X", 2);
    report();
    assertThat(read("summary.csv")).contains("\n'=1+1,../up,");
    assertThat(read("tables/summary.tex"))
        .contains(
            "{[}\\_\\%\\&\\#$\\$${]}\\{\\textbackslash{}\\}\\textasciitilde{}\\textasciicircum{}-{}-$<$ &");
    assertThat(files("figures"))
        .map(String::toLowerCase)
        .doesNotHaveDuplicates()
        .contains("distribution__._up.svg", "distribution_x-2.svg");
  }

  private Path pack(String name) throws IOException, InterruptedException {
    Path archive = folder.resolve(name);
    int status =
        name.endsWith(".zip")
            ? ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cMf",
                    archive.toString(),
                    "-C",
                    folder.toString(),
                    "results")
            : new ProcessBuilder("tar", "caf", name, "./results")
                .directory(folder.toFile())
                .start()
                .waitFor();
    assertThat(status).isZero();
    return archive;
  }
}
