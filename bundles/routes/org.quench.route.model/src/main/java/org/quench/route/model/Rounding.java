package org.quench.route.model;

import java.util.Locale;

/** What becomes of the decimals of a straight line. */
public enum Rounding {
  NEAREST("each leg to the nearest whole number"),
  DIMACS("each leg cut to one decimal"),
  EXACT("no leg is rounded");

  private final String meaning;

  Rounding(String meaning) {
    this.meaning = meaning;
  }

  public double apply(double length) {
    return this == NEAREST
        ? Math.floor(length + 0.5)
        : this == DIMACS ? Math.floor(10 * length) / 10 : length;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }
}
