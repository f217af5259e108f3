package org.quench.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;

/** Reads numbers that may all have one and the same unit, as in 1.2 m, €45, 23 5/8" or 2' 6". */
public final class UnitNumbers {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(\\p{Sc}?) ?([-+]?[0-9][0-9.,' /-]*?) ?(\\p{Sc}|\\p{L}{1,5}[²³]?|[\"″]|)");

  private final Numbers numbers;
  private @Nullable String unit;

  public UnitNumbers(Numbers numbers) {
    this.numbers = numbers;
  }

  /** As the cells write it, and empty if they have none. */
  public String unit() {
    return Objects.requireNonNullElse(unit, "");
  }

  /**
   * The number in a cell that must hold one.
   *
   * @throws InputException with the cell's place as data
   */
  public BigDecimal read(Row row, Column column) {
    return Faults.inCell(row, column, () -> withUnit(row, column));
  }

  private BigDecimal withUnit(Row row, Column column) {
    Cell cell = row.filled(column);
    Optional<BigDecimal> number = numbers.parse(cell, column.name());
    String found = "";
    if (number.isEmpty()) {
      Matcher parts = WITH_UNIT.matcher(cell.text());
      if (parts.matches()) {
        found = parts.group(1) + parts.group(3);
        number =
            fraction(parts.group(2), !found.isEmpty())
                .or(() -> numbers.parse(Cell.of(parts.group(2)), column.name()));
      }
    }
    Optional<Length> length =
        number.isPresent()
            ? Optional.empty()
            : Length.parse(cell.text(), digits -> numbers.parse(Cell.of(digits), column.name()));
    if (length.isPresent() && (length.get().unit().isPresent() || !Texts.isAscii(cell.text()))) {
      number = length.map(Length::amount);
      found = length.flatMap(Length::unit).map(Length.Unit::symbol).orElse("");
    }
    BigDecimal amount = number.orElseGet(() -> numbers.read(row, column));
    if (unit != null && !isSameUnit(found, unit())) {
      throw new InputException(
          "%s %s does not have the unit of the first row. Write them all in one unit."
              .formatted(column.name(), cell.quoted()));
    }
    unit = found;
    return amount;
  }

  private static boolean isSameUnit(String one, String other) {
    return one.equals(other)
        || Length.Unit.named(one).isPresent()
            && Length.Unit.named(one).equals(Length.Unit.named(other));
  }

  /** A spreadsheet makes a date of 3/4, and may write one so: a bare fraction needs its unit. */
  private static Optional<BigDecimal> fraction(String text, boolean hasUnit) {
    return text.contains("/") && (hasUnit || text.matches("\\d+[ -].*"))
        ? Length.parse(text).map(Length::amount)
        : Optional.empty();
  }
}
