package org.quench.tests.dropins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest extends InOneShell {
  @Test
  void ctrlCStopsTheRunWhichWritesItsBest() throws Exception {
    Files.createFile(folder.resolve("go"));
    drop("Mine.java", Samples.waiting("mine", Samples.SWAP));
    shell.send("solve ta41 --algorithm \"sa(unary=mine)\" --time 1h --out stopped");
    shell.readUntil("waiting");
    shell.pressCtrlC();
    assertThat(shell.finish()).contains("interrupted");
    assertThat(shell.run("check ta41 stopped/schedule.csv")).doesNotContain("quench:");
    assertThat(shell.run("solve ta41 --algorithm hc --evaluations 1000"))
        .contains("1,000 evaluations");
  }

  @Test
  void aSecondCtrlCGivesUpOnARunThatNeverEnds() throws Exception {
    drop("Mine.java", Samples.waiting("mine", Samples.SWAP));
    try (LiveShell own = new LiveShell(folder)) {
      own.send(solving("mine"));
      own.readUntil("waiting");
      own.pressCtrlC();
      // Signals that arrive together count as one.
      Thread.sleep(300);
      own.pressCtrlC();
      assertThat(own.finish()).contains("left behind");
      own.send("solve nowhere");
      assertThat(own.end()).as("the status of the last command").isEqualTo(2);
    }
  }

  @Test
  void itGoesOnAfterMistakes() throws IOException {
    assertThat(shell.run("solv ta01")).contains("There is no command \"solv\"", "solve");
    assertThat(shell.run("solve \"ta01")).contains("ends within quotes");
    assertThat(shell.run("shell")).contains("the shell already");
    assertThat(shell.run("list --dropins nowhere")).contains("There is no folder nowhere");
  }

  @Test
  void itHasTheOsgiCommands() throws IOException {
    assertThat(shell.run("headers org.quench.api")).contains("Export-Package");
    assertThat(shell.run("inspect cap service org.quench.launcher")).contains("ICatalog");
    assertThat(shell.run("scr:list")).contains("HillClimber");
    assertThat(shell.run("help")).contains("solve", "scr:list");
  }

  @Test
  void oneCommandCanUseAnotherFolder() throws IOException {
    shell.run("new operator far --dropins 'other folder'");
    assertThat(shell.run("describe far --dropins 'other folder'"))
        .contains("from other folder/Far.java");
    assertThat(shell.run("describe far")).contains("Nothing is called");
  }

  @ParameterizedTest
  @CsvSource({
    "operator, 2-step",
    "algorithm, record",
    "algorithm, math",
    "problem, list",
    "problem, my_shop"
  })
  void whatNewWritesRunsAsItSays(String kind, String name) throws IOException {
    String advice =
        shell
            .run("new " + kind + " " + name)
            .lines()
            .filter(line -> line.startsWith("  quench"))
            .findFirst()
            .orElseThrow();
    assertThat(shell.run(advice + " --evaluations 1000 --verify --json"))
        .contains("\"evaluations\":1000", "\"warnings\":[]", name)
        .doesNotContain("warning:");
  }

  @Test
  void newOverwritesNothing() throws IOException {
    Path mine = drop("Wobble.java", "unfinished");
    assertThat(shell.run("new operator wobble")).contains("dropins/Wobble.java exists already");
    assertThat(mine).hasContent("unfinished");
    assertThat(shell.run("new operator 1swap")).contains("Choose another name");
    assertThat(shell.run("new operator ../up")).contains("cannot name a component");
    Files.writeString(Files.createDirectory(folder.resolve("taken")).resolve("pom.xml"), "mine");
    assertThat(shell.run("new operator fresh --project taken")).contains("pom.xml exists already");
    assertThat(folder.resolve("taken").toFile().list()).containsExactly("pom.xml");
  }
}
