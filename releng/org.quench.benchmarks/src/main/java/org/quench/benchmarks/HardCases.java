package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The groups of instances on which {@code auto} is furthest from the best. */
final class HardCases {
  /**
   * An instance as {@code solve} takes it.
   *
   * @param bestKnown 0 if there is none
   */
  record Case(String name, String instance, long bestKnown, List<String> options) {}

  private static final List<String> TARDINESS = List.of("--objective", "tardiness");

  private HardCases() {}

  static List<Case> of(String group) throws IOException {
    return switch (group) {
      case "week" -> List.of(generated(Distribution.shared("cases/hard/week.csv"), TARDINESS));
      case "twelve" -> published(Instances.TWELVE);
      case "long" -> published(List.of("dct-long-100-10000-1"));
      case "dmu" -> hard("dmu42.txt", "dmu53.txt", "dmu63.txt", "dmu73.txt");
      case "flexible" -> hard("abz8_vdata.txt", "behnke31.txt", "dpp06a.txt", "dpp11a.txt");
      case "max-sat" -> hard("large_weights.wcnf");
      case "bins" -> hard("Hard28_BPP13.txt", "N4W2B1R3.txt", "Waescher_TEST0014.txt");
      case "qap" -> hard("tai80b.dat");
      case "other-weeks" ->
          List.of(
              generated(new Weeks(150, 10, 4, false).write(), TARDINESS),
              generated(new Weeks(300, 14, 3, false).write(), TARDINESS),
              generated(new Weeks(500, 20, 1, false).write(), TARDINESS));
      case "crews" ->
          List.of(
              generated(new Weeks(150, 10, 4, true).write(), TARDINESS),
              generated(new Weeks(300, 14, 3, true).write(), TARDINESS));
      case "other-stages" ->
          List.of(
              generated(Instances.withStages(30, 20), List.of()),
              generated(Instances.withStages(40, 15), List.of()),
              generated(Instances.withStages(50, 20), List.of()));
      default -> throw new IllegalArgumentException("There is no group " + group + ".");
    };
  }

  private static Case generated(Path file, List<String> options) {
    return new Case(file.getFileName().toString(), file.toString(), 0, options);
  }

  private static List<Case> published(List<String> names) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String name : names) {
      cases.add(
          new Case(
              name, Instances.locate(name), Instances.published(name, "best_known"), List.of()));
    }
    return cases;
  }

  private static List<Case> hard(String... names) throws IOException {
    List<String> rows = Files.readAllLines(Distribution.shared("cases/best-known.csv"));
    List<Case> cases = new ArrayList<>();
    for (String name : names) {
      String row =
          rows.stream().filter(each -> each.startsWith("hard/" + name)).findFirst().orElseThrow();
      cases.add(
          new Case(
              name,
              Distribution.shared("cases/hard/" + name).toString(),
              Long.parseLong(row.split(",")[2]),
              List.of()));
    }
    return cases;
  }
}
