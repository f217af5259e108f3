package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.quench.space.route.Network;
import org.quench.space.route.RouteSpace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Routes against their best known costs, beside two other solvers. */
@Command(name = "routing", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class RoutingBenchmark implements Callable<Integer> {
  @Parameters(description = "Any of those shown.")
  List<String> groups = List.of("x", "windows", "large", "pickups");

  @Option(
      names = "--solvers",
      split = ",",
      description = "Any of those shown. The peers search on a core each, side by side.")
  List<String> solvers = List.of("quench", "peers");

  @Option(names = "--seconds", description = "The time of each run.")
  int seconds = 30;

  @Option(names = "--seed", description = "The seed of each run.")
  int seed = 1;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new RoutingBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (String group : groups) {
      Markdown.header(group, "best known", "Quench", "gap", "OR-Tools", "jsprit");
      List<DoubleSummaryStatistics> gaps =
          Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
      for (KnownCase each : KnownCase.in("routing")) {
        if (groupOf(each.name()).equals(group)) {
          measure(each, gaps);
        }
      }
      Markdown.row(
          "mean | | | **%s** | %s | %s",
          gaps.stream().map(all -> all.getCount() == 0 ? "" : percent(all.getAverage())).toArray());
    }
    return 0;
  }

  private static String groupOf(String name) {
    return switch (name.charAt(0)) {
      case 'X' -> "x";
      case 'L' -> "large";
      case 'l' -> "pickups";
      default -> "windows";
    };
  }

  private void measure(KnownCase each, List<DoubleSummaryStatistics> gaps)
      throws IOException, InterruptedException {
    String[] cells = {each.name(), plain(each.bestKnown()), "", "", "", ""};
    if (solvers.contains("quench")) {
      double cost = each.solve(seconds + "s", seed).get("objective").asDouble();
      gaps.get(0).accept(each.gap(cost));
      cells[2] = plain(cost);
      cells[3] = percent(each.gap(cost));
    }
    if (solvers.contains("peers")) {
      Network network =
          ((RouteSpace) Distribution.launcher().load(each.file().toString()).instance().space())
              .network();
      CompletableFuture<Optional<List<int[]>>> jsprit =
          CompletableFuture.supplyAsync(() -> new JspritRouting(network).solve(seconds));
      List<Optional<List<int[]>>> plans =
          List.of(new OrToolsRouting(network).solve(seconds), jsprit.join());
      for (int peer = 0; peer < plans.size(); peer++) {
        cells[4 + peer] = "none";
        if (plans.get(peer).isPresent()) {
          double gap = each.gap(checkedCost(each, network, plans.get(peer).get()));
          gaps.get(1 + peer).accept(gap);
          cells[4 + peer] = percent(gap);
        }
      }
    }
    Markdown.row("%s", String.join(" | ", cells));
  }

  private static double checkedCost(KnownCase each, Network network, List<int[]> routes)
      throws IOException, InterruptedException {
    double cost = routes.size() * network.vehicles().get(0).fixedCost();
    for (int[] stops : routes) {
      for (int leg = 0; leg <= stops.length; leg++) {
        cost +=
            network
                .roads()
                .distance(leg == 0 ? 0 : stops[leg - 1], leg == stops.length ? 0 : stops[leg]);
      }
    }

    JsonNode result =
        new ObjectMapper()
            .valueToTree(
                Map.of(
                    "problem",
                    "routing",
                    "objective",
                    cost,
                    "solution",
                    routes.stream().map(stops -> Map.of("vehicle", "", "stops", stops)).toList()));
    Distribution.checkOutside(result, each.file());
    return cost;
  }

  private static String plain(double cost) {
    return String.format(Locale.ROOT, "%.2f", cost).replaceFirst("\\.?0+$", "");
  }

  private static String percent(double gap) {
    return String.format(Locale.ROOT, "%.2f%%", gap).replace("-0.00", "0.00");
  }
}
