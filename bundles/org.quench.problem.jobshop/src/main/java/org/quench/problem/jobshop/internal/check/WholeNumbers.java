package org.quench.problem.jobshop.internal.check;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.io.SafeText;

/** Whole numbers as a spreadsheet may show them: 1200, 1200.00, 1200,0, 1,200, 1 200 or 1.2E+03. */
final class WholeNumbers {
  private static final int MOST_DIGITS = 18;
  private static final Pattern GROUPED =
      Pattern.compile(
          "(-?[1-9][0-9]{0,2}([.,'\\h\u2019])[0-9]{3}(?:\\2[0-9]{3}){0,4})(?:(?!\\2)[.,]0+)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?[0-9]{1,18}([.,][0-9]{0,20})?([eE][-+]?[0-9]{1,2})?");
  private static final Pattern ZERO_WITH_THREE_DECIMALS =
      Pattern.compile("(?<![0-9.])0\\.000(?![0-9])|(?<![0-9.,])0,000(?![0-9])");

  private final boolean hasThreeDecimals;

  /** 1.000 is a thousand, unless the file also has a 0.000. */
  WholeNumbers(String file) {
    hasThreeDecimals =
        (file.contains("0.000") || file.contains("0,000"))
            && ZERO_WITH_THREE_DECIMALS.matcher(file).find();
  }

  OptionalLong read(String cell) {
    if (!cell.isEmpty() && cell.length() <= MOST_DIGITS && isDigits(cell)) {
      return OptionalLong.of(Long.parseLong(cell));
    }
    String text = SafeText.fromCell(cell).replace('\u2212', '-');
    boolean isDecimal = DECIMAL.matcher(text).matches();
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && !(isDecimal && hasThreeDecimals)) {
      return OptionalLong.of(Long.parseLong(grouped.group(1).replace(grouped.group(2), "")));
    }
    if (isDecimal) {
      BigDecimal number = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
      if (number.scale() <= 0 && number.precision() - number.scale() <= MOST_DIGITS) {
        return OptionalLong.of(number.longValue());
      }
    }
    return OptionalLong.empty();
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
