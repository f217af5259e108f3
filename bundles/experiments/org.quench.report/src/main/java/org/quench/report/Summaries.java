package org.quench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quench.analysis.Analysis;
import org.quench.analysis.Audit;
import org.quench.analysis.Comparison;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.data.Run;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;
import org.quench.report.Summary.InstanceRow;
import org.quench.report.Summary.RunRow;
import org.quench.report.Summary.SetupRow;
import org.quench.report.Summary.TestRow;
import org.quench.report.internal.table.Precision;

/** Makes the {@link Summary} of an analysis. */
final class Summaries {
  private Summaries() {}

  static Summary of(Analysis analysis, Path folder) {
    Results results = analysis.results();
    List<InstanceRow> instances = new ArrayList<>();
    List<TestRow> tests = new ArrayList<>();
    for (Instance instance : results.instances()) {
      Precision digits = Precision.of(instance);
      instances.add(
          new InstanceRow(
              instance.name(),
              instance.bestFirst().stream()
                  .map(cell -> row(instance, cell, digits, folder))
                  .toList()));
      analysis.comparisons().on(instance).forEach(test -> tests.add(row(instance, test)));
    }
    List<String> warnings = new ArrayList<>(Audit.of(results));
    results.leftOut().forEach(reason -> warnings.add("Left out: " + reason));
    return new Summary(results.scope(), analysis.conclusions(), warnings, instances, tests);
  }

  private static SetupRow row(Instance instance, Cell cell, Precision digits, Path folder) {
    Sample shown = instance.shown(cell);
    return new SetupRow(
        cell.setup(),
        digits.plain(instance.shown(cell.values().min())),
        digits.plain(shown.median()),
        digits.averaged(shown.mean()),
        digits.averaged(shown.standardDeviation()),
        cell.runs().stream()
            .sorted(Run.BEST_FIRST)
            .map(
                run ->
                    new RunRow(
                        run.seed(),
                        run.isFeasible()
                            ? Numbers.exact(instance.shown(run.value()))
                            : run.status().word(),
                        folder.resolve(run.file())))
            .toList());
  }

  private static TestRow row(Instance instance, Comparison test) {
    return new TestRow(
        instance.name(),
        test.a(),
        test.b(),
        Numbers.probability(test.p()),
        Numbers.probability(test.adjustedP()),
        test.isSignificant() ? Optional.of(test.winner()) : Optional.empty());
  }
}
