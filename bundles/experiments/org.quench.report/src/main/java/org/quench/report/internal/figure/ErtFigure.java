package org.quench.report.internal.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.analysis.Attainment;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Run;
import org.quench.analysis.stats.Sample;
import org.quench.report.internal.chart.Axis;
import org.quench.report.internal.chart.Chart;
import org.quench.report.internal.chart.Pen;
import org.quench.report.internal.chart.Plot;

/** The expected running time against the target, from easy targets on the left to the best run. */
final class ErtFigure {
  private static final int TARGETS = 80;

  private ErtFigure() {}

  /** Some run on the instance must be feasible. */
  static Figure of(Instance instance, Clock clock, double target, Pens pens, String stem) {
    Sample ends = instance.feasibleValues().orElseThrow();
    double start =
        Sample.of(
                instance.runs().stream().filter(Run::isFeasible).toList(),
                run -> run.trace().first().value())
            .median();
    // Setups differ near the end results; the long way down to those would squeeze them.
    double easiest = Math.max(ends.max(), Math.min(start, ends.max() + (ends.max() - ends.min())));
    double[] targets = targets(instance, easiest > ends.min() ? easiest : start, ends.min());
    double[] xs = Arrays.stream(targets).map(instance::shown).toArray();
    List<double[]> efforts =
        instance.cells().stream()
            .map(
                cell ->
                    Attainment.ofEach(cell, clock, targets).stream()
                        .mapToDouble(attained -> clock.onAxis(attained.expectedEffort()))
                        .toArray())
            .toList();
    Sample finite =
        Sample.of(
            efforts.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).toArray());
    Axis horizontal =
        Axis.linear(
            "target " + instance.measure().name(), Sample.of(xs).min(), Sample.of(xs).max());
    Chart chart =
        new Chart(
            instance.measure().maximised() ? horizontal : horizontal.reversed(),
            Axis.logarithmic("expected " + clock.axisTitle(), finite.min(), finite.max()));
    Plot plot = chart.plot();
    if (target <= targets[0] && target >= ends.min()) {
      plot.mark(instance.shown(target), "target");
    }
    List<Pen> used = instance.cells().stream().map(pens::of).toList();
    for (int index = 0; index < used.size(); index++) {
      draw(plot, used.get(index), xs, efforts.get(index));
    }
    chart.legend(used);
    return Figure.of(
        "ert_" + clock.noun() + "_" + stem,
        "Expected running time on "
            + instance.name()
            + ", in "
            + clock.noun()
            + ", for ever harder targets. A line ends at the setup's best run.",
        chart);
  }

  /** Falling in even steps, and with each setup's best value, where its line is to end. */
  private static double[] targets(Instance instance, double easiest, double hardest) {
    Stream<Double> even =
        IntStream.range(0, TARGETS)
            .mapToObj(step -> easiest - (easiest - hardest) * step / TARGETS);
    return Stream.concat(even, instance.cells().stream().map(cell -> cell.values().min()))
        .filter(Double::isFinite)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static void draw(Plot plot, Pen pen, double[] xs, double[] efforts) {
    int last = (int) Arrays.stream(efforts).filter(Double::isFinite).count() - 1;
    plot.series(
        pen,
        pen.label(),
        () -> {
          plot.line(pen, xs, efforts);
          plot.markers(pen, xs, efforts);
          if (last >= 0) {
            plot.marker(pen, xs[last], efforts[last]);
          }
        });
  }
}
