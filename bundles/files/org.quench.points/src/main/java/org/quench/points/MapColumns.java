package org.quench.points;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quench.table.Column;

/** The columns of a table of points or of legs, after the user's choices. */
public final class MapColumns {
  public static final String NAME_WORDINGS =
      "city, place, town, location, label, customer, site, station, address, ort, stadt";

  public static final Column NAME =
      Column.optional("name", NAME_WORDINGS + ", stop, point, node, id, nom, nombre, nome, naam");
  public static final Column X =
      Column.required("x", "x coordinate, x coord, coord x, x position, pos x, easting");
  public static final Column Y =
      Column.required("y", "y coordinate, y coord, coord y, y position, pos y, northing");
  public static final Column LATITUDE = Column.required("latitude", "lat, breite, breitengrad");
  public static final Column LONGITUDE = Column.required("longitude", "lon, lng, long, längengrad");
  public static final Column LATITUDE_FIRST =
      Column.required("latitude longitude", "lat lon, lat lng, lat long, gps");
  public static final Column LONGITUDE_FIRST =
      Column.required("longitude latitude", "lon lat, lng lat, long lat");
  public static final Column X_AND_Y = Column.required("x y", "position x y, coordinates x y");
  public static final Column FROM = Column.required("from", "origin, source, start, von, city 1");
  public static final Column TO = Column.required("to", "destination, target, end, nach, city 2");
  public static final Column DISTANCE =
      Column.required("distance", "dist, km, miles, entfernung, distanz, distancia, distanza");

  public static final List<Column> ALL =
      List.of(
          NAME,
          X,
          Y,
          LATITUDE,
          LONGITUDE,
          LATITUDE_FIRST,
          LONGITUDE_FIRST,
          X_AND_Y,
          FROM,
          TO,
          DISTANCE);

  private final List<String> choices;
  private final List<Column> chosen;

  public MapColumns(List<String> choices) {
    this.choices = choices;
    chosen = Column.chosen(ALL, choices);
  }

  /** The same, with the column that stands there taken for this one. */
  public MapColumns taking(Column column, int index) {
    String choice = column.name() + "=#" + (index + 1);
    return new MapColumns(Stream.concat(choices.stream(), Stream.of(choice)).toList());
  }

  public boolean isSettled(Column column) {
    return !chosen.contains(column);
  }

  /** These columns, and those that the user wants unused. */
  public List<Column> only(Column... wanted) {
    List<Column> columns = new ArrayList<>();
    for (Column column : wanted) {
      Column own = chosen.get(ALL.indexOf(column));
      columns.add(
          column == LONGITUDE && isSettled(LATITUDE) && !isSettled(column) ? widened() : own);
    }
    columns.addAll(chosen.subList(ALL.size(), chosen.size()));
    return columns;
  }

  /** Who takes "lon" or "y" for the latitude need not also say that "lat" or "x" is the other. */
  private static Column widened() {
    return new Column(
        LONGITUDE.name(),
        true,
        Stream.of(LONGITUDE, LATITUDE, X, Y).flatMap(each -> each.wordings().stream()).toList());
  }
}
