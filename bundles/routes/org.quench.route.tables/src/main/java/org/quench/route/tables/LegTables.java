package org.quench.route.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.points.RouteSide;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Square;
import org.quench.table.Table;
import org.quench.time.Unit;

/** Reads the distances and the driving times, each from a list of pairs or from a matrix. */
final class LegTables {
  final Legs distances;
  final Legs durations;

  /** That of the distances, once one of them or their title has named it. */
  Optional<Length> unit = Optional.empty();

  boolean hasDurations;
  private final Stops stops;
  private final Times times;
  private final Notes notes;
  private final Set<String> unknown = new LinkedHashSet<>();
  private Optional<Finding> firstUnknown = Optional.empty();

  LegTables(Stops stops, Times times, Notes notes) {
    this.stops = stops;
    this.times = times;
    this.notes = notes;
    distances = new Legs(stops.all.size());
    durations = new Legs(stops.all.size());
  }

  void read(RouteSide side, Sheet sheet) {
    long before = distances.size() + durations.size();
    List<String> choices = notes.options.choices(side);
    Table list = sheet.table(Column.chosen(Columns.OF_LEGS, choices));
    Optional<Matrix> matrix =
        list.isComplete() && (list.has(Columns.DISTANCE) || list.has(Columns.DURATION))
                || !choices.isEmpty()
            ? Optional.empty()
            : Square.of(sheet).or(() -> Matrix.of(sheet).filter(this::namesPlaces));
    if (matrix.isPresent()) {
      readMatrix(matrix.get(), side == RouteSide.DURATIONS);
    } else {
      readList(new Layout(list, side.word() + ".", Columns.OF_LEGS, choices));
    }
    if (distances.size() + durations.size() == before && firstUnknown.isEmpty()) {
      notes.doubt(Question.TABLES, sheet.place(), "it gives no leg between two places.");
    }
    firstUnknown.ifPresent(first -> doubtUnknown(first.place().orElseThrow(), first.text()));
    firstUnknown = Optional.empty();
  }

  /** A sentence about the unknown name that may be meant for this stop, or nothing. */
  String unknownLike(Stop stop) {
    return unknown.stream()
        .filter(name -> !Suggestions.didYouMean(name, List.of(stop.name)).isEmpty())
        .findFirst()
        .map(name -> " Is it the " + SafeText.quoted(name) + " of that table?")
        .or(
            () ->
                unknown.stream()
                    .findFirst()
                    .flatMap(stops.names::otherNames)
                    .map(cure -> " If the places go by another column, give " + cure + "."))
        .orElse("");
  }

  private boolean namesPlaces(Matrix matrix) {
    return matrix.top().stream().filter(label -> !stops.names.all(label.text()).isEmpty()).count()
        > 1;
  }

  private void readList(Layout layout) {
    layout.require();
    Table table = layout.table();
    if (!table.has(Columns.DISTANCE) && !table.has(Columns.DURATION)) {
      throw Faults.about(
          table.sheet().place(),
          "has no column called distance or duration. Name it with --column distances.distance=TITLE.",
          new Cure("column", ""));
    }
    Cells cells = layout.cells(notes.options.table.decimal(), List.of(Columns.FROM, Columns.TO));
    Optional<Length> titled =
        Length.in(layout.title(Columns.DISTANCE)).or(() -> Length.in(table.sheet().name()));
    Optional<Unit> timed = Times.unitIn(layout.title(Columns.DURATION));
    boolean isTimed = table.has(Columns.DURATION);
    table.forEachRow(
        notes.mistakes,
        row -> {
          if (Cells.isTotal(row) && row.cell(Columns.TO).isEmpty()) {
            return;
          }
          List<Stop> starts =
              find(row.filled(Columns.FROM).text(), () -> table.place(row.number(), Columns.FROM));
          List<Stop> ends =
              find(row.filled(Columns.TO).text(), () -> table.place(row.number(), Columns.TO));
          if (starts.isEmpty() || ends.isEmpty() || starts.equals(ends)) {
            return;
          }
          boolean lacksDuration = Cells.isBlank(row.cell(Columns.DURATION));
          if (table.has(Columns.DISTANCE)) {
            addDistance(
                starts,
                ends,
                Faults.inCell(
                    row, Columns.DISTANCE, () -> distance(row, Columns.DISTANCE, cells, titled)),
                row);
          }
          if (isTimed) {
            add(
                durations,
                starts,
                ends,
                lacksDuration
                    ? Double.NaN
                    : Faults.inCell(
                        row,
                        Columns.DURATION,
                        () -> duration(row, Columns.DURATION, cells, timed)));
          }
        });
    table.tell(notes.account);
    new TitleUnits(layout, notes).doubt();
    if (IntStream.range(0, table.titles().size()).anyMatch(index -> !table.isKnown(index))) {
      new UnusedColumns(layout, notes).ofLegs();
    }
  }

  private void readMatrix(Matrix matrix, boolean isTimed) {
    Table table = matrix.table();
    String heading = matrix.corner().text() + " " + table.sheet().name();
    Optional<Length> titled = Length.in(heading);
    Optional<Unit> timed = Times.unitIn(heading);
    if (!isTimed && titled.isEmpty() && timed.isPresent()) {
      notes.doubt(
          Question.UNITS,
          table.sheet().place(),
          "its numbers are taken for distances, but it names a unit of time. Driving times go into a table called durations.");
    }
    List<List<Stop>> across = new ArrayList<>();
    Map<Integer, List<Stop>> down = new HashMap<>();
    label(matrix, across, down);
    Cells cells = new Cells(new Numbers(table, notes.options.table.decimal(), matrix.columns()));
    matrix.forEachCell(
        notes.mistakes,
        entry -> {
          List<Stop> starts = down.getOrDefault(entry.row().number(), List.of());
          List<Stop> ends = across.get(entry.across());
          if (starts.isEmpty() || ends.isEmpty()) {
            return;
          }
          if (!starts.equals(ends) && isTimed) {
            add(durations, starts, ends, duration(entry.row(), entry.column(), cells, timed));
          } else if (!starts.equals(ends)) {
            addDistance(
                starts, ends, distance(entry.row(), entry.column(), cells, titled), entry.row());
          } else if (!Square.isNothing(entry.cell()) && !entry.cell().text().matches("[0:]+")) {
            notes.doubt(
                Question.ZEROS,
                entry.place(),
                "%s stands for the way from %s to itself, and is not used. Check that the rows are in step.",
                entry.cell().quoted(),
                starts.get(0));
          }
        });
    matrix.tell(notes.account, isTimed ? "duration" : "distance");
  }

  /**
   * A side without names has those of the other, and a matrix without any has the places' order.
   */
  private void label(Matrix matrix, List<List<Stop>> across, Map<Integer, List<Stop>> down) {
    List<Integer> rows = new ArrayList<>();
    matrix.forEachRow(
        new Mistakes(),
        row -> {
          if (!matrix.hasSide()) {
            rows.add(row.number());
          } else if (!matrix.hasTop()
              || matrix.columns().stream().anyMatch(column -> !row.cell(column).isEmpty())
              || !stops.names.all(matrix.label(row).text()).isEmpty()) {
            rows.add(row.number());
            down.put(row.number(), find(matrix.label(row).text(), () -> matrix.placeOfLabel(row)));
          }
        });
    int size = matrix.top().size();
    boolean isBare = !matrix.hasTop() && !matrix.hasSide();
    if (!(matrix.hasTop() && matrix.hasSide()) && rows.size() != size
        || isBare && size != stops.all.size()) {
      throw Faults.about(
          matrix.table().sheet().place(),
          "has %s and %s for %s. Write their names along its top and its side."
              .formatted(
                  Quantities.format(rows.size(), "row"),
                  Quantities.format(size, "column"),
                  Quantities.format(stops.all.size(), "place")));
    }
    for (int index = 0; index < size; index++) {
      Place title = matrix.placeOfTop(index);
      across.add(
          isBare
              ? List.of(stops.all.get(index))
              : matrix.hasTop()
                  ? find(matrix.top().get(index).text(), () -> title)
                  : down.getOrDefault(rows.get(index), List.of()));
      if (!matrix.hasSide()) {
        down.put(rows.get(index), across.get(index));
      }
    }
    notes.account.assume("distances", isBare ? "the matrix has the places in their order" : "");
  }

  private List<Stop> find(String name, Supplier<Place> place) {
    List<Stop> found = stops.names.all(name);
    if (found.isEmpty() && unknown.add(name) && firstUnknown.isEmpty()) {
      firstUnknown = Optional.of(Finding.at(place.get(), name));
    }
    return found;
  }

  private void doubtUnknown(Place place, String name) {
    String advice =
        stops
            .names
            .otherNames(name)
            .map(cure -> " If the places go by another column, give " + cure + ".")
            .orElseGet(() -> stops.names.suggestion(name));
    notes.doubt(
        Question.NAMES,
        place,
        "%s names no place, so its legs are not used.%s%s",
        SafeText.quoted(name),
        advice,
        unknown.size() > 1
            ? " The same holds for " + Quantities.format(unknown.size() - 1, "more name") + "."
            : "");
  }

  private double distance(Row row, Column column, Cells cells, Optional<Length> titled) {
    Cells.Written written =
        cells.read(row, column, "distance", word -> Length.named(word).isPresent());
    Optional<Length> own = written.unit().isEmpty() ? titled : Length.named(written.unit());
    if (own.isEmpty() && !written.unit().isEmpty()) {
      throw new InputException(
          "distance " + row.cell(column).quoted() + " has no unit of distance. Use km, m or mi.");
    }
    unit = unit.or(() -> titled).or(() -> own);
    return Length.convert(written.number(), own, unit);
  }

  private double duration(Row row, Column column, Cells cells, Optional<Unit> titled) {
    hasDurations = true;
    return times.length(new Times.Source(row, column, "duration", titled, cells.numbers()));
  }

  private void addDistance(List<Stop> starts, List<Stop> ends, double distance, Row row) {
    add(distances, starts, ends, distance);
    Stop start = starts.get(0);
    Stop end = ends.get(0);
    if (distance == 0 && areApart(start, end)) {
      notes.lastingDoubt(
          Question.ZEROS,
          row.table().place(row.number()),
          "the distance from %s to %s is 0, though they may not be at one place. Leave out what is not known.",
          start,
          end);
    }
  }

  private static boolean areApart(Stop one, Stop other) {
    return one.point.isEmpty()
        || other.point.isEmpty()
        || !Arrays.equals(one.point.get(), other.point.get());
  }

  /** For each order at the one place and each at the other. An idle depot is no site. */
  private void add(Legs legs, List<Stop> starts, List<Stop> ends, double value) {
    for (Stop start : starts) {
      for (Stop end : ends) {
        if (start.index < 0 || end.index < 0 || start == end) {
          continue;
        }
        if (!legs.has(start.index, end.index)) {
          legs.add(start.index, end.index, value);
        } else if (Double.compare(legs.get(start.index, end.index), value) != 0) {
          throw new InputException(
              "the %s from %s to %s is given twice, with different numbers. Keep one of them."
                  .formatted(legs == distances ? "distance" : "duration", start, end));
        }
      }
    }
  }
}
