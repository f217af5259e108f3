package org.quench.sheet.reading;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.io.Account;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;
import org.quench.table.Length;

/** Doubts lengths that may be in another unit than they were taken for. */
final class UnitDoubts {
  /** Metres among millimetres are a thousand times too small. */
  private static final int TIMES_SMALLER = 250;

  /** Centimetres among millimetres have a tenth of the length, and a hundredth of the area. */
  private static final double TENTH = 0.1;

  private UnitDoubts() {}

  /** A bare number among cells that have units. */
  static void ofMixedCells(Listing listing, Notation notation, Account account) {
    List<Length> all = listing.entries.stream().flatMap(entry -> entry.size().sides()).toList();
    Set<Length.Unit> units =
        all.stream().flatMap(length -> length.unit().stream()).collect(Collectors.toSet());
    if (units.isEmpty()
        || units.equals(Set.of(Length.Unit.MILLIMETRE))
        || units.equals(Set.of(Length.Unit.INCH))) {
      return;
    }
    listing.entries.stream()
        .filter(entry -> entry.size().sides().anyMatch(length -> length.unit().isEmpty()))
        .findFirst()
        .ifPresent(
            entry ->
                account.doubt(
                    listing.place(entry),
                    "a length here has no unit though others have, and counts as %s. Write its unit, or put that into the column's title."
                        .formatted(notation.unit())));
  }

  /** The parts are those of the listing's entries. */
  static void ofSizes(
      Listing listing,
      Supply supply,
      List<Part> parts,
      List<Stock> stock,
      Notation notation,
      Account account) {
    double[] longer =
        parts.stream()
            .mapToDouble(part -> part.width().max(part.height()).doubleValue())
            .sorted()
            .toArray();
    parts.stream()
        .filter(
            part ->
                part.width().min(part.height()).doubleValue() * TIMES_SMALLER
                    < longer[longer.length / 2])
        .findFirst()
        .ifPresent(
            part ->
                account.doubt(
                    part.place(),
                    "%s has a side that is hundreds of times shorter than those of the other parts. Is it in another unit, or is its mark one of thousands? Write them all alike."
                        .formatted(notation.size(part.width(), part.height()))));
    Stock largest = Collections.max(stock, Comparator.comparing(Stock::area));
    double area =
        parts.stream()
            .mapToDouble(
                part -> part.width().multiply(part.height()).doubleValue() * part.quantity())
            .sum();
    boolean haveUnits =
        Stream.concat(listing.entries.stream().map(Listing.Entry::size), supply.sizes().stream())
            .flatMap(Size::sides)
            .allMatch(length -> length.unit().isPresent());
    if (!haveUnits
        && longer[longer.length - 1] <= TENTH * largest.width().max(largest.height()).doubleValue()
        && area < TENTH * largest.area().doubleValue()) {
      account.doubt(
          listing.placeOfTitle(listing.sides.columns().get(0)),
          "all parts together cover less than a tenth of a sheet of %s. Are they in another unit? Give both their units, as in \"width (cm)\" and 2800x2070mm."
              .formatted(notation.size(largest.width(), largest.height())));
    }
  }
}
