package org.quench.problem.tsp.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.api.component.InputException;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.points.MapColumns;
import org.quench.points.PointTable;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.problem.tsp.internal.model.IDistances;
import org.quench.problem.tsp.internal.model.Metric;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Table;

/** A table with a row for each city. */
record CityTable(PointTable layout) implements MapTables.ILayout {
  /** A leg on a plane is rounded to this many digits of the map's extent. */
  private static final int DIGITS = 9;

  private static final int MOST_DECIMALS = 15;
  private static final int DECIMALS_OF_A_KM = 3;

  @Override
  public Table table() {
    return layout.table();
  }

  @Override
  public Atlas read(String name, Account account) {
    Table table =
        table()
            .requireColumns(
                "A table has x and y, or latitude and longitude, or is a square of distances; --column x=TITLE names another column.");
    if (layout.lacksHeader()) {
      throw Faults.about(
          table.sheet().place(), "has no header. Add a row of titles above the first city.");
    }
    Numbers numbers = new Numbers(table, layout.mark(), layout.axes());
    List<String> names = new ArrayList<>();
    IntStream.Builder rows = IntStream.builder();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    Mistakes mistakes = new Mistakes();
    table.forEachRow(
        mistakes,
        row -> {
          double[] point = layout.read(row, numbers);
          coordinates.add(point[0]).add(point[1]);
          String city = row.text(MapColumns.NAME);
          if (row.looksLikeTotal() && city.matches("(?i)(grand )?\\S*")) {
            throw new InputException(
                "this looks like a row of totals. Remove it, or give the city a longer name.");
          }
          names.add(city.isEmpty() ? Integer.toString(names.size() + 1) : city);
          rows.add(row.number());
        });
    mistakes.throwIfAny();
    if (names.isEmpty() || names.size() > Atlas.MOST_CITIES) {
      throw Faults.about(
          table.sheet().place(),
          String.format(
              Locale.ROOT,
              "has %s under its header. It needs one for each city, up to the limit of %,d.",
              Quantities.format(names.size(), "row"),
              Atlas.MOST_CITIES));
    }
    IDistances.Points points = points(coordinates.build().toArray());
    Atlas atlas = new Atlas(name, points, Optional.of(points), names);
    table.tell(account);
    account.assume(
        "distances", layout.isGlobe() ? "as the crow flies, in km" : "straight lines on a plane");
    layout.doubtPoints(
        points.coordinates(), rows.build().toArray(), atlas::describe, "cities", account);
    StopColumns.doubt(layout, account);
    return atlas;
  }

  private IDistances.Points points(double[] coordinates) {
    if (layout.isGlobe()) {
      return new IDistances.Points(Metric.GLOBE, coordinates, DECIMALS_OF_A_KM);
    }
    double extent = new IDistances.Points(Metric.PLANE, coordinates, 0).extent();
    double decimals = extent > 0 ? DIGITS - 1 - Math.floor(StrictMath.log10(extent)) : 0;
    return new IDistances.Points(
        Metric.PLANE, coordinates, (int) Math.max(0, Math.min(MOST_DECIMALS, decimals)));
  }
}
