package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.points.LayoutSide;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Square;
import org.quench.table.Table;

/** Pairs that go from the name at the left to the name on top. Names count, and not their order. */
final class PairMatrix implements IPairs {
  private final Matrix matrix;
  private final LayoutSide side;
  private final Notes notes;

  /** By the number of the row, and by the index of the column. Totals and remarks have no entry. */
  private final Map<Integer, Names.Label> rows = new LinkedHashMap<>();

  private final Map<Integer, Names.Label> columns = new LinkedHashMap<>();

  /** Flows and distances must have the same names on both sides, or else an empty diagonal. */
  static Optional<Matrix> in(Sheet sheet, LayoutSide side) {
    if (side == LayoutSide.COSTS) {
      return Matrix.of(sheet).filter(PairMatrix::beginsWithCosts);
    }
    return Square.of(sheet)
        .or(
            () ->
                Matrix.of(sheet)
                    .filter(matrix -> matrix.side().stream().anyMatch(matrix.top()::contains)));
  }

  /** A list under unknown titles has names there. */
  private static boolean beginsWithCosts(Matrix matrix) {
    return matrix.table().firstRows().stream()
        .map(row -> row.cell(matrix.columns().get(0)))
        .anyMatch(cell -> cell.isEmpty() || isValue(cell));
  }

  private static boolean isValue(Cell cell) {
    return !cell.isEmpty()
        && (Square.isNothing(cell)
            || Costs.forbids(cell)
            || cell.isError()
            || cell.text().matches("[-+.,\\p{Sc} ]*\\d.*"));
  }

  PairMatrix(Matrix matrix, LayoutSide side, Notes notes) {
    this.matrix = matrix;
    this.side = side;
    this.notes = notes;
    for (int across = 0; across < matrix.top().size(); across++) {
      if (!isRemark(across)) {
        note(
            columns,
            across,
            matrix.hasTop() ? matrix.top().get(across).text() : "" + (across + 1),
            matrix.placeOfTop(across));
      }
    }
    matrix.forEachRow(
        notes.mistakes,
        row -> {
          if (!isFootnote(row)) {
            note(
                rows,
                row.number(),
                matrix.hasSide() ? matrix.label(row).text() : "" + (rows.size() + 1),
                matrix.placeOfLabel(row));
          }
        });
    List.of(rows, columns).forEach(this::requireDistinct);
    notes.mistakes.throwIfAny();
    if (side != LayoutSide.COSTS) {
      matchSides();
    }
  }

  private void note(Map<Integer, Names.Label> labels, int at, String text, Place place) {
    if (Totals.isLabel(text)) {
      notes.account.assume(
          "totals", SafeText.quoted(text) + " among the " + side.word() + " is left out");
    } else {
      labels.put(at, new Names.Label(text, place));
    }
  }

  /** A column of words alone, whose title is no name at the side. */
  private boolean isRemark(int across) {
    List<Cell> cells =
        table().firstRows().stream()
            .map(row -> row.cell(matrix.columns().get(across)))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return !cells.isEmpty()
        && cells.stream().noneMatch(PairMatrix::isValue)
        && !matrix.side().contains(matrix.top().get(across));
  }

  /** Such as "Source: survey", under the last row of a square. */
  private boolean isFootnote(Row row) {
    return side != LayoutSide.COSTS
        && matrix.hasSide()
        && rows.size() >= columns.size()
        && matrix.columns().stream().allMatch(column -> row.cell(column).isEmpty())
        && !matrix.top().contains(matrix.label(row));
  }

  private void requireDistinct(Map<Integer, Names.Label> labels) {
    Set<String> seen = new HashSet<>();
    labels.values().stream()
        .filter(label -> !seen.add(Names.key(label.text())))
        .forEach(
            label ->
                notes.mistakes.add(
                    Finding.at(
                        label.place(),
                        label.quoted()
                            + " stands twice on this side of the matrix. Rename one, or remove it.")));
  }

  private void matchSides() {
    List<Names.Label> onlyLeft = without(firsts(), seconds());
    List<Names.Label> onlyTop = without(seconds(), firsts());
    if (!matrix.hasTop() || !matrix.hasSide() || onlyLeft.size() == rows.size()) {
      matchByOrder();
    } else if (!isTriangle(onlyLeft, onlyTop)) {
      onlyLeft.forEach(label -> doubtOneSided(label, "a row and no column"));
      onlyTop.forEach(label -> doubtOneSided(label, "a column and no row"));
    }
  }

  private static List<Names.Label> without(List<Names.Label> labels, List<Names.Label> others) {
    Set<String> keys =
        others.stream().map(label -> Names.key(label.text())).collect(Collectors.toSet());
    return labels.stream().filter(label -> !keys.contains(Names.key(label.text()))).toList();
  }

  /**
   * A triangle without its diagonal lacks the first name on one side, and the last on the other.
   */
  private boolean isTriangle(List<Names.Label> onlyLeft, List<Names.Label> onlyTop) {
    return onlyLeft.size() == 1
        && onlyTop.size() == 1
        && Math.abs(firsts().indexOf(onlyLeft.get(0)) - seconds().indexOf(onlyTop.get(0)))
            == rows.size() - 1;
  }

  private void doubtOneSided(Names.Label label, String fault) {
    notes.doubtName(
        label.place(),
        "%s counts as a %s, but has %s. Give it one name on both sides, or remove it."
            .formatted(label.quoted(), side == LayoutSide.FLOWS ? "facility" : "place", fault));
  }

  /** Where one side has only numbers or abbreviations, or nothing, the other one names both. */
  private void matchByOrder() {
    if (rows.size() != columns.size()) {
      throw Faults.about(
          table().sheet().place(),
          "has %s and %s of %s, whose names do not match. Give both sides the same names."
              .formatted(
                  Quantities.format(rows.size(), "row"),
                  Quantities.format(columns.size(), "column"),
                  side.word()));
    }
    boolean isTopBetter =
        !matrix.hasSide() || matrix.hasTop() && lettersOf(seconds()) > lettersOf(firsts());
    Iterator<Names.Label> names = (isTopBetter ? seconds() : firsts()).iterator();
    (isTopBetter ? rows : columns).replaceAll((at, label) -> names.next());
    notes.account.assume(side.word(), "the rows and the columns are in the same order");
  }

  private static long lettersOf(List<Names.Label> labels) {
    return labels.stream()
        .flatMapToInt(label -> label.text().codePoints())
        .filter(Character::isLetter)
        .count();
  }

  /** Such as "facility / plot". */
  String corner() {
    return matrix.corner().text();
  }

  @Override
  public Table table() {
    return matrix.table();
  }

  @Override
  public List<Column> numeric() {
    return matrix.columns();
  }

  @Override
  public List<Names.Label> firsts() {
    return List.copyOf(rows.values());
  }

  @Override
  public List<Names.Label> seconds() {
    return List.copyOf(columns.values());
  }

  @Override
  public void forEach(Consumer<Pair> action) {
    matrix.forEachCell(
        notes.mistakes,
        entry -> {
          Names.Label first = rows.get(entry.row().number());
          Names.Label second = columns.get(entry.across());
          if (first != null && second != null) {
            action.accept(new Pair(first.text(), second.text(), entry.row(), entry.column()));
          }
        });
  }

  /** Doubts a last row or column under an unknown word for "total". Takes the cell of two names. */
  void doubtSums(BiFunction<String, String, BigDecimal> value) {
    List<Names.Label> left = firsts();
    List<Names.Label> top = seconds();
    BiFunction<Integer, Integer, BigDecimal> cell =
        (down, across) -> value.apply(left.get(down).text(), top.get(across).text());
    if (Totals.endInSum(left.size(), top.size(), cell)) {
      doubtSum(left.get(left.size() - 1));
    } else if (Totals.endInSum(
        top.size(), left.size(), (across, down) -> cell.apply(down, across))) {
      doubtSum(top.get(top.size() - 1));
    }
  }

  private void doubtSum(Names.Label label) {
    notes.doubt(
        LayoutOptions.Doubt.NAMES,
        label.place(),
        label.quoted()
            + " counts as a name, but holds the sums of the others. If it is a total, remove it.");
  }

  @Override
  public void tell() {
    String role = LayoutColumns.of(side).get(2).name();
    Account whole = new Account();
    matrix.tell(whole, role);
    notes.tellDoubts(side, whole.reading());
    if (matrix.hasSide() && matrix.hasTop()) {
      int left = matrix.placeOfLabel(table().firstRows().get(0)).column().orElseThrow();
      notes.account.column(
          matrix.placeOfTop(0).inColumn(left),
          corner(),
          side == LayoutSide.COSTS ? "name" : LayoutSide.FROM.name());
    }
    for (int across = 0; across < matrix.top().size() && matrix.hasTop(); across++) {
      notes.account.column(
          matrix.placeOfTop(across),
          matrix.top().get(across).text(),
          columns.containsKey(across) ? role : "");
    }
  }
}
