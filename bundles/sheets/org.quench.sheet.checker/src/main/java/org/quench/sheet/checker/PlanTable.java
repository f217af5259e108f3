package org.quench.sheet.checker;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Piece;
import org.quench.table.Column;
import org.quench.table.Csv;
import org.quench.table.Faults;
import org.quench.table.Length;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;

/** A plan as a table with a row for each piece. Any text may name a sheet. */
public final class PlanTable {
  private static final Column SHEET = Column.required("sheet", "board");
  private static final Column STOCK = Column.optional("stock", "kind");
  private static final Column MATERIAL = Column.optional("material", "werkstoff");
  private static final Column NUMBER = Column.optional("number", "no");
  private static final Column PART = Column.optional("part", "name, label");
  private static final List<Column> BOX =
      Listed.BOX.stream().map(name -> Column.required(name, name)).toList();

  private PlanTable() {}

  /** Lengths are decimals, of which no spreadsheet makes a date. */
  public static Path write(Path file, Order order, List<Board> boards) throws IOException {
    String unit = order.notation().unit().isEmpty() ? "" : " (" + order.notation().unit() + ")";
    List<List<?>> rows = new ArrayList<>();
    List<Object> titles = new ArrayList<>(List.of("sheet", "stock", "material", "number", "part"));
    Listed.BOX.forEach(name -> titles.add(name + unit));
    titles.add("turned");
    rows.add(titles);
    for (int index = 0; index < boards.size(); index++) {
      Board board = boards.get(index);
      for (Piece piece : board.pieces()) {
        Part part = order.parts().get(piece.part());
        rows.add(
            new ArrayList<>(
                List.of(
                    index + 1,
                    order.stock().get(board.stock()).name(),
                    order.materials().get(part.material()),
                    piece.part() + 1,
                    order.nameOf(piece.part()),
                    Notation.plain(piece.x()),
                    Notation.plain(piece.y()),
                    Notation.plain(piece.width()),
                    Notation.plain(piece.height()),
                    part.hasShape(piece.width(), piece.height()) ? "no" : "yes")));
      }
    }
    if (!order.hasMaterials()) {
      rows.forEach(row -> row.remove(2));
    }
    return Csv.write(file, rows);
  }

  static List<Listed> read(ISource file, Numbers.Mark mark) {
    Table table =
        Table.best(
                Sheet.allOf(file),
                Stream.concat(Stream.of(SHEET, STOCK, MATERIAL, NUMBER, PART), BOX.stream())
                    .toList())
            .requireColumns("Give the table that solve wrote.");
    if (!table.has(PART) && !table.has(NUMBER)) {
      throw Faults.about(
          Place.of(file.path()),
          "has no column called part or number. Give the table that solve wrote.");
    }
    Numbers numbers = new Numbers(table, mark, BOX);
    List<Listed> pieces = new ArrayList<>();
    Mistakes mistakes = new Mistakes();
    table.forEachRow(
        mistakes,
        row -> {
          if (!row.cell(SHEET).isEmpty()
              && !(row.looksLikeTotal() && row.cell(BOX.get(0)).isEmpty())) {
            String number = row.text(NUMBER).replaceFirst("[.,]0+$", "");
            pieces.add(
                new Listed(
                    "Row " + row.number(),
                    row.text(SHEET),
                    row.text(STOCK),
                    row.text(MATERIAL),
                    row.text(PART),
                    Numbers.isDigits(number) ? Long.parseLong(number) : 0,
                    BOX.stream()
                        .map(
                            column ->
                                Faults.inCell(row, column, () -> length(row, column, numbers)))
                        .toList()));
          }
        });
    mistakes.throwIfAny();
    return pieces;
  }

  private static BigDecimal length(Row row, Column column, Numbers numbers) {
    Optional<Length> fraction =
        Length.parse(row.filled(column).text(), decimal -> Optional.empty());
    return Notation.plain(fraction.map(Length::amount).orElseGet(() -> numbers.read(row, column)));
  }
}
