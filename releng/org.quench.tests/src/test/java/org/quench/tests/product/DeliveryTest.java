package org.quench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.frontend.CleanCopy;
import org.quench.frontend.Written;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.log.RunLog;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Solving;

/** No result is lost while it is written, and no input either. */
class DeliveryTest {
  private static final String ORDERS = "job,machine,duration\nA,Saw,2\nA,Mill,3\n";

  @TempDir Path folder;
  private Solving solving;

  @BeforeEach
  void begin() {
    solving = new Solving(Installed.LAUNCHER, folder);
  }

  @ParameterizedTest
  @MethodSource("org.quench.tests.product.EveryProblemTest#problems")
  void eachFileThatCannotBeReplacedTakesAnotherName(String problem) throws IOException {
    String name = EveryProblemTest.nameOfAnInstance(problem, folder);
    Result<?> result =
        solving.run(
            Installed.LAUNCHER.load(name, Optional.of(Setup.of(problem)), folder), "1rs", 1, 1);
    List<Path> usual = solving.write(result, name, "out").files();
    List<String> contents = new ArrayList<>();
    for (Path file : usual) {
      contents.add(contentOf(file));
      Files.delete(file);
      Files.createDirectory(file);
    }
    Written written = solving.write(result, name, "out");
    assertThat(written.failures()).isEmpty();
    assertThat(written.files()).map(DeliveryTest::contentOf).isEqualTo(contents);
    for (Path file : written.files()) {
      assertThat(written.warnings()).anyMatch(warning -> warning.text().endsWith(file + "."));
    }
    assertThat(RunLog.isLogName(Solving.log(written).getFileName().toString())).isTrue();
    assertThat(folder.resolve("out").toFile().list()).hasSize(2 * usual.size());
  }

  /** A workbook holds the time at which it was written, so only its parts' names count. */
  private static String contentOf(Path file) throws IOException {
    if (!file.toString().endsWith(".xlsx")) {
      return Files.readString(file);
    }
    try (ZipFile workbook = new ZipFile(file.toFile())) {
      return workbook.stream().toList().toString();
    }
  }

  @Test
  void theOtherNameIsNobodyElses() throws IOException {
    solving.file("orders.csv", ORDERS);
    Files.createDirectories(folder.resolve("out/schedule.xlsx"));
    Path mine = solving.file("out/schedule-2.xlsx", "mine");
    Written written =
        solving.write(solving.run(solving.load("orders.csv"), "auto", 1, 1), "orders.csv", "out");
    assertThat(written.files())
        .map(file -> file.getFileName().toString())
        .startsWith("schedule.csv", "gantt.svg", "gantt.html", "schedule-3.xlsx");
    assertThat(mine).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({"schedule,'job,machine,duration/A,Saw,2'", "route,'name,x,y/a,0,0/b,0,3/c,4,0'"})
  void anInputOfTheSameNameIsSpared(String stem, String rows) throws IOException {
    Path input = solving.file(stem + ".csv", rows.replace('/', '\n'));
    Written written =
        solving.write(solving.run(solving.load(stem + ".csv"), "auto", 1, 1), stem + ".csv", "");
    assertThat(input).hasContent(rows.replace('/', '\n'));
    assertThat(written.files()).contains(folder.resolve(stem + "-new.csv")).allMatch(Files::exists);
  }

  @Test
  void aFailureCostsNeitherTheLogNorWhatWasMadeBeforeIt() {
    Written written =
        solving.write(
            failingHalfway(solving.run(solving.load("demo"), "1rs", 1, 1)), "demo", "out");
    assertThat(written.failures()).singleElement().asString().endsWith("no space left on device.");
    assertThat(written.files().get(0))
        .isEqualTo(folder.resolve("out/first.txt"))
        .hasContent("first");
    assertThat(RunLog.read(Solving.log(written)).instance()).isEqualTo("demo");
  }

  private <X> Result<X> failingHalfway(Result<X> sound) {
    ISolution failing =
        new ISolution() {
          @Override
          public Verdict check() {
            return sound.solution().check();
          }

          @Override
          public Map<String, Object> toJson() {
            return sound.solution().toJson();
          }

          @Override
          public List<Path> write(Path into) throws IOException {
            assertThat(folder.resolve("out").toFile().list()).anyMatch(RunLog::isLogName);
            Files.writeString(into.resolve("first.txt"), "first");
            throw new IOException("No space left on device");
          }
        };
    return new Result<>(sound.plan(), sound.settings(), sound.outcome(), failing);
  }

  @Test
  void cleanTablesAvoidANameUnderWhichAnotherTableWouldJoinThem() throws IOException {
    solving.file("orders.csv", ORDERS);
    Path out = Files.createDirectory(folder.resolve("my tables"));
    solving.file("my tables/orders.transport.csv", "from,to,duration\nSaw,Mill,5\n");
    CleanCopy copy = CleanCopy.write(solving.load("orders.csv"), out, Installed.LAUNCHER);
    assertThat(copy.written())
        .isEqualTo(new Written(List.of(out.resolve("orders-clean.csv")), List.of(), List.of()));
    assertThat(copy.command())
        .startsWith("quench solve \"" + out.resolve("orders-clean.csv") + "\" --problem jobshop");
  }
}
