package org.quench.report.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quench.analysis.Attainment;
import org.quench.analysis.Comparison;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Clock;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;
import org.quench.report.internal.table.Table.Entry;

/** The tables of end results and tests. */
public final class InstanceTables {
  private static final List<String> STATISTICS =
      List.of("best", "mean", "median", "sd", "q1", "q3", "last gain (evals)", "last gain (s)");
  private static final String SUMMARY_NOTE =
      "The best in a column is bold. Last gain: the median effort at a run's last improvement.";

  private static final String FEASIBILITY_NOTE =
      " Runs that are not feasible count as the worst, and a dash stands for a statistic that they enter.";

  private InstanceTables() {}

  /** With {@code shares}, a column tells how many runs were feasible. */
  public static Table summary(String name, Instance instance, boolean shares) {
    return Table.of(
        name,
        "End results on " + instance.name() + ": " + instance.valueTitle() + ". " + note(shares),
        headings(shares).toList(),
        summaryRows(instance, shares));
  }

  private static String note(boolean shares) {
    return SUMMARY_NOTE + (shares ? FEASIBILITY_NOTE : "");
  }

  private static Stream<String> headings(boolean shares) {
    return Stream.concat(
        shares ? Stream.of("setup", "runs", "feasible") : Stream.of("setup", "runs"),
        STATISTICS.stream());
  }

  /** All instances, one below the other. */
  public static Table summary(Results results) {
    boolean shares = !results.isAllFeasible();
    List<List<Entry>> rows = new ArrayList<>();
    for (Instance instance : results.instances()) {
      String heading = instance.name();
      for (List<Entry> row : summaryRows(instance, shares)) {
        rows.add(Stream.concat(Stream.of(Entry.text(heading)), row.stream()).toList());
        heading = "";
      }
    }
    return Table.of(
        "summary",
        "End results. " + note(shares),
        Stream.concat(Stream.of("instance"), headings(shares)).toList(),
        rows);
  }

  public static Table targets(String name, Instance instance, double target) {
    List<List<Entry>> rows = new ArrayList<>();
    for (Cell cell : instance.bestFirst()) {
      Attainment counted = Attainment.of(cell, Clock.EVALUATIONS, target);
      rows.add(
          List.of(
              Entry.text(cell.setup()),
              Entry.number(counted.successes() + " of " + cell.runs().size()),
              Entry.number(Numbers.share((double) counted.successes() / cell.runs().size())),
              Entry.number(Numbers.count(counted.expectedEffort())),
              Entry.number(seconds(Attainment.of(cell, Clock.TIME, target).expectedEffort()))));
    }
    return Table.of(
        name,
        "Reaching "
            + Numbers.brief(instance.shown(target))
            + " or better on "
            + instance.name()
            + ". The expected running time (ERT) is all effort spent, divided by the successes.",
        List.of("setup", "successes", "rate", "ERT (evals)", "ERT (s)"),
        rows);
  }

  /** A matrix of the instance's setups, the best first. */
  public static Table tests(String name, Instance instance, List<Comparison> comparisons) {
    List<String> setups = instance.bestFirst().stream().map(Cell::setup).toList();
    Map<List<String>, Comparison> byPair = new HashMap<>();
    for (Comparison test : comparisons) {
      byPair.put(List.of(test.a(), test.b()), test);
      byPair.put(List.of(test.b(), test.a()), test);
    }
    boolean roomy = setups.size() <= 8;
    List<String> headings = new ArrayList<>(List.of("", "setup"));
    List<List<Entry>> rows = new ArrayList<>();
    for (String setup : setups) {
      headings.add(String.valueOf(rows.size() + 1));
      List<Entry> row = new ArrayList<>(List.of(Entry.number(rows.size() + 1), Entry.text(setup)));
      for (String other : setups) {
        Comparison test = byPair.get(List.of(setup, other));
        row.add(
            test == null ? new Entry("", Table.Style.UNDECIDED, "") : verdict(test, setup, roomy));
      }
      rows.add(row);
    }
    return Table.of(
        name,
        "Mann-Whitney tests on "
            + instance.name()
            + (roomy ? ", with the adjusted p" : "")
            + ". The row's setup is significantly better (▲) or worse (▽) than the column's, or neither (?).",
        headings,
        rows);
  }

  private static Entry verdict(Comparison test, String setup, boolean withP) {
    Table.Style style =
        !test.isSignificant()
            ? Table.Style.UNDECIDED
            : test.winner().equals(setup) ? Table.Style.BETTER : Table.Style.WORSE;
    String sign = style == Table.Style.UNDECIDED ? "?" : style == Table.Style.BETTER ? "▲" : "▽";
    String p = Numbers.probability(test.adjustedP());
    return withP ? new Entry(sign + " " + p, style, "") : new Entry(sign, style, "p = " + p);
  }

  private static List<List<Entry>> summaryRows(Instance instance, boolean shares) {
    List<Cell> cells = instance.bestFirst();
    Precision digits = Precision.of(instance);
    boolean rivals = cells.size() > 1;
    double best = Sample.of(cells, cell -> cell.values().min()).min();
    double bestMean = Sample.of(cells, cell -> cell.values().mean()).min();
    List<List<Entry>> rows = new ArrayList<>();
    for (Cell cell : cells) {
      Sample values = cell.values();
      Sample shown = instance.shown(cell);
      List<Entry> row =
          new ArrayList<>(
              List.of(
                  Entry.text(cell.setup()),
                  Entry.number(values.size()),
                  Entry.number(
                      digits.plain(instance.shown(values.min())), rivals && values.min() == best),
                  Entry.number(digits.averaged(shown.mean()), rivals && values.mean() == bestMean),
                  Entry.number(
                      digits.plain(shown.median()),
                      rivals && values.median() == cells.get(0).values().median()),
                  Entry.number(digits.averaged(shown.standardDeviation())),
                  Entry.number(digits.plain(shown.quantile(0.25))),
                  Entry.number(digits.plain(shown.quantile(0.75))),
                  Entry.number(Numbers.count(cell.medianLastImprovement(Clock.EVALUATIONS))),
                  Entry.number(seconds(cell.medianLastImprovement(Clock.TIME)))));
      if (shares) {
        row.add(2, Entry.number(Numbers.share(cell.feasibleShare())));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String seconds(double millis) {
    return Double.isInfinite(millis) ? "∞" : Numbers.fixed(millis / 1000, 3);
  }
}
