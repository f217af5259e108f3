package org.quench.route.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.component.TextParameter;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.points.RouteSide;
import org.quench.space.route.Vehicle;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;

/** Reads the vehicles, from their table or from the options. */
final class Fleet {
  private static final Set<String> LAST_STOP =
      Set.of("none", "laststop", "last", "anywhere", "open", "noreturn");

  /**
   * A row, in its own units.
   *
   * @param end empty for the last stop
   */
  record Kind(
      String name,
      Place place,
      int count,
      double[] capacity,
      Stop start,
      Optional<Stop> end,
      Window window,
      double fixedCost,
      double distanceCost,
      Optional<Speed> speed,
      double range) {}

  /** Those of which there is at least one. */
  final List<Kind> all = new ArrayList<>();

  final List<LoadKind> capacities = new ArrayList<>();
  final Optional<Layout> layout;
  private final Stops stops;
  private final Times times;
  private final Notes notes;
  private final Set<Stop> idleDepots = new HashSet<>();
  private final Map<String, Integer> rows = new HashMap<>();
  private final Optional<Speed> usualSpeed;
  private List<LoadColumn> columns = List.of();

  Fleet(Optional<Sheet> sheet, Stops stops, Times times, Notes notes) {
    this.stops = stops;
    this.times = times;
    this.notes = notes;
    List<String> choices = notes.options.choices(RouteSide.VEHICLES);
    layout =
        sheet.map(
            found ->
                new Layout(
                    found.table(Column.chosen(Columns.OF_VEHICLES, choices)),
                    "vehicles.",
                    Columns.OF_VEHICLES,
                    choices));
    usualSpeed =
        notes
            .options
            .speed
            .get()
            .map(
                text ->
                    typed(notes.options.speed, () -> Speed.of(Cells.typed(text, "--speed"), "")));
  }

  private static <T> T typed(TextParameter option, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException wrong) {
      throw InputException.of(
          Finding.of(String.valueOf(wrong.getMessage()), new Cure(option.name(), "")));
    }
  }

  void read() {
    layout.ifPresentOrElse(this::readTable, this::readOptions);
    for (Kind kind : all) {
      kind.start.isDepot = true;
      kind.end.ifPresent(end -> end.isDepot = true);
    }
    idleDepots.removeIf(depot -> depot.isDepot);
    stops.all.removeIf(idleDepots::contains);
    idleDepots.forEach(depot -> depot.index = -1);
    for (int index = 0; index < stops.all.size(); index++) {
      Stop stop = stops.all.get(index);
      stop.index = index;
      stop.source
          .filter(idleDepots::contains)
          .ifPresent(
              depot ->
                  notes.refuse(
                      stop.row,
                      Columns.SOURCE,
                      "from "
                          + depot
                          + " is a depot whose vehicles all have the count 0. Give it one, or remove this row."));
    }
  }

  private void readOptions() {
    RouteOptions options = notes.options;
    List<Cells.Written> amounts =
        options.capacity.get().stream()
            .flatMap(text -> Stream.of(text.split(";|, |(?<=\\D),")))
            .map(
                text ->
                    Cells.isUnlimited(text)
                        ? new Cells.Written(Double.POSITIVE_INFINITY, "")
                        : typed(options.capacity, () -> Cells.typed(text, "--capacity")))
            .toList();
    amounts.forEach(amount -> capacities.add(LoadKind.of(amount.unit())));
    int count =
        options
            .fleet
            .get()
            .map(
                text ->
                    count(text.strip())
                        .filter(number -> number > 0)
                        .orElseThrow(
                            () ->
                                RouteOptions.wrong(
                                    options.fleet,
                                    "is no number of vehicles. Write one from 1, or unlimited.")))
            .orElse(Vehicle.UNLIMITED);
    Stop depot = stops.all.get(0);
    all.add(
        new Kind(
            "vehicle",
            depot.place(),
            count,
            amounts.stream().mapToDouble(Cells.Written::number).toArray(),
            depot,
            Optional.of(depot),
            Window.ALWAYS,
            0,
            1,
            usualSpeed,
            Double.POSITIVE_INFINITY));
    notes.account.assume(
        "fleet",
        (count == Vehicle.UNLIMITED
                ? "any number of vehicles"
                : Quantities.format(count, "vehicle"))
            + " at the first place, "
            + depot);
  }

  private static Optional<Integer> count(String text) {
    if (text.matches("\\d{1,9}([.,]0{1,2})?")) {
      return Optional.of(Integer.valueOf(text.split("[.,]", 2)[0]));
    }
    return Cells.isUnlimited(text) ? Optional.of(Vehicle.UNLIMITED) : Optional.empty();
  }

  private void readTable(Layout own) {
    Place sheet = own.table().sheet().place();
    for (TextParameter option : List.of(notes.options.capacity, notes.options.fleet)) {
      if (option.get().isPresent()) {
        throw RouteOptions.wrong(
            option,
            "is for places without a table of vehicles, but there is "
                + sheet
                + ". Leave it out, and change that table.");
      }
    }
    own.require();
    own.takeTimesOf(Columns.START, Columns.SHIFT_START);
    own.takeTimesOf(Columns.END, Columns.SHIFT_END);
    columns = LoadColumn.in(own, Columns.CAPACITIES);
    columns.forEach(column -> capacities.add(column.kind()));
    if (!own.table().has(Columns.START)) {
      notes.account.assume("fleet", "all start at the first place, " + stops.all.get(0));
    }
    Cells cells =
        own.cells(
            notes.options.table.decimal(), List.of(Columns.VEHICLE, Columns.START, Columns.END));
    Windows windows = new Windows(own, cells, times, notes);
    own.table()
        .forEachRow(
            notes.mistakes,
            row -> {
              if (Cells.isTotal(row) && Cells.isBlank(row.cell(Columns.START))) {
                notes.account.assume(
                    "totals", "row " + row.number() + " of the vehicles is left out");
              } else {
                read(row, cells, windows.read(row), own.title(Columns.SPEED));
              }
            });
    if (all.isEmpty() && notes.mistakes.isEmpty()) {
      throw Faults.about(sheet, "has no vehicle. It needs a row whose count is 1 or more.");
    }
  }

  private void read(Row row, Cells cells, Window window, String speedTitle) {
    Table table = row.table();
    String name =
        table.has(Columns.VEHICLE)
            ? Faults.inCell(row, Columns.VEHICLE, () -> row.filled(Columns.VEHICLE)).text()
            : "vehicle " + (rows.size() + 1);
    Integer earlier = rows.putIfAbsent(name, row.number());
    if (earlier != null) {
      notes.refuse(
          row,
          Columns.VEHICLE,
          "vehicle %s is in row %s too. Give each row a name of its own."
              .formatted(SafeText.quoted(name), earlier));
    }
    int count = notes.cell(row, Columns.COUNT, () -> count(row.cell(Columns.COUNT))).orElse(1);
    double[] capacity =
        columns.stream()
            .mapToDouble(column -> limit(row, column.column(), () -> column.read(row, cells)))
            .toArray();
    Optional<Stop> start =
        table.has(Columns.START)
            ? notes.mistakes.value(
                row,
                () -> Faults.inCell(row, Columns.START, () -> stops.names.one(row, Columns.START)))
            : Optional.of(stops.all.get(0));
    Optional<Stop> end = end(row, start);
    double fixedCost =
        notes.cell(row, Columns.FIXED_COST, () -> cells.money(row, Columns.FIXED_COST)).orElse(0.0);
    double distanceCost =
        notes
            .cell(row, Columns.DISTANCE_COST, () -> cells.money(row, Columns.DISTANCE_COST))
            .orElse(1.0);
    Optional<Speed> speed =
        notes
            .cell(
                row,
                Columns.SPEED,
                () -> Speed.of(cells.read(row, Columns.SPEED, "speed", Speed::isUnit), speedTitle))
            .or(() -> usualSpeed);
    double range =
        limit(row, Columns.RANGE, () -> cells.numbers().read(row, Columns.RANGE).doubleValue());
    if (range <= 0) {
      notes.refuse(
          row,
          Columns.RANGE,
          "range "
              + row.cell(Columns.RANGE).quoted()
              + " gets nowhere. Leave it empty for no limit.");
    }
    if (count == 0) {
      notes.account.assume("not available", SafeText.quoted(name));
      Stream.concat(start.stream(), end.stream()).forEach(idleDepots::add);
    } else {
      start.ifPresent(
          depot ->
              all.add(
                  new Kind(
                      name,
                      table.place(row.number()),
                      count,
                      capacity,
                      depot,
                      end,
                      window,
                      fixedCost,
                      distanceCost,
                      speed,
                      range)));
    }
  }

  private static int count(Cell cell) {
    return count(cell.text())
        .orElseThrow(
            () ->
                new InputException(
                    "count "
                        + cell.quoted()
                        + " is no number of vehicles. Write a whole number from 0, or unlimited."));
  }

  private Optional<Stop> end(Row row, Optional<Stop> start) {
    String text = row.text(Columns.END);
    boolean isLastStop =
        text.equals("none")
            || LAST_STOP.contains(Texts.letters(text)) && stops.names.all(text).isEmpty();
    return isLastStop
        ? Optional.empty()
        : notes.cell(row, Columns.END, () -> stops.names.one(row, Columns.END)).or(() -> start);
  }

  private double limit(Row row, Column column, Supplier<@NonNull Double> reading) {
    return Cells.isUnlimited(row.text(column))
        ? Double.POSITIVE_INFINITY
        : notes.cell(row, column, reading).orElse(Double.POSITIVE_INFINITY);
  }

  /** The unit of distance that a column's title names. */
  Optional<Length> unitOf(Column column) {
    return layout.flatMap(own -> Length.in(own.title(column)));
  }

  boolean areCapacitiesChosen() {
    return layout.filter(own -> own.isChosen(Columns.CAPACITIES.get(0))).isPresent();
  }

  String nameOfCapacity(int capacity) {
    return layout
        .map(own -> SafeText.quoted(own.table().nameOf(columns.get(capacity).index())))
        .orElse(LoadUnits.titled("--capacity", capacities.get(capacity).label()));
  }

  void doubtCapacity(int capacity, String text) {
    Cure naming = new Cure("column", "");
    layout.ifPresentOrElse(
        own -> {
          int index = columns.get(capacity).index();
          notes.account.doubt(
              own.table().placeOfTitle(index),
              text + " If it does not matter, say so with " + own.ignoring(index) + ".",
              own.ignoring(index),
              naming);
        },
        () -> notes.account.doubt(stops.layout.table().sheet().place(), text, naming));
  }
}
