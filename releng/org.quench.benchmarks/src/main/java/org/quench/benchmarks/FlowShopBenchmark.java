package org.quench.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Flow shops against their best known makespans. */
@Command(name = "flow-shop", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class FlowShopBenchmark implements Callable<Integer> {
  @Option(names = "--time", description = "The time of each run.")
  String time = "10s";

  @Option(names = "--seed", description = "The seed of each run.")
  int seed = 1;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new FlowShopBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Markdown.header("instance", "best known", "Quench", "gap");
    List<KnownCase> cases = KnownCase.in("flowshop");
    double sum = 0;
    for (KnownCase each : cases) {
      double makespan = each.solve(time, seed).get("objective").asDouble();
      sum += each.gap(makespan);
      Markdown.row(
          "%s | %.0f | %.0f | %.2f%%", each.name(), each.bestKnown(), makespan, each.gap(makespan));
    }
    Markdown.row("mean | | | **%.2f%%**", sum / cases.size());
    return 0;
  }
}
