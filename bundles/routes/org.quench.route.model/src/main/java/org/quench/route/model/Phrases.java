package org.quench.route.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.quench.io.SafeText;

/** The parts of a dispatch as a message names them. */
public record Phrases(Dispatch dispatch) {
  private static final int DECIMALS = 3;

  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(DECIMALS, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : "unlimited";
  }

  /** Such as {@code customer 12 (line 22)} or {@code "Bakery" (row 5)}. */
  public String site(int site) {
    OptionalInt line = dispatch.rows().get(site).line();
    return name(site)
        + (line.isEmpty()
            ? ""
            : (dispatch.isPublished() ? " (line " : " (row ") + line.getAsInt() + ")");
  }

  /** The same without its row. */
  public String name(int site) {
    String name = dispatch.network().sites().get(site).name();
    return dispatch.isPublished()
        ? (dispatch.network().isDepot(site) ? "depot " : "customer ") + name
        : SafeText.quoted(name);
  }

  public String vehicle(int kind) {
    return SafeText.quoted(dispatch.network().vehicles().get(kind).name());
  }

  public String load(double amount, int unit) {
    return withUnit(amount, dispatch.loadUnits().get(unit));
  }

  public String distance(double length) {
    return withUnit(length, dispatch.distanceUnit());
  }

  public String moment(double time) {
    return dispatch.times().moment(time);
  }

  private static String withUnit(double amount, String unit) {
    return number(amount) + (unit.isEmpty() ? "" : " " + SafeText.line(unit));
  }
}
