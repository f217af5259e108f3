package org.quench.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.stats.ExactTests;

/**
 * The setups by the mean rank of their medians, the best first.
 *
 * @param basis the instances that count: those that every setup ran on, or all if there are none
 */
public record Ranking(List<Place> places, List<Instance> basis) {
  /** A percentage of less than this says nothing. */
  private static final double NEARLY_ZERO = 1e-6;

  /**
   * @param number shared by setups with the same mean rank
   * @param meanGap in percent, between the median and the instance's best value; NaN if that is
   *     always 0 or nearly so, and infinite if a median is not feasible
   * @param feasibleShare of its runs on the instances that count
   * @param wins significant ones, like {@code losses}, over all instances and other setups
   */
  public record Place(
      int number,
      String setup,
      double meanRank,
      double meanGap,
      double feasibleShare,
      long wins,
      long losses) {}

  /** On how many instances one setup's median is better and worse than another's. */
  public record Duel(int better, int worse) {
    public double p() {
      return ExactTests.sign(better, worse);
    }
  }

  public static Ranking of(Results results, Comparisons comparisons) {
    List<Instance> common =
        results.instances().stream()
            .filter(instance -> instance.cells().size() == results.setups().size())
            .toList();
    List<Instance> basis = common.isEmpty() ? results.instances() : common;
    Map<String, List<Double>> ranks = new HashMap<>();
    Map<String, List<Double>> gaps = new HashMap<>();
    Map<String, List<Double>> feasible = new HashMap<>();
    for (Instance instance : basis) {
      double best = instance.best();
      for (Cell cell : instance.cells()) {
        ranks.computeIfAbsent(cell.setup(), key -> new ArrayList<>()).add(rank(cell, instance));
        List<Double> ofRuns = feasible.computeIfAbsent(cell.setup(), key -> new ArrayList<>());
        cell.runs().forEach(run -> ofRuns.add(run.isFeasible() ? 1.0 : 0.0));
        if (!cell.hasMedian() || Math.abs(best) >= NEARLY_ZERO) {
          gaps.computeIfAbsent(cell.setup(), key -> new ArrayList<>())
              .add(
                  cell.hasMedian()
                      ? 100 * (cell.values().median() - best) / Math.abs(best)
                      : Double.POSITIVE_INFINITY);
        }
      }
    }
    Map<String, Long> wins =
        comparisons
            .significant()
            .collect(Collectors.groupingBy(Comparison::winner, Collectors.counting()));
    Map<String, Long> losses =
        comparisons
            .significant()
            .collect(Collectors.groupingBy(Comparison::loser, Collectors.counting()));
    List<String> order =
        results.setups().stream()
            .sorted(
                Comparator.<String>comparingDouble(setup -> mean(ranks, setup))
                    .thenComparingDouble(setup -> -mean(feasible, setup))
                    .thenComparingDouble(setup -> mean(gaps, setup)))
            .toList();
    List<Place> places = new ArrayList<>();
    int number = 0;
    for (String setup : order) {
      if (places.isEmpty() || places.get(places.size() - 1).meanRank() != mean(ranks, setup)) {
        number = places.size() + 1;
      }
      places.add(
          new Place(
              number,
              setup,
              mean(ranks, setup),
              mean(gaps, setup),
              mean(feasible, setup),
              wins.getOrDefault(setup, 0L),
              losses.getOrDefault(setup, 0L)));
    }
    return new Ranking(places, basis);
  }

  /** Ties share the mean of their ranks. */
  private static double rank(Cell cell, Instance instance) {
    return 0.5
        + instance.cells().stream()
            .mapToDouble(other -> (1 + Integer.signum(Cell.BY_MEDIAN.compare(cell, other))) / 2.0)
            .sum();
  }

  public List<String> setups() {
    return places.stream().map(Place::setup).toList();
  }

  public Duel duel(String setup, String other) {
    int better = 0;
    int worse = 0;
    for (Instance instance : basis) {
      Optional<Cell> own = instance.cell(setup);
      Optional<Cell> rival = instance.cell(other);
      int lead =
          own.isPresent() && rival.isPresent() ? Cell.BY_MEDIAN.compare(rival.get(), own.get()) : 0;
      better += lead > 0 ? 1 : 0;
      worse += lead < 0 ? 1 : 0;
    }
    return new Duel(better, worse);
  }

  private static double mean(Map<String, List<Double>> values, String setup) {
    return values.getOrDefault(setup, List.of()).stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }
}
