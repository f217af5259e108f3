package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;

/** Evaluations per second of {@code sa} beside the same annealing written the plain way. */
public final class TextbookBenchmark {
  private static final String SETUP = "sa(schedule=exp(start=20, epsilon=2e-7), unary=1swap)";

  private TextbookBenchmark() {}

  /** The one optional argument is the seconds of each run. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String seconds = arguments.length > 0 ? arguments[0] : "10";
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String textbook = Distribution.shared("tools/Textbook.java").toString();
    Markdown.header("instance", "textbook, per s", "Quench, per s", "ratio");
    double logSum = 0;
    for (String name : Instances.BOOK) {
      String file = Instances.locate(name);
      double plain =
          Double.parseDouble(
              Distribution.output(new ProcessBuilder(java, textbook, file, seconds)).strip());
      JsonNode result =
          Distribution.solve("", file, "--algorithm", SETUP, "--time", seconds, "--seed", "1");
      double ours = Distribution.rate(result);
      logSum += Math.log(ours / plain);
      Markdown.row("%s | %,.0f | %,.0f | %.1f", name, plain, ours, ours / plain);
    }
    Markdown.row("geometric mean | | | **%.1f**", Math.exp(logSum / Instances.BOOK.size()));
  }
}
