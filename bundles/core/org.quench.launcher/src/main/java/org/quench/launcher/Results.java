package org.quench.launcher;

import java.util.List;
import java.util.Optional;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.process.Outcome;
import org.quench.process.Progress;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;
import org.quench.process.Timeline;

/** Makes a run's result, once its solution has been through the problem's check. */
record Results<X>(Plan<X> plan, RunSettings settings) {
  Result<X> of(Outcome<X> outcome) {
    IInstance<X> instance = plan.task().instance();
    Optional<String> fault = instance.space().fault(outcome.point());
    if (fault.isPresent()) {
      throw new RunFailedException("Its best point is outside the space: " + fault.get() + ".");
    }
    ISolution solution = instance.mapping().map(outcome.point());
    Verdict verdict = solution.check();
    if (!verdict.isValid() && instance.feasibility() == Feasibility.PROMISED) {
      throw broken(verdict);
    }
    boolean hasValue = verdict.isValid() || instance.feasibility() == Feasibility.PRICED;
    if (hasValue && verdict.value() != outcome.end().value()) {
      throw new RunFailedException(
          "It claims the value "
              + outcome.end().value()
              + ", but the checker finds "
              + verdict.value()
              + ". "
              + causeOfDifference(instance, outcome));
    }
    Result<X> result = new Result<>(plan, settings, outcome, solution, verdict.brokenRules());
    if (settings.verify() && result.refutesBound()) {
      throw new RunFailedException(
          "Its value %s is below the instance's lowerBound() of %s, so that is no bound. Lower it."
              .formatted(verdict.value(), instance.lowerBound()));
    }
    if (plan.task().start().filter(start -> isBetter(start.verdict(), verdict)).isPresent()) {
      return backAtTheStart(outcome);
    }
    if (!hasValue && !settings.keepsInfeasible()) {
      throw broken(verdict);
    }
    return result;
  }

  private String causeOfDifference(IInstance<X> instance, Outcome<X> outcome) {
    X point = instance.space().create();
    instance.space().copy(outcome.point(), point);
    double searched = instance.newObjective().evaluate(point);
    double again = instance.searchScale().map(scale -> scale.objective(searched)).orElse(searched);
    if (again == outcome.end().value()) {
      return "So the objective function and the solution's check() disagree: correct one of them.";
    }
    return "Scored again, its point has the value "
        + again
        + ". "
        + (settings.verify()
            ? "So the objective function changes the point or does not repeat, or the space's copy() leaves two points sharing a part."
            : "Run it with --verify to find the first wrong step.");
  }

  private static RunFailedException broken(Verdict verdict) {
    return new RunFailedException("Its solution breaks a rule: " + verdict.brokenRules().get(0));
  }

  /** A penalty that is too low leads a search from a feasible start to a point that is not. */
  private static boolean isBetter(Verdict start, Verdict end) {
    return start.isValid() && (!end.isValid() || start.value() < end.value());
  }

  private Result<X> backAtTheStart(Outcome<X> search) {
    Result<X> start = ofStart();
    Progress end =
        new Progress(
            start.outcome().end().value(), search.end().evaluations(), search.end().millis());
    boolean isReached =
        search.ending() == Outcome.Ending.GOAL || search.ending() == Outcome.Ending.LOWER_BOUND;
    Outcome<X> outcome =
        new Outcome<>(
            start.outcome().point(),
            end,
            isReached ? Outcome.Ending.FINISHED : search.ending(),
            List.of(new Progress(end.value(), 1, 0)),
            search.timeline(),
            search.lateEvaluations());
    return new Result<>(plan, settings, outcome, start.solution(), start.brokenRules());
  }

  /** The start as it was given, without a search. */
  Result<X> ofStart() {
    IInstance<X> instance = plan.task().instance();
    Start<X> start = plan.task().start().orElseThrow();
    Optional<ISolution> given = start.given();
    boolean mayBreakRules = settings.keepsInfeasible() && given.isPresent();
    if (!start.verdict().isValid() && !mayBreakRules) {
      throw Start.refusal(start.file(), start.verdict());
    }
    ISolution solution = given.orElseGet(() -> instance.mapping().map(start.point()));
    Verdict verdict = solution.check();
    if (!verdict.isValid() && !mayBreakRules) {
      throw broken(verdict);
    }
    X point = instance.space().create();
    instance.space().copy(start.point(), point);
    Progress end = new Progress(verdict.value(), 0, 0);
    Outcome<X> outcome =
        new Outcome<>(
            point, end, Outcome.Ending.EVALUATIONS, List.of(end), new Timeline(List.of(), 0), 0);
    return new Result<>(plan, settings, outcome, solution, verdict.brokenRules());
  }
}
