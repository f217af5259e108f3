package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quench.api.IMoveOperator;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.InputException;
import org.quench.api.component.Role;
import org.quench.api.json.JsonValues;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.IProvider;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;

/**
 * A problem's space, objective, bound, checker, files and fast evaluation all tell the same story.
 */
final class ProblemRules {
  private static final int POINTS = 30;

  private ProblemRules() {}

  static <X> void check(Trial<X> trial) {
    SpaceRules.checkNewPoints(trial);
    List<X> points = trial.points(POINTS);
    points.forEach(point -> SpaceRules.check(trial, point, points.get(1)));
    ObjectiveRules.check(trial, points);
    IObjectiveFunction<X> objective = trial.task().instance().newObjective();
    for (X point : points) {
      checkSolution(trial, point, points.get(1));
      trial.leavingAlone(
          List.of(point), () -> checkValue(trial.task().instance(), objective, point));
    }
    checkFiles(trial.task().instance(), points.get(1));
    for (IProvider provider : trial.launcher().catalog().providers()) {
      if (IMoveOperator.class.isAssignableFrom(provider.type())
          && provider.worksOn(trial.space())) {
        MoveRules.fastAgainstFull(trial, Setup.of(provider.name()));
      }
    }
    if (trial.task().instance().defaultFor(Role.AUTO).isPresent()) {
      checkSearch(trial);
    }
  }

  /**
   * Random points are far from the bound, and may all break rules, so a search's best is checked
   * too.
   */
  private static <X> void checkSearch(Trial<X> trial) {
    IInstance<X> instance = trial.task().instance();
    Result<X> result =
        trial
            .launcher()
            .plan(trial.task(), Setup.of(Setup.AUTO))
            .run(Trial.settings(1000).withInfeasibleKept(true));
    checkValue(instance, instance.newObjective(), result.outcome().point());
  }

  private static <X> void checkSolution(Trial<X> trial, X point, X other) {
    IRepresentationMapping<X> mapping = trial.task().instance().mapping();
    ISolution solution = mapping.map(trial.copyOf(point));
    Map<String, @Nullable Object> json = jsonOf(solution);
    require(json.containsKey("solution"), "A solution's JSON must have a member \"solution\".");
    require(
        solution.toLogText().equals(mapping.map(trial.copyOf(point)).toLogText()),
        "Equal points must have the same log text, but one has " + solution.toLogText());
    mapping.map(trial.copyOf(other));
    require(
        json.equals(jsonOf(solution)),
        "A solution must stay as it is when another is made. Keep no buffer in the mapping.");
  }

  private static Map<String, @Nullable Object> jsonOf(ISolution solution) {
    Map<String, Object> members = solution.toJson();
    try {
      return JsonValues.strictlyOf(members);
    } catch (IllegalArgumentException noJson) {
      throw new AssertionError(noJson.getMessage(), noJson);
    }
  }

  private static <X> void checkValue(
      IInstance<X> instance, IObjectiveFunction<X> objective, X point) {
    double searched = objective.evaluate(point);

    require(
        instance.searchScale().stream().allMatch(scale -> searched >= scale.lowerBound()),
        "No point may be below the lower bound of the search scale, but one has " + searched + ".");
    double value = objectiveOf(instance, searched);
    require(
        value >= instance.lowerBound(),
        "No point may be below the lower bound "
            + instance.lowerBound()
            + ", but one has "
            + value
            + ".");
    ISolution solution = instance.mapping().map(point);
    Verdict verdict = solution.check();
    require(
        verdict.isValid() || instance.feasibility() != Feasibility.PROMISED,
        "Every point must map to a feasible solution, as the instance promises: "
            + verdict.brokenRules());
    require(
        verdict.value() == value
            || !verdict.isValid() && instance.feasibility() == Feasibility.SOUGHT,
        "The checker must agree with the objective, but finds "
            + verdict.value()
            + " for "
            + value
            + ".");

    require(
        solution.toLogText().lines().noneMatch(line -> line.startsWith("#")),
        "No line of a solution's log text may start with #.");
  }

  /** A solution need not write files. If it does, the check must read one of them back. */
  private static <X> void checkFiles(IInstance<X> instance, X point) {
    double value = objectiveOf(instance, instance.newObjective().evaluate(point));
    try {
      Path folder = Files.createTempDirectory("quench-contract");
      try {
        ISolution solution = instance.mapping().map(point);
        boolean isValid = solution.check().isValid();
        List<Path> files = solution.write(folder);
        require(
            files.isEmpty()
                || files.stream().anyMatch(file -> readsBack(instance, file, isValid, value)),
            "It must read back a solution file that it wrote, and find the same value.");
        if (isValid) {
          files.forEach(file -> checkStart(instance, file, value));
        }
      } finally {
        try (Stream<Path> written = Files.walk(folder)) {
          for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static double objectiveOf(IInstance<?> instance, double searched) {
    Optional<ISearchScale> scale = instance.searchScale();
    return scale.isPresent() ? scale.get().objective(searched) : searched;
  }

  /** A problem need not start from a file. If it does, it must lose nothing on the way. */
  private static <X> void checkStart(IInstance<X> instance, Path file, double value) {
    X point;
    try {
      point = instance.startFrom(Sources.read(file)).point();
    } catch (InputException noStart) {
      return;
    }
    require(
        instance.space().fault(point).isEmpty()
            && objectiveOf(instance, instance.newObjective().evaluate(point)) <= value,
        "The start from a solution file that it wrote must be a point that is no worse.");
  }

  private static boolean readsBack(
      IInstance<?> instance, Path file, boolean isValid, double value) {
    try {
      Verdict verdict = instance.check(Sources.read(file));
      return verdict.isValid() == isValid && (!isValid || verdict.value() == value);
    } catch (InputException notASolutionFile) {
      return false;
    }
  }
}
