package org.quench.sheet.model;

import java.math.BigDecimal;

/**
 * How a user writes lengths.
 *
 * @param unit such as "mm", or empty
 */
public record Notation(String unit, Style style) {
  public static final Notation PLAIN = new Notation("", Style.POINT);

  /** As in 23.625, 23,625 and 23 5/8. */
  public enum Style {
    POINT,
    COMMA,
    FRACTION
  }

  private static final int FINEST = 128;

  /** Without an exponent, and without zeros at the end of its decimals. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal shortest = number.scale() == 0 ? number : number.stripTrailingZeros();
    return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
  }

  public String number(BigDecimal length) {
    BigDecimal plain = plain(length);
    if (style == Style.FRACTION && plain.scale() > 0 && plain.signum() > 0) {
      BigDecimal steps =
          plain(plain.remainder(BigDecimal.ONE).multiply(BigDecimal.valueOf(FINEST)));
      if (steps.scale() == 0) {
        int common = Integer.lowestOneBit(steps.intValue());
        String whole = plain.compareTo(BigDecimal.ONE) < 0 ? "" : plain.toBigInteger() + " ";
        return whole + steps.intValue() / common + "/" + FINEST / common;
      }
    }
    return style == Style.COMMA ? plain.toPlainString().replace('.', ',') : plain.toPlainString();
  }

  public String length(BigDecimal length) {
    return number(length) + (unit.isEmpty() ? "" : " " + unit);
  }

  /** Such as "600 x 400 mm". */
  public String size(BigDecimal width, BigDecimal height) {
    return number(width) + " x " + length(height);
  }
}
