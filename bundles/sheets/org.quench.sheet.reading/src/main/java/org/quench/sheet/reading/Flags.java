package org.quench.sheet.reading;

import java.util.Optional;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Row;
import org.quench.table.State;
import org.quench.table.Vocabulary;

/** Reads cells that say yes or no. */
final class Flags {
  private static final Vocabulary YES = new Vocabulary("allowed, any, free, ok, on");
  private static final Vocabulary NO =
      new Vocabulary("none, never, off, without, kein, keine, ohne, aucun, sans");

  private Flags() {}

  /** Empty for any other text. */
  static Optional<Boolean> of(Cell cell) {
    String text = cell.text();
    if (text.matches("[01]([.,]0+)?")) {
      return Optional.of(text.charAt(0) == '1');
    }
    Optional<Boolean> flag = State.of(text).filter(State::isFlag).map(state -> state == State.YES);
    boolean isOneWord = !text.contains(" ");
    return flag.or(
        () ->
            isOneWord && (YES.isIn(text) || NO.isIn(text))
                ? Optional.of(YES.isIn(text))
                : Optional.empty());
  }

  /** Empty if the cell is, or holds a dash. */
  static Optional<Boolean> read(Row row, Column column) {
    Cell cell = row.cell(column);
    if (cell.isEmpty() || Matrix.isDash(cell)) {
      return Optional.empty();
    }
    return Optional.of(
        of(cell)
            .orElseThrow(
                () ->
                    InputException.of(
                        Finding.at(
                            row.table().place(row.number(), column),
                            column.name()
                                + " "
                                + cell.quoted()
                                + " is neither yes nor no. Write one of the two."))));
  }
}
