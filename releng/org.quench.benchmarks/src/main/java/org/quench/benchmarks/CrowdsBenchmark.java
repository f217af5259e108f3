package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generated tables of 20,000 stops and of 10,000 parts: the whole command, in a heap of 1 GB. */
public final class CrowdsBenchmark {
  private static final int STOPS = 20_000;
  private static final int PARTS = 10_000;

  private CrowdsBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Random random = new Random(1);
    Markdown.header("table", "search", "objective", "bound", "whole command");
    write(
        "stops.vehicles.csv",
        "vehicle,start,count,capacity,close",
        1,
        row -> "van,depot,5000,150,2400");
    measure(
        "20,000 stops with windows",
        write(
            "stops.csv",
            "name,x,y,load,open,close,service\ndepot,500,500,,,,",
            STOPS,
            row -> {
              int open = random.nextInt(1000);
              return "s%d,%d,%d,%d,%d,%d,5"
                  .formatted(
                      row,
                      random.nextInt(1000),
                      random.nextInt(1000),
                      1 + random.nextInt(12),
                      open,
                      open + 750);
            }));
    write("parts.stock.csv", "name,width,height", 1, row -> "board,2800,2070");
    measure(
        "10,000 parts",
        write(
            "parts.csv",
            "name,width,height",
            PARTS,
            row ->
                "p%d,%d,%d".formatted(row, 100 + random.nextInt(1400), 80 + random.nextInt(700))));
  }

  private static Path write(String name, String head, int rows, IntFunction<String> row)
      throws IOException {
    return Files.write(
        Path.of(System.getProperty("quench.scratch"), name),
        Stream.concat(Stream.of(head), IntStream.range(0, rows).mapToObj(row)).toList());
  }

  private static void measure(String label, Path table) throws IOException, InterruptedException {
    for (String limit : List.of("--evaluations=2", "--time=10s")) {
      long start = System.nanoTime();
      JsonNode result =
          Distribution.solve("-Xmx1g", table.toString(), "--threads=2", "--seed=1", limit);
      double seconds = (System.nanoTime() - start) / 1e9;
      Distribution.checkOutside(result, table);
      Markdown.row(
          "%s | `%s` | %,.0f | %,.0f | %.1f s",
          label,
          limit,
          result.get("objective").asDouble(),
          result.get("lowerBound").asDouble(),
          seconds);
    }
  }
}
