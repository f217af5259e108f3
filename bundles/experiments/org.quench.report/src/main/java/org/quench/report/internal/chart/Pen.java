package org.quench.report.internal.chart;

import java.util.List;
import org.quench.analysis.text.Words;

/**
 * How one series is drawn in every figure.
 *
 * @param index picks the colour, the marker and the dashes
 * @param remark follows the label in a legend; mostly empty
 */
public record Pen(String label, int index, String remark) {
  /** Okabe and Ito's colours, which the colour-blind can tell apart, and three darker ones. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222", "#882255",
          "#7a7a1e", "#5e3cb5");

  private static final List<String> DASHES =
      List.of("none", "7 3", "2 2.5", "9 3 2 3", "14 4", "7 2.5 2 2.5 2 2.5");

  /** How many pens differ in their marker or their dashes, and so also in grey. */
  public static final int DISTINCT = 30;

  public Pen(String label, int index) {
    this(label, index, "");
  }

  public Pen remarking(String text) {
    return new Pen(label, index, " (" + text + ")");
  }

  /** The label within so many letters, with the remark. */
  String name(int letters) {
    return Words.shortened(label, Math.max(8, letters - remark.length())) + remark;
  }

  void mark(Svg svg, double x, double y) {
    Marker[] markers = Marker.values();
    boolean hollow = index % 2 == 1;
    markers[index % markers.length].draw(svg, x, y, hollow ? "#fff" : colour());
  }

  String colour() {
    return COLOURS.get(index % COLOURS.size());
  }

  String dashes() {
    return DASHES.get(index % DASHES.size());
  }
}
