package org.quench.problem.qap.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.quench.api.component.Cure;
import org.quench.io.SafeText;
import org.quench.points.LayoutSide;
import org.quench.points.MapColumns;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Row;
import org.quench.table.Table;

/** A row for each pair: two names and a number. */
final class PairList implements IPairs {
  private final Table table;
  private final List<Column> columns;
  private final LayoutSide side;
  private final Notes notes;
  private final Map<String, Names.Label> firsts = new LinkedHashMap<>();
  private final Map<String, Names.Label> seconds = new LinkedHashMap<>();

  PairList(Table titled, List<Column> columns, LayoutSide side, Notes notes) {
    this.columns = columns;
    this.side = side;
    this.notes = notes;
    table =
        Lists.complete(
            withNumbers(titled),
            side,
            " A matrix will do too, with the names along its top and down its side.");
    table.forEachRow(
        notes.mistakes,
        row -> {
          if (isTotal(row)) {
            notes.account.assume(
                "totals", "the rows of totals among the " + side.word() + " are left out");
          } else {
            note(row, columns.get(0), firsts);
            note(row, columns.get(1), seconds);
          }
        });
    notes.mistakes.throwIfAny();
  }

  /** Beside the two names, a single column of numbers needs no known title. */
  private Table withNumbers(Table titled) {
    Column number = columns.get(2);
    if (!titled.missing().equals(List.of(number.name())) || titled.isSettled(number)) {
      return titled;
    }
    List<ColumnContent> numeric =
        ColumnContent.of(titled).stream()
            .filter(
                content ->
                    content.isLeftOver() && content.isNumeric() && !content.isTitledAsNumbering())
            .toList();
    if (numeric.size() != 1) {
      return titled;
    }
    ColumnContent only = numeric.get(0);
    Cure cure = number.cure(titled.nameOf(only.index()));
    if (side == LayoutSide.FLOWS && only.isTitled(MapColumns.DISTANCE)) {
      notes.account.doubt(
          only.place(),
          "column %s is taken for the flows between facilities. If that is meant, say so with %s."
              .formatted(SafeText.quoted(only.title()), cure),
          cure);
    }
    return titled.with(Column.chosen(columns, List.of(number.name() + "=#" + (only.index() + 1))));
  }

  private boolean isTotal(Row row) {
    Cell first = row.cell(columns.get(0));
    Cell second = row.cell(columns.get(1));
    return row.looksLikeTotal() && !(first.isOwn() && second.isOwn())
        || Totals.isLabel(first.text())
        || Totals.isLabel(second.text());
  }

  private void note(Row row, Column column, Map<String, Names.Label> labels) {
    String name = Faults.inCell(row, column, () -> row.filled(column)).text();
    labels.computeIfAbsent(name, key -> new Names.Label(name, table.place(row.number(), column)));
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public List<Column> numeric() {
    return List.of(columns.get(2));
  }

  @Override
  public List<Names.Label> firsts() {
    return List.copyOf(firsts.values());
  }

  @Override
  public List<Names.Label> seconds() {
    return List.copyOf(seconds.values());
  }

  /** A row that someone has listed should say something, so an empty flow is a mistake here. */
  @Override
  public void forEach(Consumer<Pair> action) {
    Column number = columns.get(2);
    table.forEachRow(
        notes.mistakes,
        row -> {
          Cell cell = row.cell(number);
          if (!isTotal(row)
              && !Matrix.isDash(cell)
              && (!cell.isEmpty() || side == LayoutSide.FLOWS)) {
            Faults.inCell(
                row,
                number,
                () -> {
                  action.accept(
                      new Pair(row.text(columns.get(0)), row.text(columns.get(1)), row, number));
                  return row;
                });
          }
        });
  }

  @Override
  public void tell() {
    Lists.tell(table, side, notes);
  }
}
