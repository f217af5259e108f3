package org.quench.problem.binpacking.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.itemlists.Amounts;

/** A bar for each bin, as SVG with attributes alone, so that a page can hold many pictures. */
final class BinPicture {
  record Piece(int number, String name, BigDecimal size) {}

  /**
   * What is drawn.
   *
   * @param materials that of each bin, or an empty text
   * @param content is asked for only of the bins that are drawn
   */
  record Bins(
      BigDecimal capacity,
      BigDecimal kerf,
      List<String> materials,
      IntFunction<List<Piece>> content) {
    int count() {
      return materials.size();
    }
  }

  /** A bin's bar, or the name of its material above it. */
  private record Line(int bin, boolean isHeading) {}

  private static final int MOST_BINS = 600;
  private static final int MOST_PIECES_OF_A_BIN = 100;
  private static final int FEWEST_ROWS_OF_A_COLUMN = 25;
  private static final int MOST_COLUMNS = 4;
  private static final int WIDTH = 1100;
  private static final int MARGIN = 16;
  private static final int TOP = 62;
  private static final int ROW = 22;
  private static final int BAR = 18;
  private static final int LABEL = 34;
  private static final double LETTER = 6.6;
  private static final String MUTED = "#566170";
  private static final double THINNEST_CUT = 1;
  private static final String CUT = "#1b2430";
  private static final String EMPTY = "#f6dcc8";
  private static final List<String> FILLS = List.of("#8fb8e6", "#b4d0ef");

  private final Bins bins;
  private final StringBuilder svg = new StringBuilder();

  BinPicture(String title, Bins bins) {
    this.bins = bins;
    int drawn = Math.min(MOST_BINS, bins.count());
    List<List<Line>> columns = columns(drawn);
    int rows = columns.stream().mapToInt(List::size).max().orElse(0);
    int height = TOP + rows * ROW + MARGIN;
    svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" width="%1$s" height="%2$s" \
        role="img" font-family="sans-serif" font-size="11" fill="#1b2430">
        <title>%s</title><rect width="%1$s" height="%2$s" fill="#fff"/>
        """
            .formatted(WIDTH, height, SafeText.xml(title)));
    text(MARGIN, 26, title, "font-size=\"17\" font-weight=\"bold\"");
    text(MARGIN, 46, subtitle(drawn), "font-size=\"13\" fill=\"" + MUTED + "\"");
    double columnWidth = (WIDTH - 2.0 * MARGIN) / columns.size();
    for (int column = 0; column < columns.size(); column++) {
      double left = MARGIN + column * columnWidth + LABEL;
      int top = TOP;
      for (Line line : columns.get(column)) {
        if (line.isHeading()) {
          drawHeading(line.bin(), left, top, columnWidth - LABEL);
        } else {
          drawBin(line.bin(), left, top, columnWidth - LABEL);
        }
        top += ROW;
      }
    }
    svg.append("</svg>\n");
  }

  /** Each column names its first material anew. */
  private List<List<Line>> columns(int drawn) {
    int count = Math.min(MOST_COLUMNS, 1 + (drawn - 1) / FEWEST_ROWS_OF_A_COLUMN);
    int rows = (drawn + count - 1) / count;
    List<List<Line>> columns = Stream.<List<Line>>generate(ArrayList::new).limit(count).toList();
    for (int bin = 0; bin < drawn; bin++) {
      String material = bins.materials().get(bin);
      if (!material.isEmpty()
          && (bin % rows == 0 || !material.equals(bins.materials().get(bin - 1)))) {
        columns.get(bin / rows).add(new Line(bin, true));
      }
      columns.get(bin / rows).add(new Line(bin, false));
    }
    return columns;
  }

  private void drawHeading(int bin, double left, int top, double width) {
    String material = bins.materials().get(bin);
    String count =
        ": " + Quantities.format(Collections.frequency(bins.materials(), material), "bin");
    int letters = (int) (width / LETTER) - count.length();
    String name =
        material.codePointCount(0, material.length()) <= letters
            ? material
            : material.substring(0, material.offsetByCodePoints(0, letters - 1)) + "…";
    text(left, top + 16, name + count, "font-weight=\"bold\"");
  }

  private String subtitle(int drawn) {
    return "%s of capacity %s%s. Items are blue, %sand unused room is orange."
        .formatted(
            Quantities.format(bins.count(), "bin"),
            Amounts.text(bins.capacity()),
            drawn < bins.count() ? ", of which the first " + drawn + " are drawn" : "",
            bins.kerf().signum() > 0 ? "cuts of " + Amounts.text(bins.kerf()) + " are dark, " : "");
  }

  private void drawBin(int bin, double left, int top, double width) {
    List<Piece> pieces = bins.content().apply(bin);
    BigDecimal load = pieces.stream().map(Piece::size).reduce(BigDecimal.ZERO, BigDecimal::add);
    String summary =
        "bin %s: %s, filled to %s"
            .formatted(bin + 1, Quantities.format(pieces.size(), "item"), Amounts.text(load));
    text(left - 5, top + 13, "" + (bin + 1), "text-anchor=\"end\" fill=\"" + MUTED + "\"");
    box(left, top, width, EMPTY, summary);
    double scale = bins.capacity().signum() > 0 ? width / bins.capacity().doubleValue() : 0;
    if (pieces.size() > MOST_PIECES_OF_A_BIN) {
      box(
          left,
          top,
          scale * (load.doubleValue() + (pieces.size() - 1) * bins.kerf().doubleValue()),
          FILLS.get(0),
          summary);
      return;
    }
    double x = left;
    for (int index = 0; index < pieces.size(); index++) {
      double length = scale * pieces.get(index).size().doubleValue();
      drawPiece(pieces.get(index), x, top, length, FILLS.get(index % FILLS.size()));
      x += length;
      double cut = Math.min(scale * bins.kerf().doubleValue(), left + width - x);
      if (cut > 0.005) {
        box(x - Math.max(0, THINNEST_CUT - cut), top, Math.max(THINNEST_CUT, cut), CUT, "cut");
        x += cut;
      }
    }
  }

  private void drawPiece(Piece piece, double left, int top, double width, String fill) {
    String name = piece.name().isEmpty() ? "#" + piece.number() : piece.name();
    String full = name + ": " + Amounts.text(piece.size());
    box(left, top, width, fill, full);
    Stream.of(full, name, "#" + piece.number())
        .filter(label -> label.length() * LETTER + 4 <= width)
        .findFirst()
        .ifPresent(
            label ->
                text(
                    left + width / 2,
                    top + 13,
                    label,
                    "text-anchor=\"middle\" pointer-events=\"none\""));
  }

  private void box(double left, int top, double width, String fill, String hint) {
    svg.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"><title>%s</title></rect>\n"
            .formatted(rounded(left), top, rounded(width), BAR, fill, SafeText.xml(hint)));
  }

  private void text(double x, int y, String content, String attributes) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" %s>%s</text>\n"
            .formatted(rounded(x), y, attributes, SafeText.xml(content)));
  }

  private static double rounded(double coordinate) {
    return Math.round(100 * coordinate) / 100.0;
  }

  @Override
  public String toString() {
    return svg.toString();
  }
}
