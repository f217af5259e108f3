package org.quench.report.internal.chart;

/** A framed area with two axes, on which series are drawn in the axes' units. */
public final class Plot {
  private static final String GRID = "#e6e6e6";
  private static final String FRAME = "#777";

  /** Pixels of a line from one marker to the next. */
  private static final double MARKER_GAP = 85;

  /** In pixels. */
  record Area(double left, double top, double width, double height) {
    double right() {
      return left + width;
    }

    double bottom() {
      return top + height;
    }
  }

  private final Svg svg;
  private final Area area;
  private final Axis horizontal;
  private final Axis vertical;

  Plot(Svg svg, Area area, Axis horizontal, Axis vertical) {
    this.svg = svg;
    this.area = area;
    this.horizontal = horizontal;
    this.vertical = vertical;
    horizontal
        .ticks()
        .forEach(
            tick -> svg.rule(x(tick.value()), area.top(), x(tick.value()), area.bottom(), GRID));
    vertical
        .ticks()
        .forEach(
            tick -> svg.rule(area.left(), y(tick.value()), area.right(), y(tick.value()), GRID));
    svg.element(
        "rect",
        "x",
        area.left(),
        "y",
        area.top(),
        "width",
        area.width(),
        "height",
        area.height(),
        "fill",
        "none",
        "stroke",
        FRAME);
  }

  /** Leaves out a label that would touch the one before. */
  void labelBottom() {
    double last = Double.NEGATIVE_INFINITY;
    double lastWidth = 0;
    for (Axis.Tick tick : horizontal.ticks()) {
      double x = x(tick.value());
      if (Math.abs(x - last) > (lastWidth + tick.width()) / 2 + 4) {
        svg.rule(x, area.bottom(), x, area.bottom() + 4, FRAME);
        svg.power(x, area.bottom() + 18, "middle", tick.label(), tick.exponent());
        last = x;
        lastWidth = tick.width();
      }
    }
  }

  void labelLeft() {
    for (Axis.Tick tick : vertical.ticks()) {
      double y = y(tick.value());
      svg.rule(area.left() - 4, y, area.left(), y, FRAME);
      svg.power(area.left() - 7, y + 4, "end", tick.label(), tick.exponent());
    }
  }

  /** All marks that {@code drawing} makes get the pen's colour and the tooltip. */
  public void series(Pen pen, String tooltip, Runnable drawing) {
    svg.series(pen, tooltip, drawing);
  }

  /** Joins the points. It passes over NaN, and has a gap at what is infinite. */
  public void line(Pen pen, double[] xs, double[] ys) {
    stroke(pen, xs, ys, 1.8);
  }

  /** A faint line in the pen's dashes, which tells in grey whose band it borders. */
  public void edge(Pen pen, double[] xs, double[] ys) {
    stroke(pen, xs, ys, 0.5);
  }

  private void stroke(Pen pen, double[] xs, double[] ys, double thickness) {
    Outline outline = new Outline();
    for (int index = 0; index < xs.length; index++) {
      if (Double.isFinite(xs[index] + ys[index])) {
        outline.add(x(xs[index]), y(ys[index]));
      } else if (Double.isInfinite(xs[index] + ys[index])) {
        outline.lift();
      }
    }
    svg.element(
        "path",
        "d",
        outline,
        "fill",
        "none",
        "stroke-width",
        thickness,
        "stroke-linejoin",
        "round",
        "stroke-dasharray",
        pen.dashes());
  }

  /** Markers along a line. Each pen begins elsewhere, so that lines on top of each other show. */
  public void markers(Pen pen, double[] xs, double[] ys) {
    double ahead = MARKER_GAP * (0.15 + pen.index() * 0.382 % 1);
    for (int index = 1; index < xs.length; index++) {
      if (Double.isFinite(xs[index - 1] + ys[index - 1] + xs[index] + ys[index])) {
        double x = x(xs[index - 1]);
        double y = y(ys[index - 1]);
        double across = x(xs[index]) - x;
        double down = y(ys[index]) - y;
        double length = Math.hypot(across, down);
        for (; ahead < length; ahead += MARKER_GAP) {
          pen.mark(svg, x + across * ahead / length, y + down * ahead / length);
        }
        ahead -= length;
      }
    }
  }

  /** Shades between two curves, up to the frame where one is infinite. Overlaps get darker. */
  public void band(double[] xs, double[] lower, double[] upper) {
    Outline outline = new Outline();
    for (int index = 0; index < xs.length; index++) {
      add(outline, xs[index], lower[index]);
    }
    for (int index = xs.length - 1; index >= 0; index--) {
      add(outline, xs[index], upper[index]);
    }
    svg.element("path", "d", outline, "stroke", "none", "fill-opacity", "0.11");
  }

  public void marker(Pen pen, double x, double y) {
    pen.mark(svg, x(x), y(y));
  }

  /** Words at the right edge of a row, or at its left. */
  public void remark(double y, String text, boolean atRight) {
    svg.text(
        atRight ? area.right() - 4 : area.left() + 4,
        y(y) + 3.5,
        atRight ? "end" : "start",
        text,
        "font-size",
        10);
  }

  /** One of many dots, which may overlap. */
  public void speck(double x, double y) {
    svg.element("circle", "cx", x(x), "cy", y(y), "r", 1.8, "stroke", "none", "opacity", 0.5);
  }

  public void segment(double x1, double y1, double x2, double y2, double thickness) {
    svg.element(
        "line", "x1", x(x1), "y1", y(y1), "x2", x(x2), "y2", y(y2), "stroke-width", thickness);
  }

  /** A faint dotted line from a point to the right edge. */
  public void onwards(double x, double y) {
    svg.element(
        "line", "x1", x(x), "y1", y(y), "x2", area.right(), "y2", y(y), "stroke-dasharray", "1 3");
  }

  public void box(double x1, double y1, double x2, double y2) {
    svg.element(
        "rect",
        "x",
        Math.min(x(x1), x(x2)),
        "y",
        Math.min(y(y1), y(y2)),
        "width",
        Math.abs(x(x2) - x(x1)),
        "height",
        Math.abs(y(y2) - y(y1)),
        "fill-opacity",
        "0.15");
  }

  /** A dashed vertical line, named above the frame. */
  public void mark(double x, String label) {
    svg.element(
        "line",
        "x1",
        x(x),
        "y1",
        area.top(),
        "x2",
        x(x),
        "y2",
        area.bottom(),
        "stroke",
        FRAME,
        "stroke-dasharray",
        "4 3");
    svg.text(x(x), area.top() - 4, "middle", label, "font-size", 10);
  }

  private void add(Outline outline, double x, double y) {
    if (!Double.isNaN(x + y)) {
      outline.add(x(x), y(y));
    }
  }

  private double x(double value) {
    return area.left() + area.width() * within(horizontal.fraction(value));
  }

  private double y(double value) {
    return area.bottom() - area.height() * within(vertical.fraction(value));
  }

  private static double within(double fraction) {
    return Math.max(0, Math.min(1, fraction));
  }
}
