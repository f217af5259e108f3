package org.quench.report.internal.chart;

/** The shapes that tell series apart without colour. Each comes filled and hollow. */
enum Marker {
  CIRCLE(""),
  SQUARE("m-3 -3h6v6h-6z"),
  TRIANGLE("m0 -4.4l4 7h-8z"),
  DIAMOND("m0 -4.4l4 4.4l-4 4.4l-4 -4.4z"),
  WEDGE("m0 4.4l4 -7h-8z");

  /** The path from its centre on. */
  private final String outline;

  Marker(String outline) {
    this.outline = outline;
  }

  void draw(Svg svg, double x, double y, String fill) {
    if (this == CIRCLE) {
      svg.element("circle", "cx", x, "cy", y, "r", 3.2, "fill", fill);
    } else {
      svg.element("path", "d", "M" + Svg.number(x) + " " + Svg.number(y) + outline, "fill", fill);
    }
  }
}
