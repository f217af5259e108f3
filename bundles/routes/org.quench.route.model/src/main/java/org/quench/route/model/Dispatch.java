package org.quench.route.model;

import java.util.List;
import java.util.Optional;
import org.quench.api.component.Place;
import org.quench.api.problem.Reading;
import org.quench.space.route.Network;

/**
 * A routing instance as it was read.
 *
 * @param isPublished whether it is a benchmark file, whose stops are numbers as in a .sol file, and
 *     not a table's names
 * @param rows where each site stands in the user's file
 * @param loadUnits the name of each unit of load, which may be empty
 * @param distanceUnit such as "km", or empty
 * @param positions for each site, where it lies if that is known
 * @param isOnEarth whether x is a longitude and y a latitude
 * @param particulars the columns that no rule uses, such as an address, for the drivers
 */
public record Dispatch(
    String name,
    Network network,
    boolean isPublished,
    List<Place> rows,
    List<String> loadUnits,
    String distanceUnit,
    List<Optional<Position>> positions,
    boolean isOnEarth,
    ITimes times,
    Reading reading,
    List<Particular> particulars) {
  public record Position(double x, double y) {}

  /** A column, with a cell for each site. */
  public record Particular(String title, List<String> cells) {}

  public Dispatch(
      String name,
      Network network,
      boolean isPublished,
      List<Place> rows,
      List<String> loadUnits,
      String distanceUnit,
      List<Optional<Position>> positions,
      boolean isOnEarth,
      ITimes times,
      Reading reading) {
    this(
        name,
        network,
        isPublished,
        rows,
        loadUnits,
        distanceUnit,
        positions,
        isOnEarth,
        times,
        reading,
        List.of());
  }
}
