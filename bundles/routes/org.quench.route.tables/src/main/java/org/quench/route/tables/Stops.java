package org.quench.route.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.points.MapColumns;
import org.quench.points.PointTable;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Vocabulary;

/** Reads the table of places. */
final class Stops {
  private static final Vocabulary DEPOTS = new Vocabulary("depot, warehouse, dépôt, depósito");
  private static final int MOST_NAMED = 6;

  final Layout layout;
  final Optional<PointTable> points;
  final List<LoadColumn> loads;
  final List<Stop> all = new ArrayList<>();
  final PlaceNames names;
  private final Cells cells;
  private final Windows windows;
  private final Times times;
  private final Notes notes;

  Stops(Sheet sheet, Times times, Notes notes) {
    this.times = times;
    this.notes = notes;
    Optional<PointTable> found = RouteTables.pointsIn(sheet, notes.options);
    List<String> choices =
        notes.options.choicesForPlaces().stream()
            .filter(choice -> !RouteTables.isOfAnAxis(choice))
            .toList();
    Table titled = sheet.table(Column.chosen(Columns.OF_PLACES, choices));
    layout =
        new Layout(
            found
                .map(PointTable::table)
                .filter(table -> table.headerRow() != titled.headerRow())
                .orElse(titled),
            "",
            Columns.OF_PLACES,
            choices);
    found.ifPresent(this::takeColumnsOf);
    layout.require();
    layout.takeTimesOf(Columns.SOURCE, Columns.OPEN);
    layout.takeEndOfWindow(Columns.CLOSE);
    layout.dropWords(Columns.SERVICE);
    loads = LoadColumn.in(layout, Columns.LOADS);
    points =
        found.map(
            each -> new PointTable(layout.table(), each.axes(), each.isSettled(), each.mark()));
    cells =
        layout.cells(
            notes.options.table.decimal(),
            Stream.concat(Stream.of(Columns.NAME, Columns.SOURCE), Columns.AXES.stream().skip(2))
                .toList());
    windows = new Windows(layout, cells, times, notes);
    names = new PlaceNames(layout, notes);
  }

  private void takeColumnsOf(PointTable found) {
    if (found.lacksHeader()) {
      throw Faults.about(
          found.table().sheet().place(),
          "has no header. Add a row of titles above the first place.");
    }
    found
        .table()
        .requireColumns(
            "A place has x and y, or latitude and longitude; --column x=TITLE names another column.");
    found.axes().forEach(axis -> layout.take(axis, found.table().indexOf(axis)));
    if (!layout.table().has(Columns.NAME)
        && !layout.isChosen(Columns.NAME)
        && found.table().has(MapColumns.NAME)) {
      layout.take(Columns.NAME, found.table().indexOf(MapColumns.NAME));
    }
  }

  boolean areOnEarth() {
    return points.filter(PointTable::isGlobe).isPresent();
  }

  /** That of the straight lines, if it is known. */
  Optional<Length> unit() {
    return areOnEarth() ? Optional.of(Length.KILOMETRE) : Length.in(layout.title(MapColumns.X));
  }

  void read(boolean needsPoints) {
    layout.table().forEachRow(notes.mistakes, row -> read(row, needsPoints));
    if (all.isEmpty()) {
      notes.mistakes.throwIfAny();
      throw Faults.about(
          layout.table().sheet().place(),
          "has no rows under its header. It needs one for each place, depots included.");
    }
    all.forEach(
        stop ->
            stop.source =
                notes.cell(stop.row, Columns.SOURCE, () -> names.one(stop.row, Columns.SOURCE)));
  }

  private void read(Row row, boolean needsPoints) {
    boolean hasPoint =
        points
            .filter(each -> each.axes().stream().anyMatch(axis -> !Cells.isBlank(row.cell(axis))))
            .isPresent();
    // A sum of latitudes is seldom a latitude.
    if (Cells.isTotal(row)
        && (!hasPoint || new Mistakes().value(row, () -> point(row)).isEmpty())) {
      notes.account.assume("totals", "row " + row.number() + " of the places is left out");
      return;
    }
    Stop stop =
        names.add(
            row,
            layout.table().has(Columns.NAME)
                ? Faults.inCell(row, Columns.NAME, () -> row.filled(Columns.NAME)).text()
                : Integer.toString(all.size() + 1),
            loads.size());
    all.add(stop);
    if (Cells.isTotal(row)) {
      notes.lastingDoubt(
          Question.NAMES,
          stop.place(),
          "%s is taken for a place, but may be a row of totals.",
          stop);
    }
    if (hasPoint || needsPoints) {
      stop.point = notes.mistakes.value(row, () -> point(row));
    }
    for (int unit = 0; unit < loads.size(); unit++) {
      LoadColumn load = loads.get(unit);
      stop.load[unit] = notes.cell(row, load.column(), () -> load.read(row, cells)).orElse(0.0);
    }
    stop.window = windows.read(row);
    stop.service =
        notes
            .cell(row, Columns.SERVICE, () -> times.length(windows.source(row, Columns.SERVICE)))
            .orElse(0.0);
    stop.penalty =
        notes
            .cell(row, Columns.PENALTY, () -> cells.money(row, Columns.PENALTY))
            .orElse(Double.POSITIVE_INFINITY);
  }

  private double[] point(Row row) {
    double[] point = points.orElseThrow().read(row, cells.numbers());
    if (Math.abs(point[0]) + Math.abs(point[1]) > 1e15) {
      throw new InputException("its coordinates are above the limit of 10^15. Use a larger unit.");
    }
    return point;
  }

  /** Judges the rows, once it is known which are depots. */
  void check() {
    all.stream().filter(stop -> stop.isDepot).forEach(this::clearDepot);
    Set<Stop> sources =
        all.stream().flatMap(stop -> stop.source.stream()).collect(Collectors.toSet());
    for (Stop stop : all) {
      boolean isReceiver = !stop.isDepot && (stop.hasLoad() || !sources.contains(stop));
      if (isReceiver && !stop.hasLoad() && DEPOTS.isIn(stop.name)) {
        notes.lastingDoubt(
            Question.DEPOTS,
            stop.place(),
            "%s is visited as a stop, since no vehicle starts or ends there.",
            stop);
      }
      if (isReceiver && stop.penalty == 0) {
        notes.lastingDoubt(
            Question.ZEROS,
            stop.place(Columns.PENALTY),
            "with a penalty of 0, %s is left out for nothing. Leave the cell empty if it must be served.",
            stop);
      }
    }
    all.forEach(this::doubtPenaltyOfSource);
    refuseCircles();
    List<Stop> placed = all.stream().filter(stop -> stop.point.isPresent()).toList();
    if (!placed.isEmpty() && notes.mistakes.isEmpty()) {
      points
          .orElseThrow()
          .doubtPoints(
              placed.stream()
                  .flatMapToDouble(stop -> DoubleStream.of(stop.point.orElseThrow()))
                  .toArray(),
              placed.stream().mapToInt(stop -> stop.row.number()).toArray(),
              index -> placed.get(index).toString(),
              "places",
              notes.account);
    }
  }

  private void doubtPenaltyOfSource(Stop receiver) {
    receiver
        .source
        .filter(
            source ->
                !source.hasLoad()
                    && Double.isFinite(source.penalty)
                    && !Double.isFinite(receiver.penalty))
        .ifPresent(
            source ->
                notes.lastingDoubt(
                    Question.PENALTIES,
                    source.place(Columns.PENALTY),
                    "%s only gives loads, so its penalty is not used, and %s must be served. Write the penalty in row %s.",
                    source,
                    receiver,
                    receiver.row.number()));
  }

  private void clearDepot(Stop depot) {
    if (depot.hasLoad() || depot.source.isPresent()) {
      notes.doubt(
          Question.DEPOTS,
          depot.place(),
          "%s is a depot, since vehicles start or end there, so nothing is delivered to it and its load is not used. Give the depot a row of its own, without a load.",
          depot);
    }
    if (depot.service > 0) {
      notes.doubt(
          Question.DEPOTS,
          depot.place(Columns.SERVICE),
          "%s is a depot, where no service time is spent. For the time of loading, let its vehicles open later.",
          depot);
    }
    Arrays.fill(depot.load, 0);
    depot.source = Optional.empty();
    depot.service = 0;
    depot.penalty = Double.POSITIVE_INFINITY;
  }

  private void refuseCircles() {
    Map<Stop, Stop> reachedFrom = new HashMap<>();
    for (Stop first : all) {
      Optional<Stop> next = Optional.of(first);
      while (next.isPresent() && reachedFrom.putIfAbsent(next.get(), first) == null) {
        next = next.get().source;
      }
      next.filter(stop -> first.equals(reachedFrom.get(stop))).ifPresent(this::refuseCircle);
    }
  }

  private void refuseCircle(Stop first) {
    List<String> circle = new ArrayList<>(List.of(first.toString()));
    for (Stop stop = first.source.orElseThrow();
        stop != first && circle.size() <= MOST_NAMED;
        stop = stop.source.orElseThrow()) {
      circle.add(circle.size() < MOST_NAMED ? stop.toString() : "...");
    }
    notes.refuse(
        first.row,
        Columns.SOURCE,
        "the pickups form a circle: %s from %s. A row is visited once, so give the place that is visited twice a second row."
            .formatted(String.join(" from ", circle), first));
  }
}
