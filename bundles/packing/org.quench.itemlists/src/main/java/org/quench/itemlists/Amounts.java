package org.quench.itemlists;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.quench.api.component.InputException;
import org.quench.api.problem.Fingerprint;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.table.Numbers;

/** A list of decimals that are not negative, kept exactly as whole ticks of their last digit. */
public final class Amounts {
  private static final BigDecimal MOST_TICKS = BigDecimal.valueOf((1L << 53) - 1);
  private static final int MOST_DECIMALS = 18;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}([.,]\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
  private static final Pattern TWO_READINGS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private final String meaning;
  private long[] ticks = new long[16];
  private int count;
  private int decimals;
  private long total;

  /** An empty list of what messages call {@code meaning}. */
  Amounts(String meaning) {
    this.meaning = meaning;
  }

  /**
   * A number outside a table, with a decimal point or comma.
   *
   * @throws InputException with the value and a cure; the caller adds the place
   */
  public static BigDecimal parse(String text, String meaning) {
    if (Numbers.isDigits(text)) {
      return BigDecimal.valueOf(Long.parseLong(text));
    }
    String named = meaning + " " + SafeText.quoted(text);
    if (TWO_READINGS.matcher(text).matches()) {
      throw new InputException(
          "%s could be two numbers. Write it as %s or %s."
              .formatted(named, text.replace(",", ""), text.replace(',', '.')));
    }
    if (!NUMBER.matcher(text).matches()) {
      throw new InputException(named + " is not a number. Write it as 12 or 1.5.");
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  void add(BigDecimal amount, int copies) {
    if (amount.signum() < 0) {
      throw new InputException(
          "%s %s is negative. Correct it, or remove the item."
              .formatted(meaning, amount.toPlainString()));
    }
    makeRoomFor(amount, copies);
    if (count + copies > ticks.length) {
      ticks = Arrays.copyOf(ticks, 2 * (count + copies));
    }
    long added = ticksOf(amount);
    Arrays.fill(ticks, count, count + copies, added);
    count += copies;
    total += added * copies;
  }

  /** Makes the ticks fine enough for this amount, and sees that the total could hold its copies. */
  void makeRoomFor(BigDecimal amount, int copies) {
    int finest = amount.scale() <= decimals ? decimals : amount.stripTrailingZeros().scale();
    finest = Math.max(finest, decimals);
    BigDecimal sum = total().add(amount.multiply(BigDecimal.valueOf(copies)));
    BigDecimal newTotal = sum.movePointRight(finest);
    if (finest > MOST_DECIMALS || newTotal.compareTo(MOST_TICKS) > 0) {
      throw new InputException(
          "with the %s %s, the total passes 2^53%s, which is the limit. Round to fewer digits, or use a larger unit."
              .formatted(
                  meaning,
                  amount.toPlainString(),
                  finest == 0 ? "" : " steps of its " + Quantities.format(finest, "decimal")));
    }
    for (; decimals < finest; decimals++) {
      Arrays.setAll(ticks, index -> 10 * ticks[index]);
      total *= 10;
    }
  }

  /** Of an amount that has no more decimals than these. */
  public long ticksOf(BigDecimal amount) {
    return amount.movePointRight(decimals).longValue();
  }

  int count() {
    return count;
  }

  public BigDecimal get(int index) {
    return of(ticks[index]);
  }

  public BigDecimal total() {
    return of(total);
  }

  public long ticks(int index) {
    return ticks[index];
  }

  /** What this many ticks stand for. */
  public BigDecimal of(long tickCount) {
    return BigDecimal.valueOf(tickCount, decimals);
  }

  /** A limit on a sum of these amounts, in ticks. It is never more than their total. */
  public long ticksWithin(BigDecimal limit) {
    return limit.min(total()).movePointRight(decimals).longValue();
  }

  void addTo(Fingerprint hash) {
    hash.add(decimals).add(Arrays.copyOf(ticks, count));
  }

  /** Without an exponent, and without zeros at the end of its decimals. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
  }

  public static String text(BigDecimal number) {
    return plain(number).toPlainString();
  }
}
