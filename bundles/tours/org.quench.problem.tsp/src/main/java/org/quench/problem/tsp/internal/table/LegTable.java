package org.quench.problem.tsp.internal.table;

import static org.quench.points.MapColumns.DISTANCE;
import static org.quench.points.MapColumns.FROM;
import static org.quench.points.MapColumns.TO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.points.MapColumns;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.TableOptions;
import org.quench.table.Texts;
import org.quench.table.UnitNumbers;
import org.quench.table.Vocabulary;

/** A table with a row for each pair of cities: from, to and distance. */
final class LegTable implements MapTables.ILayout {
  private static final Vocabulary KILOMETRES =
      new Vocabulary("distance, dist, km, miles, kilometer, kilometre, kilómetro, afstand");

  /** A shop's side table has the same form. */
  private static final Vocabulary OF_A_SHOP =
      new Vocabulary("duration, setup, changeover, transport, dauer, rüstzeit");

  /** For longer titles, such as "origin_city". The first one that has such a word is taken. */
  private static final Map<Column, Vocabulary> WORDS =
      Map.of(
          FROM, new Vocabulary("from, origin, start"),
          TO, new Vocabulary("to, destination, end"),
          DISTANCE, KILOMETRES);

  private final Table table;
  private final Numbers.Mark mark;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> cities = new HashMap<>();
  private final List<Integer> firstRows = new ArrayList<>();
  private final Basis basis;
  private long rows;

  /** What says that its third column holds distances. */
  private enum Basis {
    TITLE,
    CELLS_WITHOUT_TITLES,
    CELLS_UNDER_OTHER_TITLE
  }

  private LegTable(Table table, Numbers.Mark mark, Basis basis) {
    this.basis = basis;
    this.table = table;
    this.mark = mark;
  }

  static Optional<LegTable> of(Sheet sheet, MapColumns columns, TableOptions options) {
    Table table = sheet.table(columns.only(FROM, TO, DISTANCE));
    MapColumns taken = columns;
    for (Map.Entry<Column, Vocabulary> role : WORDS.entrySet()) {
      int index = table.titles().stream().map(role.getValue()::isIn).toList().indexOf(true);
      if (index >= 0 && !table.has(role.getKey()) && !columns.isSettled(role.getKey())) {
        taken = taken.taking(role.getKey(), index);
      }
    }
    return Optional.of(table.with(taken.only(FROM, TO, DISTANCE)))
        .filter(Table::isComplete)
        .map(complete -> new LegTable(complete, options.decimal(), Basis.TITLE));
  }

  /** One whose titles are unknown, or that has none. */
  static Optional<LegTable> byContent(Sheet sheet, MapColumns columns, TableOptions options) {
    List<Column> roles =
        columns.taking(FROM, 0).taking(TO, 1).taking(DISTANCE, 2).only(FROM, TO, DISTANCE);
    return LegSearch.find(sheet)
        .filter(table -> columns.isSettled(DISTANCE) || !OF_A_SHOP.isIn(table.titles().get(2)))
        .map(table -> new LegTable(table.with(roles), options.decimal(), basisOf(table, columns)));
  }

  private static Basis basisOf(Table table, MapColumns columns) {
    if (table.placeOfTitle(2).line().isEmpty()) {
      return Basis.CELLS_WITHOUT_TITLES;
    }
    boolean isTitled =
        table.with(columns.only(DISTANCE)).indexOf(DISTANCE) == 2
            || KILOMETRES.isIn(table.titles().get(2));
    return isTitled ? Basis.TITLE : Basis.CELLS_UNDER_OTHER_TITLE;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public Atlas read(String name, Account account) {
    table.requireColumns("");
    Mistakes mistakes = new Mistakes();
    table.forEachRow(
        mistakes,
        row -> {
          city(row, FROM);
          city(row, TO);
          rows++;
        });
    mistakes.throwIfAny();
    long pairs = (long) names.size() * (names.size() - 1) / 2;
    // So far from complete, the matrix might not even fit into memory.
    if (rows == 0 || 4 * rows < pairs) {
      throw Faults.about(
          table.sheet().place(),
          "has %s for %,d cities. It needs one for each pair of them."
              .formatted(Quantities.format(rows, "row"), names.size()));
    }
    WrittenLegs legs = new WrittenLegs(names, table.sheet().place(), this::place);
    UnitNumbers numbers = new UnitNumbers(new Numbers(table, mark, List.of(DISTANCE)));
    table.forEachRow(
        mistakes,
        row -> {
          if (city(row, FROM) != city(row, TO)) {
            legs.add(city(row, FROM), city(row, TO), numbers.read(row, DISTANCE));
          }
        });
    mistakes.throwIfAny();
    table.tell(account);
    tellBasis(account);
    return legs.finish(name, account);
  }

  private void tellBasis(Account account) {
    if (basis == Basis.CELLS_WITHOUT_TITLES) {
      account.assume("layout", "no row of titles; each row is from, to and distance");
    } else if (basis == Basis.CELLS_UNDER_OTHER_TITLE) {
      Cure cure = DISTANCE.cure(table.nameOf(2));
      account.doubt(
          table.placeOfTitle(2),
          "column %s is taken for the distances of a round trip. If that is meant, say so with %s."
              .formatted(SafeText.quoted(table.nameOf(2)), cure),
          cure);
    }
  }

  private int city(Row row, Column column) {
    String name = Faults.inCell(row, column, () -> row.filled(column)).text();
    return cities.computeIfAbsent(
        Texts.folded(name),
        key -> {
          names.add(name);
          firstRows.add(row.number());
          return names.size() - 1;
        });
  }

  /** Where the later of two cities is first named, which is where a slip in its name would be. */
  private Place place(int from, int to) {
    return table.place(firstRows.get(Math.max(from, to)));
  }
}
