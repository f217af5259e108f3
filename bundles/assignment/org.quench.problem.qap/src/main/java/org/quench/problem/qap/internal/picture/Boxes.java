package org.quench.problem.qap.internal.picture;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where the plots are drawn and how large, in pixels from the top left of the map. */
final class Boxes {
  private static final double LEAST_WIDTH = 900;
  private static final double WIDEST_BOX = 112;
  private static final double NARROWEST_BOX = 72;
  private static final double ASPECT = 0.44;
  private static final double TALLEST_MAP = 0.75;

  /** The room of a box with the gap around it, in its own sizes. */
  private static final double PITCH = 1.25;

  private static final int MOST_ROUNDS = 200;

  /** Their middles. */
  final double[] x;

  final double[] y;
  final double width;
  final double height;
  final double mapWidth;
  final double mapHeight;

  /** Whether some were moved, because they would have covered others. */
  final boolean areNudged;

  Boxes(List<SitePlan.Plot> plots) {
    x = plots.stream().mapToDouble(SitePlan.Plot::x).toArray();
    y = plots.stream().mapToDouble(plot -> -plot.y()).toArray();
    double room = Math.max(LEAST_WIDTH, 1.9 * NARROWEST_BOX * Math.sqrt(x.length)) - WIDEST_BOX;
    double fitting = Math.min(room / moveTo(x, 0), TALLEST_MAP * room / moveTo(y, 0));
    double scale = Double.isFinite(fitting) ? fitting : 1;
    Arrays.setAll(x, plot -> scale * x[plot]);
    Arrays.setAll(y, plot -> scale * y[plot]);
    width = Math.max(NARROWEST_BOX, Math.min(WIDEST_BOX, closest() / (PITCH * PITCH)));
    height = ASPECT * WIDEST_BOX;
    int rounds = 0;
    while (rounds < MOST_ROUNDS && nudge()) {
      rounds++;
    }
    areNudged = rounds > 0;
    double across = moveTo(x, 0);
    mapWidth = Math.max(LEAST_WIDTH, across + width);
    moveTo(x, (mapWidth - across) / 2);
    mapHeight = moveTo(y, height / 2) + height;
  }

  /** Makes the least of them this, and returns their extent. */
  private static double moveTo(double[] axis, double start) {
    DoubleSummaryStatistics range = DoubleStream.of(axis).summaryStatistics();
    Arrays.setAll(axis, plot -> axis[plot] - range.getMin() + start);
    return range.getMax() - range.getMin();
  }

  /** The least gap between two that lie side by side. */
  private double closest() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(y[i] - y[j]) < ASPECT * WIDEST_BOX) {
          least = Math.min(least, Math.abs(x[i] - x[j]));
        }
      }
    }
    return least;
  }

  /** Parts each two that touch, along the axis on which that takes less. */
  private boolean nudge() {
    boolean hasMoved = false;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        double across = PITCH * width - Math.abs(x[i] - x[j]);
        double down = PITCH * height - Math.abs(y[i] - y[j]);
        if (across > width / 8 && down > height / 8) {
          boolean isSideways = across / width <= down / height;
          double[] axis = isSideways ? x : y;
          double step = Math.copySign((isSideways ? across : down) / 2, axis[i] - axis[j]);
          axis[i] += step;
          axis[j] -= step;
          hasMoved = true;
        }
      }
    }
    return hasMoved;
  }

  /** Whether a point lies within so many pixels of a box. */
  boolean cover(double atX, double atY, double marginX, double marginY) {
    return IntStream.range(0, x.length)
        .anyMatch(
            plot ->
                Math.abs(atX - x[plot]) < width / 2 + marginX
                    && Math.abs(atY - y[plot]) < height / 2 + marginY);
  }
}
