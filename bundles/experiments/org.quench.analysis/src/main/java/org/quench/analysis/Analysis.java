package org.quench.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.data.Run;
import org.quench.analysis.stats.Sample;
import org.quench.analysis.text.Numbers;

/** The results with all that is concluded from them. It knows no file format. */
public record Analysis(Results results, Comparisons comparisons, Ranking ranking, Target target) {
  public static Analysis of(Results results, double alpha, Target target) {
    Comparisons comparisons = new Comparisons(results, alpha);
    return new Analysis(results, comparisons, Ranking.of(results, comparisons), target);
  }

  public List<String> conclusions() {
    return Conclusions.of(results, comparisons, ranking);
  }

  /** As a search sees it. NaN if it follows from the results, and none is feasible. */
  public double targetOn(Instance instance) {
    return switch (target.kind()) {
      case VALUE -> instance.measure().searched(target.amount());
      case PERCENT -> {
        if (Double.isInfinite(instance.best())) {
          yield Double.NaN;
        }
        // In decimals, so that 15% above 100 is 115 and not just below it.
        BigDecimal best = BigDecimal.valueOf(instance.best());
        yield best.add(best.abs().multiply(BigDecimal.valueOf(target.amount())).movePointLeft(2))
            .doubleValue();
      }
      // Runs stop at their goal, and how far they happen to pass it is no achievement.
      case MEDIAN -> Math.max(medianOn(instance), goalOn(instance));
    };
  }

  /** Where the median run is not feasible, any run that is counts as a success. */
  private static double medianOn(Instance instance) {
    Optional<Sample> feasible = instance.feasibleValues();
    return feasible.isEmpty()
        ? Double.NaN
        : Math.min(Sample.of(instance.runs(), Run::value).median(), feasible.get().max());
  }

  private static double goalOn(Instance instance) {
    return instance.cells().stream()
        .flatMap(cell -> cell.origins().stream())
        .flatMapToDouble(origin -> origin.budget().goal().stream())
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** Completes "The target is". */
  public String targetRule() {
    return switch (target.kind()) {
      case VALUE -> Numbers.exact(target.amount());
      case PERCENT ->
          "within "
              + Numbers.exact(target.amount())
              + "% of the instance's best known value, or of its best run if that is better or none is known";
      case MEDIAN ->
          "the median end result of all runs on the instance"
              + (results.isAllFeasible() ? "" : ", or the worst feasible one if that is better")
              + (results.instances().stream().anyMatch(each -> Double.isFinite(goalOn(each)))
                  ? ", or their goal if that is easier"
                  : "");
    };
  }
}
