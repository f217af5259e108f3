package org.quench.sheet.reading;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.api.component.InputException;
import org.quench.io.ShownAmount;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Length;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;
import org.quench.table.Vocabulary;

/** Reads the lengths of a table, each with the unit of its cell, its row or its title. */
final class LengthCells {
  private static final Pattern DATE =
      Pattern.compile(
          "(?iu)\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}( .*)?|\\d\\d?\\.?[- ]\\p{L}{3,9}\\.?([- ]\\d{2,4})?|\\p{L}{3,9}[- ]\\d{1,4}");
  private static final Vocabulary MONTHS =
      new Vocabulary(
          "jan, feb, mar, mär, mrz, apr, may, mai, jun, jul, aug, sep, oct, okt, nov, dec, dez");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?s).*?(?:[^\\p{L}]|(?<=\\p{Ll})(?=\\p{Lu}))(\\p{L}+|[\"″])[\\s.)\\]*:]*");

  final Numbers numbers;

  private final Table table;
  private final Roles roles;
  private final Map<String, Optional<Length.Unit>> titleUnits = new HashMap<>();
  private boolean hasComma;

  LengthCells(Table table, Roles roles, Numbers.Mark mark) {
    this.table = table;
    this.roles = roles;
    numbers =
        new Numbers(
            table,
            mark,
            List.of(
                roles.length,
                roles.width,
                roles.height,
                roles.depth,
                roles.size,
                roles.thickness,
                roles.cost));
  }

  /** Whether a length had a decimal comma. */
  boolean hasComma() {
    return hasComma;
  }

  Optional<Length.Unit> unitOfTitle(Column column) {
    return titleUnits.computeIfAbsent(
        column.name(),
        name -> {
          Matcher last =
              LAST_WORD.matcher(table.has(column) ? table.titles().get(table.indexOf(column)) : "");
          return table
              .unit(column)
              .flatMap(Length.Unit::named)
              .or(() -> last.matches() ? Length.Unit.named(last.group(1)) : Optional.empty());
        });
  }

  /** Of a cell that must hold one. */
  Length read(Row row, Column column) {
    return Faults.inCell(
        row,
        column,
        () -> {
          Cell cell = row.filled(column);
          Length length = parse(cell, column).orElseThrow(() -> noLength(cell, column));
          if (length.amount().signum() <= 0) {
            throw new InputException(
                "%s %s is not above 0. Correct it, or remove the row."
                    .formatted(column.name(), cell.quoted()));
          }
          return length.orIn(unitAround(row, column));
        });
  }

  /** Of a cell that holds both sides. */
  Size readSize(Row row) {
    Column column = roles.size;
    return Faults.inCell(
        row,
        column,
        () -> {
          Cell cell = row.filled(column);
          Size size =
              Size.parse(cell.text(), word -> parse(Cell.of(word), column))
                  .orElseThrow(
                      () ->
                          new InputException(
                              "%s %s is not the size of a rectangle. Write it as 600x400, or with a thickness as 600x400x18."
                                  .formatted(column.name(), cell.quoted())));
          Optional<Length.Unit> unit = unitAround(row, column);
          return new Size(
              size.first().orIn(unit),
              size.second().orIn(unit),
              size.thickness().map(thickness -> thickness.orIn(unit)));
        });
  }

  private Optional<Length.Unit> unitAround(Row row, Column column) {
    Optional<Length.Unit> titled = unitOfTitle(column);
    boolean isOfRow =
        !row.cell(roles.unit).isEmpty() && (column != roles.thickness || titled.isEmpty());
    return isOfRow ? Length.Unit.named(row.text(roles.unit)).or(() -> titled) : titled;
  }

  private Optional<Length> parse(Cell cell, Column column) {
    if (cell.kind() == Cell.Kind.NUMBER) {
      Optional<Length.Unit> unit = numbers.unitOf(cell, Length.Unit::named);
      Optional<BigDecimal> amount =
          unit.isPresent()
              ? cell.amount().map(ShownAmount::number)
              : numbers.parse(cell, column.name());
      return amount.map(number -> new Length(number, unit, false));
    } else if (cell.kind() != Cell.Kind.TEXT) {
      return Optional.empty();
    }
    // Drawing programs mark what they have rounded.
    String text = cell.text().startsWith("~") ? cell.text().substring(1).strip() : cell.text();
    return Length.parse(
        text,
        number -> {
          Optional<BigDecimal> amount = numbers.parse(Cell.of(number), column.name());
          hasComma |=
              amount.isPresent()
                  && amount.get().scale() > 0
                  && number.lastIndexOf(',') > number.lastIndexOf('.');
          return amount;
        });
  }

  private static InputException noLength(Cell cell, Column column) {
    String text = cell.text();
    boolean isDate =
        cell.kind() == Cell.Kind.DATE
            || DATE.matcher(text).matches()
                && (MONTHS.isIn(text) || text.chars().noneMatch(Character::isLetter));
    return new InputException(
        column.name()
            + " "
            + cell.quoted()
            + (isDate
                ? " is a date. A spreadsheet makes one of a fraction such as 3/4: type it as 0 3/4 or as 0.75."
                : " is not a length. Write it as 600, 59.5 cm, 23 5/8 or 2' 6\"."));
  }
}
