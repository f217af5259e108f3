package org.quench.problem.jobshop.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.shop.classic.Lehmer;
import org.quench.shop.model.Resources;
import org.quench.shop.model.Routes;
import org.quench.shop.model.Shop;

/** The book's small example, and Taillard's 80 instances from his generator. */
final class BuiltIns {
  private static final String DEMO = "demo";

  private BuiltIns() {}

  static List<String> names() {
    return Stream.concat(Stream.of(DEMO), seeds().map(row -> row[0])).toList();
  }

  static Optional<Shop> named(String name) {
    return name.equals(DEMO)
        ? Optional.of(demo())
        : seeds().filter(row -> row[0].equals(name)).findFirst().map(BuiltIns::taillard);
  }

  private static Stream<String[]> seeds() {
    return Resources.rows(BuiltIns.class, "taillard-seeds.csv");
  }

  private static Shop demo() {
    int[][] machineAndDuration = {
      {0, 10, 1, 20, 2, 20, 3, 40, 4, 10},
      {1, 20, 0, 10, 3, 30, 2, 50, 4, 30},
      {2, 30, 1, 20, 4, 12, 3, 40, 0, 10},
      {4, 50, 3, 30, 2, 15, 0, 20, 1, 15}
    };
    Routes routes = new Routes();
    for (int[] job : machineAndDuration) {
      for (int i = 0; i < job.length; i += 2) {
        routes.add(job[i], job[i + 1]);
      }
      routes.endJob();
    }
    return routes.toShop(DEMO);
  }

  private static Shop taillard(String[] row) {
    int jobs = Integer.parseInt(row[1]);
    int machines = Integer.parseInt(row[2]);
    Lehmer times = new Lehmer(Long.parseLong(row[3]));
    Lehmer order = new Lehmer(Long.parseLong(row[4]));
    Routes routes = new Routes();
    for (int job = 0; job < jobs; job++) {
      int[] unused = IntStream.range(0, machines).toArray();
      for (int step = 0; step < machines; step++) {
        int drawn = order.draw(step, machines - 1);
        routes.add(unused[drawn], times.draw(1, 99));
        unused[drawn] = unused[step];
      }
      routes.endJob();
    }
    return routes.toShop(row[0]);
  }
}
