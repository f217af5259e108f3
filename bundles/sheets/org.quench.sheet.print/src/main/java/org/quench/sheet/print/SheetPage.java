package org.quench.sheet.print;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quench.io.Quantities;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;

/** The printed page of one sheet: its drawing, its parts, its cuts and its offcuts. */
final class SheetPage {
  /** The most that a drawing is high, as a share of its width. */
  static final double TALLEST = 0.74;

  /** The drawing has about 4 units to a millimetre of paper. */
  private static final int WIDTH = 760;

  private static final int MARGIN = 22;
  private static final int FONT = 12;

  /** With more, the numbers would hide the parts, and only the first are drawn. */
  private static final int MOST_CUTS_DRAWN = 400;

  private final Order order;
  private final Diagram diagram;
  private final Notation notation;
  private final Sawing sawing;

  SheetPage(Order order, Diagram diagram) {
    this.order = order;
    this.diagram = diagram;
    notation = order.notation();
    sawing = new Sawing(diagram, order.saw().kerf());
  }

  List<Area> offcuts() {
    return sawing.offcuts;
  }

  void write(Html html, int sheets) {
    html.raw("<section>\n");
    html.element(
        "h2",
        diagram.numbers()
            + " of "
            + sheets
            + (diagram.count() > 1 ? " (cut " + diagram.count() + " alike)" : "")
            + ": "
            + diagram.kind(notation));
    html.element(
        "p",
        "%s. %s, which take %s of the sheet. %s"
            .formatted(
                order.name(),
                Quantities.format(diagram.tiles().size(), "part"),
                Purchases.percent(diagram.fill()),
                order.saw().kerf().signum() == 0
                    ? "Nothing is allowed for the blade."
                    : "Each cut takes "
                        + notation.length(order.saw().kerf())
                        + ", beyond the fence's measure."));
    List<List<String>> parts = parts();
    List<List<String>> cuts = cuts();
    List<List<String>> nested = sawing.nested.stream().map(this::position).toList();
    int others = cuts.size() + nested.size() + sawing.offcuts.size() / 2;
    Fitting fitting =
        Fitting.of(parts, others, Drawing.shortSide(diagram) / Drawing.longSide(diagram));
    html.raw("<div style=\"max-width: " + fitting.percent() + "%\">" + drawing() + "</div>\n");
    html.raw("<div class=\"lists" + (fitting.isDense() ? " dense" : "") + "\">\n");
    html.table(
        "Parts", "parts", List.of("Key", "Part", "Size", "Qty", "Grain along", "Edges"), parts);
    html.table("Cuts", "cuts", List.of("Cut", "From", "Way", "Fence", "Gives"), cuts);
    html.table(
        "To cut out, measured from the top left corner",
        "nested",
        List.of("Key", "Left", "Top", "Across", "Down"),
        nested);
    if (!sawing.offcuts.isEmpty()) {
      html.element(
          "p",
          sawing.offcuts.stream()
              .map(area -> notation.size(area.width(), area.height()))
              .collect(Collectors.joining("; ", "Offcuts to keep: ", "")));
    }
    html.raw("</div></section>\n");
  }

  private String drawing() {
    double scale =
        Math.min(
            (WIDTH - MARGIN - 8.0) / Drawing.longSide(diagram),
            TALLEST * WIDTH / Drawing.shortSide(diagram));
    double width = scale * Drawing.longSide(diagram);
    double height = scale * Drawing.shortSide(diagram);
    int across = Drawing.acrossOf(diagram);
    Canvas canvas = new Canvas();
    Drawing drawing = new Drawing(canvas, diagram, notation, FONT);
    drawing.draw(MARGIN, MARGIN, scale, sawing.offcuts);
    drawing.drawCuts(
        sawing.cuts.subList(0, Math.min(MOST_CUTS_DRAWN, sawing.cuts.size())), order.saw().kerf());
    canvas.label(
        MARGIN + width / 2,
        MARGIN / 2.0,
        FONT,
        false,
        notation.length(diagram.sheet().length(across)),
        "");
    canvas.label(
        MARGIN / 2.0,
        MARGIN + height / 2,
        FONT,
        true,
        notation.length(diagram.sheet().length(1 - across)),
        "");
    if (diagram.grain() != Diagram.NO_GRAIN) {
      boolean isAcross = diagram.grain() == across;
      canvas.label(MARGIN + 16, MARGIN / 2.0, FONT, false, "grain", "");
      drawing.arrow(MARGIN + (isAcross ? 60 : 42), MARGIN / 2.0, isAcross ? 22 : 9);
    }
    return canvas.finish(diagram.numbers(), WIDTH, (int) Math.ceil(height) + MARGIN + 8);
  }

  private List<List<String>> parts() {
    Map<Integer, List<Diagram.Tile>> byPart = new TreeMap<>();
    diagram
        .tiles()
        .forEach(tile -> byPart.computeIfAbsent(tile.part(), part -> new ArrayList<>()).add(tile));
    return byPart.values().stream()
        .map(
            tiles -> {
              Part part = order.parts().get(tiles.get(0).part());
              String grain =
                  part.mayTurn()
                      ? ""
                      : notation.number(diagram.grain() == 0 ? part.width() : part.height());
              return List.of(
                  tiles.get(0).key(),
                  part.name().isEmpty() ? "no. " + order.nameOf(tiles.get(0).part()) : part.name(),
                  notation.number(part.width()) + " x " + notation.number(part.height()),
                  Integer.toString(tiles.size()),
                  grain,
                  part.edges());
            })
        .toList();
  }

  /** Cuts that give the same part from the same piece share a row. */
  private List<List<String>> cuts() {
    List<List<String>> rows = new ArrayList<>();
    Set<Integer> begun = new HashSet<>();
    List<Sawing.Cut> cuts = sawing.cuts;
    int first = 0;
    while (first < cuts.size()) {
      Sawing.Cut cut = cuts.get(first);
      int end = first + 1;
      while (end < cuts.size()
          && !sawing.remainders.containsKey(end)
          && isRepeat(cut, cuts.get(end))) {
        end++;
      }
      Diagram.Tile remainder = sawing.remainders.get(end);
      boolean isWhole = begun.add(cut.from());
      String from =
          cut.from() == 0
              ? (isWhole ? "sheet" : "rest of sheet")
              : (isWhole ? "piece " : "rest of ") + cut.from();
      String gives =
          cut.tile().map(Diagram.Tile::key).orElse("piece " + cut.number())
              + (end > first + 1 ? ", " + (end - first) + " times" : "")
              + (remainder == null ? "" : "; rest " + remainder.key());
      rows.add(
          List.of(
              cut.number() + (end > first + 1 ? "\u2013" + end : ""),
              from,
              cut.axis() == Drawing.acrossOf(diagram) ? "cross" : "rip",
              notation.number(cut.fence()),
              gives));
      first = end;
    }
    return rows;
  }

  private static boolean isRepeat(Sawing.Cut cut, Sawing.Cut next) {
    return cut.tile().isPresent()
        && cut.from() == next.from()
        && cut.axis() == next.axis()
        && cut.fence().compareTo(next.fence()) == 0
        && cut.tile().map(Diagram.Tile::part).equals(next.tile().map(Diagram.Tile::part));
  }

  private List<String> position(Diagram.Tile tile) {
    int across = Drawing.acrossOf(diagram);
    Area area = tile.area();
    return List.of(
        tile.key(),
        notation.number(area.start(across)),
        notation.number(area.start(1 - across)),
        notation.number(area.length(across)),
        notation.number(area.length(1 - across)));
  }
}
