package org.quench.sheet.print;

import java.util.List;

/**
 * How a sheet's drawing and lists share one page of A4 or Letter. The lists get smaller first, and
 * then the drawing. Where that would not do either, the lists run on to the next page.
 *
 * @param isDense whether the lists have three columns of small print, and not two
 * @param percent the drawing's share of the page's width
 */
record Fitting(boolean isDense, int percent) {
  /** In millimetres, below the heading. */
  private static final double WIDTH = 190;

  private static final double HEIGHT = 236;
  private static final double MARGINS = 0.05;

  private static final int NEARLY_WHOLE = 90;
  private static final int SMALLEST_PERCENT = 70;

  /** The headings and titles of the lists take so many rows. */
  private static final int HEADINGS = 9;

  /**
   * For so many lines.
   *
   * @param parts the rows of the list of parts, whose texts may wrap
   * @param otherRows how many rows the other lists have
   * @param shape the sheet's shorter side over its longer one
   */
  static Fitting of(List<List<String>> parts, int otherRows, double shape) {
    double drawing = WIDTH * (Math.min(shape, SheetPage.TALLEST) + MARGINS);
    int roomy =
        (int) Math.min(100, 100 * (HEIGHT - listsHeight(parts, otherRows, 2, 4.8, 20)) / drawing);
    if (roomy >= NEARLY_WHOLE) {
      return new Fitting(false, roomy);
    }
    int percent =
        (int) Math.min(100, 100 * (HEIGHT - listsHeight(parts, otherRows, 3, 3.8, 12)) / drawing);
    return new Fitting(true, percent < SMALLEST_PERCENT ? 100 : percent);
  }

  private static double listsHeight(
      List<List<String>> parts, int otherRows, int columns, double row, int lettersOfALine) {
    int lines =
        parts.stream()
            .mapToInt(
                cells ->
                    1 + cells.stream().mapToInt(String::length).max().orElse(0) / lettersOfALine)
            .sum();
    return row * Math.ceil((double) (lines + otherRows + HEADINGS) / columns);
  }
}
