package org.quench.route.model;

import java.util.List;
import org.quench.space.route.Trip;

/**
 * Routes as a result shows them.
 *
 * @param trips none of which is empty
 * @param unserved every stop that is on no route, in the order of the sites
 */
public record RoutePlan(Dispatch dispatch, List<Trip> trips, List<Unserved> unserved) {
  /**
   * A stop that is left out.
   *
   * @param reason whole sentences for a dispatcher, without the stop's own name and row
   * @param isRequired whether that breaks a rule: it has no penalty, and does not only give loads
   */
  public record Unserved(int site, String reason, boolean isRequired) {}
}
