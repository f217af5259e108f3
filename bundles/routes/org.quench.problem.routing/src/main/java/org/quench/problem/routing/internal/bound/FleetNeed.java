package org.quench.problem.routing.internal.bound;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/** The fewest vehicles that can serve a growing set of stops, and never more than the fleet has. */
final class FleetNeed {
  private static final double TOLERANCE = 1e-5;

  private final Network network;

  /** For each unit, the capacities of all vehicles that a plan can use, in ascending order. */
  private final double[][] capacities;

  private final double[] uncovered;
  private final int[] filled;
  private final int[] bulky;
  private boolean isEmpty = true;

  FleetNeed(Network network) {
    this.network = network;
    capacities =
        IntStream.range(0, network.units())
            .mapToObj(unit -> sorted(network, vehicle -> vehicle.capacity()[unit]))
            .toArray(double[][]::new);
    uncovered = new double[network.units()];
    filled = new int[network.units()];
    bulky = new int[network.units()];
  }

  /** A figure of each vehicle that a plan can use, in ascending order. */
  static double[] sorted(Network network, ToDoubleFunction<Vehicle> figure) {
    int stops = network.stops().length;
    return network.vehicles().stream()
        .flatMapToDouble(
            kind ->
                DoubleStream.generate(() -> figure.applyAsDouble(kind))
                    .limit(Math.min(stops, kind.count())))
        .sorted()
        .toArray();
  }

  void add(int stop) {
    isEmpty = false;
    Site site = network.sites().get(stop);
    // What is picked up on the way may use room that others have left.
    if (site.source() != Site.AT_THE_START && !network.isDepot(site.source())) {
      return;
    }
    for (int unit = 0; unit < uncovered.length; unit++) {
      double[] sizes = capacities[unit];
      uncovered[unit] += site.load()[unit];
      while (uncovered[unit] > TOLERANCE && filled[unit] < sizes.length) {
        uncovered[unit] -= sizes[sizes.length - ++filled[unit]] + TOLERANCE;
      }
      bulky[unit] +=
          2 * site.load()[unit] > sizes[sizes.length - 1] + TOLERANCE && bulky[unit] < sizes.length
              ? 1
              : 0;
    }
  }

  int vehicles() {
    int most = isEmpty ? 0 : 1;
    for (int unit = 0; unit < filled.length; unit++) {
      most = Math.max(most, Math.max(filled[unit], bulky[unit]));
    }
    return most;
  }
}
