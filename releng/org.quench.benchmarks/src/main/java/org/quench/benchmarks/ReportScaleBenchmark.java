package org.quench.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How the time of {@code quench report} grows with the number of logs, in a 1 GB heap. The logs of
 * a short real experiment, of 10 setups on 10 instances, are copied with fresh seeds.
 */
public final class ReportScaleBenchmark {
  private static final String EXPERIMENT =
      """
      instances = ["ta01", "ta02", "ta03", "ta04", "ta05", "ta11", "ta12", "ta13", "ta21", "ta22"]
      runs = 5
      evaluations = 10000
      output = "real"

      [setups]
      anneal = "sa(unary=[1swap, nswap])"
      climb = "hc(unary=[1swap, nswap])"
      ea = "ea(mu=[2, 4, 8, 16, 32, 64], lambda=64)"
      """;

  private ReportScaleBenchmark() {}

  /** The arguments are rising numbers of logs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch =
        Files.createTempDirectory(
            Files.createDirectories(Path.of(System.getProperty("quench.scratch"))), "report");
    try {
      measure(
          scratch,
          arguments.length == 0
              ? List.of(10_000, 30_000, 100_000)
              : Stream.of(arguments).map(Integer::valueOf).toList());
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void measure(Path scratch, List<Integer> sizes)
      throws IOException, InterruptedException {
    Distribution.run(
        "", List.of("run", Files.writeString(scratch.resolve("real.toml"), EXPERIMENT).toString()));
    List<Path> originals;
    try (Stream<Path> files = Files.walk(scratch.resolve("real"))) {
      originals = files.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
    }
    Path copies = scratch.resolve("copies");
    System.out.println("| logs | MB of logs | seconds | ms per log |\n|---:|---:|---:|---:|");
    int written = 0;
    long bytes = 0;
    for (int size : sizes) {
      for (; written < size; written++) {
        Path original = originals.get(written % originals.size());
        Path folder =
            Files.createDirectories(
                copies.resolve(scratch.relativize(original)).resolveSibling("more"));
        String seed = "0x" + Integer.toHexString(written);
        String text =
            Files.readString(original).replaceFirst("RANDOM_SEED: \\w+", "RANDOM_SEED: " + seed);
        bytes += Files.size(Files.writeString(folder.resolve("copy_" + seed + ".txt"), text));
      }
      long start = System.nanoTime();
      String said = Distribution.run("-Xmx1g", List.of("report", copies.toString()));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!said.contains(String.format(Locale.ROOT, "on %,d runs", size))) {
        throw new IllegalStateException("Logs were left out: " + said);
      }
      System.out.printf(
          Locale.ROOT,
          "| %,d | %,d | %.1f | %.2f |%n",
          size,
          bytes >> 20,
          seconds,
          1e3 * seconds / size);
    }
  }
}
