package org.quench.route.tables;

import java.util.Optional;
import org.quench.route.model.ICrowFlight;
import org.quench.space.tour.Places;

/**
 * Great circles, worked out when they are asked for.
 *
 * @param places in space, where the chord between two of them needs no trigonometry
 */
record SphereRoads(Places places, double diameter) implements ICrowFlight {
  private static final double MEAN_RADIUS_KM = 6371.0088;

  /** Up to here, four terms of the arc sine's series are exact. */
  private static final double NEAR = 0.015;

  /** Takes the latitude and the longitude of site 0, then those of site 1, and so on. */
  static SphereRoads of(double[] degrees, Optional<Length> unit) {
    double radius = Length.convert(MEAN_RADIUS_KM, Optional.of(Length.KILOMETRE), unit);
    double[] coordinates = new double[degrees.length / 2 * 3];
    for (int site = 0; 2 * site < degrees.length; site++) {
      double latitude = Math.toRadians(degrees[2 * site]);
      double longitude = Math.toRadians(degrees[2 * site + 1]);
      coordinates[3 * site] = radius * StrictMath.cos(latitude) * StrictMath.cos(longitude);
      coordinates[3 * site + 1] = radius * StrictMath.cos(latitude) * StrictMath.sin(longitude);
      coordinates[3 * site + 2] = radius * StrictMath.sin(latitude);
    }
    return new SphereRoads(new Places(3, coordinates), 2 * radius);
  }

  @Override
  public double distance(int from, int to) {
    double chord = Math.sqrt(places.squaredDistance(from, to));
    double sine = chord / diameter;
    double square = sine * sine;
    return sine < NEAR
        ? chord * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336))))
        : diameter * StrictMath.asin(Math.min(1, sine));
  }

  @Override
  public double roundingError() {
    return 0;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public Optional<Places> layout() {
    return Optional.of(places);
  }
}
