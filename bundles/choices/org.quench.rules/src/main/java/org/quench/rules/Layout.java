package org.quench.rules;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;

/** A grid's shape and words. A point holds the number of each cell's option, row by row. */
record Layout<T>(String row, int rows, String column, int columns, List<T> options) {
  private static final int MOST_CELLS = 10_000_000;

  Layout {
    if (rows < 1 || columns < 1 || (long) rows * columns > MOST_CELLS) {
      throw new InputException(
          "A grid needs 1 to 10,000,000 cells, not %s by %s.".formatted(rows, columns));
    } else if (options.isEmpty()
        || options.stream().map(Layout::labelOf).distinct().count() < options.size()) {
      throw new InputException("A grid needs options whose texts differ, not " + options + ".");
    }
  }

  private static String labelOf(@Nullable Object option) {
    return String.valueOf(option).strip();
  }

  int cells() {
    return rows * columns;
  }

  int cell(int inRow, int inColumn) {
    return Objects.checkIndex(inRow, rows) * columns + Objects.checkIndex(inColumn, columns);
  }

  String nameOfRow(int index) {
    return row + " " + (index + 1);
  }

  String nameOfColumn(int index) {
    return column + " " + (index + 1);
  }

  List<String> labels() {
    return options.stream().map(Layout::labelOf).toList();
  }
}
