package org.quench.analysis.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as a report writes them, whatever the locale. */
public final class Numbers {
  /** Stands for a value that does not exist. */
  public static final String NONE = "–";

  private Numbers() {}

  /** Every digit, for programs. Empty for NaN. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == (long) value) {
      return Long.toString((long) value);
    }
    return Math.abs(value) < 1e-6
        ? Double.toString(value).replace('E', 'e')
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Six significant digits, but never fewer than the whole part has. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    return exact(
        Math.abs(value) >= 1e6
            ? Math.rint(value)
            : new BigDecimal(value).round(new MathContext(6)).doubleValue());
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : NONE;
  }

  /** Such as {@code 6,512,505}. */
  public static String count(double value) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    return Double.isInfinite(value) ? "∞" : String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  /** Such as {@code 0.013} or {@code 4.2e-15}. */
  public static String probability(double p) {
    return p >= 0.001 ? fixed(p, 3) : String.format(Locale.ROOT, "%.1e", p).replace("e-0", "e-");
  }

  /** Such as {@code 36%}. Only all is 100%, and only none is 0%. */
  public static String share(double part) {
    return Double.isNaN(part)
        ? NONE
        : fixed(part > 0 && part < 1 ? Math.max(1, Math.min(99, 100 * part)) : 100 * part, 0) + "%";
  }
}
