package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.quench.launcher.Setup;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tours, assignments, bins, knapsacks and formulas against their best known values. */
@Command(name = "best-known", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class BestKnownBenchmark implements Callable<Integer> {
  /** Its file lists the cities in the order of an optimal tour. */
  private static final String SHUFFLED = "pr2392.tsp";

  @Parameters(
      description =
          "Beginnings of paths in the data folder, such as tsp or qap/tai, or of cases: hard/tai.")
  List<String> prefixes = List.of("tsp", "qap", "binpacking", "knapsack");

  @Option(names = "--time", description = "The time of each run.")
  String time = "10s";

  @Option(names = "--seeds", description = "Runs for each instance.")
  int seeds = 3;

  @Option(names = "--threads", description = "The threads of each run.")
  int threads = 2;

  @Option(names = "--algorithm", description = "The setup.")
  String setup = Setup.AUTO;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new BestKnownBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.header(
        "instance", "best known", "results", "mean gap", "worst gap", "proven", "longest search");
    for (String line : Files.readAllLines(Distribution.shared("reference/best-known.csv"))) {
      String[] row = line.split(",");
      if (prefixes.stream().anyMatch(row[0]::startsWith)) {
        Path file = Distribution.shared("data/" + row[0]);
        measure(file.endsWith(SHUFFLED) ? shuffled(file) : file, row[1]);
      }
    }
    for (String line : Files.readAllLines(Distribution.shared("cases/best-known.csv"))) {
      String[] row = line.split(",");
      if (row[0].startsWith("hard/") && prefixes.stream().anyMatch(row[0]::startsWith)) {
        measure(Distribution.shared("cases/" + row[0]), row[2]);
      }
    }
    return 0;
  }

  private void measure(Path file, String bestKnown) throws IOException, InterruptedException {
    List<JsonNode> results = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      results.add(solve(file, bestKnown, seed));
    }
    double reference = Double.parseDouble(bestKnown);
    DoubleSummaryStatistics gaps =
        results.stream().mapToDouble(run -> gap(run, reference)).summaryStatistics();
    Markdown.row(
        "%s | %s | %s | %.2f%% | %.2f%% | %d of %d | %.2f s",
        results.get(0).get("instance").asText(),
        bestKnown,
        results.stream().map(run -> run.get("objective").asText()).collect(Collectors.joining(" ")),
        gaps.getAverage(),
        gaps.getMax(),
        results.stream().filter(run -> run.get("optimal").asBoolean()).count(),
        seeds,
        results.stream().mapToLong(run -> run.get("millis").asLong()).max().orElseThrow() / 1e3);
  }

  /** In percent, and positive for a worse value, also where the objective is maximised. */
  private static double gap(JsonNode run, double reference) {
    double value = run.get("objective").asDouble();
    return 100 * (run.has("upperBound") ? reference - value : value - reference) / reference;
  }

  /** A run ends at the best known value, and its solution must pass the outside checker. */
  private JsonNode solve(Path file, String goal, int seed)
      throws IOException, InterruptedException {
    String[] options = {
      "--algorithm",
      setup,
      "--time",
      time,
      "--threads",
      "" + threads,
      "--seed",
      "" + seed,
      "--goal",
      goal
    };
    JsonNode result = Distribution.solve("", file.toString(), options);
    Distribution.checkOutside(result, file);
    return result;
  }

  private static Path shuffled(Path file) throws IOException {
    Map<Boolean, List<String>> lines =
        Files.readAllLines(file).stream()
            .collect(Collectors.partitioningBy(line -> line.matches("\\d+ .*")));
    List<String> cities = new ArrayList<>(lines.getOrDefault(true, List.of()));
    Collections.shuffle(cities, new Random(1));
    List<String> text = new ArrayList<>(lines.getOrDefault(false, List.of()));
    text.remove("EOF");
    for (int city = 0; city < cities.size(); city++) {
      text.add(cities.get(city).replaceFirst("\\d+", Integer.toString(city + 1)));
    }
    return Files.write(Path.of(System.getProperty("quench.scratch"), "pr2392-shuffled.tsp"), text);
  }
}
