package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Cut lists against their best known numbers of sheets. */
@Command(name = "sheets", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SheetsBenchmark implements Callable<Integer> {
  @Option(names = "--time", description = "The time of each run.")
  String time = "10s";

  @Option(names = "--seed", description = "The seed of each run.")
  int seed = 1;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new SheetsBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (boolean isFree : List.of(true, false)) {
      Markdown.header(
          isFree ? "free, not turned" : "guillotine, turned", "best known", "Quench", "seconds");
      double known = 0;
      double found = 0;
      for (KnownCase each : KnownCase.in("sheets")) {
        if (each.options().isEmpty() == isFree) {
          JsonNode result = each.solve(time, seed);
          known += each.bestKnown();
          found += result.get("objective").asDouble();
          Markdown.row(
              "%s | %.0f | %s | %.1f",
              each.name(),
              each.bestKnown(),
              result.get("objective"),
              result.get("millis").asDouble() / 1e3);
        }
      }
      Markdown.row("all | %.0f | **%.0f** |", known, found);
    }
    return 0;
  }
}
