package org.quench.tests.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.quench.tests.support.Cli;
import org.quench.tests.support.Installed;

/** A real Spark master with two workers of two cores, from {@code releng/spark/local-cluster}. */
final class LocalCluster {
  private static final Path SCRIPTS = Path.of(System.getProperty("quench.root"), "releng/spark");

  private final Path state;
  private final Map<String, String> variables = new HashMap<>();
  private final String master;

  LocalCluster(Path state) throws IOException, InterruptedException {
    this.state = state;
    variables.put("QUENCH_CLUSTER_DIR", state.toString());
    // These JVMs live for seconds, and would spend most of them on compiling Spark.
    variables.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    variables.put("SPARK_HOME", script("home"));
    master = script("local-cluster", "start", "2", "2");
  }

  private String script(String name, String... arguments) throws IOException, InterruptedException {
    Cli.Ended ended = Cli.start(SCRIPTS.resolve(name), variables, state, arguments).await();
    assertThat(ended.status()).as(ended.err()).isZero();
    return ended.out().strip();
  }

  /** Starts {@code quench run e.toml} on it. */
  Cli run(Path folder, String... options) throws IOException {
    String[] arguments =
        Stream.concat(Stream.of("run", "e.toml", "--spark", master), Stream.of(options))
            .toArray(String[]::new);
    return Cli.start(Installed.HOME.resolve("bin/quench"), variables, folder, arguments);
  }

  String sparkHome() {
    return variables.get("SPARK_HOME");
  }

  ProcessHandle daemon(String name) throws IOException {
    long pid = Long.parseLong(Files.readString(state.resolve(name + ".pid")).strip());
    return ProcessHandle.of(pid).orElseThrow();
  }

  /** How many executors the worker has been asked for. */
  int executorsOf(String worker) {
    return state.resolve(worker).toFile().list().length;
  }

  /** Whether the worker has an executor that has done a run. */
  boolean isBusy(String worker) throws IOException {
    for (ProcessHandle executor : daemon(worker).children().toList()) {
      Path log = Path.of("/proc", "" + executor.pid(), "cwd", "stderr");
      if (Files.exists(log) && Files.readString(log).contains("Finished task")) {
        return true;
      }
    }
    return false;
  }

  void stop() throws IOException, InterruptedException {
    script("local-cluster", "stop");
  }
}
