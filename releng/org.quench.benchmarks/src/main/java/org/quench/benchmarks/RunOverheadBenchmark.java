package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a run of an experiment costs beyond its search: claiming, composing, checking and logging.
 */
public final class RunOverheadBenchmark {
  private static final int RUNS = 2000;

  private RunOverheadBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| instance | setup | ms a run, search of one evaluation included | ms to find it done |");
    System.out.println("|---|---|---|---|");
    for (String instance : List.of("ta01", "ta71")) {
      for (String setup : List.of("1rs", "sa")) {
        Path folder =
            Files.createTempDirectory(
                Files.createDirectories(Path.of(System.getProperty("quench.scratch"))), "overhead");
        // The difference leaves out the start of the process.
        double start = millis(folder, "start", instance, setup, 1);
        double fresh = millis(folder, "many", instance, setup, RUNS + 1);
        double again = millis(folder, "many", instance, setup, RUNS + 1);
        System.out.printf(
            Locale.ROOT,
            "| %s | `%s` | %.2f | %.2f |%n",
            instance,
            setup,
            (fresh - start) / RUNS,
            (again - start) / RUNS);
        delete(folder);
      }
    }
  }

  /**
   * Times half of an experiment, since a shard that leaves its folder incomplete writes no report.
   */
  private static double millis(Path folder, String output, String instance, String setup, int runs)
      throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("overhead.toml"),
            "instances = ['%s']\nruns = %s\nevaluations = 1\noutput = '%s'\n[setups]\na = '%s'\n"
                .formatted(instance, 2 * runs, output, setup));
    long before = System.nanoTime();
    Distribution.run("", List.of("run", file.toString(), "--threads", "1", "--shard", "1/2"));
    return (System.nanoTime() - before) / 1e6;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
