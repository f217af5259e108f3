package org.quench.analysis.data;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.quench.analysis.stats.Sample;

/**
 * The runs of one setup on one instance.
 *
 * @param values their end results, as a search sees them; infinite where they are not feasible
 * @param standings their places among all runs on the instance, which is what rank tests compare
 */
public record Cell(String setup, List<Run> runs, Sample values, Sample standings) {
  /** The best median first. Of medians that are not feasible, the one with more feasible runs. */
  public static final Comparator<Cell> BY_MEDIAN =
      Comparator.<Cell>comparingDouble(cell -> cell.values.median())
          .thenComparingDouble(cell -> cell.hasMedian() ? 0 : -cell.feasibleShare())
          .thenComparingDouble(cell -> cell.hasMedian() ? 0 : cell.standings.median());

  /** Whether more than half of its runs are feasible. */
  public boolean hasMedian() {
    return Double.isFinite(values.median());
  }

  public int count(Status status) {
    return (int) runs.stream().filter(run -> run.status() == status).count();
  }

  public double feasibleShare() {
    return (double) count(Status.FEASIBLE) / runs.size();
  }

  /** Whether it comes from a table, which has no traces. */
  public boolean isImported() {
    return runs.get(0).imported();
  }

  /** The distinct origins of its logs. */
  public List<Origin> origins() {
    return runs.stream().flatMap(run -> run.origin().stream()).distinct().toList();
  }

  /** Of an even number of runs, the better of the two in the middle. */
  public Run medianRun() {
    return runs.stream()
        .sorted(Run.BEST_FIRST)
        .skip((runs.size() - 1) / 2)
        .findFirst()
        .orElseThrow();
  }

  /** NaN if no run tells it, here and below. */
  public double medianLastImprovement(Clock clock) {
    double[] known = known(clock, Run::lastImprovement).toArray();
    return known.length == 0 ? Double.NaN : Sample.of(known).median();
  }

  /** The most that a run spent. */
  public double longest(Clock clock) {
    return known(clock, Run::end).max().orElse(Double.NaN);
  }

  /** The most that a run was allowed to spend. */
  public double limit(Clock clock) {
    return known(clock, Run::limit).max().orElse(Double.NaN);
  }

  /** What a failed run is taken to have spent: the limit, or without one as much as the longest. */
  public double fullEffort(Clock clock) {
    double limit = limit(clock);
    return Double.isNaN(limit) ? longest(clock) : limit;
  }

  private DoubleStream known(Clock clock, Function<Run, Effort> effort) {
    return runs.stream().map(effort).mapToDouble(clock::read).filter(Double::isFinite);
  }
}
