package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How {@code auto} scales with threads, and whether it keeps a short limit on huge shops. */
public final class ScalingBenchmark {
  private ScalingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Markdown.header("instance", "steps per s, 1 thread", "2 threads", "ratio");
    for (String name : List.of("yn4", "ta41")) {
      double one =
          Distribution.rate(
              Distribution.solve("", Instances.locate(name), "--threads", "1", "--seed", "1"));
      double two =
          Distribution.rate(
              Distribution.solve("", Instances.locate(name), "--threads", "2", "--seed", "1"));
      Markdown.row("%s | %,.0f | %,.0f | %.2f", name, one, two, two / one);
    }
    Markdown.header(
        "jobs × machines", "search with `--time 1s`", "whole command", "above the bound");
    for (int[] size : new int[][] {{1000, 100}, {1000, 1000}, {10_000, 100}}) {
      Path file = Instances.generate(size[0], size[1]);
      long start = System.nanoTime();
      JsonNode result =
          Distribution.solve(
              "-Xmx2g", file.toString(), "--time", "1s", "--threads", "2", "--seed", "1");
      Markdown.row(
          "%,d × %,d | %.2f s | %.1f s | %.1f%%",
          size[0],
          size[1],
          result.get("millis").asLong() / 1e3,
          (System.nanoTime() - start) / 1e9,
          Instances.gap(result.get("objective").asDouble(), result.get("lowerBound").asDouble()));
    }
  }
}
