package org.quench.map;

import java.util.ArrayList;
import java.util.List;
import org.quench.io.SafeText;

/**
 * Names on a map. Each takes the first free corner of its place, and is left out if there is none.
 */
public final class Labels {
  private static final int LONGEST = 24;
  private static final double LETTER_WIDTH = 6.2;
  private static final double LINE_HEIGHT = 12;
  private static final int FIRST_WIDE_LETTER = 0x2e80;

  private record Box(double left, double right, double baseline) {
    boolean meets(Box other) {
      return left < other.right
          && other.left < right
          && Math.abs(baseline - other.baseline) < LINE_HEIGHT;
    }
  }

  private final Svg svg;
  private final double leftEdge;
  private final double rightEdge;
  private final List<Box> taken = new ArrayList<>();

  /** Begins a group, which {@link #end} closes. */
  public Labels(Svg svg, double leftEdge, double rightEdge) {
    this.svg = svg;
    this.leftEdge = leftEdge;
    this.rightEdge = rightEdge;
    svg.print(
        "<g stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\">");
  }

  /** No later label covers this dot. */
  public void keepClear(double x, double y) {
    taken.add(new Box(x - 2, x + 2, y + 4));
  }

  /**
   * Writes a name beside its place, and says whether there was room.
   *
   * @param gap how far beside it
   * @param attributes further ones of the text, each after a space
   */
  public boolean put(double x, double y, double gap, String name, String attributes) {
    return place(x, y, gap, 0, name, attributes);
  }

  /** Writes a name further off, with a line to its place, if there is room there. */
  public boolean putAside(double x, double y, String name) {
    return place(x, y, LINE_HEIGHT, LINE_HEIGHT, name, "")
        || place(x, y, LINE_HEIGHT, 2 * LINE_HEIGHT, name, "");
  }

  private boolean place(
      double x, double y, double gap, double rise, String name, String attributes) {
    String label = Svg.shortened(name, LONGEST);
    double width =
        LETTER_WIDTH * label.codePoints().map(letter -> letter < FIRST_WIDE_LETTER ? 1 : 2).sum();
    for (int corner = 0; corner < 4; corner++) {
      boolean isRight = corner < 2;
      double near = isRight ? x + gap : x - gap;
      double left = isRight ? near : near - width;
      Box box = new Box(left, left + width, y + (corner % 2 == 0 ? -4 - rise : 12 + rise));
      if (left > leftEdge && box.right < rightEdge && taken.stream().noneMatch(box::meets)) {
        taken.add(box);
        if (rise > 0) {
          svg.add("<path stroke=\"" + Svg.MUTED + "\" stroke-width=\"0.7\" d=\"")
              .point('M', x, y)
              .point('L', near, box.baseline - 3)
              .add("\"/>");
        }
        svg.print(
            "<text x=\"%.1f\" y=\"%.1f\"%s%s>%s</text>",
            near,
            box.baseline,
            isRight ? "" : " text-anchor=\"end\"",
            attributes,
            SafeText.xml(label));
        return true;
      }
    }
    return false;
  }

  public void end() {
    svg.print("</g>");
  }
}
