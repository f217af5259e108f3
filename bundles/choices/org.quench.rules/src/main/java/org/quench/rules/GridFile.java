package org.quench.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.table.Csv;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;

/** A solution as a table: a row of titles, and then each row's number and its options. */
final class GridFile {
  private GridFile() {}

  static Path write(Layout<?> layout, List<List<String>> rows, Path file) throws IOException {
    List<List<String>> lines = new ArrayList<>(List.of(titles(layout)));
    for (List<String> row : rows) {
      lines.add(Stream.concat(Stream.of(Integer.toString(lines.size())), row.stream()).toList());
    }
    return Csv.write(file, lines);
  }

  private static List<String> titles(Layout<?> layout) {
    return Stream.concat(
            Stream.of(layout.row()),
            IntStream.range(0, layout.columns()).mapToObj(layout::nameOfColumn))
        .toList();
  }

  static int[] read(Layout<?> layout, ISource source) {
    List<Row> rows = rowsOf(layout, source);
    List<String> titles = titles(layout);
    Row header = rows.get(0);
    for (int index = 1; index < titles.size(); index++) {
      if (!text(header, index).equalsIgnoreCase(titles.get(index).strip())) {
        throw fault(
            header,
            index,
            "this title must be " + SafeText.quoted(titles.get(index)) + ", as solve writes it.");
      }
    }
    int[] point = new int[layout.cells()];
    BitSet seen = new BitSet();
    List<String> labels = layout.labels();
    for (Row row : rows.subList(1, rows.size())) {
      int index = text(row, 0).matches("\\d{1,9}") ? Integer.parseInt(text(row, 0)) - 1 : -1;
      if (index < 0 || index >= layout.rows() || seen.get(index)) {
        throw fault(
            row,
            0,
            "%s cannot begin this row. Give each %s from 1 to %s one row."
                .formatted(row.cell(0).quoted(), layout.row(), layout.rows()));
      }
      seen.set(index);
      for (int column = 0; column < layout.columns(); column++) {
        int option = labels.indexOf(text(row, column + 1));
        if (option < 0) {
          throw fault(
              row,
              column + 1,
              "%s has %s. Write one of %s."
                  .formatted(
                      layout.nameOfColumn(column),
                      row.cell(column + 1).quoted(),
                      String.join(", ", labels)));
        }
        point[layout.cell(index, column)] = option;
      }
    }
    if (seen.nextClearBit(0) < layout.rows()) {
      throw InputException.of(
          Finding.at(
              Place.of(source.path()),
              layout.nameOfRow(seen.nextClearBit(0)) + " has no row. Add it."));
    }
    return point;
  }

  private static List<Row> rowsOf(Layout<?> layout, ISource source) {
    Optional<Table> table =
        Sheet.allOf(source).stream()
            .flatMap(sheet -> Table.untitled(sheet, layout.columns() + 1).stream())
            .findFirst();
    List<Row> rows = new ArrayList<>();
    table.ifPresent(found -> found.forEachShownRow(rows::add));
    rows.removeIf(row -> row.width() == 0);
    if (rows.isEmpty()) {
      throw InputException.of(
          Finding.at(
              Place.of(source.path()),
              "its first row must have the titles %s and %s to %s, as solve writes them."
                  .formatted(
                      layout.row(),
                      layout.nameOfColumn(0),
                      layout.nameOfColumn(layout.columns() - 1))));
    }
    return rows;
  }

  private static String text(Row row, int index) {
    return SafeText.fromCell(row.cell(index).text());
  }

  private static InputException fault(Row row, int index, String message) {
    return InputException.of(
        Finding.at(row.table().place(row.number()).inColumn(index + 1), message));
  }
}
