package org.quench.problem.qap.internal.table;

import java.math.BigDecimal;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Tells sums from names. */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)(grand |row |column |sub-?)?(totals?|sum|summe|summa|gesamt(summe|ergebnis)?|insgesamt|totaal|totale|somme|suma|razem|итого|合计|合計|[Σ∑])( \\(.*\\)| (in|out|from|to|(in|out)?flows?|inbound|outbound|sent|received|trips|costs?))?:?");

  private Totals() {}

  static boolean isLabel(String text) {
    return LABEL.matcher(text).matches();
  }

  /**
   * Whether the last of these lines is the sum of the others, in so many cells that it is no
   * chance.
   */
  static boolean endInSum(int lines, int cells, BiFunction<Integer, Integer, BigDecimal> value) {
    int telling = 0;
    for (int cell = 0; cell < cells; cell++) {
      BigDecimal sum = BigDecimal.ZERO;
      int parts = 0;
      for (int line = 0; line < lines - 1; line++) {
        sum = sum.add(value.apply(line, cell));
        parts += value.apply(line, cell).signum() == 0 ? 0 : 1;
      }
      if (sum.compareTo(value.apply(lines - 1, cell)) != 0) {
        return false;
      }
      telling += parts > 1 ? 1 : 0;
    }
    return telling > 1;
  }
}
