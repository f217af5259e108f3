package org.quench.route.model;

import java.util.List;
import java.util.OptionalDouble;
import org.quench.space.route.Trip;

/**
 * The routes of a solution file, as far as they name vehicles and stops of the instance. They may
 * break any rule.
 *
 * @param trips in the order of the file, by which messages number them. Some may be empty.
 * @param faults a sentence for each name that the instance does not have
 * @param statedCost the total that the file claims
 * @param labels what the file calls each trip, or none if it only numbers them
 * @param remarks where the file may have been meant otherwise
 */
public record GivenRoutes(
    List<Trip> trips,
    List<String> faults,
    OptionalDouble statedCost,
    List<String> labels,
    List<String> remarks) {
  public GivenRoutes(List<Trip> trips, List<String> faults, OptionalDouble statedCost) {
    this(trips, faults, statedCost, List.of(), List.of());
  }
}
