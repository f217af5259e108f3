package org.quench.problem.tsp.internal.picture;

import static org.quench.map.Svg.HEADING;
import static org.quench.map.Svg.INK;
import static org.quench.map.Svg.MARGIN;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quench.map.Labels;
import org.quench.map.Projection;
import org.quench.map.Svg;

/** Draws a tour. */
public final class TourSvg {
  private static final int WIDTH = 840;
  private static final int MOST_HEIGHT = 640;
  private static final int MOST_LABELS = 130;
  private static final int MOST_DOTS = 3000;
  private static final int LABEL_GAP = 5;
  private static final String ROUTE = "#2563c9";
  private static final String START = "#c81e3c";

  private final Itinerary tour;
  private final Projection map;
  private final int stops;
  private final Svg svg;

  private TourSvg(String title, Itinerary tour) {
    this.tour = tour;
    map =
        tour.ground() == Itinerary.Ground.RING
            ? ring(tour)
            : new Projection(
                tour.x(), tour.y(), tour.ground() == Itinerary.Ground.GLOBE, WIDTH, MOST_HEIGHT);
    stops = tour.numbers().length;
    int width = WIDTH + 2 * MARGIN;
    long height = Math.round(map.height) + 2 * MARGIN;
    svg = new Svg(width, height + HEADING, title, caption());
    svg.print(
        "<svg y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"-%d -%4$d %2$d %3$d\">",
        HEADING, width, height, MARGIN);
  }

  /** The picture. Without names, the cities go by their numbers. */
  public static String of(String title, Itinerary tour, List<String> names) {
    return new TourSvg(title, tour).draw(names);
  }

  /** Clockwise from the top. Half of the ring is shared out evenly, so that no two stops meet. */
  private static Projection ring(Itinerary tour) {
    int stops = tour.numbers().length;
    double[] x = new double[stops];
    double[] y = new double[stops];
    double length = tour.x()[stops - 1] + tour.y()[stops - 1];
    for (int stop = 0; stop < stops; stop++) {
      double even = (double) stop / stops;
      double angle = Math.PI * (even + (length > 0 ? tour.x()[stop] / length : even));
      x[stop] = StrictMath.sin(angle);
      y[stop] = StrictMath.cos(angle);
    }
    return new Projection(x, y, false, WIDTH, MOST_HEIGHT);
  }

  private String draw(List<String> names) {
    drawRoute();
    drawStops();
    if (stops <= MOST_LABELS) {
      drawLabels(names);
    }
    return svg.add("</svg>\n").finish();
  }

  private String caption() {
    String note =
        tour.ground() == Itinerary.Ground.RING
            ? " The cities have no places: they go clockwise, and a wider gap is a longer leg."
            : "";
    return String.format(
        Locale.ROOT,
        "%,d %s, length %s. The start and the first leg are red.%s",
        stops,
        stops == 1 ? "city" : "cities",
        tour.length(),
        note);
  }

  private void drawRoute() {
    svg.add(
            "<path fill=\"none\" stroke-linejoin=\"round\" stroke=\""
                + ROUTE
                + "\" stroke-width=\"")
        .add(stops > 10 * MOST_DOTS ? "0.35" : stops > MOST_DOTS ? "0.7" : "1.4")
        .add("\" d=\"");
    svg.point('M', map.x[0], map.y[0]);
    IntStream.range(0, stops).forEach(this::leg);
    svg.add("\"/>\n<path fill=\"none\" stroke=\"" + START + "\" stroke-width=\"2.2\" d=\"");
    svg.point('M', map.x[0], map.y[0]);
    leg(0);
    svg.add("\"/>\n");
  }

  /** A leg round the back of the globe leaves the map on one side and comes in on the other. */
  private void leg(int from) {
    int to = (from + 1) % stops;
    double eastwards = map.x[to] - map.x[from];
    if (Math.abs(eastwards) > map.turn / 2) {
      double shift = Math.copySign(map.turn, eastwards);
      svg.point('L', map.x[to] - shift, map.y[to]);
      svg.point('M', map.x[from] + shift, map.y[from]);
    }
    svg.point('L', map.x[to], map.y[to]);
  }

  private void drawStops() {
    if (stops <= MOST_DOTS) {
      svg.add("<path stroke-linecap=\"round\" stroke=\"" + INK + "\" stroke-width=\"")
          .add(stops > MOST_LABELS ? "2.6" : "5.5")
          .add("\" d=\"");
      for (int stop = 0; stop < stops; stop++) {
        svg.point('M', map.x[stop], map.y[stop]).add("h0");
      }
      svg.add("\"/>\n");
    }
    svg.print("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\" fill=\"%s\"/>", map.x[0], map.y[0], START);
  }

  private void drawLabels(List<String> names) {
    Labels labels = new Labels(svg, -MARGIN, WIDTH + MARGIN);
    IntStream.range(0, stops).forEach(stop -> labels.keepClear(map.x[stop], map.y[stop]));
    for (int stop = 0; stop < stops; stop++) {
      int number = tour.numbers()[stop];
      labels.put(
          map.x[stop],
          map.y[stop],
          LABEL_GAP,
          names.isEmpty() ? Integer.toString(number) : names.get(number - 1),
          "");
    }
    labels.end();
  }
}
