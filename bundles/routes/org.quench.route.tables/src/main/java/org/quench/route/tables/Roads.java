package org.quench.route.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quench.api.component.Place;
import org.quench.io.Quantities;
import org.quench.route.model.Rounding;
import org.quench.route.model.StraightRoads;
import org.quench.space.route.IRoads;

/** Makes roads of the coordinates and the written legs, and judges whether the two agree. */
final class Roads {
  private static final int MOST_NAMED = 5;

  /** Roads are longer than straight lines, but not by more, and not shorter. */
  private static final double MOST_DETOUR = 20;

  private static final double LEAST_DETOUR = 0.93;

  private final Stops stops;
  private final LegTables legs;
  private final Notes notes;
  private final IRoads lines;
  private final long pairs;

  /** Takes the unit of the network's distances. */
  Roads(Stops stops, LegTables legs, Optional<Length> unit, Notes notes) {
    this.stops = stops;
    this.legs = legs;
    this.notes = notes;
    pairs = (long) stops.all.size() * (stops.all.size() - 1);
    DoubleStream coordinates =
        stops.all.stream()
            .flatMapToDouble(stop -> DoubleStream.of(stop.point.orElse(new double[2])));
    lines =
        stops.areOnEarth()
            ? SphereRoads.of(coordinates.toArray(), unit)
            : new StraightRoads(
                coordinates.map(each -> Length.convert(each, stops.unit(), unit)).toArray(),
                Rounding.EXACT);
  }

  /** Takes where the distances stand, if there are any. */
  IRoads finish(Optional<Place> table) {
    String straight = stops.areOnEarth() ? "as the crow flies" : "straight lines on a plane";
    if (legs.distances.size() + legs.durations.size() == 0
        && stops.all.stream().allMatch(stop -> stop.point.isPresent())) {
      notes.account.assume("distances", straight);
      return lines;
    }
    joinOrders();
    legs.durations.mirror();
    notes.account.assume(
        "directions", legs.distances.mirror() ? "a leg that is given one way holds both ways" : "");
    long missing = (pairs - legs.distances.size()) / 2;
    notes.account.assume(
        "distances",
        missing > 0
            ? straight + " for the " + Quantities.format(missing, "pair") + " that the table lacks"
            : "");
    table.ifPresent(
        place -> {
          requirePairs(place);
          doubtUnit(place);
        });
    return new GivenRoads(
        legs.distances,
        legs.durations,
        lines,
        legs.distances.isSymmetric(),
        legs.hasDurations,
        stops.all.stream().allMatch(stop -> stop.point.isPresent())
            ? lines.layout()
            : Optional.empty());
  }

  /** Whether any leg takes as long as a vehicle's speed says. */
  boolean needSpeed() {
    boolean[] isOpen = {legs.durations.size() < pairs};
    legs.durations.forEach((from, to, value) -> isOpen[0] |= Double.isNaN(value));
    return isOpen[0];
  }

  /** There is no way to go between two orders for one place. */
  private void joinOrders() {
    for (Stop stop : stops.all) {
      for (Stop other : stops.names.all(stop.row.text(Columns.NAME))) {
        boolean isThere =
            stop.point.isEmpty()
                || other.point.isEmpty()
                || Arrays.equals(stop.point.get(), other.point.get());
        if (other != stop && other.index >= 0 && isThere) {
          Stream.of(legs.distances, legs.durations)
              .filter(each -> each.size() > 0 && !each.has(stop.index, other.index))
              .forEach(each -> each.add(stop.index, other.index, 0));
        }
      }
    }
  }

  /** Names the places that lack the most legs, since a slip in one name takes a leg from all. */
  private void requirePairs(Place table) {
    Set<Stop> named = new HashSet<>();
    List<Stop> lacking =
        stops.all.stream()
            .filter(
                stop ->
                    stop.point.isEmpty()
                        && legs.distances.sizeOf(stop.index) < stops.all.size() - 1)
            .sorted(Comparator.comparingInt(stop -> legs.distances.sizeOf(stop.index)))
            .toList();
    for (Stop stop : notes.mistakes.isEmpty() ? lacking : List.<Stop>of()) {
      List<Stop> others =
          named.size() >= MOST_NAMED
              ? List.of()
              : stops.all.stream()
                  .filter(
                      other ->
                          other != stop
                              && !named.contains(other)
                              && !legs.distances.has(stop.index, other.index))
                  .toList();
      if (!others.isEmpty()) {
        named.add(stop);
        notes.mistakes.add(
            stop.row.table(),
            stop.row.number(),
            "%s has no coordinates, and %s has no distance between it and %s%s. Add one or the other.%s"
                .formatted(
                    stop,
                    table,
                    others.get(0),
                    others.size() > 1
                        ? " or " + Quantities.format(others.size() - 1, "more place")
                        : "",
                    legs.unknownLike(stop)));
      }
    }
  }

  private void doubtUnit(Place table) {
    long[] counts = new long[3];
    legs.distances.forEach(
        (from, to, distance) -> {
          if (stops.all.get(from).point.isPresent()
              && stops.all.get(to).point.isPresent()
              && lines.distance(from, to) > 0) {
            double detour = distance / lines.distance(from, to);
            counts[detour < LEAST_DETOUR ? 0 : detour > MOST_DETOUR ? 2 : 1]++;
          }
        });
    // On a plane, a full table needs no lines, and may well have a unit of its own.
    boolean matters = stops.areOnEarth() || legs.distances.size() < pairs;
    if (matters
        && Math.max(counts[0], counts[2])
            > Math.max(counts[1], stops.areOnEarth() ? 0 : stops.all.size())) {
      notes.lastingDoubt(
          Question.UNITS,
          table,
          "most of its distances are %s than the straight lines. If they have another unit, write it as \"distance (%s)\".",
          counts[0] > counts[2] ? "shorter" : "many times longer",
          counts[0] > counts[2] ? "mi" : "m");
    }
  }
}
