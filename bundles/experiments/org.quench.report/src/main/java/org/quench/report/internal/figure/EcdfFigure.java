package org.quench.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.text.Words;
import org.quench.report.internal.chart.Axis;
import org.quench.report.internal.chart.Chart;
import org.quench.report.internal.chart.Pen;
import org.quench.report.internal.chart.Plot;

/** The share of each setup's runs that have reached their instance's target, against a clock. */
final class EcdfFigure {
  private final Clock clock;

  /** By setup, for each run, the place at which it met the target; infinite if it never did. */
  private final Map<String, List<Double>> efforts = new TreeMap<>(Words::compare);

  private double longest;

  EcdfFigure(Clock clock) {
    this.clock = clock;
  }

  EcdfFigure add(Instance instance, double target) {
    for (Cell cell : instance.cells()) {
      List<Double> ofSetup = efforts.computeIfAbsent(cell.setup(), setup -> new ArrayList<>());
      cell.runs()
          .forEach(run -> ofSetup.add(clock.onAxis(run.progress().effortsFor(clock, target)[0])));
      if (!Double.isNaN(cell.longest(clock))) {
        longest = Math.max(longest, clock.onAxis(cell.longest(clock)));
      }
    }
    return this;
  }

  /**
   * @param goal completes "that have reached"
   */
  Figure draw(String name, String goal, Pens pens) {
    double first =
        efforts.values().stream()
            .flatMap(List::stream)
            .filter(Double::isFinite)
            .min(Double::compare)
            .orElse(clock.onAxis(1));
    Axis horizontal =
        Axis.logarithmic(clock.axisTitle(), Math.max(clock.onAxis(1), first / 1.5), longest);
    Chart chart = new Chart(horizontal, Axis.linear("runs at the target (%)", 0, 100));
    Plot plot = chart.plot();
    efforts.forEach((setup, places) -> drawSteps(plot, pens.of(setup), places, horizontal.from()));
    chart.legend(efforts.keySet().stream().map(pens::of).toList());
    return Figure.of(
        name,
        "ECDF over " + clock.noun() + ": the share of runs that have reached " + goal + ".",
        chart);
  }

  private void drawSteps(Plot plot, Pen pen, List<Double> places, double start) {
    double[] met =
        places.stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double[] xs = new double[2 * met.length + 2];
    double[] ys = new double[xs.length];
    for (int step = 0; step <= met.length; step++) {
      ys[2 * step] = 100.0 * step / places.size();
      ys[2 * step + 1] = ys[2 * step];
      xs[2 * step + 1] = step < met.length ? met[step] : longest;
      xs[2 * step] = step == 0 ? start : met[step - 1];
    }
    plot.series(
        pen,
        pen.label() + ": " + met.length + " of " + places.size() + " runs",
        () -> {
          plot.line(pen, xs, ys);
          plot.markers(pen, xs, ys);
        });
  }
}
