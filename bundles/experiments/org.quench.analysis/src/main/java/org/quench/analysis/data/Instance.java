package org.quench.analysis.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.quench.analysis.stats.Sample;
import org.quench.api.problem.Measure;

/**
 * All runs on one instance. Values are as a search sees them.
 *
 * @param cells one for each setup that ran on it, by label
 * @param lowerBound negative infinity if no log has one
 * @param best the better of the best known value and the best run; infinite without either
 */
public record Instance(
    String name, List<Cell> cells, Measure measure, double lowerBound, double best) {
  private static final double ROUNDING = 1e-9;

  /** The measure is for an instance that has no log. */
  static Instance of(String name, Map<String, List<Run>> bySetup, Measure measure) {
    List<Run> all = bySetup.values().stream().flatMap(List::stream).toList();
    Map<Run, Integer> standings = standings(all);
    List<Cell> cells = new ArrayList<>();
    bySetup.forEach(
        (setup, runs) ->
            cells.add(
                new Cell(
                    setup,
                    List.copyOf(runs),
                    Sample.of(runs, Run::value),
                    Sample.of(runs, run -> standings.getOrDefault(run, 0)))));
    double found = Sample.of(all, Run::value).min();
    Optional<Origin> logged = Origin.mostTelling(all);
    if (logged.isEmpty()) {
      return new Instance(name, cells, measure, Double.NEGATIVE_INFINITY, found);
    }
    Origin telling = logged.get();
    return new Instance(
        name,
        cells,
        telling.measure(),
        telling.lowerBound(),
        Math.min(found, telling.bestKnown().orElse(found)));
  }

  /** Where the penalties of any run cannot be compared, all that are not feasible share a place. */
  private static Map<Run, Integer> standings(List<Run> runs) {
    Comparator<Run> order =
        runs.stream().anyMatch(run -> Double.isNaN(run.reached()))
            ? Comparator.comparingDouble(Run::value)
            : Run.BEST_FIRST;
    List<Run> sorted = runs.stream().sorted(order).toList();
    Map<Run, Integer> standings = new IdentityHashMap<>();
    int place = 0;
    for (int index = 0; index < sorted.size(); index++) {
      if (order.compare(sorted.get(place), sorted.get(index)) != 0) {
        place = index;
      }
      standings.put(sorted.get(index), place);
    }
    return standings;
  }

  /** The results of its feasible runs, if it has any. */
  public Optional<Sample> feasibleValues() {
    double[] values = runs().stream().filter(Run::isFeasible).mapToDouble(Run::value).toArray();
    return values.length == 0 ? Optional.empty() : Optional.of(Sample.of(values));
  }

  /** Whether a log ends below the bound. A table's row that does may be at fault itself. */
  public boolean hasWrongBound() {
    return runs().stream()
        .anyMatch(
            run -> run.origin().filter(own -> isBelow(run.value(), own.lowerBound())).isPresent());
  }

  private static boolean isBelow(double value, double bound) {
    return value < bound - ROUNDING * Math.max(1, Math.abs(bound));
  }

  public List<Run> runs() {
    return cells.stream().flatMap(cell -> cell.runs().stream()).toList();
  }

  /** The best median first; the mean breaks a tie, and then the share of feasible runs. */
  public List<Cell> bestFirst() {
    return cells.stream()
        .sorted(
            Cell.BY_MEDIAN
                .thenComparingDouble(cell -> cell.values().mean())
                .thenComparingDouble(cell -> -cell.feasibleShare()))
        .toList();
  }

  public Optional<Cell> cell(String setup) {
    return cells.stream().filter(cell -> cell.setup().equals(setup)).findFirst();
  }

  /** NaN if the setup did not run here. */
  public double median(String setup) {
    return cell(setup).stream()
        .mapToDouble(cell -> cell.values().median())
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The same instance with some of the setups. */
  public Instance only(Set<String> setups) {
    return with(cell -> setups.contains(cell.setup()));
  }

  /** The same instance without the setups from tables. */
  public Instance traced() {
    return with(cell -> !cell.isImported());
  }

  private Instance with(Predicate<Cell> kept) {
    return new Instance(name, cells.stream().filter(kept).toList(), measure, lowerBound, best);
  }

  /** A value as the user knows it. */
  public double shown(double value) {
    return measure.maximised() ? 0 - value : value;
  }

  /** A cell's end results as the user knows them. */
  public Sample shown(Cell cell) {
    return measure.maximised() ? Sample.of(cell.runs(), run -> shown(run.value())) : cell.values();
  }

  /** Such as {@code profit (higher is better)}. */
  public String valueTitle() {
    return measure.name() + (measure.maximised() ? " (higher is better)" : "");
  }
}
