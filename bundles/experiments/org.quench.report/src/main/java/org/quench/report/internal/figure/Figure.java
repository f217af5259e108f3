package org.quench.report.internal.figure;

import org.quench.report.internal.chart.Chart;

/**
 * A drawing that goes into the page and into a file of its own.
 *
 * @param name of that file, without folder and ending
 */
public record Figure(String name, String caption, String svg, Layout layout) {
  /** How the page shows it. */
  public enum Layout {
    HALF,
    /**
     * Drawn by a problem, so it is kept in an image, where its styles and scripts reach nothing.
     */
    FOREIGN
  }

  static Figure of(String name, String caption, Chart chart) {
    return new Figure(name, caption, chart.toSvg(caption), Layout.HALF);
  }
}
