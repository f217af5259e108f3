package org.quench.problem.qap.internal.table;

import org.quench.api.component.InputException;
import org.quench.points.LayoutSide;
import org.quench.table.ColumnContent;
import org.quench.table.LeftOver;
import org.quench.table.Table;
import org.quench.table.Vocabulary;

/** What all of a layout's tables with titled columns have in common. */
final class Lists {
  private static final Vocabulary RULES =
      new Vocabulary(
          "fixed, assigned, reserved, blocked, forbidden, allowed, available, occupied, fest, belegt, gesperrt");

  private Lists() {}

  /**
   * The table, if it has its columns.
   *
   * @param otherwise a sentence on what else it could have been, or nothing
   */
  static Table complete(Table table, LayoutSide side, String otherwise) {
    String column =
        table.missing().stream().findFirst().orElse(LayoutColumns.of(side).get(0).name());
    try {
      return table.requireColumns(
          "Name another title as in --column %s%s=TITLE.%s"
              .formatted(LayoutColumns.prefix(side), column, otherwise));
    } catch (InputException wrong) {
      throw InputException.of(
          String.valueOf(wrong.getMessage()),
          wrong.mistakes().stream().map(mistake -> Notes.of(side, mistake)).toList());
    }
  }

  /** Notes what each column is taken for, and doubts the unused ones that may matter. */
  static void tell(Table table, LayoutSide side, Notes notes) {
    notes.tell(
        side,
        account -> {
          table.tell(account);
          for (LeftOver column : LeftOver.of(table, ColumnContent.of(table), account)) {
            if (!column.doubtStates("used")) {
              doubtUnused(column, side);
            }
          }
        });
  }

  private static void doubtUnused(LeftOver column, LayoutSide side) {
    ColumnContent content = column.content();
    if (column.isTitled(RULES)) {
      column.doubt(". Only the table of costs can keep a facility from a place.");
    } else if (content.isNumeric()
        && !content.isTitledAsNumbering()
        && !content.isRunning()
        && !column.isRemark()) {
      column.doubt(
          side == LayoutSide.PLACES
              ? ": a place is a point at x and y, and holds any one facility."
              : ": only the %s counts. Work these numbers into it."
                  .formatted(LayoutColumns.of(side).get(2).name()));
    }
  }
}
