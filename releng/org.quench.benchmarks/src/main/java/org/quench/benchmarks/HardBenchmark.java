package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.quench.benchmarks.HardCases.Case;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code auto} on the hardest cases, in this build and an older one, which take turns. */
@Command(name = "hard", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class HardBenchmark implements Callable<Integer> {
  @Parameters(
      description =
          "Any of those shown, and long, bins, qap, other-weeks, other-stages and crews. The first release knows no crews, so those need --alone.")
  List<String> groups = List.of("week", "twelve", "dmu", "flexible", "max-sat");

  @Option(
      names = "--older",
      description =
          "An unpacked older distribution. Without it, the last release is built from git.")
  Optional<Path> given = Optional.empty();

  @Option(names = "--alone", description = "Leaves the older build out.")
  boolean isAlone;

  @Option(names = "--time", description = "The time of each run.")
  String time = "10s";

  @Option(names = "--seeds", description = "Runs for each instance and build.")
  int seeds = 3;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new HardBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> homes =
        isAlone ? List.of(Distribution.home()) : List.of(Distribution.home(), OlderBuild.of(given));
    String[] titles = {"instance", "best known", "this build", "mean", "older", "mean"};
    for (String group : groups) {
      Markdown.header(Arrays.copyOf(titles, 2 + 2 * homes.size()));
      List<Case> cases = HardCases.of(group);
      double[] gaps = new double[homes.size()];
      for (Case each : cases) {
        double[] own = measure(each, homes);
        Arrays.setAll(gaps, build -> gaps[build] + own[build] / cases.size());
      }
      if (cases.size() > 1 && cases.get(0).bestKnown() > 0) {
        Markdown.row(
            "%s | %s",
            group,
            Arrays.stream(gaps)
                .mapToObj(gap -> String.format(Locale.ROOT, "| | **%.2f%%**", gap))
                .collect(Collectors.joining(" ")));
      }
    }
    return 0;
  }

  /** Prints a row, and returns each build's mean gap, or without a best known value its mean. */
  private double[] measure(Case each, List<Path> homes) throws IOException, InterruptedException {
    long[][] values = new long[homes.size()][seeds];
    for (int seed = 0; seed < seeds; seed++) {
      for (int turn = 0; turn < homes.size(); turn++) {
        int build = (seed + turn) % homes.size();
        values[build][seed] = solve(each, homes.get(build), seed + 1);
      }
    }
    boolean isKnown = each.bestKnown() > 0;
    double[] means = new double[homes.size()];
    StringJoiner cells = new StringJoiner(" | ");
    for (int build = 0; build < means.length; build++) {
      double mean = Arrays.stream(values[build]).average().orElseThrow();
      means[build] = isKnown ? Instances.gap(mean, each.bestKnown()) : mean;
      cells.add(
          Arrays.stream(values[build]).mapToObj(Long::toString).collect(Collectors.joining(" ")));
      cells.add(String.format(Locale.ROOT, isKnown ? "%.2f%%" : "%,.0f", means[build]));
    }
    Markdown.row("%s | %s | %s", each.name(), isKnown ? each.bestKnown() : "", cells);
    return means;
  }

  /** A run ends at the best known value, and its solution must pass the outside checker. */
  private long solve(Case each, Path home, int seed) throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(each.options());
    options.addAll(
        List.of("--time=" + time, "--threads=2", "--seed=" + seed, "--goal=" + each.bestKnown()));
    JsonNode result = Distribution.solve(home, "", each.instance(), options.toArray(String[]::new));
    if (Files.exists(Path.of(each.instance()))) {
      Distribution.checkOutside(
          result, Path.of(each.instance()), each.options().toArray(String[]::new));
    }
    return result.get("objective").asLong();
  }
}
