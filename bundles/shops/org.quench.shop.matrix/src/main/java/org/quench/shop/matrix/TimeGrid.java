package org.quench.shop.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.SafeText;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.time.Unit;

/** The rows and columns of a matrix of times, before it is known which of them are the jobs. */
final class TimeGrid {
  /**
   * A row or a column.
   *
   * @param index among the grid's rows or columns
   * @param name what {@code --column} calls it
   */
  record Strip(boolean isRow, int index, String label, String name, Place place) {
    String describe() {
      return (isRow ? "the row " : "the column ") + SafeText.quoted(name);
    }

    boolean isCalled(String title) {
      return Texts.folded(title.strip()).equals(Texts.folded(name))
          || Texts.folded(title.strip()).equals(Texts.folded(label))
          || !isRow && title.strip().equals("#" + place.column().orElse(0));
    }
  }

  private static final Pattern TIME =
      Pattern.compile("-?[.,]?[0-9][0-9.,:' ]*([eE][-+][0-9]+|\\p{L}[\\p{L}0-9. ]*)?");
  private static final Pattern DATE = Pattern.compile("[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}.*");

  /** It knows each titled column by its place. */
  final Table table;

  final List<Strip> rows = new ArrayList<>();
  final List<Strip> columns = new ArrayList<>();

  /** The column that names the rows. Without one, they are numbered. */
  final Optional<Column> side;

  /** The title of that column, or nothing. */
  final String corner;

  private final List<Row> lines = new ArrayList<>();
  private final List<Column> titled = new ArrayList<>();

  /** With the title that the user has given for the column of names, if any. */
  TimeGrid(Matrix matrix, Optional<String> names, Mistakes mistakes) {
    Table found = matrix.table();
    List<String> titles = found.titles();
    int first = found.indexOf(matrix.columns().get(0)) - 1;
    List<Column> all =
        IntStream.rangeClosed(0, first + matrix.top().size())
            .mapToObj(index -> Column.at(index, found.nameOf(index)))
            .toList();
    table = found.with(all);
    table.forEachRow(
        mistakes,
        row -> {
          if (row.width() > all.size()) {
            throw new InputException("it has a cell under no title. Add the title, or empty it.");
          }
          lines.add(row);
        });
    int labels = names.map(this::indexOf).orElseGet(() -> indexOfNames(first));
    side = labels < 0 ? Optional.empty() : Optional.of(all.get(labels));
    corner = labels < 0 ? "" : titles.get(labels);
    for (int index = 0; index < all.size(); index++) {
      if (index != labels && !titles.get(index).isEmpty()) {
        columns.add(
            new Strip(
                false,
                titled.size(),
                titles.get(index),
                all.get(index).name(),
                table.placeOfTitle(index)));
        titled.add(all.get(index));
      }
    }
    for (Row row : lines) {
      String label =
          labels < 0
              ? row.looksLikeTotal() ? row.firstText() : Integer.toString(rows.size() + 1)
              : row.cell(labels).text();
      rows.add(
          new Strip(
              true,
              rows.size(),
              label,
              SafeText.line(label),
              table.place(row.number()).inColumn(labels + 1)));
    }
  }

  /** Whether a matrix has times under a row of titles, which is not just its first row of times. */
  static boolean suits(Matrix matrix) {
    boolean isTitled =
        !matrix.top().stream().allMatch(TimeGrid::isTime)
            || MatrixLabels.headsNames(matrix.corner().text())
            || Hint.TIME.isIn(matrix.corner().text());
    return isTitled
        && matrix.table().firstRows().stream()
            .anyMatch(row -> matrix.columns().stream().map(row::cell).anyMatch(TimeGrid::isTime));
  }

  private int indexOf(String title) {
    return table
        .with(Column.chosen(List.of(Columns.JOB), List.of(Columns.JOB.cure(title).value())))
        .requireColumns("")
        .indexOf(Columns.JOB);
  }

  /** A first column of numbers holds times, unless its title or its counting says otherwise. */
  private int indexOfNames(int first) {
    List<String> titles = table.titles();
    boolean holdsTimes =
        lines.stream()
            .filter(row -> !row.looksLikeTotal())
            .allMatch(row -> isTime(row.cell(first)) || Cells.isNothing(row.cell(first)));
    if (!holdsTimes) {
      return first;
    }
    int named = table.with(List.of(Columns.JOB)).indexOf(Columns.JOB);
    boolean counts =
        IntStream.range(0, lines.size())
            .allMatch(at -> lines.get(at).cell(first).text().equals(Integer.toString(at + 1)));
    return named >= 0
        ? named
        : MatrixLabels.headsNames(titles.get(first))
                || counts && MatrixLabels.kindOf(titles.get(first)) >= 0
            ? first
            : -1;
  }

  /** Whether it is meant as a time, even if it is none that can be read. */
  static boolean isTime(Cell cell) {
    return !isDate(cell) && TIME.matcher(cell.text()).matches()
        || cell.kind() == Cell.Kind.FORMULA
        || cell.isError();
  }

  static boolean isDate(Cell cell) {
    return cell.kind() == Cell.Kind.DATE
        || cell.text().length() > 5 && DATE.matcher(cell.text()).matches();
  }

  /** Where a row and a column cross, in either order. */
  Row row(Strip one, Strip other) {
    return lines.get(one.isRow ? one.index : other.index);
  }

  Column column(Strip one, Strip other) {
    return titled.get(one.isRow ? other.index : one.index);
  }

  Cell cell(Strip one, Strip other) {
    return row(one, other).cell(column(one, other));
  }

  Place place(Strip one, Strip other) {
    return table.place(row(one, other).number(), column(one, other));
  }

  List<Cell> cells(Strip strip, List<Strip> across) {
    return across.stream().map(other -> cell(strip, other)).toList();
  }

  /** The unit that the corner, the sheet's name or a line above the titles ends in. */
  Optional<Unit> unit() {
    List<String> texts = new ArrayList<>(List.of(corner, table.sheet().name()));
    table.forEachShownRow(
        row -> {
          if (row.number() < table.headerRow()) {
            row.cells().forEach(cell -> texts.add(cell.text()));
          }
        });
    return texts.stream().flatMap(text -> Hint.unitOf(text).stream()).findFirst();
  }

  /** By the labels, or else by the corner. Where neither tells, it is a doubt. */
  boolean hasJobsInRows(Doubts doubts) {
    double top = kindOf(columns);
    double lead = kindOf(rows) - top;
    int byLabels = Math.abs(lead) < 0.5 ? 0 : (int) Math.signum(lead);
    int byCorner = MatrixLabels.headsNames(corner) ? MatrixLabels.kindOf(corner) : 0;
    // As in a textbook, "Job" in the corner may head the row of titles.
    boolean mayHeadTop = byCorner * top > 0.5 || areBare(columns) && !areBare(rows);
    if (byLabels != 0 && (byCorner != -byLabels || mayHeadTop)) {
      return byLabels > 0;
    } else if (byCorner == 0 || byLabels != 0 || byCorner > 0 && mayHeadTop) {
      doubts.raise(
          table.place(table.headerRow()),
          "each %s is taken for a job, but the titles do not make that certain. Add --jobs-in rows or --jobs-in columns."
              .formatted(byCorner < 0 ? "column" : "row"),
          new Cure("jobs-in", "rows"),
          new Cure("jobs-in", "columns"));
    }
    return byCorner >= 0;
  }

  private static double kindOf(List<Strip> strips) {
    return strips.stream()
        .filter(
            strip -> !MatrixLabels.isSum(strip.label) && !MatrixLabels.isFactOfJobs(strip.label))
        .mapToInt(strip -> MatrixLabels.kindOf(strip.label))
        .average()
        .orElse(0);
  }

  private static boolean areBare(List<Strip> strips) {
    return 2 * strips.stream().filter(strip -> MatrixLabels.isBare(strip.label)).count()
        > strips.size();
  }
}
