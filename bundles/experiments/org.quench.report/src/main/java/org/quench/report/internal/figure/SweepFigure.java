package org.quench.report.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.analysis.Sweep;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.stats.Sample;
import org.quench.io.Quantities;
import org.quench.report.internal.chart.Axis;
import org.quench.report.internal.chart.Chart;
import org.quench.report.internal.chart.Pen;
import org.quench.report.internal.chart.Plot;

/** The median end result, relative to a bound, against a swept parameter. */
final class SweepFigure {
  /** Past this, instances are averaged. */
  private static final int MOST_LINES = 10;

  /** What medians are divided by: the first of these that is positive on every instance. */
  private enum Divisor {
    BOUND(instance -> instance.shown(instance.lowerBound())),
    BEST(instance -> instance.shown(instance.best())),
    NONE(instance -> 1);

    private final ToDoubleFunction<Instance> value;

    Divisor(ToDoubleFunction<Instance> value) {
      this.value = value;
    }

    boolean suits(Instance instance) {
      double divisor = value.applyAsDouble(instance);
      return divisor > 0 && Double.isFinite(divisor);
    }
  }

  private final Sweep sweep;
  private final List<Instance> instances;
  private final Divisor divisor;

  SweepFigure(Sweep sweep, Results results) {
    this.sweep = sweep;
    Set<String> labels =
        sweep.lines().values().stream()
            .flatMap(line -> line.values().stream())
            .collect(Collectors.toSet());
    instances =
        results.instances().stream()
            .map(instance -> instance.only(labels))
            .filter(instance -> instance.feasibleValues().isPresent())
            .toList();
    divisor =
        Stream.of(Divisor.values())
            .filter(candidate -> instances.stream().allMatch(candidate::suits))
            .findFirst()
            .orElseThrow();
  }

  /** Empty if no median is feasible. */
  Optional<Figure> draw(String name) {
    boolean averaged = instances.size() > 1 && instances.size() * sweep.lines().size() > MOST_LINES;
    int most = instances.stream().mapToInt(instance -> instance.cells().size()).max().orElse(0);
    List<Instance> fullest =
        instances.stream().filter(instance -> instance.cells().size() == most).toList();
    Map<String, double[]> lines = new LinkedHashMap<>();
    sweep
        .lines()
        .forEach(
            (others, labels) -> {
              if (averaged) {
                lines.put(
                    others.isEmpty()
                        ? "mean of " + Quantities.format(fullest.size(), "instance")
                        : others,
                    ratios(labels, fullest));
              } else {
                instances.forEach(
                    instance ->
                        lines.put(
                            others.isEmpty() ? instance.name() : instance.name() + ", " + others,
                            ratios(labels, List.of(instance))));
              }
            });
    lines.values().removeIf(ratios -> Arrays.stream(ratios).noneMatch(Double::isFinite));
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    String caption =
        "The sweep of "
            + sweep.parameter()
            + " in "
            + sweep.base()
            + ": "
            + quantity()
            + (averaged ? ", averaged over " + Quantities.format(fullest.size(), "instance") : "")
            + "."
            + (instances.stream()
                    .flatMap(instance -> instance.cells().stream())
                    .allMatch(Cell::hasMedian)
                ? ""
                : " A line has no point where the median run is not feasible.")
            + (lines.size() > Pen.DISTINCT
                ? " Only the first " + Pen.DISTINCT + " of " + lines.size() + " lines are drawn."
                : "");
    return Optional.of(
        Figure.of(name, caption, chart(lines.entrySet().stream().limit(Pen.DISTINCT).toList())));
  }

  private Chart chart(List<Map.Entry<String, double[]>> lines) {
    Optional<double[]> numbers = sweep.numbers();
    double[] places =
        numbers.orElseGet(
            () -> IntStream.range(0, sweep.values().size()).asDoubleStream().toArray());
    Sample all =
        Sample.of(
            lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.getValue()))
                .filter(Double::isFinite)
                .toArray());
    Axis ratios = Axis.fitting(quantity(), all.min(), all.max());
    // Words get a row each, where they have room to be read.
    boolean numeric = numbers.isPresent();
    Chart chart =
        numeric
            ? new Chart(Axis.marking(sweep.parameter(), places), ratios)
            : new Chart(ratios, Axis.categories(sweep.parameter(), sweep.values()).reversed());
    Plot plot = numeric ? chart.plot() : chart.rows();
    List<Pen> pens = new ArrayList<>();
    for (Map.Entry<String, double[]> line : lines) {
      Pen pen = new Pen(line.getKey(), pens.size());
      double[] xs = numeric ? places : line.getValue();
      double[] ys = numeric ? line.getValue() : places;
      pens.add(pen);
      plot.series(
          pen,
          pen.label(),
          () -> {
            plot.line(pen, xs, ys);
            IntStream.range(0, xs.length)
                .filter(index -> Double.isFinite(xs[index] + ys[index]))
                .forEach(index -> plot.marker(pen, xs[index], ys[index]));
          });
    }
    chart.legend(pens);
    return chart;
  }

  /** NaN for a value whose setup did not run on all of these instances. */
  private double[] ratios(Map<String, String> labels, List<Instance> over) {
    return sweep.values().stream()
        .mapToDouble(
            value ->
                over.stream()
                    .mapToDouble(
                        instance ->
                            instance.shown(instance.median(labels.getOrDefault(value, "")))
                                / divisor.value.applyAsDouble(instance))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  private String quantity() {
    long maximised = instances.stream().filter(instance -> instance.measure().maximised()).count();
    return switch (divisor) {
      case BOUND ->
          "median ÷ "
              + (maximised == 0
                  ? "lower bound"
                  : maximised == instances.size() ? "upper bound" : "bound");
      case BEST -> "median ÷ best value";
      case NONE -> "median";
    };
  }
}
