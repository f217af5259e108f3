package org.quench.sheet.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.quench.io.Quantities;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;

/** All sheets of a plan side by side and to one scale, as SVG. */
public final class Overview {
  private static final int WIDTH = 1100;
  private static final int MARGIN = 16;
  private static final int TOP = 62;
  private static final int CAPTION = 20;
  private static final int MOST_DIAGRAMS = 120;
  private static final int MOST_TILES = 3000;

  private Overview() {}

  public static String of(Order order, List<Board> boards) {
    return of(order.name(), Diagram.of(order, boards), order.notation(), order.saw().kerf());
  }

  static String of(String title, List<Diagram> all, Notation notation, BigDecimal kerf) {
    List<Diagram> drawn = new ArrayList<>();
    int tiles = 0;
    for (Diagram diagram : all) {
      tiles += diagram.tiles().size();
      if (drawn.isEmpty() || drawn.size() < MOST_DIAGRAMS && tiles <= MOST_TILES) {
        drawn.add(diagram);
      }
    }
    Canvas canvas = new Canvas();
    canvas.text(MARGIN, 26, 17, title, "font-weight=\"bold\"");
    canvas.text(MARGIN, 46, 13, subtitle(all, drawn), "fill=\"" + Canvas.MUTED + "\"");
    int columns = drawn.size() <= 1 ? 1 : drawn.size() <= 8 ? 2 : drawn.size() <= 18 ? 3 : 4;
    double cell = (double) (WIDTH - MARGIN) / columns;
    double scale =
        Math.min(
            (cell - MARGIN) / drawn.stream().mapToDouble(Drawing::longSide).max().orElse(1),
            0.65 * WIDTH / drawn.stream().mapToDouble(Drawing::shortSide).max().orElse(1));
    double top = TOP;
    for (int first = 0; first < drawn.size(); first += columns) {
      List<Diagram> row = drawn.subList(first, Math.min(drawn.size(), first + columns));
      for (int column = 0; column < row.size(); column++) {
        Diagram diagram = row.get(column);
        double left = MARGIN + column * cell;
        canvas.text(
            left,
            top + 13,
            12,
            Canvas.shortened(
                diagram.numbers() + ": " + diagram.kind(notation), (cell - MARGIN) / 12),
            "");
        new Drawing(canvas, diagram, notation, columns > 2 ? 9 : 11)
            .draw(left, top + CAPTION, scale, new Sawing(diagram, kerf).offcuts);
      }
      top +=
          CAPTION + MARGIN + scale * row.stream().mapToDouble(Drawing::shortSide).max().orElse(0);
    }
    return canvas.finish(title, WIDTH, (int) Math.ceil(top));
  }

  private static String subtitle(List<Diagram> all, List<Diagram> drawn) {
    return "%s on %s%s. Parts are blue, usable offcuts white, and waste grey."
        .formatted(
            Quantities.format(
                all.stream()
                    .mapToLong(diagram -> (long) diagram.count() * diagram.tiles().size())
                    .sum(),
                "part"),
            Quantities.format(sheets(all), "sheet"),
            drawn.size() < all.size()
                ? ", of which the first " + sheets(drawn) + " are drawn"
                : "");
  }

  private static int sheets(List<Diagram> diagrams) {
    return diagrams.stream().mapToInt(Diagram::count).sum();
  }
}
