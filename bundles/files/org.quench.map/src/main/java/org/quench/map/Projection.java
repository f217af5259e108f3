package org.quench.map;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Where places are drawn, in pixels from the top left of the map. North is up. */
public final class Projection {
  private static final int FULL_TURN = 360;

  /** Keeps a map near a pole from shrinking to a line. */
  private static final double LEAST_NARROWING = 0.2;

  public final double[] x;
  public final double[] y;
  public final double height;

  /** How wide the whole globe is, and infinite on a plane. */
  public final double turn;

  /**
   * Takes at least one place, and puts them in the middle of the width.
   *
   * @param isGlobe whether they are given as longitudes and latitudes
   */
  public Projection(double[] east, double[] north, boolean isGlobe, int width, int mostHeight) {
    x = east.clone();
    y = north.clone();
    DoubleSummaryStatistics up = DoubleStream.of(y).summaryStatistics();
    double narrowing = 1;
    if (isGlobe) {
      narrowing =
          Math.max(
              LEAST_NARROWING, StrictMath.cos(Math.toRadians((up.getMin() + up.getMax()) / 2)));
      cutAtWidestGap();
    }
    DoubleSummaryStatistics across = DoubleStream.of(x).summaryStatistics();
    double wide = narrowing * (across.getMax() - across.getMin());
    double high = up.getMax() - up.getMin();
    double fitting = Math.min(width / wide, mostHeight / high);
    double scale = Double.isFinite(fitting) ? fitting : 1;
    for (int place = 0; place < x.length; place++) {
      x[place] = (width - scale * wide) / 2 + scale * narrowing * (x[place] - across.getMin());
      y[place] = scale * (up.getMax() - y[place]);
    }
    height = scale * high;
    turn = isGlobe ? scale * narrowing * FULL_TURN : Double.POSITIVE_INFINITY;
  }

  /**
   * Puts the map's edge where there are no places, so that a tour of the Pacific stays in one
   * piece.
   */
  private void cutAtWidestGap() {
    double[] sorted = DoubleStream.of(x).map(Projection::withinTurn).sorted().toArray();
    double west = sorted[0];
    double widest = sorted[0] + FULL_TURN - sorted[sorted.length - 1];
    for (int index = 1; index < sorted.length; index++) {
      if (sorted[index] - sorted[index - 1] > widest) {
        widest = sorted[index] - sorted[index - 1];
        west = sorted[index];
      }
    }
    for (int place = 0; place < x.length; place++) {
      x[place] = withinTurn(withinTurn(x[place]) - west);
    }
  }

  private static double withinTurn(double degrees) {
    return degrees - FULL_TURN * Math.floor(degrees / FULL_TURN);
  }
}
