package org.quench.problem.tsp.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.Suggestions;
import org.quench.points.MapColumns;
import org.quench.problem.tsp.internal.check.Checker;
import org.quench.problem.tsp.internal.check.Legs;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.problem.tsp.internal.model.IDistances;
import org.quench.problem.tsp.internal.model.Metric;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Csv;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Table;

/** A tour through a table's cities, with a row for each stop. The order of the rows is the tour. */
public final class RouteTable {
  private static final Column NAME = Column.required("name", MapColumns.NAME_WORDINGS);
  private static final Column NUMBER = Column.optional("number", "city number");
  private static final List<Column> COLUMNS = List.of(NAME, NUMBER);

  private final Atlas atlas;
  private final Checker checker;

  /** The cities of each name that no row has taken yet. The last one stays. */
  private final Map<String, Deque<Integer>> byName = new HashMap<>();

  private RouteTable(Atlas atlas, Checker checker) {
    this.atlas = atlas;
    this.checker = checker;
    for (int city = 0; city < atlas.cities(); city++) {
      byName.computeIfAbsent(atlas.names().get(city), name -> new ArrayDeque<>(1)).add(city);
    }
  }

  public static Path write(Atlas atlas, int[] tour, Path file) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    List<Object> titles = new ArrayList<>(List.of("stop", "name", "number"));
    Optional<IDistances.Points> points = atlas.display();
    boolean isGlobe = points.filter(each -> each.metric() == Metric.GLOBE).isPresent();
    points.ifPresent(
        each -> titles.addAll(isGlobe ? List.of("latitude", "longitude") : List.of("x", "y")));
    titles.add(isGlobe ? "to next (km)" : "to next");
    rows.add(titles);
    for (int stop = 0; stop < tour.length; stop++) {
      int city = tour[stop];
      List<Object> row = new ArrayList<>(List.of(stop + 1, atlas.names().get(city), city + 1));
      for (int axis = 0; axis < 2 && points.isPresent(); axis++) {
        row.add(BigDecimal.valueOf(points.get().at(city, axis)).stripTrailingZeros());
      }
      long leg = Legs.length(atlas.distances(), city, tour[(stop + 1) % tour.length]);
      row.add(atlas.length(leg).stripTrailingZeros());
      rows.add(row);
    }
    return Csv.write(file, rows);
  }

  /** Empty if the file is no such table. */
  public static Optional<Verdict> check(Atlas atlas, ISource source, Checker checker) {
    return atlas.names().isEmpty()
        ? Optional.empty()
        : Table.peek(source, COLUMNS).map(table -> new RouteTable(atlas, checker).follow(table));
  }

  private Verdict follow(Table table) {
    Mistakes mistakes = new Mistakes();
    table.forEachRow(mistakes, this::visit);
    mistakes.throwIfAny();
    return checker.verdict();
  }

  /** The name says which city it is. The number only tells those of the same name apart. */
  private void visit(Row row) {
    Cell name = row.filled(NAME);
    Deque<Integer> cities = byName.get(name.text());
    if (cities == null) {
      checker.reject(
          () ->
              "row "
                  + row.number()
                  + ": there is no city "
                  + name.quoted()
                  + "."
                  + Suggestions.didYouMean(name.text(), byName.keySet()));
      return;
    }
    String number = row.text(NUMBER);
    int city = number.matches("\\d{1,9}") ? Integer.parseInt(number) - 1 : -1;
    if (city < 0 || city >= atlas.cities() || !atlas.names().get(city).equals(name.text())) {
      city = cities.size() > 1 ? cities.remove() : cities.element();
    }
    checker.visit(city + 1, name::quoted, "row", row.number());
  }
}
