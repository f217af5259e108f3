package org.quench.tests.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.tests.support.Api;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Served;

/** {@code quench serve} as a real process, beside the other commands. */
class ServeCommandTest {
  private static final Path TABLES = OnAServer.EXAMPLES.resolve("csv");

  @TempDir Path folder;

  /** On a desktop whose browser writes its address into a file. */
  private Cli serve(String... more) throws IOException {
    Path tools = Files.createDirectories(folder.resolve("tools"));
    for (String name : List.of("xdg-open", "open")) {
      Path opener = Files.writeString(tools.resolve(name), "#!/bin/sh\necho \"$1\" >>opened\n");
      Files.setPosixFilePermissions(opener, PosixFilePermissions.fromString("rwx------"));
    }
    return Cli.start(
        Installed.HOME.resolve("bin/quench"),
        Map.of(
            "DISPLAY",
            "none",
            "PATH",
            tools + ":" + System.getenv("PATH"),
            "QUENCH_ARCHIVE",
            "off",
            "XDG_CACHE_HOME",
            folder.resolve("cache").toString()),
        folder,
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(more)).toArray(String[]::new));
  }

  private void assertThatASecondStartOpensThePage(Api first) throws Exception {
    Cli.Ended second = serve().await();
    assertThat(second.status()).as(second.err()).isZero();
    assertThat(folder.resolve("opened")).hasContent(first.address().toString());
    try (Stream<Path> notes = Files.list(folder.resolve("cache/quench/servers"))) {
      assertThat(Files.getPosixFilePermissions(notes.findFirst().orElseThrow()))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }

  @Test
  void itGivesTheCommandLinesResultAndKeepsItThroughAKill() throws Exception {
    Path orders = Files.copy(TABLES.resolve("orders.csv"), folder.resolve("orders.csv"));
    Path setups = Files.copy(TABLES.resolve("orders.setups.csv"), folder.resolve("changes.csv"));
    assertThat(Cli.run(folder, "new", "operator", "wobble").status()).isZero();
    ObjectNode expected =
        (ObjectNode)
            Cli.start(
                    Installed.HOME.resolve("bin/quench"),
                    Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes.log"),
                    folder,
                    "solve",
                    "orders.csv",
                    "--setups",
                    "changes.csv",
                    "--objective",
                    "tardiness",
                    "--seed",
                    "7",
                    "--evaluations",
                    "3000",
                    "--json")
                .await()
                .json();
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .anyMatch(line -> line.contains(" org.quench.cli."))
        .noneMatch(line -> line.matches(".*] org\\.(eclipse\\.jetty|slf4j)\\..*"));

    Cli process = serve("--no-browser");
    JsonNode finished;
    String killed;
    try {
      Api api = Served.of(process);
      assertThat(api.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w{32,}");
      assertThatASecondStartOpensThePage(api);
      finished =
          api.ended(
              api.submit(
                  "file",
                  orders,
                  "setups",
                  setups,
                  "objective",
                  "tardiness",
                  "seed",
                  7,
                  "evaluations",
                  3000));
      killed = api.submit("instance", "ta41", "algorithm", "hc(unary=wobble)", "time", "1h");
      api.await(killed, run -> run.hasNonNull("result"));
    } finally {
      process.process().destroyForcibly();
    }
    assertThat(process.await().err()).contains("Drop-ins:").doesNotContain("warning", "SLF4J");
    List<String> varying = List.of("millis", "files");
    ObjectNode result = finished.get("result").deepCopy();
    assertThat(result.remove(varying)).isEqualTo(expected.remove(varying));

    try (Served again = Served.start(folder.resolve("quench-out/served"))) {
      String id = finished.get("id").asText();
      assertThat(again.api().run(id)).isEqualTo(finished);
      assertThat(again.api().get("/api/runs/" + id + "/files/schedule.csv").body())
          .isEqualTo(Files.readString(folder.resolve("quench-out/orders/schedule.csv")));
      JsonNode interrupted = again.api().run(killed);
      assertThat(interrupted.get("state").asText()).isEqualTo("failed");
      assertThat(interrupted.get("error").asText()).contains("interrupted");
    }
  }
}
