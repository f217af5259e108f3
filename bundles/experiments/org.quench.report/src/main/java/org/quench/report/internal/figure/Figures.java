package org.quench.report.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quench.analysis.Analysis;
import org.quench.analysis.Sweep;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.text.FileNames;
import org.quench.analysis.text.Numbers;

/** Decides which figures a report has, and what they are called. */
public final class Figures {
  private final Analysis analysis;
  private final Pens pens;
  private final Solutions solutions;
  private final FileNames names = new FileNames();

  public Figures(Analysis analysis, Pens pens, Solutions solutions) {
    this.analysis = analysis;
    this.pens = pens;
    this.solutions = solutions;
  }

  public List<Figure> sweeps() {
    return Sweep.among(analysis.results().setups()).stream()
        .flatMap(
            sweep ->
                new SweepFigure(sweep, analysis.results())
                    .draw("sweep_" + names.fresh(sweep.base() + "_" + sweep.parameter())).stream())
        .toList();
  }

  /** None for a single instance, whose own would be the same. */
  public List<Figure> overallEcdfs() {
    List<Instance> basis =
        analysis.ranking().basis().stream()
            .filter(instance -> hasLogs(instance.only(pens.setups())))
            .toList();
    List<Figure> figures = new ArrayList<>();
    for (Clock clock : basis.size() > 1 ? List.of(Clock.values()) : List.<Clock>of()) {
      EcdfFigure ecdf = new EcdfFigure(clock);
      basis.forEach(
          instance -> ecdf.add(instance.only(pens.setups()).traced(), analysis.targetOn(instance)));
      figures.add(
          ecdf.draw(
              "ecdf_" + clock.noun(),
              "their target, on " + basis.size() + " instances together",
              pens));
    }
    return figures;
  }

  public List<Figure> distribution(Instance instance, String stem) {
    return DistributionFigure.of(instance, pens, stem).stream().toList();
  }

  private static boolean hasLogs(Instance instance) {
    return instance.cells().stream().anyMatch(cell -> !cell.origins().isEmpty());
  }

  /** Takes only setups with traces, like {@link #fixedTarget}. */
  public List<Figure> progress(Instance instance, String stem) {
    if (!hasLogs(instance)) {
      return List.of();
    }
    List<ProgressFigures> clocks =
        Stream.of(Clock.values()).map(clock -> new ProgressFigures(instance, clock, pens)).toList();
    return Stream.concat(
            clocks.stream().map(figures -> figures.overlaid(stem)),
            clocks.stream().flatMap(figures -> figures.panels(stem).stream()))
        .toList();
  }

  public List<Figure> fixedTarget(Instance instance, double target, String stem) {
    if (instance.feasibleValues().isEmpty()) {
      return List.of();
    }
    String goal = Numbers.brief(instance.shown(target)) + " on " + instance.name();
    return Stream.concat(
            Stream.of(Clock.values())
                .map(
                    clock ->
                        new EcdfFigure(clock)
                            .add(instance, target)
                            .draw("ecdf_" + clock.noun() + "_" + stem, goal, pens)),
            Stream.of(Clock.values())
                .map(clock -> ErtFigure.of(instance, clock, target, pens, stem)))
        .toList();
  }

  public List<Figure> medianRuns(Instance instance) {
    return instance.bestFirst().stream()
        .flatMap(
            cell ->
                solutions
                    .draw(
                        instance,
                        cell,
                        "gantt_" + names.fresh(instance.name() + "_" + cell.setup()))
                    .stream())
        .toList();
  }
}
