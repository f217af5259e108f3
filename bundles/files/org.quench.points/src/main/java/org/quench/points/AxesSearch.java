package org.quench.points;

import static org.quench.points.MapColumns.LATITUDE;
import static org.quench.points.MapColumns.LATITUDE_FIRST;
import static org.quench.points.MapColumns.LONGITUDE;
import static org.quench.points.MapColumns.LONGITUDE_FIRST;
import static org.quench.points.MapColumns.NAME;
import static org.quench.points.MapColumns.X_AND_Y;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Vocabulary;

/** Looks in a sheet's first rows for coordinates that its titles do not name in the usual way. */
final class AxesSearch {
  static final Vocabulary LATITUDES =
      new Vocabulary("lat, latitud, breitengrad, breedtegraad, enlem, широта, 纬度, 緯度, 위도");
  static final Vocabulary LONGITUDES =
      new Vocabulary(
          "lon, lng, long, longitud, längengrad, lengtegraad, boylam, долгота, 经度, 経度, 경도");

  private static final Vocabulary NAMES = new Vocabulary("name, название, 名称");
  private static final Column POSITION =
      Column.optional(
          "coordinates",
          "coordinate, coords, position, koordinaten, coordonnées, coordenadas, wkt, geometry");

  record Found(Table table, List<Column> axes) {}

  private final MapColumns columns;
  private final Table table;
  private final List<Row> rows;

  private AxesSearch(Table table, MapColumns columns) {
    this.table = table;
    this.columns = columns;
    rows = table.firstRows();
  }

  static Optional<Found> find(Sheet sheet, MapColumns columns) {
    // Any title that is known helps to find the header.
    List<Column> known =
        Stream.concat(
                columns.only(NAME, LATITUDE_FIRST, LONGITUDE_FIRST, X_AND_Y).stream(),
                Stream.of(POSITION))
            .map(each -> new Column(each.name(), false, each.wordings()))
            .toList();
    Table best = sheet.table(known);
    List<Table> tables =
        known.stream().anyMatch(best::has) ? List.of(best) : Table.guesses(sheet, known);
    return tables.stream()
        .flatMap(table -> new AxesSearch(table, columns).find().stream())
        .findFirst();
  }

  private Optional<Found> find() {
    return inTwoColumns()
        .or(() -> places().boxed().flatMap(index -> inOneColumn(index).stream()).findFirst());
  }

  private IntStream places() {
    return IntStream.range(0, table.titles().size()).filter(index -> !table.isIgnored(index));
  }

  private List<Integer> titled(Vocabulary words) {
    List<String> titles = table.titles();
    return places().filter(index -> words.isIn(titles.get(index))).boxed().toList();
  }

  /** Such as "stop_lat" and "stop_lon". Two of each would be legs, and no cities. */
  private Optional<Found> inTwoColumns() {
    List<Integer> north = titled(LATITUDES);
    List<Integer> east = titled(LONGITUDES);
    if (north.size() != 1
        || east.size() != 1
        || north.equals(east)
        || !mostly(cells(north.get(0)), Degrees::isOne)
        || !mostly(cells(east.get(0)), Degrees::isOne)) {
      return Optional.empty();
    }
    MapColumns taken = named(-1).taking(LATITUDE, north.get(0)).taking(LONGITUDE, east.get(0));
    return Optional.of(
        new Found(table.with(taken.only(NAME, LATITUDE, LONGITUDE)), List.of(LATITUDE, LONGITUDE)));
  }

  private Optional<Found> inOneColumn(int index) {
    Optional<Column> titled =
        Stream.of(LATITUDE_FIRST, LONGITUDE_FIRST, X_AND_Y)
            .filter(column -> table.indexOf(column) == index)
            .findFirst();
    boolean isTitled = titled.isPresent() || table.indexOf(POSITION) == index;
    List<Cell> cells = cells(index);
    // "Position" may well hold 1,5.
    Predicate<Cell> isPair =
        cell ->
            Pair.of(cell)
                .filter(pair -> pair.isTelling() || isTitled && !Pair.isNumber(cell))
                .isPresent();
    if (!mostly(cells, isPair)
        && !(titled.isPresent() && mostly(cells, cell -> Pair.of(cell).isPresent()))) {
      return Optional.empty();
    }
    Column both =
        titled.orElseGet(
            () -> meaning(cells.stream().flatMap(cell -> Pair.of(cell).stream()).toList()));
    return Optional.of(
        new Found(table.with(named(index).taking(both, index).only(NAME, both)), List.of(both)));
  }

  private static Column meaning(List<Pair> pairs) {
    boolean isLatitudeFirst = mostly(pairs, Pair::isOnGlobe);
    boolean isLongitudeFirst = mostly(pairs, pair -> pair.exchanged().isOnGlobe());
    if (!mostly(pairs, Pair::isTelling)) {
      return X_AND_Y;
    } else if (isLatitudeFirst && !pairs.get(0).isGeometry()) {
      return LATITUDE_FIRST;
    }
    return isLongitudeFirst ? LONGITUDE_FIRST : X_AND_Y;
  }

  /** With a column such as "stop_name" for the names, where no better one is left. */
  private MapColumns named(int taken) {
    List<Integer> names = titled(NAMES);
    boolean isBetter =
        !names.isEmpty() && names.get(0) != taken && !names.contains(table.indexOf(NAME));
    return isBetter && !columns.isSettled(NAME) ? columns.taking(NAME, names.get(0)) : columns;
  }

  private List<Cell> cells(int index) {
    return rows.stream().map(row -> row.cell(index)).filter(cell -> !cell.isEmpty()).toList();
  }

  private static <T> boolean mostly(List<T> values, Predicate<T> test) {
    return 2 * values.stream().filter(test).count() > values.size();
  }
}
