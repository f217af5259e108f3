package org.quench.sheet.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.Reading;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.sheet.model.Order;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.TableOptions;

/** A table of parts or of stock, with the size of each row that counts. */
final class Listing {
  /** A row that is a rectangle. The count is empty if its cell is. */
  record Entry(Row row, Size size, OptionalInt count) {}

  private static final Pattern ENDLESS =
      Pattern.compile("(?iu)-1|∞|\\*|inf\\w*|unlimited|any|unbegrenzt|illimité");

  final Table table;
  final Roles roles;
  final Sides sides;
  final LengthCells cells;
  final List<ColumnContent> contents;
  final List<Entry> entries = new ArrayList<>();

  private final Account account;
  private final List<Row> headings = new ArrayList<>();
  private final List<Row> switchedOff = new ArrayList<>();
  private BigDecimal sum = BigDecimal.ZERO;

  /** Reads the sheet that fits best, and notes the mistakes of its rows. */
  Listing(
      List<Sheet> sheets,
      Roles roles,
      List<String> choices,
      Numbers.Mark mark,
      Account account,
      Mistakes mistakes) {
    this.roles = roles;
    this.account = account;
    List<Column> columns = roles.chosen(choices);
    Table titled = best(sheets, roles, columns).requireColumns("");
    TableOptions.doubtSheet(
        titled.sheet(), sheets, sheet -> roles.hasSides(sheet.table(columns)), account);
    List<ColumnContent> seen = ColumnContent.of(titled);
    OptionalInt third = Sides.thirdMeasure(titled, roles, seen, mark);
    table =
        third.isEmpty()
            ? titled
            : titled.with(
                roles.chosen(
                    Stream.concat(
                            choices.stream(),
                            Stream.of(
                                roles.cure(roles.thickness, "#" + (third.getAsInt() + 1)).value()))
                        .toList()));
    contents = third.isEmpty() ? seen : ColumnContent.of(table);
    sides = Sides.of(table, roles, contents);
    cells = new LengthCells(table, roles, mark);
    table.forEachRow(mistakes, this::add);
    if (entries.isEmpty() && mistakes.isEmpty()) {
      throw Faults.about(
          table.sheet().place(),
          "has no " + (roles.isOfParts() ? "parts" : "sheets") + ". Add a row for each.");
    }
    tellOfOtherRows();
  }

  static Table best(List<Sheet> sheets, Roles roles, List<Column> columns) {
    List<Sheet> sided =
        sheets.stream().filter(sheet -> roles.hasSides(sheet.table(columns))).toList();
    return Table.best(sided.isEmpty() ? sheets : sided, columns);
  }

  private void add(Row row) {
    long filled = sides.columns().stream().filter(column -> !row.cell(column).isEmpty()).count();
    boolean isNamed = !row.cell(roles.name).isEmpty();
    if (filled < sides.columns().size() && row.looksLikeTotal()
        || filled == 0
            && !isNamed
            && !row.cell(roles.count).isEmpty()
            && row.cell(roles.material).isEmpty()) {
      leaveOutTotal(row);
    } else if (filled == 0 && row.cells().stream().filter(Cell::isOwn).count() == 1) {
      headings.add(row);
    } else if (!Flags.read(row, roles.enabled).orElse(true)) {
      switchedOff.add(row);
    } else {
      addRectangle(row);
    }
  }

  private void addRectangle(Row row) {
    OptionalInt count = Faults.inCell(row, roles.count, () -> count(row));
    if (roles.isOfParts() && count.orElse(1) == 0) {
      switchedOff.add(row);
      return;
    }
    Size size = sides.read(row, cells);
    if (row.looksLikeTotal() && entries.size() > 1 && size.first().amount().compareTo(sum) == 0) {
      leaveOutTotal(row);
      return;
    } else if (row.looksLikeTotal() && !row.firstText().contains(" ")) {
      account.doubt(
          table.place(row.number()),
          "this row is taken for a rectangle, but looks like a total. If it is one, remove it.");
    }
    sum = sum.add(size.first().amount());
    entries.add(new Entry(row, size, count));
  }

  private void leaveOutTotal(Row row) {
    account.assume(
        "totals",
        "row " + row.number() + (roles.isOfParts() ? " is no part" : " of the stock is no sheet"));
  }

  private OptionalInt count(Row row) {
    Cell cell = row.cell(roles.count);
    if (cell.isEmpty()
        || !roles.isOfParts() && (Matrix.isDash(cell) || ENDLESS.matcher(cell.text()).matches())) {
      return OptionalInt.empty();
    }
    OptionalLong pieces =
        Numbers.isDigits(cell.text()) ? OptionalLong.empty() : ColumnContent.pieces(cell);
    BigDecimal count =
        pieces.isPresent()
            ? BigDecimal.valueOf(pieces.getAsLong())
            : cells.numbers.likelyWhole().read(row, roles.count).stripTrailingZeros();
    if (count.signum() < 0 || count.scale() > 0) {
      throw new InputException(
          roles.count.name() + " " + cell.quoted() + " is no count. Write a whole number from 0.");
    }
    return OptionalInt.of(count.min(BigDecimal.valueOf(Order.MOST_PIECES + 1)).intValue());
  }

  private void tellOfOtherRows() {
    String whose = roles.isOfParts() ? "" : " of the stock";
    if (!switchedOff.isEmpty()) {
      account.assume(
          "left out", shown(switchedOff) + whose + ", switched off or with a quantity of 0");
    }
    if (headings.isEmpty()) {
      return;
    }
    account.assume("left out", shown(headings) + whose + ", without a size");
    Row first = headings.get(0);
    boolean isName = !first.cell(roles.name).isEmpty() && !table.has(roles.count);
    boolean mayBeMaterial =
        !entries.isEmpty()
            && first.number() < entries.get(entries.size() - 1).row.number()
            && entries.stream().anyMatch(entry -> entry.row.cell(roles.material).isEmpty());
    if (isName || mayBeMaterial && !table.isSettled(roles.material)) {
      account.doubt(
          table.place(first.number()),
          "%s has no size, and is taken for a heading. If it is a part, add its size. If it names the material of the rows below, put that into a column \"material\". Otherwise remove the row."
              .formatted(SafeText.quoted(first.firstText())));
    }
  }

  private static String shown(List<Row> rows) {
    return (rows.size() == 1 ? "row " : "rows ")
        + rows.stream()
            .limit(5)
            .map(row -> Integer.toString(row.number()))
            .collect(Collectors.joining(", "))
        + (rows.size() > 5 ? " and " + (rows.size() - 5) + " more" : "");
  }

  /** The columns of edge banding, of which a list may have several. */
  List<ColumnContent> edges() {
    return contents.stream()
        .filter(column -> roles.isOfParts() && UnusedColumns.isOfEdges(column))
        .toList();
  }

  /** Notes what each column is taken for. */
  void tell() {
    Account own = new Account();
    table.tell(own);
    Map<Place, String> ofEdges = new HashMap<>();
    edges()
        .forEach(
            column ->
                ofEdges.put(
                    column.place(),
                    "edges" + (ofEdges.isEmpty() ? "" : " " + (ofEdges.size() + 1))));
    Reading reading = own.reading();
    reading
        .columns()
        .forEach(
            use ->
                account.column(
                    use.place(),
                    use.title(),
                    use.role().orElse(ofEdges.getOrDefault(use.place(), ""))));
    reading.assumptions().forEach(account::assume);
    reading
        .doubts()
        .forEach(
            doubt ->
                account.doubt(
                    doubt.place().orElseThrow(), doubt.text(), doubt.cures().toArray(Cure[]::new)));
  }

  /** What {@code --column} calls the column of a role. */
  String titleOf(Column role) {
    return table.nameOf(table.indexOf(role));
  }

  Place placeOfTitle(Column role) {
    return table.placeOfTitle(table.indexOf(role));
  }

  Place place(Entry entry) {
    return table.place(entry.row.number());
  }

  Place place(Entry entry, Column role) {
    return table.place(entry.row.number(), role);
  }
}
