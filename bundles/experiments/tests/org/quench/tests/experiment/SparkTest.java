package org.quench.tests.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.quench.tests.support.Cli;

/** Experiments on a real cluster. It loses a worker on the way, which makes the rest cheaper. */
@EnabledIfSystemProperty(named = "spark", matches = ".*", disabledReason = "-Dspark turns it on")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkTest {
  /** Takes its class, its name, and what it does at its 500th move. */
  private static final String OPERATOR =
      """
      import java.nio.file.*;
      import org.quench.api.component.*;
      import org.quench.space.permutation.*;
      public final class %1$s extends PermutationOperator {
        private int calls;
        public Declaration declaration() { return Declaration.of("%2$s", "A test's.").on(space); }
        protected PermutationMove drawChange(int[] point, java.util.random.RandomGenerator random) {
          if (++calls == 500) { %3$s }
          return move.insert(random.nextInt(point.length), random.nextInt(point.length));
        }
      }
      """;

  private static final String SEES_NO_SPARK =
      """
      for (ClassLoader loader : new ClassLoader[] {getClass().getClassLoader(), Thread.currentThread().getContextClassLoader()}) {
        for (String type : new String[] {"org/apache/spark/SparkConf", "com/fasterxml/jackson/databind/JsonNode"}) {
          if (loader.getResource(type + ".class") != null) { throw new IllegalStateException(type); }
        }
      }""";
  private static final String NO_COMPILER =
      "spark.executor.extraJavaOptions=--limit-modules=java.se,jdk.unsupported,jdk.management,"
          + "jdk.security.auth,jdk.crypto.ec";

  /** One executor for each worker starts sooner than one for each run. */
  private static final String SHARED = "--spark-conf=spark.executor.cores=2";

  private static final int SLOW_RUNS = 32;

  @TempDir static Path state;
  private static LocalCluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void startTheCluster() throws Exception {
    cluster = new LocalCluster(state);
  }

  @AfterAll
  static void stopTheCluster() throws Exception {
    ProcessHandle master = cluster.daemon("master");
    cluster.stop();
    assertThat(master.onExit()).succeedsWithin(Duration.ofSeconds(30));
  }

  private static void dropIn(Bench bench, String name, String atMove500) throws IOException {
    String type = name.toUpperCase(Locale.ROOT);
    bench.write("dropins/" + type + ".java", OPERATOR.formatted(type, name, atMove500));
  }

  private static void await(Cli cli, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(cli.process().isAlive()).as(Files.readString(cli.errFile())).isTrue();
      Thread.sleep(20);
    }
  }

  private static Cli.Ended succeeded(Cli cli) throws Exception {
    Cli.Ended ended = cli.await();
    assertThat(ended.status()).as(ended.err()).isZero();
    return ended;
  }

  /** Each log by its name, but for its times and the machine. */
  private static Map<Path, String> timeless(Bench bench) throws IOException {
    Map<Path, String> logs = new TreeMap<>();
    for (Path log : bench.logs()) {
      logs.put(
          bench.folder().relativize(log),
          Files.readString(log)
              .replaceAll("(?m)^([-.\\dE]+;\\d+);\\d+$", "$1")
              .replaceAll("(?m)^# (CONSUMED|LAST_IMPROVEMENT)_TIME: .*", "")
              .replaceAll("(?s)BEGIN_SYSTEM.*END_SYSTEM", ""));
    }
    return logs;
  }

  private Bench withADropIn(String name) throws IOException {
    Bench bench = new Bench(folder.resolve(name));
    dropIn(bench, "mine", SEES_NO_SPARK);
    bench.write("data/shöp 1.txt", Bench.SHOP);
    bench.write(
        "e.toml",
        """
        instances = ['ta01', 'data/shöp 1.txt']
        runs = 3
        evaluations = 4000
        threads = 2
        [setups]
        mine = 'sa(unary=mine)'
        auto = 'auto'
        """);
    return bench;
  }

  @Test
  @Order(1)
  void oneProcessThreeShardsAndSparkWriteTheSameLogs() throws Exception {
    Bench spark = withADropIn("on spark");
    // Spread over both workers, these two cores would be of no use to a run of two threads.
    Cli driver = cluster.run(spark.folder(), "--spark-conf", NO_COMPILER, "--threads", "2");
    // Before any executor is up, so that they can have these only from the driver.
    await(driver, () -> cluster.executorsOf("worker-1") + cluster.executorsOf("worker-2") > 0);
    Files.move(spark.folder().resolve("dropins"), spark.folder().resolve("gone-1"));
    Files.move(spark.folder().resolve("data"), spark.folder().resolve("gone-2"));
    assertThat(succeeded(driver).err().lines())
        .allMatch(
            line ->
                line.matches("(Picked up|Drop-ins|Removed|2 setups|quench: warning: No worker).*"));

    Bench alone = withADropIn("alone");
    succeeded(Cli.start(alone.folder(), "run", "e.toml"));
    assertThat(timeless(spark)).hasSize(12).isEqualTo(timeless(alone));

    Map<Path, String> merged = new TreeMap<>();
    for (int shard = 1; shard <= 3; shard++) {
      Bench part = withADropIn("shard " + shard);
      succeeded(Cli.start(part.folder(), "run", "e.toml", "--shard", shard + "/3"));
      assertThat(part.logs()).hasSize(4);
      merged.putAll(timeless(part));
    }
    assertThat(merged).isEqualTo(timeless(alone));
  }

  /** Runs that take their time without taking the machine's. */
  private Bench slow() throws IOException {
    Bench bench = new Bench(folder);
    dropIn(bench, "slow", "java.util.concurrent.locks.LockSupport.parkNanos(400_000_000);");
    bench.write(
        "e.toml",
        "instances = ['ta01']\nruns = %d\nevaluations = 900\n[setups]\na = 'hc(unary=slow)'\n"
            .formatted(SLOW_RUNS));
    return bench;
  }

  @Test
  @Order(2)
  void aKilledWorkersRunsAreDoneByTheOther() throws Exception {
    Bench bench = slow();
    Cli driver = cluster.run(folder, SHARED);
    await(driver, () -> cluster.isBusy("worker-2"));
    ProcessHandle worker = cluster.daemon("worker-2");
    List<ProcessHandle> executors = worker.descendants().toList();
    assertThat(worker.children()).as("the executors, of the size that was asked for").hasSize(1);
    worker.destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
    Cli.Ended ended = succeeded(driver);
    assertThat(ended.err()).contains("is gone").doesNotContain("\tat ");
    assertThat(ended.out()).contains("(" + SLOW_RUNS + " new)");
    assertThat(bench.logs()).hasSize(SLOW_RUNS);
  }

  @Test
  @Order(3)
  void aKilledDriverLeavesTheClusterFreeAndResumes() throws Exception {
    Bench bench = slow();
    Cli doomed = cluster.run(folder, SHARED);
    await(doomed, () -> bench.logs().size() >= 4);
    ProcessHandle sparks = doomed.process().children().findAny().orElseThrow();
    doomed.process().destroyForcibly();
    doomed.await();
    Map<Path, String> finished = new HashMap<>();
    for (Path log : bench.logs()) {
      finished.put(log, Files.readString(log));
    }
    assertThat(finished).hasSizeLessThan(SLOW_RUNS);

    assertThat(succeeded(cluster.run(folder, SHARED)).out())
        .contains("(" + (SLOW_RUNS - finished.size()) + " new)");
    assertThat(sparks.isAlive()).isFalse();
    assertThat(bench.logs()).hasSize(SLOW_RUNS);
    finished.forEach((log, text) -> assertThat(log).hasContent(text));
  }

  @Test
  @Order(4)
  void aFailingRunIsNamedAndCtrlCEndsTheRest() throws Exception {
    Bench bench = new Bench(folder);
    dropIn(bench, "bad", "throw new IllegalStateException(\"broken on purpose\");");
    dropIn(bench, "stuck", "java.util.concurrent.locks.LockSupport.parkNanos(Long.MAX_VALUE);");
    bench.write(
        "e.toml",
        "instances = ['ta41']\nruns = 1\ntime = '10m'\n[setups]\na = 'hc(unary=bad)'\nb = 'hc(unary=stuck)'\n");
    Cli driver = cluster.run(folder, SHARED);
    await(driver, () -> !bench.files(".failed").isEmpty());
    ProcessHandle sparks = driver.process().children().findAny().orElseThrow();
    List<ProcessHandle> listening =
        new ArrayList<>(List.of(sparks, cluster.daemon("master"), cluster.daemon("worker-1")));
    cluster.daemon("worker-1").children().forEach(listening::add);
    List<String> addresses = addressesOf(listening);
    driver.interrupt();
    Cli.Ended ended = driver.await();
    assertThat(ended.status()).as(ended.err()).isEqualTo(130);
    assertThat(ended.err())
        .contains("run 1 of a on ta41", "broken on purpose", "(BAD.java)", "Interrupted")
        .doesNotContain("\tat ");
    assertThat(bench.logs()).isEmpty();
    assertThat(sparks.onExit()).succeedsWithin(Duration.ofSeconds(30));
    assertThat(addresses)
        .hasSizeGreaterThanOrEqualTo(listening.size())
        .allMatch(address -> address.contains("127.0.0.1"));
  }

  /** Where these processes listen. */
  private static List<String> addressesOf(List<ProcessHandle> processes) throws IOException {
    return new ProcessBuilder("ss", "-Hltnp")
        .start()
        .inputReader()
        .lines()
        .filter(
            line -> processes.stream().anyMatch(each -> line.contains("pid=" + each.pid() + ",")))
        .map(line -> line.split("\\s+")[3])
        .toList();
  }

  private Bench withSideFilesAndOptions(String name) throws IOException {
    Bench bench = new Bench(folder.resolve(name));
    bench.write(
        "data/orders.csv",
        "job,machine,duration,due\nA,saw,3,4\nA,drill,2,\nB,saw,4,5\nB,drill,1,\n");
    bench.write("data/orders.transport.csv", "from,to,duration\nsaw,drill,2\n");
    bench.write("elsewhere/changes.csv", "machine,from,to,duration\nsaw,A,B,5\nsaw,B,A,7\n");
    bench.write(
        "data/two.txt",
        "instance one\n" + Bench.SHOP + "instance two\n" + Bench.SHOP.replace("1 4", "1 9"));
    bench.write(
        "e.toml",
        """
        instances = [
          { file = 'data/orders.csv', setups = 'elsewhere/changes.csv', objective = 'tardiness' },
          'data/two.txt:2', 'onemax(n=100)']
        runs = 2
        evaluations = 300
        [setups]
        auto = 'auto'
        """);
    return bench;
  }

  @Test
  @Order(5)
  void sideFilesOptionsMembersAndGeneratedInstancesTravel() throws Exception {
    Bench spark = withSideFilesAndOptions("on spark");
    succeeded(cluster.run(spark.folder(), "--threads", "1"));
    Bench alone = withSideFilesAndOptions("alone");
    succeeded(Cli.start(alone.folder(), "run", "e.toml"));
    assertThat(timeless(spark)).hasSize(6).isEqualTo(timeless(alone));
  }

  @Test
  @Order(6)
  void aRunThatEndsItsExecutorFailsAlone() throws Exception {
    Bench bench = new Bench(folder);
    String flag = "new java.io.File(\"" + folder + "/%s\")";
    String until =
        "while (!"
            + flag
            + ".exists()) { java.util.concurrent.locks.LockSupport.parkNanos(20_000_000); }";
    // The neighbour is under way from before the death until Quench has heard of it.
    dropIn(bench, "fatal", until.formatted("begun") + "Runtime.getRuntime().halt(7);");
    dropIn(bench, "calm", flag.formatted("begun") + ".mkdir();" + until.formatted("heard"));
    bench.write(
        "e.toml",
        "instances = ['ta01']\nruns = 1\nevaluations = 900\n[setups]\na = 'hc(unary=fatal)'\nb = 'hc(unary=calm)'\n");
    Cli driver = cluster.run(folder, "--spark-conf", "spark.task.maxFailures=1");
    await(driver, () -> !bench.files(".failed").isEmpty());
    bench.write("heard", "");
    Cli.Ended ended = driver.await();
    assertThat(ended.status()).as(ended.err()).isOne();
    assertThat(ended.err())
        .contains("run 1 of a on ta01: Its executor died")
        .doesNotContain("\tat ");
    assertThat(bench.files(".failed")).hasSize(1);
    assertThat(bench.logs()).hasSize(1);
  }

  @Test
  @Order(7)
  void aRunThatNeedsMoreCoresThanAnyWorkerHasIsNotStarted() throws Exception {
    Bench bench = new Bench(folder);
    bench.write(
        "e.toml", "instances = ['ta01']\nevaluations = 9\nthreads = 3\n[setups]\na = 'rs'\n");
    Cli.Ended ended = cluster.run(folder, "--spark-wait", "2s").await();
    assertThat(ended.status()).as(ended.err()).isOne();
    assertThat(ended.err()).contains("No worker", "3 free cores").doesNotContain("\tat ");
    assertThat(bench.logs()).isEmpty();
  }

  @Test
  @Order(8)
  void executorsFitTheRunsOnYarnAndKubernetesToo() throws Exception {
    assertThat(
            SizingProbe.answers(
                cluster.sparkHome(),
                folder,
                "master=yarn task.cpus=4 cores.max=16",
                "master=k8s://unused task.cpus=4",
                "master=yarn task.cpus=4 cores.max=16 executor.cores=8",
                "master=yarn task.cpus=4 cores.max=16 executor.instances=3",
                "master=yarn task.cpus=4 executor.cores=2",
                "master=spark://unused:1 task.cpus=1 cores.max=4 executor.cores=8"))
        .containsExactly(
            "4 executors of 1",
            "some executors of 1",
            "2 executors of 2",
            "3 executors of 1",
            "spark.executor.cores is 2, but a run has 4 threads. Add --spark-conf spark.executor.cores=4, or lower threads in the experiment.",
            "an executor has 8 cores (spark.executor.cores), but only 4 may be filled. Raise --threads or spark.cores.max.");
  }
}
