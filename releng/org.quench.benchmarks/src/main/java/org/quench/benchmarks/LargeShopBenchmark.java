package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** {@code auto} for a minute on the large published shops, beside what two solvers reach in ten. */
public final class LargeShopBenchmark {
  private static final List<String> NAMES =
      List.of(
          "bel00",
          "dct-long-100-10000-1",
          "dct-short-1000-10000-1",
          "tai_100_100_1",
          "tai_1000_100_1");

  private LargeShopBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Markdown.header(
        "instance", "Quench", "seconds", "bound", "CP Optimizer, 600 s", "OptalCP, 600 s");
    for (String name : NAMES) {
      JsonNode result =
          Distribution.solve(
              "-Xmx2g", Instances.locate(name), "--time", "60s", "--threads", "2", "--seed", "1");
      Markdown.row(
          "%s | %,d | %.1f | %,d | %,d | %,d",
          name,
          result.get("objective").asLong(),
          result.get("millis").asLong() / 1e3,
          result.get("lowerBound").asLong(),
          Instances.published(name, "cpoptimizer_600s"),
          Instances.published(name, "optalcp_600s"));
    }
  }
}
