package org.quench.route.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.quench.api.component.InputException;
import org.quench.io.ShownAmount;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Row;

/** A column of loads or of capacities. */
record LoadColumn(Column column, int index, LoadKind kind) {
  /** Those that the user named, or else those whose titles say so. */
  static List<LoadColumn> in(Layout layout, List<Column> roles) {
    if (roles.stream().noneMatch(layout::isChosen)) {
      List<ColumnContent> found =
          layout.leftOver().stream()
              .filter(content -> LoadKind.isHeldBy(content, roles.equals(Columns.CAPACITIES)))
              .limit(roles.size())
              .toList();
      IntStream.range(0, found.size())
          .forEach(number -> layout.take(roles.get(number), found.get(number).index()));
    }
    return roles.stream()
        .filter(layout.table()::has)
        .map(role -> of(role, layout.contents().get(layout.table().indexOf(role))))
        .toList();
  }

  private static LoadColumn of(Column role, ColumnContent content) {
    String unit =
        content.values().stream()
            .map(value -> unitOf(value.cell()))
            .filter(each -> !each.isEmpty())
            .findFirst()
            .orElse("");
    return new LoadColumn(
        role, content.index(), LoadKind.of(content.title()).with(LoadKind.of(unit)));
  }

  private static String unitOf(Cell cell) {
    return cell.amount()
        .map(ShownAmount::unit)
        .orElse(
            cell.text().matches("[\\d.,' ]+\\p{L}+[3³.]?")
                ? cell.text().replaceFirst("[\\d.,' ]+", "")
                : "");
  }

  /** In the column's unit. */
  double read(Row row, Cells cells) {
    Cells.Written written =
        cells.read(row, column, column.name(), unit -> kind.admits(LoadKind.of(unit)));
    if (written.unit().isEmpty()) {
      return written.number();
    }
    LoadKind own = LoadKind.of(written.unit());
    if (!kind.admits(own)) {
      throw new InputException(
          "%s %s does not have the unit of its column. Give each kind of load a column of its own."
              .formatted(column.name(), row.cell(column).quoted()));
    }
    return kind.convert(written.number(), own);
  }
}
