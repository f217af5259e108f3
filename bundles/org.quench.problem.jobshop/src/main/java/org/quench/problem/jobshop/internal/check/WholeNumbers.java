package org.quench.problem.jobshop.internal.check;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.quench.io.SafeText;

/** A whole number as a spreadsheet may show it: 1200, 1200.00, 1200,0, 1,200, 1 200 or 1.2E+03. */
final class WholeNumbers {
  private static final int MOST_DIGITS = 18;
  private static final Pattern GROUPED =
      Pattern.compile(
          "(-?[1-9][0-9]{0,2}([.,'\\h\u2019])[0-9]{3}(?:\\2[0-9]{3}){0,4})(?:(?!\\2)[.,]0+)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?[0-9]{1,18}([.,][0-9]{0,20})?([eE][-+]?[0-9]{1,2})?");

  private WholeNumbers() {}

  /** What a cell can mean: nothing, one number, or for a cell such as 1.000 two. */
  static long[] readings(String cell) {
    if (!cell.isEmpty() && cell.length() <= MOST_DIGITS && isDigits(cell)) {
      return new long[] {Long.parseLong(cell)};
    }
    String text = SafeText.fromCell(cell).replace('\u2212', '-');
    LongStream.Builder readings = LongStream.builder();
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      readings.add(Long.parseLong(grouped.group(1).replace(grouped.group(2), "")));
    }
    if (DECIMAL.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
      if (number.scale() <= 0 && number.precision() - number.scale() <= MOST_DIGITS) {
        readings.add(number.longValue());
      }
    }
    return readings.build().toArray();
  }

  private static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
