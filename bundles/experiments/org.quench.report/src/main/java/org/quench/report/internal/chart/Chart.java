package org.quench.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.quench.analysis.text.Words;

/** Lays out one figure: plots that share their axes, the axes' titles and a legend. */
public final class Chart {
  private static final double WIDTH = 560;
  private static final double PLOT_HEIGHT = 270;
  private static final double PANEL_HEIGHT = 130;
  private static final double ROW_HEIGHT = 26;
  private static final double LINE_HEIGHT = 17;
  private static final double MARGIN = 18;
  private static final double PANEL_GAP = 14;
  private static final double KEY_WIDTH = 58;
  private static final int MOST_PANEL_ROWS = 4;
  private static final int LETTERS_OVER_A_NARROW_PANEL = 20;

  private final Svg svg = new Svg();
  private final Axis horizontal;
  private final Axis vertical;
  private final double left;

  private double height;

  public Chart(Axis horizontal, Axis vertical) {
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.left = vertical.widestLabel() + (vertical.title().isEmpty() ? 14 : 34);
  }

  /** The figure's only plot. */
  public Plot plot() {
    return single(PLOT_HEIGHT);
  }

  /** The figure's only plot, as high as the categories of its vertical axis need. */
  public Plot rows() {
    int rows = vertical.ticks().size();
    return single(Math.min(2 * ROW_HEIGHT * rows, Math.max(PLOT_HEIGHT, ROW_HEIGHT * rows)));
  }

  /** How many panels a figure of these pens holds, so that it fits on a printed page. */
  public static int panelsPerFigure(List<Pen> pens) {
    return MOST_PANEL_ROWS * panelColumns(pens);
  }

  private static int panelColumns(List<Pen> pens) {
    return pens.stream()
            .allMatch(pen -> pen.name(Integer.MAX_VALUE).length() <= LETTERS_OVER_A_NARROW_PANEL)
        ? 3
        : 2;
  }

  /** A small plot for each pen, under its name. */
  public List<Plot> panels(List<Pen> headings) {
    int columns = panelColumns(headings);
    double step = (WIDTH - left - MARGIN + PANEL_GAP) / columns;
    List<Plot> plots = new ArrayList<>();
    for (int index = 0; index < headings.size(); index++) {
      double top = MARGIN + 4 + index / columns * (PANEL_HEIGHT + 2 * MARGIN + 10);
      Plot.Area area =
          new Plot.Area(left + index % columns * step, top, step - PANEL_GAP, PANEL_HEIGHT);
      Plot plot = new Plot(svg, area, horizontal, vertical);
      svg.text(
          area.left(),
          top - 6,
          "start",
          Svg.fitted(headings.get(index)::name, area.width()),
          "font-weight",
          "bold");
      plot.labelBottom();
      if (index % columns == 0) {
        plot.labelLeft();
      }
      plots.add(plot);
      height = area.bottom();
    }
    nameAxes();
    return plots;
  }

  /** Names the pens below the plot, in as many columns as fit. */
  public void legend(List<Pen> pens) {
    List<String> labels =
        pens.stream().map(pen -> Svg.fitted(pen::name, WIDTH - KEY_WIDTH - 2 * MARGIN)).toList();
    double step = labels.stream().mapToDouble(Svg::widthOf).max().orElse(0) + KEY_WIDTH + 14;
    int columns = (int) Math.max(1, Math.min(pens.size(), (WIDTH - MARGIN) / step));
    double start =
        Math.max(
            MARGIN / 2,
            Math.min(left + (WIDTH - MARGIN - left - columns * step) / 2, WIDTH - columns * step));
    for (int index = 0; index < pens.size(); index++) {
      Pen pen = pens.get(index);
      String label = labels.get(index);
      double x = start + index % columns * step;
      double y = height + 8 + index / columns * LINE_HEIGHT;
      svg.series(
          pen,
          pen.label(),
          () -> {
            svg.element(
                "line",
                "x1",
                x,
                "y1",
                y,
                "x2",
                x + KEY_WIDTH - 6,
                "y2",
                y,
                "stroke-width",
                1.8,
                "stroke-dasharray",
                pen.dashes());
            pen.mark(svg, x + KEY_WIDTH - 12, y);
            svg.text(x + KEY_WIDTH, y + 4, "start", label);
          });
    }
    height += (pens.size() + columns - 1) / columns * LINE_HEIGHT + 4;
  }

  /** The finished figure. The title is for screen readers: a paper sets its own caption. */
  public String toSvg(String title) {
    return svg.document(title, WIDTH, height);
  }

  private Plot single(double plotHeight) {
    Plot plot =
        new Plot(
            svg,
            new Plot.Area(left, MARGIN, WIDTH - left - MARGIN, plotHeight),
            horizontal,
            vertical);
    plot.labelBottom();
    plot.labelLeft();
    height = MARGIN + plotHeight;
    nameAxes();
    return plot;
  }

  private void nameAxes() {
    svg.text(
        (left + WIDTH - MARGIN) / 2,
        height + 37,
        "middle",
        Words.shortened(horizontal.title(), 70));
    svg.text(
        -(MARGIN + height) / 2,
        16,
        "middle",
        Words.shortened(vertical.title(), 50),
        "transform",
        "rotate(-90)");
    height += 48;
  }
}
