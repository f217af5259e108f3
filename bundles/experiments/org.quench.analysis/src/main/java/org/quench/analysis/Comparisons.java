package org.quench.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.stats.MannWhitney;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;
import org.quench.api.component.InputException;
import org.quench.io.Quantities;

/** Every pair of setups on every instance, with Bonferroni's correction over all these tests. */
public final class Comparisons {
  private static final long MOST_TESTS = 2_000_000;

  private final MannWhitney mannWhitney = new MannWhitney();
  private final Map<String, List<Comparison>> byInstance = new LinkedHashMap<>();
  private final double alpha;
  private final long count;

  public Comparisons(Results results, double alpha) {
    this.alpha = alpha;
    this.count =
        results.instances().stream()
            .mapToLong(instance -> instance.cells().size())
            .map(setups -> setups * (setups - 1) / 2)
            .sum();
    if (count > MOST_TESTS) {
      throw new InputException(
          "These logs need "
              + Quantities.format(count, "pairwise test")
              + ", and the limit is "
              + Numbers.count(MOST_TESTS)
              + ". Report on a folder with fewer setups.");
    }
    results.instances().forEach(instance -> byInstance.put(instance.name(), compareAll(instance)));
  }

  public List<Comparison> on(Instance instance) {
    return byInstance.getOrDefault(instance.name(), List.of());
  }

  public Stream<Comparison> significant() {
    return byInstance.values().stream().flatMap(List::stream).filter(Comparison::isSignificant);
  }

  public double alpha() {
    return alpha;
  }

  public long count() {
    return count;
  }

  /** With fewer runs, not even results that never overlap are significant. */
  public int runsNeeded() {
    return mannWhitney.runsNeeded(alpha / Math.max(1, count));
  }

  private List<Comparison> compareAll(Instance instance) {
    List<Cell> cells = instance.cells();
    List<Sample> samples = cells.stream().map(Cell::standings).toList();
    List<Comparison> comparisons = new ArrayList<>();
    for (int a = 0; a < cells.size(); a++) {
      for (int b = a + 1; b < cells.size(); b++) {
        MannWhitney.Outcome outcome = mannWhitney.test(samples.get(a), samples.get(b));
        double adjusted = Math.min(1, outcome.p() * count);
        double pairs = (double) samples.get(a).size() * samples.get(b).size();
        double u = instance.measure().maximised() ? pairs - outcome.u() : outcome.u();
        int order = adjusted > alpha ? 0 : (int) Math.signum(u - pairs / 2);
        comparisons.add(
            new Comparison(
                cells.get(a).setup(),
                cells.get(b).setup(),
                u,
                outcome.p(),
                adjusted,
                order == 0 ? "?" : order < 0 ? "<" : ">",
                instance.measure().maximised() ? order : -order));
      }
    }
    return comparisons;
  }
}
