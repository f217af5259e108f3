package org.quench.sheet.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Length;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;

/**
 * Which columns of a table hold the two sides.
 *
 * @param columns two of {@link Roles#measures()} in that order, or else the one of sizes
 */
record Sides(List<Column> columns, Roles roles) {
  /** Of a table in which {@link #thirdMeasure} finds none. */
  static Sides of(Table table, Roles roles, List<ColumnContent> contents) {
    List<Column> filled = filled(table, roles, contents);
    if (table.has(roles.size) && (filled.size() < 2 || table.isSettled(roles.size))) {
      return new Sides(List.of(roles.size), roles);
    }
    List<Column> titled = roles.measures().stream().filter(table::has).toList();
    if (titled.size() < 2) {
      Column missing = table.has(roles.width) ? roles.length : roles.width;
      throw table.isBlank()
          ? Faults.about(
              table.sheet().place(),
              "has no header. It needs the columns length and width, or width and height.")
          : InputException.of(
              Finding.at(
                  table.place(table.headerRow()),
                  "there are no columns for both sides, among %s. It needs length and width, or width and height, or a size such as 600x400. Name a column of another title with %s."
                      .formatted(
                          table.titles().stream()
                              .filter(title -> !title.isEmpty())
                              .limit(12)
                              .map(SafeText::quoted)
                              .collect(Collectors.joining(", ")),
                          roles.cure(missing, "TITLE")),
                  new Cure("column", "")));
    }
    return new Sides((filled.size() < 2 ? titled : filled).subList(0, 2), roles);
  }

  private static List<Column> filled(Table table, Roles roles, List<ColumnContent> contents) {
    return roles.measures().stream()
        .filter(column -> table.has(column) && contents.get(table.indexOf(column)).filled() > 0)
        .toList();
  }

  /**
   * Where the thickness stands, if three columns are titled as sides.
   *
   * @throws InputException unless one of them is thin throughout
   */
  static OptionalInt thirdMeasure(
      Table table, Roles roles, List<ColumnContent> contents, Numbers.Mark mark) {
    List<Column> filled = filled(table, roles, contents);
    if (filled.size() < 3) {
      return OptionalInt.empty();
    }
    boolean lacksThickness = filled.size() == 3 && !table.has(roles.thickness);
    if (lacksThickness) {
      LengthCells cells = new LengthCells(table, roles, mark);
      List<List<Length>> rows = new ArrayList<>();
      table.forEachRow(
          new Mistakes(),
          row -> rows.add(filled.stream().map(column -> cells.read(row, column)).toList()));
      for (int index = 2; index >= 0; index--) {
        if (isThin(index, rows)) {
          return OptionalInt.of(table.indexOf(filled.get(index)));
        }
      }
    }
    List<String> titles =
        filled.stream().map(column -> table.nameOf(table.indexOf(column))).toList();
    String last = titles.get(titles.size() - 1);
    Cure[] cures =
        lacksThickness
            ? new Cure[] {roles.cure(roles.thickness, last), Column.ignoring(last)}
            : new Cure[] {Column.ignoring(last)};
    throw InputException.of(
        Finding.at(
            table.placeOfTitle(table.indexOf(filled.get(2))),
            "%s are more measures than a rectangle has%s. Say which is no side, as with %s."
                .formatted(
                    titles.stream().map(SafeText::quoted).collect(Collectors.joining(", ")),
                    lacksThickness ? ", and none is a thickness in every row" : "",
                    Stream.of(cures).map(Cure::toString).collect(Collectors.joining(" or "))),
            cures));
  }

  /** The least in every row, and far less than the others in most. */
  private static boolean isThin(int index, List<List<Length>> rows) {
    int clear = 0;
    for (List<Length> row : rows) {
      boolean hasUnits = row.stream().allMatch(length -> length.unit().isPresent());
      double[] sizes =
          row.stream()
              .mapToDouble(length -> hasUnits ? Size.rough(length) : length.amount().doubleValue())
              .toArray();
      double share = sizes[index] / Math.min(sizes[(index + 1) % 3], sizes[(index + 2) % 3]);
      if (share > 1) {
        return false;
      }
      clear += share <= Size.THIN ? 1 : 0;
    }
    return clear > 0 && 2 * clear >= rows.size();
  }

  boolean areTitled() {
    return columns.size() == 2;
  }

  boolean isByLength() {
    return columns.get(0) == roles.length;
  }

  /** The same for parts and for stock, such as "length and width". */
  String words() {
    return word(0) + " and " + word(1);
  }

  String word(int side) {
    return areTitled() ? columns.get(side).name() : side == 0 ? "first measure" : "second measure";
  }

  Size read(Row row, LengthCells cells) {
    Cell thick = row.cell(roles.thickness);
    Optional<Length> thickness =
        thick.isEmpty() || Matrix.isDash(thick) || thick.text().equals("0")
            ? Optional.empty()
            : Optional.of(cells.read(row, roles.thickness));
    if (!areTitled()) {
      Size size = cells.readSize(row);
      return new Size(size.first(), size.second(), thickness.or(size::thickness));
    }
    // A unit in one title holds for the other too.
    return new Size(
        cells.read(row, columns.get(0)).orIn(cells.unitOfTitle(columns.get(1))),
        cells.read(row, columns.get(1)).orIn(cells.unitOfTitle(columns.get(0))),
        thickness);
  }
}
