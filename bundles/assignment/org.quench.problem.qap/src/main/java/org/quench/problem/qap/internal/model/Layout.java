package org.quench.problem.qap.internal.model;

import java.util.List;
import java.util.Optional;
import org.quench.io.SafeText;

/**
 * A layout as it was read, in the user's own numbers. There are at least as many places as
 * facilities, and both are in the order of their names.
 *
 * @param flows from each facility to each
 * @param distances from each place to each
 * @param site where the places lie, if that is known
 */
public record Layout(
    String name,
    List<String> facilities,
    List<String> places,
    Figures flows,
    Figures distances,
    BaseCosts costs,
    Optional<Site> site) {
  /** The decimals that hold every layout's cost exactly. */
  public int decimals() {
    return Math.max(flows.decimals() + distances.decimals(), costs.amounts().decimals());
  }

  /** Of the facility, for a message. */
  public String quotedFacility(int facility) {
    return SafeText.quoted(facilities.get(facility));
  }

  /** Of the place, for a message. */
  public String quotedPlace(int place) {
    return SafeText.quoted(places.get(place));
  }
}
