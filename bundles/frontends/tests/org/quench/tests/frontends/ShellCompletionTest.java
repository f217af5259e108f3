package org.quench.tests.frontends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.tests.support.Cli;

/** Presses Tab in real shells, on a terminal that {@code script} makes. */
@EnabledOnOs(OS.LINUX)
class ShellCompletionTest {
  /** What is typed before Tab, and the arguments that Quench then gets. */
  private static final List<List<String>> LINES =
      List.of(
          List.of("sol", "solve"),
          List.of("--dropins plans descr", "--dropins|plans|describe"),
          List.of("solve --algo", "solve|--algorithm"),
          List.of("solve ta01 --algorithm portf", "solve|ta01|--algorithm|portfolio"),
          List.of("solve ta01 --algorithm=portf", "solve|ta01|--algorithm=portfolio"),
          List.of("solve --json --problem knaps", "solve|--json|--problem|knapsack"),
          List.of("solve --seed=1 --time 2s tsp-d", "solve|--seed=1|--time|2s|tsp-demo"),
          List.of("solve --objective tardi", "solve|--objective|tardiness"),
          List.of("solve my", "solve|my week.csv"),
          List.of("check - my\\ w", "check|-|my week.csv"),
          List.of("check ta01 tsp-d", "check|ta01|tsp-d"),
          List.of("solve --setups=plans/mo", "solve|--setups=plans/monday.csv"),
          List.of("solve --out my", "solve|--out|my"),
          List.of("solve --seed my", "solve|--seed|my"),
          List.of("list oper", "list|operators"),
          List.of("completion z", "completion|zsh"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"bash, --norc", "zsh, -f"})
  void tabCompletesWithoutStartingQuench(String shell, String option) throws Exception {
    assumeTrue(
        System.getenv("CI") != null || inShell("command -v " + shell).status() == 0,
        shell + " is missing");
    Files.writeString(folder.resolve("completion.txt"), Cli.run(folder, "completion", shell).out());
    Files.createFile(folder.resolve("my week.csv"));
    Files.createFile(Files.createDirectory(folder.resolve("plans")).resolve("monday.csv"));
    Files.createDirectory(folder.resolve("operators"));
    Files.writeString(
        folder.resolve("keys"),
        "quench() { local IFS='|'; echo \"$*\" >>calls; }; . ./completion.txt\n"
            + LINES.stream()
                .map(line -> "quench " + line.get(0) + "\t\n")
                .collect(Collectors.joining())
            + "exit\n");
    Cli.Ended ended = inShell("script -qec '" + shell + " " + option + " -i' /dev/null <keys");
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .as(ended.out())
        .isEqualTo(LINES.stream().map(line -> line.get(1)).toList());
  }

  private Cli.Ended inShell(String line) throws Exception {
    Map<String, String> variables = Map.of("HOME", folder.toString(), "TERM", "xterm");
    return Cli.start(Path.of("sh"), variables, folder, "-c", line).await();
  }
}
