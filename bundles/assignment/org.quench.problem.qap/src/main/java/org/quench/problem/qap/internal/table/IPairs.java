package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quench.api.component.Place;
import org.quench.points.LayoutSide;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.UnitNumbers;

/** A table with a cell for each of some pairs of names: a list, or a matrix. */
interface IPairs {
  /** A cell that holds more than nothing or a dash. */
  record Pair(String first, String second, Row row, Column column) {
    Cell cell() {
      return row.cell(column);
    }

    Place place() {
      return row.table().place(row.number(), column);
    }
  }

  Table table();

  /** The columns that hold its numbers. */
  List<Column> numeric();

  /** The names that come first in a pair, each spelling once. */
  List<Names.Label> firsts();

  List<Names.Label> seconds();

  /** An {@code InputException} of the action is noted as a mistake of its cell. */
  void forEach(Consumer<Pair> action);

  /** Notes how it was understood. It follows the reading. */
  void tell();

  /** Reads its numbers, which may all have one unit. A bare 0 needs none. */
  default Function<Pair, BigDecimal> numbers(LayoutOptions options) {
    UnitNumbers numbers = new UnitNumbers(new Numbers(table(), options.table.decimal(), numeric()));
    return pair ->
        pair.cell().text().equals("0") ? BigDecimal.ZERO : numbers.read(pair.row, pair.column);
  }

  /**
   * The list or the matrix that a sheet holds.
   *
   * @throws org.quench.api.component.InputException if it is neither
   */
  static IPairs of(Sheet sheet, LayoutSide side, LayoutOptions options, Notes notes) {
    List<Column> columns = options.columnsOf(side);
    Table table = sheet.table(columns);
    boolean isList =
        table.has(columns.get(0)) && table.has(columns.get(1))
            || table.isSettled(columns.get(0))
            || table.isSettled(columns.get(1))
            || table.isSettled(columns.get(2));
    Optional<Matrix> matrix = isList ? Optional.empty() : PairMatrix.in(sheet, side);
    return matrix.isPresent()
        ? new PairMatrix(matrix.get(), side, notes)
        : new PairList(table, columns, side, notes);
  }
}
