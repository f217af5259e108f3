package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.Quantities;
import org.quench.points.LayoutSide;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.problem.qap.internal.model.Site;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.UnitNumbers;

/** Reads a table with a row for each place: its name, x and y. */
final class Coordinates {
  /** A straight distance is rounded to this many digits of the site's extent. */
  private static final int DIGITS = 6;

  private record Point(Names.Label label, BigDecimal x, BigDecimal y) {}

  private final Table table;
  private final Notes notes;
  private final Map<String, Point> points = new LinkedHashMap<>();

  Coordinates(Sheet sheet, LayoutOptions options, Notes notes) {
    this.notes = notes;
    List<Column> columns = options.columnsOf(LayoutSide.PLACES);
    table = Lists.complete(sheet.table(columns), LayoutSide.PLACES, "");
    UnitNumbers numbers =
        new UnitNumbers(new Numbers(table, options.table.decimal(), columns.subList(1, 3)));
    BiFunction<Row, Column, BigDecimal> read =
        (row, axis) ->
            row.text(axis).equals("0") ? BigDecimal.ZERO : Figures.plain(numbers.read(row, axis));
    table.forEachRow(
        notes.mistakes,
        row -> {
          Column name = columns.get(0);
          Names.Label label =
              new Names.Label(
                  Faults.inCell(row, name, () -> row.filled(name)).text(),
                  table.place(row.number(), name));
          if (Totals.isLabel(label.text())) {
            notes.account.assume("totals", label.quoted() + " among the places is left out");
          } else if (points.putIfAbsent(
                  Names.key(label.text()),
                  new Point(
                      label, read.apply(row, columns.get(1)), read.apply(row, columns.get(2))))
              != null) {
            throw new InputException(
                "place " + label.quoted() + " is listed twice. Rename one, or remove it.");
          }
        });
    notes.mistakes.throwIfAny();
    List<String> units =
        columns.subList(1, 3).stream()
            .flatMap(axis -> table.unit(axis).stream())
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw InputException.of(
          Finding.at(
              table.placeOfTitle(table.indexOf(columns.get(2))),
              "x and y are in %s, but nothing is converted. Write both in one unit."
                  .formatted(Notes.listed(units))));
    }
  }

  List<Names.Label> labels() {
    return points.values().stream().map(Point::label).toList();
  }

  /** Empty if one of the places has no row. */
  Optional<Site> site(Names places, Optional<Site.Metric> metric) {
    List<Point> known =
        places.all().stream()
            .flatMap(name -> Optional.ofNullable(points.get(Names.key(name))).stream())
            .toList();
    return known.size() < places.count()
        ? Optional.empty()
        : Optional.of(
            new Site(
                known.stream().map(Point::x).toList(),
                known.stream().map(Point::y).toList(),
                metric));
  }

  Figures distances(Site site, Names places) {
    boolean isStraight = site.metric().orElseThrow() == Site.Metric.STRAIGHT;
    BigDecimal extent =
        Stream.of(site.x(), site.y())
            .map(axis -> Collections.max(axis).subtract(Collections.min(axis)))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    int decimals = Math.max(0, DIGITS - (extent.precision() - extent.scale()));
    Figures distances = new Figures(places.count(), places.count());
    for (int from = 0; from < places.count(); from++) {
      for (int to = 0; to < from; to++) {
        BigDecimal across = site.x().get(from).subtract(site.x().get(to)).abs();
        BigDecimal up = site.y().get(from).subtract(site.y().get(to)).abs();
        BigDecimal distance =
            isStraight
                ? BigDecimal.valueOf(StrictMath.hypot(across.doubleValue(), up.doubleValue()))
                    .setScale(decimals, RoundingMode.HALF_UP)
                : across.add(up);
        distances.set(from, to, distance);
        distances.set(to, from, distance);
      }
    }
    notes.account.assume(
        "distances",
        isStraight
            ? "straight lines, to "
                + Quantities.format(decimals, "decimal")
                + " (or --metric rectilinear)"
            : "along x and y");
    doubtSharedPoints();
    return distances;
  }

  private void doubtSharedPoints() {
    Map<List<BigDecimal>, Names.Label> seen = new HashMap<>();
    for (Point point : points.values()) {
      Names.Label other = seen.putIfAbsent(List.of(point.x, point.y), point.label);
      if (other != null) {
        notes.doubt(
            LayoutOptions.Doubt.GAPS,
            point.label.place(),
            "%s lies at the same point as %s, so a flow between them costs nothing. Check its x and y."
                .formatted(point.label.quoted(), other.quoted()));
        return;
      }
    }
  }

  void tell() {
    Lists.tell(table, LayoutSide.PLACES, notes);
  }
}
