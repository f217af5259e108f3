package org.quench.route.published;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Rounding;
import org.quench.route.model.StraightRoads;

/** The coordinates of a published file's sites. */
record Plane(double[] coordinates) {
  /**
   * Where neighbours are closer than so many rounding errors, rounding changes a leg by a tenth.
   */
  private static final double SHORTEST_LEG = 10;

  static void tell(Rounding rounding, Account account) {
    account.assume("rounding", rounding.word() + ": " + rounding.meaning());
  }

  /** Straight lines, rounded as the user has chosen or else as is usual. */
  StraightRoads roads(Optional<Rounding> chosen, Rounding usual, Place place, Account account) {
    StraightRoads roads = new StraightRoads(coordinates, chosen.orElse(usual));
    tell(roads.rounding(), account);
    double leg = Math.max(extent(0), extent(1)) / Math.sqrt(coordinates.length / 2.0);
    if (chosen.isEmpty()
        && leg > 0
        && leg < SHORTEST_LEG * roads.roundingError()
        && Arrays.stream(coordinates).anyMatch(each -> each % 1 != 0)) {
      Cure exact = new Cure("rounding", Rounding.EXACT.word());
      Cure same = new Cure("rounding", usual.word());
      account.doubt(
          place,
          "the coordinates have decimals, and lie so close that rounding changes their distances much. Say which is meant: %s or %s."
              .formatted(exact, same),
          exact,
          same);
    }
    return roads;
  }

  List<Optional<Dispatch.Position>> positions() {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(
            site ->
                Optional.of(
                    new Dispatch.Position(coordinates[2 * site], coordinates[2 * site + 1])))
        .toList();
  }

  private double extent(int axis) {
    DoubleSummaryStatistics range =
        IntStream.range(0, coordinates.length / 2)
            .mapToDouble(site -> coordinates[2 * site + axis])
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
