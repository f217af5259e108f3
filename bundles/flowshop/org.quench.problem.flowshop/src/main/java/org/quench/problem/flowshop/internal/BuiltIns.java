package org.quench.problem.flowshop.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Place;
import org.quench.shop.classic.Lehmer;
import org.quench.shop.model.Resources;
import org.quench.shop.model.Routes;

/** Taillard's 120 flow shops, from his generator. */
final class BuiltIns {
  private static final String PREFIX = "flow";

  private BuiltIns() {}

  static List<String> names() {
    return seeds().map(row -> row[0]).toList();
  }

  static Optional<FlowShop> named(String name) {
    return name.startsWith(PREFIX)
        ? seeds().filter(row -> row[0].equals(name)).findFirst().map(BuiltIns::generate)
        : Optional.empty();
  }

  private static Stream<String[]> seeds() {
    return Resources.rows(BuiltIns.class, "taillard-seeds.csv");
  }

  private static FlowShop generate(String[] row) {
    int jobs = Integer.parseInt(row[1]);
    int machines = Integer.parseInt(row[2]);
    Lehmer random = new Lehmer(Long.parseLong(row[3]));
    int[] byMachine = IntStream.range(0, jobs * machines).map(cell -> random.draw(1, 99)).toArray();
    Routes routes = new Routes();
    for (int job = 0; job < jobs; job++) {
      for (int machine = 0; machine < machines; machine++) {
        routes.add(machine + 1, byMachine[machine * jobs + job]);
      }
      routes.endJob();
    }
    return FlowShop.of(routes.toShop(row[0]), operation -> Place.of(Path.of(row[0]))).numbered();
  }
}
