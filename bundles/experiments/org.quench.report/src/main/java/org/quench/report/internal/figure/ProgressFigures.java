package org.quench.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Run;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;
import org.quench.process.Progress;
import org.quench.report.internal.chart.Axis;
import org.quench.report.internal.chart.Chart;
import org.quench.report.internal.chart.Pen;
import org.quench.report.internal.chart.Plot;

/** The best value so far against a clock: the median run, and bands around it. */
final class ProgressFigures {
  /** More bands than these in one plot are a blur, so then each setup gets a panel. */
  private static final int MOST_OVERLAID = 4;

  private static final int READINGS = 100;
  private static final double LEAP = 1000;
  private static final double[] BANDS = {1, 0.95, 0.68, 0.5};
  private static final String BAND_NOTE =
      "bands, from dark to light, hold 50%, 68%, 95% and all of the runs.";

  /** The values of a setup's runs, as users know them, at places on the horizontal axis. */
  private record Curve(Pen pen, double[] places, List<Sample> values) {
    double[] quantile(double probability) {
      return values.stream().mapToDouble(sample -> sample.quantile(probability)).toArray();
    }

    /** With the other values beyond the frame. */
    Curve below(double limit) {
      DoubleUnaryOperator cut = value -> value < limit ? value : Double.POSITIVE_INFINITY;
      return new Curve(
          pen,
          places,
          values.stream()
              .map(sample -> Sample.of(Arrays.stream(sample.values()).map(cut).toArray()))
              .toList());
    }
  }

  private final Instance instance;
  private final Clock clock;
  private final List<Curve> curves;
  private final Axis horizontal;

  /** Where no run is feasible, the values with their penalties are all that there is to show. */
  private final boolean penalised;

  /** The least value that is left out, or infinity. */
  private final double leap;

  /** Some run on the instance must have a log. */
  ProgressFigures(Instance instance, Clock clock, Pens pens) {
    this.instance = instance;
    this.clock = clock;
    penalised = instance.feasibleValues().isEmpty();
    List<Curve> whole = instance.cells().stream().map(cell -> curve(cell, pens.of(cell))).toList();
    leap = penalised || instance.measure().maximised() ? Double.POSITIVE_INFINITY : leapIn(whole);
    curves = whole.stream().map(curve -> curve.below(leap)).toList();
    Sample places = Sample.of(curves.stream().flatMapToDouble(this::placesShown).toArray());
    horizontal = Axis.logarithmic(clock.axisTitle(), places.min(), places.max());
  }

  /**
   * The price of a hard rule would flatten all that happens once the rules are kept. Logs do not
   * name it, but whole values leap there.
   */
  private double leapIn(List<Curve> whole) {
    double worstEnd = instance.feasibleValues().orElseThrow().max();
    double[] values =
        whole.stream()
            .flatMap(curve -> curve.values().stream())
            .flatMapToDouble(sample -> Arrays.stream(sample.values()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    boolean areWhole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    for (int index = 1; areWhole && index < values.length; index++) {
      double below = values[index - 1];
      if (values[index] > worstEnd
          && below > values[0]
          && values[index] > LEAP * Math.max(below, below - values[0])) {
        return values[index];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Before the leap there is nothing to see. */
  private DoubleStream placesShown(Curve curve) {
    return IntStream.range(0, curve.places().length)
        .filter(index -> Double.isInfinite(leap) || curve.values().get(index).min() < leap)
        .mapToDouble(index -> curve.places()[index]);
  }

  Figure overlaid(String stem) {
    boolean banded = curves.size() <= MOST_OVERLAID;
    Chart chart = new Chart(horizontal, covering(banded));
    Plot plot = chart.plot();
    if (banded) {
      curves.forEach(curve -> drawBands(plot, curve, curves.size() > 1));
    }
    curves.forEach(curve -> drawMedian(plot, curve));
    chart.legend(curves.stream().map(Curve::pen).toList());
    return Figure.of(
        "progress_" + clock.noun() + "_" + stem,
        subject()
            + (banded ? "; " + BAND_NOTE : ".")
            + " A line's last marker is where the last run ended."
            + feasibilityNote(),
        chart);
  }

  /** None if the bands are in the overlaid figure, and several if they would not fit on a page. */
  List<Figure> panels(String stem) {
    if (curves.size() <= MOST_OVERLAID) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>();
    Axis vertical = covering(true);
    int most = Chart.panelsPerFigure(curves.stream().map(Curve::pen).toList());
    for (int from = 0; from < curves.size(); from += most) {
      List<Curve> some = curves.subList(from, Math.min(curves.size(), from + most));
      Chart chart = new Chart(horizontal, vertical);
      Iterator<Plot> plots = chart.panels(some.stream().map(Curve::pen).toList()).iterator();
      for (Curve curve : some) {
        Plot plot = plots.next();
        drawBands(plot, curve, false);
        drawMedian(plot, curve);
      }
      String name = "bands" + (figures.isEmpty() ? "" : figures.size() + 1);
      figures.add(
          Figure.of(
              name + "_" + clock.noun() + "_" + stem,
              subject() + "; " + BAND_NOTE + feasibilityNote(),
              chart));
    }
    return figures;
  }

  private String feasibilityNote() {
    if (penalised) {
      return " No run is feasible, so the values include penalties.";
    }
    String cut =
        Double.isFinite(leap)
            ? " Early values of " + Numbers.brief(leap) + " and more lie beyond the frame."
            : "";
    return instance.cells().stream().allMatch(cell -> cell.feasibleShare() == 1)
        ? cut
        : cut
            + " A run that does not end feasible lies beyond the frame throughout, so a setup has no line unless most of its runs do.";
  }

  private Axis covering(boolean banded) {
    List<Sample> all = curves.stream().flatMap(curve -> curve.values().stream()).toList();
    double[] medians = all.stream().mapToDouble(Sample::median).filter(Double::isFinite).toArray();
    Sample drawn =
        Sample.of(
            banded || medians.length == 0
                ? all.stream()
                    .flatMapToDouble(moment -> Arrays.stream(moment.values()))
                    .filter(Double::isFinite)
                    .toArray()
                : medians);
    double lowest = drawn.min();
    double leastPositive = Arrays.stream(drawn.values()).filter(value -> value > 0).min().orElse(1);
    // A continuous search that ends at exactly 0 has passed many decades on its way.
    boolean throughDecades = lowest == 0 && leastPositive < 1e-3;
    return Axis.fitting(
        instance.valueTitle(),
        throughDecades ? Math.max(1e-300, leastPositive) : lowest,
        drawn.max());
  }

  private String subject() {
    return "Progress on " + instance.name() + " over " + clock.noun() + ". Lines are medians";
  }

  /**
   * From the moment at which most runs have a value, to the end of the longest. A run that has none
   * yet counts as the worst start, which leaves the median true.
   */
  private Curve curve(Cell cell, Pen pen) {
    List<Progress> starts =
        cell.runs().stream().filter(this::counts).map(run -> run.trace().first()).toList();
    if (starts.isEmpty()) {
      return new Curve(pen, new double[0], List.of());
    }
    double first = Math.max(1, Sample.of(starts, clock::read).values()[starts.size() / 2]);
    double worst = Sample.of(starts, Progress::value).max();
    double last = Math.max(first, cell.longest(clock));
    // Small panels show less detail, and there are many of them.
    int steps = instance.cells().size() > 2 * MOST_OVERLAID ? READINGS / 2 : READINGS;
    double[] readings =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(
                step ->
                    step == steps
                        ? last
                        : Math.rint(first * Math.pow(last / first, (double) step / steps)))
            .distinct()
            .toArray();
    List<double[]> runs = cell.runs().stream().map(run -> valuesAt(run, readings, worst)).toList();
    return new Curve(
        pen,
        Arrays.stream(readings).map(clock::onAxis).toArray(),
        IntStream.range(0, readings.length)
            .mapToObj(index -> Sample.of(runs, values -> instance.shown(values[index])))
            .toList());
  }

  private boolean counts(Run run) {
    return penalised ? run.origin().isPresent() : run.isFeasible();
  }

  private double[] valuesAt(Run run, double[] readings, double worst) {
    return counts(run)
        ? Arrays.stream(run.trace().valuesAt(clock, readings))
            .map(value -> Math.min(worst, value))
            .toArray()
        : Arrays.stream(readings).map(reading -> Double.POSITIVE_INFINITY).toArray();
  }

  private static void drawBands(Plot plot, Curve curve, boolean edged) {
    plot.series(
        curve.pen(),
        curve.pen().label(),
        () -> {
          for (double share : BANDS) {
            plot.band(
                curve.places(), curve.quantile((1 - share) / 2), curve.quantile((1 + share) / 2));
          }
          if (edged) {
            plot.edge(curve.pen(), curve.places(), curve.quantile(0));
            plot.edge(curve.pen(), curve.places(), curve.quantile(1));
          }
        });
  }

  private static void drawMedian(Plot plot, Curve curve) {
    double[] medians = curve.quantile(0.5);
    int last = medians.length - 1;
    if (last < 0 || Double.isInfinite(medians[last])) {
      return;
    }
    plot.series(
        curve.pen(),
        curve.pen().label() + ": ends at " + Numbers.brief(medians[last]),
        () -> {
          plot.line(curve.pen(), curve.places(), medians);
          plot.onwards(curve.places()[last], medians[last]);
          plot.markers(curve.pen(), curve.places(), medians);
          plot.marker(curve.pen(), curve.places()[last], medians[last]);
        });
  }
}
