package org.quench.route.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.api.component.InputException;
import org.quench.io.ShownAmount;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Texts;

/** Reads the numbers of one table. A mistake names no place. */
record Cells(Numbers numbers) {
  /** Sums of larger numbers lose their decimals. */
  private static final double LARGEST = 1e15;

  private static final Pattern WITH_UNIT =
      Pattern.compile("(\\p{Sc}?) ?([-+]?[0-9.,][0-9.,' ]*?) ?([\\p{L}\\p{Sc}/].{0,30})?");
  private static final Pattern MONEY =
      Pattern.compile("(?i)|(\\p{Sc}|eur|usd|gbp|chf|pln|sek|nok|dkk|czk)");
  private static final Set<String> UNLIMITED =
      Set.of("unlimited", "nolimit", "inf", "infinity", "unbegrenzt");

  /** A number that is not negative, and the unit beside it, which may be empty. */
  record Written(double number, String unit) {}

  static boolean isBlank(Cell cell) {
    return cell.isEmpty() || Matrix.isDash(cell);
  }

  static boolean isUnlimited(String text) {
    return text.equals("∞") || UNLIMITED.contains(Texts.letters(text));
  }

  /** Whether a row says no more of itself than "Total". A firm may be called "Total Wine". */
  static boolean isTotal(Row row) {
    return row.looksLikeTotal() && row.firstText().matches("(?i)(grand )?\\S*");
  }

  /** With the unit that the cell's format shows, if the caller knows that. */
  Written read(Row row, Column column, String meaning, Predicate<String> knows) {
    Cell cell = row.filled(column);
    Optional<ShownAmount> shown = cell.amount().filter(amount -> knows.test(amount.unit()));
    if (shown.isPresent()) {
      numbers.unitOf(cell, Optional::of);
      return checked(shown.get().number(), shown.get().unit(), cell, meaning);
    }
    return parse(cell, meaning, text -> numbers.parse(text, meaning));
  }

  /** An option's value, where a mark before three digits could be either. */
  static Written typed(String text, String option) {
    return parse(
        Cell.of(text),
        option,
        cell ->
            cell.text().matches("-?\\d{1,30}(\\.\\d{1,30}|,\\d\\d?)?")
                ? Optional.of(new BigDecimal(cell.text().replace(',', '.')))
                : Optional.empty());
  }

  private static Written parse(
      Cell cell, String meaning, Function<Cell, Optional<BigDecimal>> reader) {
    Optional<BigDecimal> bare = reader.apply(cell);
    if (bare.isPresent()) {
      return checked(bare.get(), "", cell, meaning);
    }
    Matcher parts = WITH_UNIT.matcher(cell.text());
    Optional<BigDecimal> number =
        parts.matches() ? reader.apply(Cell.of(parts.group(2))) : Optional.empty();
    return checked(
        number.orElseThrow(() -> noNumber(cell, meaning)),
        parts.group(1) + Objects.requireNonNullElse(parts.group(3), ""),
        cell,
        meaning);
  }

  private static Written checked(BigDecimal number, String unit, Cell cell, String meaning) {
    if (number.signum() < 0) {
      throw new InputException(
          meaning
              + " "
              + cell.quoted()
              + " is negative. "
              + (meaning.startsWith("load")
                  ? "A load is what a place receives. For a pickup, write it in the row of the receiver, and name this place under from."
                  : "Write 0 or more."));
    } else if (number.doubleValue() > LARGEST) {
      throw new InputException(
          meaning + " " + cell.quoted() + " is above the limit of 10^15. Use a larger unit.");
    }
    return new Written(number.doubleValue(), unit);
  }

  private static InputException noNumber(Cell cell, String meaning) {
    return new InputException(
        meaning + " " + cell.quoted() + " is not a number. Write it as 12 or 1.5.");
  }

  double money(Row row, Column column) {
    Written written = read(row, column, column.name(), unit -> false);
    if (!MONEY.matcher(written.unit).matches()) {
      throw noNumber(row.cell(column), column.name());
    }
    return written.number;
  }

  /** Without the noise that a conversion leaves in the last digits. */
  static double tidy(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(14)).doubleValue()
        : value;
  }
}
