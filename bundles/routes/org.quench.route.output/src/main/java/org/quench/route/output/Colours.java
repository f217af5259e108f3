package org.quench.route.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quench.route.output.Layout.Dot;

/** A colour for each route. Where they must repeat, routes of one colour lie far apart. */
final class Colours {
  /** Each is dark enough for a thin line on white. Red is kept for the stops left out. */
  private static final List<String> ALL =
      List.of(
          "#1f62c4", "#e07b00", "#1a8f4a", "#9440c4", "#00a3b8", "#8a5a2b", "#e0529c", "#8f9a00",
          "#1c2f6e", "#6d7785", "#7d1248", "#0b5d55");

  private static final int MOST_COMPARED = 2000;

  private Colours() {}

  static boolean repeat(int routes) {
    return routes > ALL.size();
  }

  static List<String> of(List<List<Dot>> routes) {
    double[] x = middles(routes, Dot::x);
    double[] y = middles(routes, Dot::y);
    int[] colours = new int[routes.size()];
    double[] nearest = new double[ALL.size()];
    for (int route = 0; route < colours.length; route++) {
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      for (int other = Math.max(0, route - MOST_COMPARED); other < route; other++) {
        double east = x[route] - x[other];
        double south = y[route] - y[other];
        nearest[colours[other]] = Math.min(nearest[colours[other]], east * east + south * south);
      }
      for (int colour = 1; colour < nearest.length; colour++) {
        if (nearest[colour] > nearest[colours[route]]) {
          colours[route] = colour;
        }
      }
    }
    return IntStream.of(colours).mapToObj(ALL::get).toList();
  }

  private static double[] middles(List<List<Dot>> routes, ToDoubleFunction<Dot> axis) {
    return routes.stream()
        .mapToDouble(
            dots ->
                dots.stream()
                    .filter(dot -> !dot.mark().isDepot())
                    .mapToDouble(axis)
                    .average()
                    .orElse(0))
        .toArray();
  }
}
