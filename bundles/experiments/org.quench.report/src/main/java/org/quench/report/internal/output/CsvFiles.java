package org.quench.report.internal.output;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.quench.analysis.Analysis;
import org.quench.analysis.Attainment;
import org.quench.analysis.Comparison;
import org.quench.analysis.Ranking;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Run;
import org.quench.analysis.data.Status;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;
import org.quench.table.Cell.Kind;
import org.quench.table.Csv;

/** The report's numbers for other programs, with every digit and as users know them. */
public final class CsvFiles {
  /** The files that are written. */
  public static final List<String> NAMES =
      List.of("runs.csv", "summary.csv", "tests.csv", "targets.csv", "ranking.csv");

  private CsvFiles() {}

  public static void write(Analysis analysis, ReportFolder folder) throws IOException {
    Sheet runs =
        new Sheet(
            "setup,instance,seed,objective,evaluations,millis,last_improvement_evaluations,last_improvement_millis,status,penalised_objective,direction");
    Sheet summary =
        new Sheet(
            "setup,instance,runs,best,mean,median,sd,q1,q3,median_last_improvement_evaluations,median_last_improvement_millis,feasible,infeasible,failed,feasible_share");
    Sheet tests = new Sheet("instance,setup_a,setup_b,u,p,p_adjusted,verdict");
    Sheet targets = new Sheet("setup,instance,target,runs,successes,ert_evaluations,ert_millis");
    Sheet ranking =
        new Sheet(
            "rank,setup,mean_rank,mean_gap_percent,significant_wins,significant_losses,feasible_share");
    for (Instance instance : analysis.results().instances()) {
      String name = instance.name();
      double target = analysis.targetOn(instance);
      for (Cell cell : instance.cells()) {
        cell.runs().forEach(run -> addRun(runs, instance, cell, run));
        Sample shown = instance.shown(cell);
        summary.add(
            cell.setup(),
            name,
            shown.size(),
            instance.shown(cell.values().min()),
            shown.mean(),
            shown.median(),
            shown.standardDeviation(),
            shown.quantile(0.25),
            shown.quantile(0.75),
            cell.medianLastImprovement(Clock.EVALUATIONS),
            cell.medianLastImprovement(Clock.TIME),
            cell.count(Status.FEASIBLE),
            cell.count(Status.INFEASIBLE),
            cell.count(Status.FAILED),
            cell.feasibleShare());
        Attainment counted = Attainment.of(cell, Clock.EVALUATIONS, target);
        targets.add(
            cell.setup(),
            name,
            instance.shown(target),
            shown.size(),
            counted.successes(),
            counted.expectedEffort(),
            Attainment.of(cell, Clock.TIME, target).expectedEffort());
      }
      for (Comparison test : analysis.comparisons().on(instance)) {
        tests.add(name, test.a(), test.b(), test.u(), test.p(), test.adjustedP(), test.verdict());
      }
    }
    for (Ranking.Place place : analysis.ranking().places()) {
      ranking.add(
          place.number(),
          place.setup(),
          place.meanRank(),
          place.meanGap(),
          place.wins(),
          place.losses(),
          place.feasibleShare());
    }
    Iterator<String> names = NAMES.iterator();
    for (Sheet sheet : List.of(runs, summary, tests, targets, ranking)) {
      folder.write(names.next(), sheet.text.toString());
    }
  }

  private static void addRun(Sheet runs, Instance instance, Cell cell, Run run) {
    runs.add(
        cell.setup(),
        instance.name(),
        run.seed(),
        instance.shown(run.value()),
        run.end().evaluations(),
        run.end().millis(),
        run.lastImprovement().evaluations(),
        run.lastImprovement().millis(),
        run.status().word(),
        run.status() == Status.INFEASIBLE ? instance.shown(run.reached()) : Double.NaN,
        instance.measure().maximised() ? "max" : "min");
  }

  private static final class Sheet {
    private final StringBuilder text = new StringBuilder();

    Sheet(String header) {
      text.append(header).append('\n');
    }

    void add(Object... values) {
      text.append(Csv.line(Stream.of(values).map(Sheet::cell).toList()));
    }

    private static Object cell(Object value) {
      return value instanceof Double number
          ? new org.quench.table.Cell(Numbers.exact(number), Kind.NUMBER)
          : value;
    }
  }
}
