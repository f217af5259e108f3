package org.quench.points;

import static org.quench.points.MapColumns.LATITUDE;
import static org.quench.points.MapColumns.LATITUDE_FIRST;
import static org.quench.points.MapColumns.LONGITUDE;
import static org.quench.points.MapColumns.LONGITUDE_FIRST;
import static org.quench.points.MapColumns.NAME;
import static org.quench.points.MapColumns.X;
import static org.quench.points.MapColumns.X_AND_Y;
import static org.quench.points.MapColumns.Y;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.LeftOver;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.TableOptions;

/**
 * A table with a row for each place: its name, and x and y or latitude and longitude.
 *
 * @param axes the two columns of its coordinates, or the one that holds both
 * @param isSettled whether the user has said what these columns are
 */
public record PointTable(Table table, List<Column> axes, boolean isSettled, Numbers.Mark mark) {

  /** Perhaps incomplete. Where a table has both pairs of columns, latitude and longitude win. */
  public static PointTable byTitles(List<Sheet> sheets, MapColumns columns, TableOptions options) {
    for (Column both : List.of(LATITUDE_FIRST, LONGITUDE_FIRST, X_AND_Y)) {
      if (columns.isSettled(both)) {
        Table table = Table.best(sheets, columns.only(NAME, both));
        return new PointTable(table, List.of(both), true, options.decimal());
      }
    }
    Table globe = Table.best(sheets, columns.only(NAME, LATITUDE, LONGITUDE));
    Table plane = Table.best(sheets, columns.only(NAME, X, Y));
    boolean isGlobe = globe.isComplete() || globe.missing().size() < plane.missing().size();
    List<Column> axes = isGlobe ? List.of(LATITUDE, LONGITUDE) : List.of(X, Y);
    return new PointTable(
        isGlobe ? globe : plane,
        axes,
        axes.stream().anyMatch(columns::isSettled),
        options.decimal());
  }

  public static Optional<PointTable> byContent(
      Sheet sheet, MapColumns columns, TableOptions options) {
    return AxesSearch.find(sheet, columns)
        .map(found -> new PointTable(found.table(), found.axes(), false, options.decimal()));
  }

  public boolean isGlobe() {
    return axes.get(0) != X && axes.get(0) != X_AND_Y;
  }

  /** Whether the first place stands where the titles should. */
  public boolean lacksHeader() {
    return axes.size() == 1 && Pair.of(Cell.of(title(0))).isPresent();
  }

  /** A row's latitude and longitude, or its x and y. A mistake has the place of its cell. */
  public double[] read(Row row, Numbers numbers) {
    return new double[] {
      Faults.inCell(row, column(0), () -> coordinate(row, 0, numbers)),
      Faults.inCell(row, column(1), () -> coordinate(row, 1, numbers))
    };
  }

  /**
   * Doubts places by where they lie.
   *
   * @param coordinates those of place 0, then those of place 1, and so on
   * @param plural what they are called, such as "cities"
   */
  public void doubtPoints(
      double[] coordinates,
      int[] rows,
      IntFunction<String> describe,
      String plural,
      Account account) {
    new PointDoubts(this, coordinates, rows, describe, plural, account).raise();
  }

  /** The one that holds the latitude or x (0), or the longitude or y (1). */
  Column column(int axis) {
    return axes.get(Math.min(axis, axes.size() - 1));
  }

  String title(int axis) {
    return table.nameOf(table.indexOf(column(axis)));
  }

  /** The option that reads the latitude as the longitude, and the longitude as the latitude. */
  Cure exchanging() {
    if (axes.size() == 2) {
      return LATITUDE.cure(title(1));
    }
    return (axes.get(0) == LATITUDE_FIRST ? LONGITUDE_FIRST : LATITUDE_FIRST).cure(title(0));
  }

  private double coordinate(Row row, int axis, Numbers numbers) {
    if (axes.size() == 2 && !isGlobe()) {
      return numbers.read(row, column(axis)).doubleValue();
    }
    Cell cell = row.filled(column(axis));
    if (axes.size() == 1) {
      Pair pair = pair(cell);
      cell = axis == 0 ? pair.first() : pair.second();
    }
    if (!isGlobe()) {
      return Pair.number(cell);
    } else if (axis == 1) {
      return Degrees.read(cell, "longitude", "EW", 360);
    }
    try {
      return Degrees.read(cell, "latitude", "NS", 90);
    } catch (InputException wrong) {
      if (!Degrees.isOne(cell, "EW", 180)) {
        throw wrong;
      }
      Cure cure = exchanging();
      throw InputException.of(
          Finding.of(
              wrong.getMessage() + " If latitude and longitude are exchanged, give " + cure + ".",
              cure));
    }
  }

  private Pair pair(Cell cell) {
    Pair pair =
        Pair.of(cell)
            .filter(
                each -> isGlobe() || Pair.isNumber(each.first()) && Pair.isNumber(each.second()))
            .orElseThrow(
                () ->
                    new InputException(
                        cell.quoted()
                            + " is not two coordinates. Write them as \"48.137, 11.575\"."));
    return axes.get(0) == LONGITUDE_FIRST ? pair.exchanged() : pair;
  }

  /** Doubts a column of other coordinates, such as the bill's, and tells whether it did. */
  public boolean doubtAsRival(LeftOver column) {
    ColumnContent content = column.content();
    Column first = column(0);
    boolean isRival =
        axes().size() == 1
            ? content.values().stream()
                .allMatch(value -> Pair.of(value.cell()).filter(Pair::isTelling).isPresent())
            : content.isNumeric()
                && (table().rivals(first).contains(content.index())
                    || column.isTitled(AxesSearch.LATITUDES));
    if (!isRival || isSettled()) {
      return false;
    }
    if (axes().size() == 2) {
      column.doubt(
          ": the places are those of %s and %s. Name others with --column."
              .formatted(SafeText.quoted(title(0)), SafeText.quoted(title(1))));
      return true;
    }
    Cure other = first.cure(column.name());
    Cure same = first.cure(title(0));
    column
        .account()
        .doubt(
            content.place(),
            "the places are those of %s, but %s holds some too. Say which with %s or %s."
                .formatted(SafeText.quoted(title(0)), column.shown(), other, same),
            other,
            same);
    return true;
  }
}
