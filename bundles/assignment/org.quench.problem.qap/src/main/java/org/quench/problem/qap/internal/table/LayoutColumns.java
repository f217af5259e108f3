package org.quench.problem.qap.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.quench.points.LayoutSide;
import org.quench.points.MapColumns;
import org.quench.table.Column;

/** The columns of a layout's tables. */
public final class LayoutColumns {
  public static final Column FACILITY =
      Column.required(
          "facility",
          "building, department, dept, machine, workstation, station, unit, activity, name, gebäude, abteilung, maschine, anlage, bâtiment, atelier, edificio, departamento, reparto");
  public static final Column PLACE =
      Column.required(
          "place",
          "plot, location, site, position, spot, lot, bay, slot, room, parcel, standort, platz, stellplatz, grundstück, ort, emplacement, parcelle, ubicación, parcela, locatie");

  private static final Column COST =
      Column.required(
          "cost",
          "base cost, costs, fixed cost, building cost, construction cost, setup cost, installation cost, price, rent, amount, value, kosten, baukosten, coût, coste, costo");
  private static final Column DISTANCE =
      Column.required(
          "distance",
          "dist, distances, length, m, km, metres, meters, ft, feet, miles, entfernung, abstand, distanz, weg, distancia, distanza, afstand");
  private static final Column NAME =
      new Column(
          PLACE.name(),
          true,
          Stream.concat(
                  PLACE.wordings().stream(), Stream.of("name", "label", "id", "no", "nr", "number"))
              .toList());

  private LayoutColumns() {}

  /** Three for each table, all required. */
  static List<Column> of(LayoutSide table) {
    return switch (table) {
      case FLOWS -> List.of(LayoutSide.FROM, LayoutSide.TO, LayoutSide.AMOUNT);
      case DISTANCES -> List.of(LayoutSide.FROM, LayoutSide.TO, DISTANCE);
      case PLACES -> List.of(NAME, MapColumns.X, MapColumns.Y);
      case COSTS -> List.of(FACILITY, PLACE, COST);
    };
  }

  /** What stands before a choice of {@code --column} for this table. */
  static String prefix(LayoutSide table) {
    return table == LayoutSide.FLOWS ? "" : table.word() + ".";
  }
}
