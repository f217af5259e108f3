package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of job shops that are measured, and their published values. */
final class Instances {
  static final List<String> BOOK = List.of("abz7", "la24", "swv15", "yn4");
  static final List<String> TWELVE =
      List.of(
          "abz7", "la24", "swv15", "yn4", "ta21", "ta31", "ta41", "ta51", "ta71", "dmu16", "dmu46",
          "dmu66");

  /** Every fifth of two families. No setting was tuned on any of them. */
  static final List<String> OTHERS =
      Stream.concat(everyFifth("ta", 50), everyFifth("swv", 10)).toList();

  private Instances() {}

  private static Stream<String> everyFifth(String family, int count) {
    return IntStream.rangeClosed(1, count)
        .filter(number -> number % 5 == 0)
        .mapToObj(number -> String.format(Locale.ROOT, "%s%02d", family, number));
  }

  /** The argument that {@code solve} takes for a published name. */
  static String locate(String name) {
    for (String folder : List.of("plain", "large")) {
      Path file = Distribution.shared("data/jobshop/" + folder).resolve(name + ".txt");
      if (Files.exists(file)) {
        return file.toString();
      }
    }
    return name.matches("ta\\d\\d")
        ? name
        : Distribution.shared("data/jobshop/layouts/orlib-collection.txt") + ":" + name;
  }

  /** A column of the table of published bounds and results. */
  static long published(String name, String column) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Distribution.shared("reference/jobshop-bounds.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    List<String> row =
        rows.stream().filter(cells -> cells.get(0).equals(name)).findFirst().orElseThrow();
    return Long.parseLong(row.get(rows.get(0).indexOf(column)));
  }

  /** In percent. */
  static double gap(double makespan, double reference) {
    return 100 * (makespan / reference - 1);
  }

  /** Writes a shop in which every job visits every machine once, in a random order. */
  static Path generate(int jobs, int machines) throws IOException {
    return generate(jobs, machines, machines, 1000);
  }

  /** The same where every job visits one half of the machines first, as in dmu41 to dmu80. */
  static Path withStages(int jobs, int machines) throws IOException {
    return generate(jobs, machines, machines / 2, 201);
  }

  private static Path generate(int jobs, int machines, int firstStage, int durationsBelow)
      throws IOException {
    Random random = new Random(1);
    List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    List<String> rows = new ArrayList<>(List.of(jobs + " " + machines));
    while (rows.size() <= jobs) {
      Collections.shuffle(route.subList(0, firstStage), random);
      Collections.shuffle(route.subList(firstStage, machines), random);
      rows.add(
          route.stream()
              .map(machine -> machine + " " + random.nextInt(1, durationsBelow))
              .collect(Collectors.joining(" ")));
    }
    return Files.write(
        Path.of(System.getProperty("quench.scratch"), jobs + "x" + machines + ".txt"), rows);
  }
}
