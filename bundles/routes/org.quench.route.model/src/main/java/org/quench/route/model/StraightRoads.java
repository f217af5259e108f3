package org.quench.route.model;

import java.util.Optional;
import org.quench.space.tour.Places;

/**
 * Straight lines on a plane, worked out when they are asked for.
 *
 * @param coordinates x and y of site 0, then those of site 1, and so on
 */
public record StraightRoads(double[] coordinates, Rounding rounding) implements ICrowFlight {
  @Override
  public double distance(int from, int to) {
    double x = coordinates[2 * from] - coordinates[2 * to];
    double y = coordinates[2 * from + 1] - coordinates[2 * to + 1];
    return rounding.apply(Math.sqrt(x * x + y * y));
  }

  @Override
  public double roundingError() {
    return switch (rounding) {
      case NEAREST -> 0.5;
      case DIMACS -> 0.1;
      case EXACT -> 0;
    };
  }

  @Override
  public boolean isQuick() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public Optional<Places> layout() {
    return Optional.of(new Places(2, coordinates));
  }
}
