package org.quench.points;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.table.Cell;

/** An angle as maps give it: 48.137, 48,137, 48.137° N or 48°08'13"N. A mark is always decimal. */
final class Degrees {
  private static final String NUMBER =
      "(\\d{1,3}(?:[.,]\\d{0,30})?(?:E[+-]?\\d{1,2})?|[.,]\\d{1,30})";
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([+\\-\u2212]?)"
              + NUMBER
              + "(?: ?[°º](?: ?"
              + NUMBER
              + " ?['′’](?: ?"
              + NUMBER
              + " ?(?:[\"″”]|''))?)?)? ?([NSEW]?)");

  private Degrees() {}

  static boolean isOne(Cell cell) {
    return ANGLE.matcher(cell.text()).matches();
  }

  static boolean isOne(Cell cell, String sides, int limit) {
    try {
      read(cell, "", sides, limit);
      return true;
    } catch (InputException other) {
      return false;
    }
  }

  /**
   * Reads a cell.
   *
   * @param sides the letter of the positive side, and that of the negative
   */
  static double read(Cell cell, String meaning, String sides, int limit) {
    Matcher parts = ANGLE.matcher(cell.text());
    boolean isAngle = parts.matches();
    String side = isAngle ? parts.group(5).toUpperCase(Locale.ROOT) : "";
    if (!isAngle || !sides.contains(side) || !side.isEmpty() && !parts.group(1).isEmpty()) {
      throw new InputException(
          "%s %s is not an angle. Write it as 48.137, -48.137 or 48°08'13\"%s."
              .formatted(meaning, cell.quoted(), sides.charAt(0)));
    }
    double degrees =
        number(parts.group(2)) + number(parts.group(3)) / 60 + number(parts.group(4)) / 3600;
    if (degrees > limit) {
      throw new InputException(
          "%s %s is not between -%s and %s degrees. Check its decimal mark."
              .formatted(meaning, cell.quoted(), limit, limit));
    }
    boolean isNegative = side.equals(sides.substring(1)) || parts.group(1).matches("[^+]");
    return isNegative ? -degrees : degrees;
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
