package org.quench.route.output;

import static org.quench.map.Svg.MARGIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.io.SafeText;
import org.quench.map.Labels;
import org.quench.map.Svg;
import org.quench.route.output.Layout.Dot;
import org.quench.route.output.Sketch.Line;
import org.quench.route.output.Sketch.Part;

/** Draws routes. The more stops there are, the less it shows of each. */
public final class RouteMap {
  private static final int MOST_LABELS = 130;
  private static final int MOST_LABELS_ASIDE = 8;
  private static final int MOST_DOTS = 3000;
  private static final int MOST_ROUTES_NAMED = 60;
  private static final int MOST_MARKS_NAMED = 20;
  private static final int MOST_CROSSES = 400;
  private static final int SHORTEST_WITH_ARROW = 22;
  private static final String UNSEEN = " fill-opacity=\"0\"";
  private static final String BOLD = " font-weight=\"bold\"";

  private final Sketch sketch;
  private final Layout layout;
  private final Legend legend;
  private final List<String> colours;
  private final long stops;
  private final Svg svg;

  /** Whether the legs to and from depots would hide the rest, and are drawn faintly. */
  private final boolean isCrowded;

  private RouteMap(String title, Sketch sketch) {
    this.sketch = sketch;
    layout = new Layout(sketch);
    legend = new Legend(sketch, layout);
    colours = Colours.of(layout.routes);
    stops = sketch.stops() + sketch.leftOut().size();
    isCrowded = Colours.repeat(colours.size()) && sketch.ground() != Sketch.Ground.LINE;
    svg = new Svg(Legend.WIDTH_OF_ALL, legend.heightOfAll(), title, legend.caption());
  }

  /** The SVG of what a log stores. Empty if the text is not that of routes. */
  public static Optional<String> draw(String title, String logged) {
    return Sketch.parse(logged).map(sketch -> of(title, sketch));
  }

  static String of(String title, Sketch sketch) {
    return new RouteMap(title, sketch).draw();
  }

  private String draw() {
    svg.print(
        "<g fill=\"none\" stroke-linejoin=\"round\" stroke-width=\"%s\">",
        stops > MOST_DOTS ? "0.7" : stops > MOST_LABELS ? "1.3" : "2");
    if (isCrowded) {
      IntStream.range(0, colours.size()).forEach(this::drawDepotLegs);
    }
    IntStream.range(0, colours.size()).forEach(this::drawLegs);
    svg.print("</g>");
    if (stops <= MOST_DOTS) {
      IntStream.range(0, colours.size()).forEach(this::drawStops);
    }
    List<Dot> leftOut =
        layout.others.stream().filter(dot -> dot.mark().part() == Part.LEFT_OUT).toList();
    drawLeftOut(leftOut);
    List<Dot> depots = layout.dots().filter(dot -> dot.mark().isDepot()).distinct().toList();
    depots.forEach(this::drawDepot);
    drawLabels(depots, leftOut);
    legend.draw(svg, colours);
    return svg.finish();
  }

  private void drawDepotLegs(int route) {
    svg.add("<path stroke=\"" + colours.get(route) + "\" stroke-width=\"0.6\" stroke-opacity=\"")
        .add(
            colours.size() > 10 * MOST_ROUTES_NAMED
                ? "0.04"
                : colours.size() > MOST_ROUTES_NAMED ? "0.2" : "0.7")
        .add("\" d=\"");
    trace(layout.routes.get(route), true);
    svg.add("\"/>\n");
  }

  private void drawLegs(int route) {
    Line line = sketch.routes().get(route);
    List<Dot> dots = layout.routes.get(route);
    svg.add(
        "<path stroke=\""
            + colours.get(route)
            + (stops > MOST_DOTS ? "\" stroke-linecap=\"round" : "")
            + "\" d=\"");
    trace(dots, false);
    if (stops > MOST_DOTS && line.stops() == 1) {
      dots.forEach(dot -> svg.point('M', dot.x(), dot.y()).add("h1"));
    }
    svg.add(
        "\"><title>" + SafeText.xml(line.label() + ": " + line.summary()) + "</title></path>\n");
  }

  private void trace(List<Dot> dots, boolean isFaint) {
    boolean isDown = false;
    for (int to = 1; to < dots.size(); to++) {
      Dot from = dots.get(to - 1);
      boolean isWanted = isFaint(dots, to) == isFaint;
      if (isWanted) {
        if (!isDown) {
          svg.point('M', from.x(), from.y());
        }
        svg.point('L', dots.get(to).x(), dots.get(to).y());
      }
      isDown = isWanted;
    }
  }

  private boolean isFaint(List<Dot> dots, int to) {
    return isCrowded && (dots.get(to - 1).mark().isDepot() || dots.get(to).mark().isDepot());
  }

  private void drawStops(int route) {
    List<Dot> dots = layout.routes.get(route);
    svg.print("<g fill=\"%s\">", colours.get(route));
    drawArrows(dots);
    String label = sketch.routes().get(route).label();
    for (Dot dot : dots) {
      if (!dot.mark().isDepot()) {
        String note = dot.mark().note();
        circle(
            dot,
            stops > MOST_LABELS ? "1.8" : "3.6",
            "",
            dot.mark().name() + ": " + label + (note.isEmpty() ? "" : ", " + note));
      }
    }
    svg.print("</g>");
  }

  /** On a route's longest leg, and on a small map on each that has room. */
  private void drawArrows(List<Dot> dots) {
    List<Integer> longestFirst =
        IntStream.range(1, dots.size())
            .boxed()
            .filter(to -> dots.get(to).distanceTo(dots.get(to - 1)) > 1)
            .sorted(
                Comparator.comparing((Integer to) -> isFaint(dots, to))
                    .thenComparingDouble(to -> -dots.get(to).distanceTo(dots.get(to - 1))))
            .toList();
    for (int to : longestFirst) {
      Dot head = dots.get(to);
      Dot tail = dots.get(to - 1);
      double length = head.distanceTo(tail);
      if (to == longestFirst.get(0)
          || stops <= MOST_LABELS && length >= SHORTEST_WITH_ARROW && !isFaint(dots, to)) {
        double size = stops > MOST_LABELS ? 3.5 : 5;
        double east = size * (head.x() - tail.x()) / length;
        double south = size * (head.y() - tail.y()) / length;
        // Off the middle, so that the arrows of a way there and back do not meet.
        double x = 0.55 * head.x() + 0.45 * tail.x();
        double y = 0.55 * head.y() + 0.45 * tail.y();
        svg.add("<path d=\"")
            .point('M', x + east, y + south)
            .point('L', x - east - 0.8 * south, y - south + 0.8 * east)
            .point('L', x - east + 0.8 * south, y - south - 0.8 * east)
            .add("Z\"/>\n");
      }
    }
  }

  private void drawLeftOut(List<Dot> dots) {
    if (dots.size() > MOST_CROSSES) {
      svg.add("<path stroke=\"" + Legend.ALARM + "\" stroke-width=\"2\" d=\"");
      dots.forEach(dot -> svg.point('M', dot.x() - 1, dot.y()).add("h2"));
      svg.add("\"/>\n");
      return;
    }
    for (Dot dot : dots) {
      svg.add("<path");
      Legend.cross(svg, dot.x(), dot.y());
      svg.add("/>");
      circle(dot, "6", UNSEEN, Legend.whyLeftOut(dot.mark()));
    }
  }

  private void drawDepot(Dot dot) {
    svg.print(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"12\" height=\"12\" stroke=\"#fff\"/>",
        dot.x() - 6, dot.y() - 6);
    circle(dot, "7", UNSEEN, dot.mark().name() + ": depot");
  }

  /** The page shows a circle's title too, although it has the picture only as an image. */
  private void circle(Dot dot, String radius, String attributes, String title) {
    svg.add(
        "<circle cx=\""
            + Math.round(10 * dot.x()) / 10.0
            + "\" cy=\""
            + Math.round(10 * dot.y()) / 10.0
            + "\" r=\""
            + radius
            + '"'
            + attributes
            + "><title>"
            + SafeText.xml(title)
            + "</title></circle>\n");
  }

  /** What matters most comes first, and has the choice of room. */
  private void drawLabels(List<Dot> depots, List<Dot> leftOut) {
    Labels labels = new Labels(svg, 0, Layout.WIDTH + 2 * MARGIN - 4);
    boolean namesStops = stops <= MOST_LABELS;
    if (namesStops) {
      layout.dots().forEach(dot -> labels.keepClear(dot.x(), dot.y()));
    }
    if (namesStops || depots.size() <= MOST_MARKS_NAMED) {
      depots.forEach(dot -> labels.put(dot.x(), dot.y(), 8, dot.mark().name(), BOLD));
    }
    if (namesStops || leftOut.size() <= MOST_MARKS_NAMED) {
      leftOut.forEach(
          dot ->
              labels.put(dot.x(), dot.y(), 7, dot.mark().name(), " fill=\"" + Legend.ALARM + '"'));
    }
    for (int route = 0;
        isCrowded && colours.size() <= MOST_ROUTES_NAMED && route < colours.size();
        route++) {
      List<Dot> dots = layout.routes.get(route);
      String label = sketch.routes().get(route).label();
      String attributes = BOLD + " fill=\"" + colours.get(route) + '"';
      dots.stream()
          .max(Comparator.comparingDouble(dot -> dot.distanceTo(dots.get(0))))
          .ifPresent(far -> labels.put(far.x(), far.y(), 5, label, attributes));
    }
    if (namesStops) {
      nameStops(labels);
    }
    labels.end();
  }

  private void nameStops(Labels labels) {
    List<Dot> unnamed = new ArrayList<>();
    for (Dot dot : layout.dots().toList()) {
      if (dot.mark().part() == Part.STOP
          && !labels.put(dot.x(), dot.y(), 5, dot.mark().name(), "")) {
        unnamed.add(dot);
      }
    }
    if (unnamed.size() <= MOST_LABELS_ASIDE) {
      unnamed.forEach(dot -> labels.putAside(dot.x(), dot.y(), dot.mark().name()));
    }
  }
}
