package org.quench.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.quench.experiment.LoadedInstance;

/** A tuned setup against its default, in pairs of runs whose seeds had no part in choosing it. */
public record Comparison(List<Row> rows) {
  /** The level of the test, which is also that of a report. */
  public static final double ALPHA = 0.02;

  /** What the pairs show. */
  public enum Finding {
    BETTER,
    WORSE,
    UNDECIDED
  }

  /**
   * The pairs on one instance.
   *
   * @param tunedMedian as a search sees it, like {@code defaultMedian}; a run that is not feasible
   *     is infinite
   * @param tunedFeasible how many of its runs were, like {@code defaultFeasible}
   * @param wins the pairs in which the tuned setup did better
   */
  public record Row(
      LoadedInstance instance,
      int pairs,
      double tunedMedian,
      double defaultMedian,
      int tunedFeasible,
      int defaultFeasible,
      int wins,
      int losses) {}

  public Comparison {
    rows = List.copyOf(rows);
  }

  static Comparison of(Candidate tuned, List<Block> blocks, List<LoadedInstance> instances) {
    Map<Integer, List<Block>> byInstance =
        new TreeMap<>(
            blocks.stream()
                .collect(Collectors.groupingBy(block -> block.instance(instances.size()))));
    List<Row> rows = new ArrayList<>();
    byInstance.forEach((instance, own) -> rows.add(row(instances.get(instance), tuned, own)));
    return new Comparison(rows);
  }

  private static Row row(LoadedInstance instance, Candidate tuned, List<Block> blocks) {
    List<Integer> signs =
        blocks.stream()
            .map(block -> Integer.signum(tuned.score(block).compareTo(tuned.origin().score(block))))
            .toList();
    return new Row(
        instance,
        blocks.size(),
        median(tuned, blocks),
        median(tuned.origin(), blocks),
        feasible(tuned, blocks),
        feasible(tuned.origin(), blocks),
        Collections.frequency(signs, -1),
        Collections.frequency(signs, 1));
  }

  private static int feasible(Candidate candidate, List<Block> blocks) {
    return (int) blocks.stream().filter(block -> candidate.score(block).feasible()).count();
  }

  private static double median(Candidate candidate, List<Block> blocks) {
    double[] values =
        blocks.stream().mapToDouble(block -> candidate.score(block).result()).sorted().toArray();
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  public int pairs() {
    return rows.stream().mapToInt(Row::pairs).sum();
  }

  public int wins() {
    return rows.stream().mapToInt(Row::wins).sum();
  }

  public int losses() {
    return rows.stream().mapToInt(Row::losses).sum();
  }

  /** Of the exact two-sided sign test, which leaves ties out. */
  public double p() {
    return wins() == losses()
        ? 1
        : Math.min(
            1,
            2
                * BinomialDistribution.of(wins() + losses(), 0.5)
                    .cumulativeProbability(Math.min(wins(), losses())));
  }

  public Finding finding() {
    return p() >= ALPHA ? Finding.UNDECIDED : wins() > losses() ? Finding.BETTER : Finding.WORSE;
  }
}
