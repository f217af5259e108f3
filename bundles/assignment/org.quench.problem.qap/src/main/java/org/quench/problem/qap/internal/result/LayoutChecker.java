package org.quench.problem.qap.internal.result;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.problem.qap.internal.model.Layout;

/** The rules and the cost of a layout, in the user's own numbers. The search has no part in it. */
final class LayoutChecker {
  private LayoutChecker() {}

  /** Adds to the rules that are already known to be broken. */
  static Verdict check(Layout layout, List<PlacementTable.Entry> entries, BrokenRules broken) {
    Map<Integer, Integer> placeOf = new HashMap<>();
    Map<Integer, Integer> holder = new HashMap<>();
    for (PlacementTable.Entry entry : entries) {
      String facility = layout.quotedFacility(entry.facility());
      String place = layout.quotedPlace(entry.place());
      Integer earlier = placeOf.putIfAbsent(entry.facility(), entry.place());
      Integer other = earlier == null ? holder.putIfAbsent(entry.place(), entry.facility()) : null;
      if (earlier != null) {
        String first = layout.quotedPlace(earlier);
        broken.add(
            "repeated facility name",
            () -> "%s is at %s, and again at %s.".formatted(facility, first, place));
      } else if (other != null) {
        String first = layout.quotedFacility(other);
        broken.add(
            "shared place", () -> "%s and %s are both at %s.".formatted(first, facility, place));
      }
      if (!layout.costs().allows(entry.facility(), entry.place())) {
        broken.add(
            "forbidden place",
            () -> "%s is at %s, where it is forbidden.".formatted(facility, place));
      }
    }
    int[] places =
        IntStream.range(0, layout.facilities().size())
            .map(facility -> placeOf.getOrDefault(facility, -1))
            .toArray();
    IntStream.range(0, places.length)
        .filter(facility -> places[facility] < 0)
        .forEach(
            facility ->
                broken.add(
                    "missing place", () -> layout.quotedFacility(facility) + " has no place."));
    boolean isWhole = placeOf.size() == places.length;
    return new Verdict(isWhole ? cost(layout, places).doubleValue() : 0, broken.sentences());
  }

  static BigDecimal cost(Layout layout, int[] places) {
    return sum(
        places,
        facility -> baseCost(layout, places, facility).add(flowCost(layout, places, facility)));
  }

  /** Over all facilities. */
  static BigDecimal sum(int[] places, IntFunction<BigDecimal> ofFacility) {
    return Figures.plain(
        IntStream.range(0, places.length)
            .mapToObj(ofFacility)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  static BigDecimal baseCost(Layout layout, int[] places, int facility) {
    return layout.costs().amounts().get(facility, places[facility]);
  }

  /** Of the flows that leave the facility. */
  static BigDecimal flowCost(Layout layout, int[] places, int from) {
    return sum(
        places,
        to ->
            layout
                .flows()
                .get(from, to)
                .multiply(layout.distances().get(places[from], places[to])));
  }
}
