package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * This build's evaluations per second beside an older one's. Both do the same seeded runs in fresh
 * processes, and take turns to go first, so that a drift of the machine's speed hits them alike.
 */
@Command(name = "release", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class ReleaseBenchmark implements Callable<Integer> {
  private record Shop(String title, String instance, List<String> options) {}

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description =
          "An unpacked older distribution. Without it, the last release is built from git.")
  Optional<Path> given = Optional.empty();

  @Option(names = "--time", description = "About how long a run takes in the older build.")
  String time = "4s";

  @Option(names = "--rounds", description = "Pairs of runs for each row, each with its own seed.")
  int rounds = 5;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new ReleaseBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rounds < 1) {
      System.err.println("--rounds must be at least 1.");
      return 2;
    }
    String flexible = Distribution.shared("data/flexible/mk10.txt").toString();
    String plant = Distribution.shared("data/shops/plant.csv").toString();
    Path older = OlderBuild.of(given);
    Markdown.header(
        "instance", "setup", "older, per s", "this, per s", "ratio", "range", "equal results");
    for (Shop shop :
        List.of(
            new Shop("ta41", "ta41", List.of()),
            new Shop("mk10", flexible, List.of()),
            new Shop("plant.csv, makespan", plant, List.of("--objective=makespan")),
            new Shop("plant.csv, tardiness", plant, List.of("--objective=tardiness")))) {
      for (String setup : List.of("auto", "sa")) {
        measure(older, shop, setup);
      }
    }
    return 0;
  }

  private void measure(Path older, Shop shop, String setup)
      throws IOException, InterruptedException {
    String budget =
        "--evaluations=" + solve(older, shop, setup, "--time=" + time, 0).get("evaluations");
    List<Path> homes = List.of(older, Distribution.home());
    double[][] rates = new double[2][rounds];
    int equal = 0;
    for (int round = 0; round < rounds; round++) {
      JsonNode[] results = new JsonNode[2];
      for (int turn = 0; turn < 2; turn++) {
        int build = (round + turn) % 2;
        results[build] = solve(homes.get(build), shop, setup, budget, round + 1);
        rates[build][round] = Distribution.rate(results[build]);
      }
      equal += isSameResult(results[0], results[1]) ? 1 : 0;
    }
    double[] ratios = new double[rounds];
    Arrays.setAll(ratios, round -> rates[1][round] / rates[0][round]);
    Arrays.sort(ratios);
    Markdown.row(
        "%s | `%s` | %,.0f | %,.0f | %.3f | %.2f to %.2f | %d of %d",
        shop.title(),
        setup,
        median(rates[0]),
        median(rates[1]),
        median(ratios),
        ratios[0],
        ratios[rounds - 1],
        equal,
        rounds);
  }

  private static JsonNode solve(Path home, Shop shop, String setup, String budget, int seed)
      throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(shop.options());
    options.addAll(List.of("--algorithm=" + setup, "--threads=1", "--seed=" + seed, budget));
    return Distribution.solve(home, "", shop.instance(), options.toArray(String[]::new));
  }

  private static boolean isSameResult(JsonNode older, JsonNode newer) {
    return List.of("objective", "evaluations", "solution").stream()
        .allMatch(key -> isKept(older.required(key), newer.path(key)));
  }

  /** A later build may add keys to an object. */
  private static boolean isKept(JsonNode older, JsonNode newer) {
    if (older.isObject()) {
      return older
          .propertyStream()
          .allMatch(each -> isKept(each.getValue(), newer.path(each.getKey())));
    } else if (older.isArray()) {
      return older.size() == newer.size()
          && IntStream.range(0, older.size()).allMatch(i -> isKept(older.path(i), newer.path(i)));
    }
    return older.equals(newer);
  }

  private static double median(double[] values) {
    return Median.withDefaults().withCopy(true).evaluate(values);
  }
}
