package org.quench.sheet.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.sheet.model.Notation;

/** One sheet to scale, with its longer side across. */
final class Drawing {
  private static final String OUTLINE = "stroke=\"" + Canvas.INK + "\" stroke-width=\"0.8\"";
  private static final String WASTE = "fill=\"#c9cdd2\" " + OUTLINE;
  private static final String PART = "fill=\"#eaf2fc\" " + OUTLINE;
  private static final String OFFCUT =
      "fill=\"#fff\" stroke=\"#2b7a3d\" stroke-width=\"0.8\" stroke-dasharray=\"5 3\"";
  private static final String RED = "#b3261e";
  private static final String BOLD = "font-weight=\"bold\"";
  private static final double SMALLEST_FONT = 0.7;

  /** On the canvas. */
  private record Frame(double left, double top, double width, double height) {
    double middle() {
      return left + width / 2;
    }

    double centre() {
      return top + height / 2;
    }
  }

  private final Canvas canvas;
  private final Diagram diagram;
  private final Notation notation;
  private final double font;

  /** The axis that runs from left to right. */
  private final int across;

  /** Where keys and the numbers of cuts stand. */
  private final List<Frame> taken = new ArrayList<>();

  private double left;
  private double top;
  private double scale;

  Drawing(Canvas canvas, Diagram diagram, Notation notation, double font) {
    this.canvas = canvas;
    this.diagram = diagram;
    this.notation = notation;
    this.font = font;
    across = acrossOf(diagram);
  }

  static int acrossOf(Diagram diagram) {
    return diagram.sheet().width().compareTo(diagram.sheet().height()) >= 0 ? 0 : 1;
  }

  static double longSide(Diagram diagram) {
    return diagram.sheet().length(acrossOf(diagram)).doubleValue();
  }

  static double shortSide(Diagram diagram) {
    return diagram.sheet().length(1 - acrossOf(diagram)).doubleValue();
  }

  /** Draws the sheet, its parts and these offcuts, with its corner at a point. */
  void draw(double x, double y, double unit, List<Area> offcuts) {
    left = x;
    top = y;
    scale = unit;
    box(diagram.sheet(), WASTE, "");
    for (Area offcut : offcuts) {
      String size = notation.size(offcut.width(), offcut.height());
      box(offcut, OFFCUT, "offcut, " + size);
      Frame frame = frame(offcut);
      boolean isUpright =
          frame.height > frame.width && Canvas.widthOf("offcut " + size) * font > frame.width;
      Stream.of("offcut " + size, size, "offcut")
          .filter(text -> fits(text, font, frame, isUpright))
          .findFirst()
          .ifPresent(
              text ->
                  canvas.label(
                      frame.middle(), frame.centre(), font, isUpright, text, "fill=\"#2b7a3d\""));
    }
    for (Diagram.Tile tile : diagram.tiles()) {
      box(
          tile.area(),
          PART,
          (tile.key() + " " + tile.name()).strip()
              + ", "
              + notation.size(tile.area().width(), tile.area().height()));
      label(tile);
    }
  }

  private Frame frame(Area area) {
    return new Frame(
        left + scale * area.start(across).doubleValue(),
        top + scale * area.start(1 - across).doubleValue(),
        scale * area.length(across).doubleValue(),
        scale * area.length(1 - across).doubleValue());
  }

  private void box(Area area, String attributes, String hint) {
    Frame frame = frame(area);
    canvas.box(frame.left, frame.top, frame.width, frame.height, attributes, hint);
  }

  private static boolean fits(String text, double size, Frame frame, boolean isUpright) {
    return Canvas.widthOf(text) * size + 2 <= (isUpright ? frame.height : frame.width)
        && size <= (isUpright ? frame.width : frame.height);
  }

  /** Measures stand along their edges. A part with no room for them has its key at least. */
  private void label(Diagram.Tile tile) {
    Frame frame = frame(tile.area());
    String wide = notation.number(tile.area().length(across));
    String high = notation.number(tile.area().length(1 - across));
    double band = 1.25 * font;
    if (frame.height < 2.6 * band
        || frame.width < 2.6 * band
        || (Canvas.widthOf(wide) + 1.5) * font > frame.width
        || (Canvas.widthOf(high) + 1.5) * font > frame.height) {
      boolean isUpright = frame.height > frame.width;
      name(tile, frame, isUpright, " " + (isUpright ? high + " x " + wide : wide + " x " + high));
      return;
    }
    canvas.label(frame.middle(), frame.top + 0.6 * band, 0.9 * font, false, wide, "");
    canvas.label(frame.left + 0.6 * band, frame.centre(), 0.9 * font, true, high, "");
    Frame inner =
        new Frame(
            frame.left + band,
            frame.top + band,
            frame.width - 1.4 * band,
            frame.height - 1.4 * band);
    boolean isUpright =
        inner.height > 1.3 * inner.width
            && !fits(tile.key() + " " + tile.name(), font, inner, false);
    name(tile, inner, isUpright, "");
    if (tile.isFixed()
        && (isUpright ? inner.width : inner.height) > 4.5 * font
        && (isUpright ? inner.height : inner.width) > 3 * font) {
      arrow(
          inner.middle() + (isUpright ? 1.6 * font : 0),
          inner.centre() + (isUpright ? 0 : 1.6 * font),
          0.8 * font);
    }
  }

  private void name(Diagram.Tile tile, Frame frame, boolean isUpright, String measures) {
    double room = ((isUpright ? frame.height : frame.width) - 4) / font;
    double size = Math.min(font, isUpright ? frame.width : frame.height);
    String named = (tile.key() + " " + tile.name()).strip();
    Optional<String> text =
        Stream.of(named + "," + measures, tile.key() + "," + measures)
            .filter(each -> !measures.isEmpty() && Canvas.widthOf(each) <= room)
            .findFirst();
    String shown = text.orElseGet(() -> Canvas.shortened(named, room));
    if (shown.length() > tile.key().length() + (shown.equals(named) ? 0 : 5)
        && size >= SMALLEST_FONT * font) {
      write(tile, frame, size, isUpright, shown);
      return;
    }
    double level = Math.min(font, Math.min(frame.height, frame.width / Canvas.widthOf(tile.key())));
    double upright =
        Math.min(font, Math.min(frame.width, frame.height / Canvas.widthOf(tile.key())));
    boolean isTurned = level < SMALLEST_FONT * font && upright > level;
    // Too small a key would be a blot, so that of a sliver reaches over its edges.
    if (Math.max(frame.width, frame.height) >= SMALLEST_FONT * font * Canvas.widthOf(tile.key())) {
      write(
          tile,
          frame,
          Math.max(SMALLEST_FONT * font, isTurned ? upright : level),
          isTurned,
          tile.key());
    }
  }

  /** A text that begins with the tile's key. */
  private void write(Diagram.Tile tile, Frame frame, double size, boolean isUpright, String text) {
    canvas.label(frame.middle(), frame.centre(), size, isUpright, text, BOLD);
    double half = Canvas.widthOf(text) * size / 2;
    double key = Canvas.widthOf(tile.key()) * size;
    taken.add(
        isUpright
            ? new Frame(frame.middle() - 0.4 * size, frame.centre() + half - key, 0.8 * size, key)
            : new Frame(frame.middle() - half, frame.centre() - 0.4 * size, key, 0.8 * size));
  }

  /** With two heads, along the grain. */
  void arrow(double x, double y, double half) {
    double dx = diagram.grain() == across ? 1 : 0;
    double dy = 1 - dx;
    double head = 0.3 * font;
    String stroke = "stroke=\"" + Canvas.MUTED + "\" stroke-width=\"1\"";
    canvas.line(stroke, x - dx * half, y - dy * half, x + dx * half, y + dy * half);
    for (int sign : new int[] {-1, 1}) {
      double tipX = x + sign * dx * half;
      double tipY = y + sign * dy * half;
      canvas.line(
          stroke,
          tipX - sign * dx * head - dy * head,
          tipY - sign * dy * head - dx * head,
          tipX,
          tipY,
          tipX - sign * dx * head + dy * head,
          tipY - sign * dy * head + dx * head);
    }
  }

  /** Each as a line, with its number where that hides no other. */
  void drawCuts(List<Sawing.Cut> cuts, BigDecimal kerf) {
    List<Frame> lines = cuts.stream().map(cut -> lineOf(cut, kerf)).toList();
    lines.forEach(
        line ->
            canvas.line(
                "stroke=\"" + RED + "\" stroke-width=\"1\"",
                line.left,
                line.top,
                line.left + line.width,
                line.top + line.height));

    for (int index = 0; index < cuts.size(); index++) {
      Frame line = lines.get(index);
      String number = Integer.toString(cuts.get(index).number());
      double size = 0.8 * font;
      double width = (Canvas.widthOf(number) + 0.4) * size;
      double length = line.width + line.height;
      for (double back = Math.min(0.9 * font, length / 2); back < length; back += 0.5 * font) {
        double share = 1 - back / length;
        Frame badge =
            new Frame(
                line.left + share * line.width - width / 2,
                line.top + share * line.height - 0.55 * size,
                width,
                1.1 * size);
        if (length > font && taken.stream().noneMatch(other -> overlap(badge, other))) {
          taken.add(badge);
          canvas.box(
              badge.left,
              badge.top,
              badge.width,
              badge.height,
              "fill=\"#fff\" stroke=\"" + RED + "\" stroke-width=\"0.6\"",
              "");
          canvas.label(
              badge.middle(), badge.centre(), size, false, number, "fill=\"" + RED + "\" " + BOLD);
          break;
        }
      }
    }
  }

  private Frame lineOf(Sawing.Cut cut, BigDecimal kerf) {
    BigDecimal half = kerf.divide(BigDecimal.valueOf(2));
    BigDecimal at =
        cut.isAtStart()
            ? cut.kept().start(cut.axis()).subtract(half)
            : cut.kept().end(cut.axis()).add(half);
    return frame(cut.kept().between(cut.axis(), at, at));
  }

  private static boolean overlap(Frame a, Frame b) {
    return 2 * Math.abs(a.middle() - b.middle()) < a.width + b.width
        && 2 * Math.abs(a.centre() - b.centre()) < a.height + b.height;
  }
}
