package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Generates a week with more orders than the plant can finish in time.
 *
 * @param hasCrews whether people are short too, and every fourth order is an assembly
 */
record Weeks(int orders, int machines, int families, boolean hasCrews) {
  private static final int MEAN_WORK = 210;

  /** Writes the tables, and returns the main one. */
  Path write() throws IOException {
    Random random = new Random(orders);
    Path folder = Path.of(System.getProperty("quench.scratch"));
    String stem = (hasCrews ? "crews-" : "week-") + orders;
    List<String> setups = new ArrayList<>(List.of("machine,from,to,duration"));
    for (int pair = 0; pair < families * families; pair++) {
      if (pair / families != pair % families) {
        setups.add(",F" + pair / families + ",F" + pair % families + "," + random.nextInt(5, 26));
      }
    }
    if (families > 1) {
      Files.write(folder.resolve(stem + ".setups.csv"), setups);
    }
    List<String> breaks = new ArrayList<>(List.of("machine,start,end,pause"));
    for (int end = 240; end < 2 * span(); end += 240) {
      breaks.add("," + (end - 30) + "," + end + ",yes");
    }
    Files.write(folder.resolve(stem + ".downtime.csv"), breaks);
    if (hasCrews) {
      Files.write(
          folder.resolve(stem + ".resources.csv"),
          List.of("resource,count", "Fitter," + machines * 2 / 5, "Setter," + machines / 4));
    }
    List<String> rows = new ArrayList<>();
    rows.add(
        "job,operation,machine,duration,family,release,due,weight"
            + (hasCrews ? ",needs,after" : ""));
    for (int order = 0; order < orders; order++) {
      addOrder(order, rows, random);
    }
    return Files.write(folder.resolve(stem + ".csv"), rows);
  }

  private int span() {
    return orders * MEAN_WORK / machines;
  }

  private void addOrder(int order, List<String> rows, Random random) {
    String facts =
        "F"
            + random.nextInt(families)
            + ","
            + random.nextInt(span() / 4)
            + ","
            + random.nextInt(span() / 2, span())
            + ","
            + (1 << random.nextInt(3));
    List<Integer> choice = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    for (int step = 1, steps = random.nextInt(4, 13); step <= steps; step++) {
      int work = random.nextInt(8, 45);
      String crew =
          ","
              + List.of("Fitter", "Fitter", "Setter", "", "").get(random.nextInt(5))
              + ","
              + (step == 3 && order % 4 == 3 ? "J" + (order - 1) : "");
      Collections.shuffle(choice, random);
      for (int machine : choice.subList(0, random.nextInt(1, 4))) {
        int duration = work * random.nextInt(80, 126) / 100;
        rows.add(
            "J"
                + order
                + ","
                + step
                + ",M"
                + machine
                + ","
                + duration
                + ","
                + facts
                + (hasCrews ? crew : ""));
      }
    }
  }
}
