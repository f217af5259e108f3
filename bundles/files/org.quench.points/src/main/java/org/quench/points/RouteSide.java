package org.quench.points;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.api.problem.ISource;
import org.quench.table.Column;
import org.quench.table.Sheet;
import org.quench.table.TableOptions;
import org.quench.table.Texts;

/** A side table that makes places a routing instance. Other problems give way to those. */
public enum RouteSide {
  VEHICLES(
      "vehicles, vehicle, fleet, trucks, vans, vehicle types, fahrzeuge, fuhrpark, véhicules, vehículos, veículos, veicoli, voertuigen",
      List.of(
          Column.required("vehicle", "truck, van, vehicle type, fahrzeug"),
          Column.required("start", "depot, start location, capacity"))),
  DISTANCES(
      "distances, distance, distance matrix, matrix, entfernungen, distanzen, distancias, afstanden",
      List.of(MapColumns.FROM, MapColumns.TO, MapColumns.DISTANCE)),
  DURATIONS(
      "durations, duration, times, travel times, travel time, driving times, time matrix, duration matrix, fahrzeiten",
      List.of(
          MapColumns.FROM,
          MapColumns.TO,
          Column.required("duration", "travel time, driving time")));

  private static final Column POSITION = Column.required("x", "latitude, lat");

  private final Column names;

  /** What shows a sheet of any name to be one. */
  private final List<Column> telling;

  RouteSide(String names, List<Column> telling) {
    this.names = Column.required(word(), names);
    this.telling = telling;
  }

  /** As in its option, and in the name of its file. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a sheet is called so, perhaps with a unit. */
  public boolean isName(String sheet) {
    return names
        .wordings()
        .contains(
            Texts.letters(sheet.replaceFirst("(?i)[(\\[].*|[ _](km|m|mi|miles|min|h|s)$", "")));
  }

  /** The sheets of a workbook that are called so, or else look so. The visible ones come first. */
  public List<Sheet> among(List<Sheet> sheets) {
    List<Sheet> named = sheets.stream().filter(sheet -> isName(sheet.name())).toList();
    return (named.isEmpty() ? sheets.stream().filter(this::looksSo) : named.stream())
        .filter(sheet -> sheets.size() > 1)
        .sorted(Comparator.comparing(Sheet::isHidden))
        .toList();
  }

  private boolean looksSo(Sheet sheet) {
    return !sheet.name().isEmpty()
        && !sheet.isHidden()
        && Stream.of(values()).noneMatch(side -> side.isName(sheet.name()))
        && sheet.table(telling).isComplete()
        && !sheet.table(List.of(POSITION)).isComplete()
        && !(this == DURATIONS && DISTANCES.looksSo(sheet));
  }

  /** The file such as {@code NAME.vehicles.csv}. */
  public Optional<ISource> beside(ISource source) {
    return Stream.of(
            word() + ".csv", word() + ".xlsx", this == DURATIONS ? "times.csv" : word() + ".tsv")
        .flatMap(ending -> source.sibling(source.stem() + "." + ending).stream())
        .findFirst();
  }

  public boolean isWith(ISource source) {
    return Sheet.isWorkbook(source) && !among(Sheet.allOf(source)).isEmpty()
        || beside(source).isPresent();
  }

  /** Whether it has vehicles, and distances or places for them to drive between. */
  public static boolean hasFleet(ISource source) {
    return VEHICLES.isWith(source) && (DISTANCES.isWith(source) || hasPoints(Sheet.allOf(source)));
  }

  /** Whether the titles of a sheet name both coordinates in the usual way. */
  public static boolean hasTitledPoints(List<Sheet> sheets) {
    return PointTable.byTitles(sheets, new MapColumns(List.of()), new TableOptions(""))
        .table()
        .isComplete();
  }

  private static boolean hasPoints(List<Sheet> sheets) {
    return hasTitledPoints(sheets)
        || sheets.stream()
            .anyMatch(sheet -> AxesSearch.find(sheet, new MapColumns(List.of())).isPresent());
  }
}
