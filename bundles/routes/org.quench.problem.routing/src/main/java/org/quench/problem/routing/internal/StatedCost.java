package org.quench.problem.routing.internal;

import java.math.BigDecimal;
import java.util.Optional;
import org.quench.route.checker.Checker;
import org.quench.route.model.GivenRoutes;
import org.quench.route.model.Phrases;
import org.quench.route.model.Rounding;
import org.quench.route.model.StraightRoads;
import org.quench.space.route.Network;

/** Compares the total in a solution file with what its routes cost. */
final class StatedCost {
  private StatedCost() {}

  static Optional<String> remark(Network network, GivenRoutes given, double cost) {
    if (given.statedCost().isEmpty() || isRounded(given.statedCost().getAsDouble(), cost)) {
      return Optional.empty();
    }
    BigDecimal stated = BigDecimal.valueOf(given.statedCost().getAsDouble()).stripTrailingZeros();
    return Optional.of(
        "The file says that the cost is %s, but it is %s.%s"
            .formatted(stated.toPlainString(), Phrases.number(cost), cause(network, given)));
  }

  private static String cause(Network network, GivenRoutes given) {
    double stated = given.statedCost().getAsDouble();
    if (isRounded(stated, length(network, given))) {
      return " Its figure is the routes' length alone.";
    }
    if (network.roads() instanceof StraightRoads roads) {
      for (Rounding other : Rounding.values()) {
        if (isRounded(
            stated,
            length(
                new Network(
                    network.sites(),
                    network.vehicles(),
                    new StraightRoads(roads.coordinates(), other)),
                given))) {
          return " Its figure is the routes' length with --rounding " + other.word() + ".";
        }
      }
    }
    return "";
  }

  private static double length(Network network, GivenRoutes given) {
    return given.trips().stream().mapToDouble(trip -> Checker.length(network, trip)).sum();
  }

  /** Whether the stated figure is the value, to the decimals that it has. */
  private static boolean isRounded(double stated, double value) {
    int decimals = Math.max(0, BigDecimal.valueOf(stated).stripTrailingZeros().scale());
    return Math.abs(stated - value) <= 0.5 * Math.pow(10, -decimals) + Checker.TOLERANCE;
  }
}
