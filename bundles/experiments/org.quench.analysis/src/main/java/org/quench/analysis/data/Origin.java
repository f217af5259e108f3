package org.quench.analysis.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.quench.analysis.text.Numbers;
import org.quench.api.problem.Measure;
import org.quench.io.Quantities;
import org.quench.log.ComponentVersion;
import org.quench.log.Provenance;
import org.quench.log.RunLog;
import org.quench.process.Budget;

/**
 * What a run was, apart from its seed. Runs that may be pooled have equal origins, and share one.
 *
 * @param problem empty in the book's logs, like {@code instanceHash} and {@code components}
 */
public record Origin(
    String setup,
    Budget budget,
    int threads,
    String problem,
    String instanceHash,
    List<ComponentVersion> components,
    Measure measure,
    double lowerBound,
    OptionalDouble bestKnown) {
  static Origin of(RunLog log) {
    if (log.provenance().isEmpty()) {
      return new Origin(
          log.setup(),
          log.budget(),
          log.threads(),
          "",
          "",
          List.of(),
          log.measure(),
          Double.NEGATIVE_INFINITY,
          OptionalDouble.empty());
    }
    Provenance known = log.provenance().get();
    return new Origin(
        log.setup(),
        log.budget(),
        log.threads(),
        known.problem(),
        known.instanceHash(),
        known.components(),
        known.measure(),
        known.lowerBound(),
        known.bestKnown());
  }

  /** That of one of our logs, which know more of their instance than the book's. */
  static Optional<Origin> mostTelling(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.origin().stream())
        .min(Comparator.comparing(origin -> origin.problem().isEmpty()));
  }

  /** Such as {@code 3.0 s or 1,000 evaluations on 2 threads}. A goal is left out. */
  public String limits() {
    StringJoiner text = new StringJoiner(" or ");
    budget.time().ifPresent(time -> text.add(Numbers.exact(time.toMillis() / 1e3) + " s"));
    budget.evaluations().ifPresent(count -> text.add(Quantities.format(count, "evaluation")));
    return text + (threads == 1 ? "" : " on " + threads + " threads");
  }

  public String limitsAndGoal() {
    return limits()
        + (budget.goal().isEmpty()
            ? ""
            : " with the goal " + measure.shown(budget.goal().getAsDouble()).toPlainString());
  }
}
