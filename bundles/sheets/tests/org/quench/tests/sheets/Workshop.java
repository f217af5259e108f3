package org.quench.tests.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.frontend.CleanCopy;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

/** A folder in which tests write cut lists. Tables have a {@code |} for each line break. */
record Workshop(Path folder) {
  /** With no stock, there is no file of it. Options are keys and values in turn. */
  Path write(String parts, String stock) throws IOException {
    Files.deleteIfExists(folder.resolve("list.stock.csv"));
    if (!stock.isEmpty()) {
      new Desk(folder).write("list.stock.csv", stock);
    }
    return new Desk(folder).write("list.csv", parts);
  }

  Task<?> load(String parts, String stock, String... options) throws IOException {
    return Readings.load(
        write(parts, stock),
        Stream.concat(Stream.of("problem", "cutting"), Stream.of(options)).toArray(String[]::new));
  }

  /** It keeps a result for which the stock ran out. */
  static Result<?> verified(Task<?> task, String setup, long evaluations) {
    RunSettings settings =
        RunSettings.of(Budget.ofEvaluations(evaluations), 1)
            .withVerify(true)
            .withInfeasibleKept(true);
    return Installed.LAUNCHER.plan(task, Setup.parse(setup)).run(settings);
  }

  /** A table as it was understood, such as {@code door,600,400,1,yes}. */
  static String understood(Task<?> task, int table) {
    return task.instance().cleanTables().get(table).rows().stream()
        .map(row -> row.stream().map(Object::toString).collect(Collectors.joining(",")))
        .collect(Collectors.joining("|"));
  }

  /** Makes sure that its clean tables give the same instance, and raise no doubt. */
  void assertRoundTrip(Task<?> task) throws IOException {
    Path clean = Files.createTempDirectory(folder, "clean");
    assertThat(CleanCopy.write(task, clean, Installed.LAUNCHER).written().failures()).isEmpty();
  }

  /** A small list with every rule in play, as its parts, its stock and then its options. */
  static List<String> randomList(Random random) {
    int materials = 1 + random.nextInt(2);
    String fraction = List.of("", ".5", " 3/8", ".00000001").get(random.nextInt(4));
    StringBuilder parts = new StringBuilder("name,width,height,quantity,rotate,material");
    for (int row = random.nextInt(9); row >= 0; row--) {
      parts.append(
          "|p%s,%s%s,%s,%s,%s,m%s"
              .formatted(
                  random.nextInt(5),
                  8 + random.nextInt(50),
                  fraction,
                  8 + random.nextInt(40),
                  1 + random.nextInt(4),
                  List.of("yes", "no", "").get(random.nextInt(3)),
                  random.nextInt(materials)));
    }
    StringBuilder stock = new StringBuilder("name,width,height,count,cost,material");
    for (int material = 0; material < materials; material++) {
      stock.append(
          "|full,100,60,%s,%s.25,m%s"
              .formatted(
                  random.nextInt(3) == 0 ? 1 + random.nextInt(3) : "",
                  20 + random.nextInt(9),
                  material));
      for (int kind = random.nextInt(3); kind > 0; kind--) {
        stock.append(
            "|rest,%s,%s,%s,%s,m%s"
                .formatted(
                    20 + random.nextInt(90),
                    20 + random.nextInt(50),
                    random.nextInt(3),
                    random.nextInt(3) * 7,
                    material));
      }
    }
    return List.of(
        parts.toString(),
        stock.toString(),
        "kerf",
        List.of("0", "1", "1/8").get(random.nextInt(3)),
        "cuts",
        random.nextBoolean() ? "free" : "guillotine",
        "rotate",
        random.nextBoolean() ? "yes" : "no");
  }

  Task<?> load(List<String> list) throws IOException {
    return load(list.get(0), list.get(1), list.subList(2, list.size()).toArray(String[]::new));
  }
}
