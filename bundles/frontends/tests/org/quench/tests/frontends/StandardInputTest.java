package org.quench.tests.frontends;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.io.Sources;
import org.quench.launcher.Task;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;

/** {@code -} in place of a file, through real pipes. */
class StandardInputTest {
  private static final String SHOP = "2 2\n0 3 1 2\n1 4 0 1\n";
  private static final String ORDERS = "job,machine,duration\nA,saw,3\nB,saw,4\n";

  @TempDir Path folder;

  private Cli.Ended shell(String line) throws Exception {
    Map<String, String> variables =
        Map.of("PATH", Installed.HOME.resolve("bin") + ":" + System.getenv("PATH"));
    return Cli.start(Path.of("sh"), variables, folder, "-c", line).await();
  }

  private Cli.Ended succeeded(String line) throws Exception {
    Cli.Ended ended = shell(line);
    assertThat(ended.status()).as(ended.err()).isZero();
    return ended;
  }

  private void assertRefused(String line, String message) throws Exception {
    Cli.Ended ended = shell(line);
    assertThat(ended.status()).isEqualTo(2);
    assertThat(ended.err()).hasLineCount(1).contains(message);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aPackedTableWithASideTableIsSolvedAndReplayedAfterAnotherRun() throws Exception {
    write("orders.csv", ORDERS);
    write("changes.csv", "machine,from,to,duration\nsaw,A,B,5\nsaw,B,A,6\n");
    write("shops.txt", "instance one\n" + SHOP + "instance two\n" + SHOP.replace("1 4", "1 9"));
    JsonNode result =
        succeeded("gzip <orders.csv | quench solve - --setups changes.csv --evaluations 200 --json")
            .json();
    assertThat(result.get("instance").asText()).isEqualTo("standard input");
    assertThat(result.get("objective").asInt()).isEqualTo(12);
    String log = result.get("files").get(result.get("files").size() - 1).asText();
    assertThat(log).startsWith("quench-out/standard_input/auto_standard_input_");
    assertThat(
            succeeded(
                    "quench solve -:two --evaluations 200 --out quench-out/standard_input --json <shops.txt")
                .json()
                .get("objective")
                .asInt())
        .isEqualTo(11);
    assertThat(succeeded("quench replay " + log).out()).contains("Confirmed");
  }

  @Test
  void aWorkbookIsCheckedAndPlannedAgainFrom() throws Exception {
    write("orders.csv", ORDERS);
    succeeded("quench solve orders.csv --evaluations 50 --out a");
    assertThat(succeeded("cat a/schedule.xlsx | quench check orders.csv -").out())
        .startsWith("valid: makespan 7");
    succeeded("cat a/schedule.xlsx | quench solve orders.csv --from - --evaluations 50 --out b");
    assertThat(succeeded("quench replay b/auto_*.txt").out()).contains("Confirmed");
  }

  @Test
  void mistakesAreNamed() throws Exception {
    write("orders.csv", ORDERS);
    assertRefused(
        "printf '2 2\\n0 1O 1 2\\n1 3 0 4\\n' | quench solve -", "quench: standard input, line 2");
    assertRefused("quench describe - </dev/null", "Standard input is empty");
    assertRefused(
        "quench check - - </dev/null", "only once, but - is given for INSTANCE and SOLUTION_FILE");
    assertRefused("quench read - --setups absent.csv <orders.csv", " absent.csv");
    assertRefused("echo 'solve -' | quench shell", "standard input holds the commands");
    assertThat(folder.resolve("quench-out")).doesNotExist();
  }

  @Test
  void noFormatNeedsItsFilesName() throws Exception {
    Path piped = folder.resolve(Sources.STANDARD_INPUT);
    for (String name : List.of("orders.xlsx", "camping.csv", "capitals.csv", "cuts.csv")) {
      Path file = Installed.HOME.resolve("examples").resolve(name);
      Files.write(piped, Files.readAllBytes(file));
      Map<String, String> options =
          name.startsWith("c") && !name.startsWith("cap") ? Map.of("capacity", "6000") : Map.of();
      assertThat(load(piped, options).instance().fingerprint())
          .isEqualTo(load(file, options).instance().fingerprint());
    }
    Path routings = write("routings.csv", "product,machine,duration\nbolt,saw,3\nbolt,drill,2\n");
    Files.writeString(piped, "order,product\nA,bolt\nB,bolt\n");
    assertThat(load(piped, Map.of("routings", routings.toString())).instance().summary())
        .contains("4 operations");
  }

  @Test
  void aFormulaWithoutAHeaderIsInDoubtUnlessItHasAHardClause() throws Exception {
    assertThat(
            load(write(Sources.STANDARD_INPUT, "1 -2 0\n2 3 0\n"), Map.of())
                .instance()
                .reading()
                .doubts())
        .singleElement()
        .matches(doubt -> doubt.message().contains("p cnf"));
    assertThat(
            load(write(Sources.STANDARD_INPUT, "h -2 0\n2 3 0\n"), Map.of())
                .instance()
                .reading()
                .doubts())
        .isEmpty();
  }

  private static Task<?> load(Path file, Map<String, String> options) {
    return Installed.LAUNCHER.load(file.toString(), Optional.empty(), options, Path.of(""));
  }
}
