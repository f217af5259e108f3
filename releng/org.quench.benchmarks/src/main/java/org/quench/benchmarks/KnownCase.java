package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A row of {@code cases/best-known.csv}. */
record KnownCase(Path file, List<String> options, double bestKnown) {
  static List<KnownCase> in(String folder) throws IOException {
    return Files.readAllLines(Distribution.shared("cases/best-known.csv")).stream()
        .filter(line -> line.startsWith(folder + "/"))
        .map(line -> line.split(","))
        .map(
            row ->
                new KnownCase(
                    Distribution.shared("cases/" + row[0]),
                    row[1].isEmpty() ? List.of() : List.of(row[1].split(" ")),
                    Double.parseDouble(row[2])))
        .toList();
  }

  String name() {
    return file.getFileName().toString().replaceFirst("(_Gap)?\\.\\w+$", "");
  }

  double gap(double value) {
    return 100 * (value / bestKnown - 1);
  }

  /**
   * {@code auto} on 2 threads, up to the best known value. The outside checker must accept its
   * solution.
   */
  JsonNode solve(String time, int seed) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(
        List.of("--time=" + time, "--threads=2", "--seed=" + seed, "--goal=" + bestKnown));
    JsonNode result = Distribution.solve("", file.toString(), arguments.toArray(String[]::new));
    Distribution.checkOutside(result, file, options.toArray(String[]::new));
    return result;
  }
}
