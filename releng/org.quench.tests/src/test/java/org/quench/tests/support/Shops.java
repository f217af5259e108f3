package org.quench.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.launcher.Task;

/** Job shop files for tests. */
public final class Shops {
  private Shops() {}

  /** Writes and loads a shop from its rows. */
  public static Task<?> of(Path folder, String... rows) {
    try {
      return Installed.LAUNCHER.load(
          Files.write(Files.createTempFile(folder, "shop", ".txt"), List.of(rows)).toString());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Every job visits every machine once, in a random order. */
  public static Task<?> random(Path folder, int jobs, int machines, long longest, long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>(List.of(jobs + " " + machines));
    List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
    while (rows.size() <= jobs) {
      Collections.shuffle(route, random);
      rows.add(
          route.stream()
              .map(machine -> machine + " " + (1 + random.nextLong(longest)))
              .collect(Collectors.joining(" ")));
    }
    return of(folder, rows.toArray(String[]::new));
  }
}
