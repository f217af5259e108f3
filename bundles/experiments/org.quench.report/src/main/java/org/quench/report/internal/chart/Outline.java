package org.quench.report.internal.chart;

/** The data of an SVG path, without the points in the middle of a level stretch. */
final class Outline {
  private final StringBuilder data = new StringBuilder();
  private String level = "";
  private String levelEnd = "";
  private boolean isLifted = true;

  void add(double x, double y) {
    String height = Svg.number(y);
    if (height.equals(level)) {
      levelEnd = "H" + Svg.number(x);
      return;
    }
    data.append(levelEnd)
        .append(isLifted ? "M" : "L")
        .append(Svg.number(x))
        .append(' ')
        .append(height);
    isLifted = false;
    level = height;
    levelEnd = "";
  }

  /** The next point is not joined to the last. */
  void lift() {
    isLifted = true;
    level = "";
  }

  @Override
  public String toString() {
    return data + levelEnd;
  }
}
