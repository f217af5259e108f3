package org.quench.report.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Status;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;
import org.quench.report.internal.chart.Axis;
import org.quench.report.internal.chart.Chart;
import org.quench.report.internal.chart.Plot;

/** The end results on an instance: a box and the runs of each setup, the best at the top. */
final class DistributionFigure {
  private static final int MOST_SPECKS = 101;
  private static final double HALF_BOX = 0.3;
  private static final double ABOVE_WHISKER = 0.16;

  /** Its multiples spread evenly, so specks need no random generator to avoid each other. */
  private static final double GOLDEN_RATIO = 0.618034;

  private DistributionFigure() {}

  /** Empty if no run is feasible. */
  static Optional<Figure> of(Instance instance, Pens pens, String stem) {
    return instance.feasibleValues().map(feasible -> of(instance, feasible, pens, stem));
  }

  private static Figure of(Instance instance, Sample feasible, Pens pens, String stem) {
    List<Cell> cells = instance.bestFirst();
    boolean allFeasible = cells.stream().allMatch(cell -> cell.feasibleShare() == 1);
    Chart chart =
        new Chart(
            axis(instance, feasible, allFeasible),
            Axis.categories("", cells.stream().map(Cell::setup).toList()).reversed());
    Plot plot = chart.rows();
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      Sample values = instance.shown(cell);
      int row = index;
      plot.series(
          pens.of(cell.setup()),
          cell.setup() + ": median " + Numbers.brief(values.median()),
          () -> {
            if (cell.feasibleShare() > 0) {
              draw(plot, values, row);
            }
            if (cell.feasibleShare() < 1) {
              int others = cell.runs().size() - cell.count(Status.FEASIBLE);
              plot.remark(
                  row - ABOVE_WHISKER, others + " not feasible", !instance.measure().maximised());
            }
          });
    }
    return Figure.of(
        "distribution_" + stem,
        "End results on "
            + instance.name()
            + ". A box spans the quartiles, with the median in bold; whiskers reach the extremes. Dots are runs, up to "
            + MOST_SPECKS
            + " of each setup."
            + (allFeasible
                ? ""
                : " Runs that are not feasible lie beyond the frame, and a box or whisker runs out to them."),
        chart);
  }

  /** With room on its worse side to say how many runs are not feasible. */
  private static Axis axis(Instance instance, Sample feasible, boolean allFeasible) {
    double span =
        feasible.max() > feasible.min()
            ? feasible.max() - feasible.min()
            : Math.max(1, Math.abs(feasible.max()) / 50);
    Sample ends =
        Sample.of(
            instance.shown(feasible.min()),
            instance.shown(feasible.max() + (allFeasible ? 0 : span * 0.4)));
    return Axis.fitting(instance.valueTitle(), ends.min(), ends.max());
  }

  private static void draw(Plot plot, Sample values, int row) {
    plot.segment(values.min(), row, values.quantile(0.25), row, 1);
    plot.segment(values.quantile(0.75), row, values.max(), row, 1);
    plot.box(values.quantile(0.25), row - HALF_BOX, values.quantile(0.75), row + HALF_BOX);
    if (Double.isFinite(values.median())) {
      plot.segment(values.median(), row - HALF_BOX, values.median(), row + HALF_BOX, 2.5);
    }
    double[] sorted = DoubleStream.of(values.values()).filter(Double::isFinite).toArray();
    int specks = Math.min(MOST_SPECKS, sorted.length);
    for (int speck = 0; speck < specks; speck++) {
      double offset = (0.5 + speck * GOLDEN_RATIO) % 1 - 0.5;
      plot.speck(
          sorted[speck * (sorted.length - 1) / Math.max(1, specks - 1)],
          row + 1.6 * HALF_BOX * offset);
    }
  }
}
