package org.quench.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.quench.api.component.Parameter;
import org.quench.api.component.ValueParameter;
import org.quench.api.problem.Measure;
import org.quench.io.Quantities;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.log.ComponentVersion;
import org.quench.log.LogWriter;
import org.quench.log.Provenance;
import org.quench.log.RunLog;
import org.quench.process.Budget;

/** The ways in which a logged run is not what an experiment would run now, each in a few words. */
final class Differences {
  private Differences() {}

  static List<String> between(RunLog log, Cell cell) {
    List<String> found = inLabel(log, cell);
    add(found, "the setup", log.setup(), cell.plan().setup().toString());
    add(found, "the goal", goal(log.budget(), log.measure()), goal(cell.budget(), log.measure()));
    add(found, "the instance's name", log.instance(), cell.instance().name());
    String hash = cell.instance().task().instance().fingerprint();
    if (log.provenance().filter(known -> !known.instanceHash().equals(hash)).isPresent()) {
      found.add("the content of the instance " + log.instance() + " has changed");
    }
    if (!log.provenance()
        .flatMap(Provenance::start)
        .equals(LogWriter.start(cell.instance().task()))) {
      found.add("the solution that the runs start from has changed");
    }
    Task<?> task = cell.instance().task();
    log.provenance()
        .map(Provenance::problem)
        .filter(logged -> !isSameProblem(logged, task))
        .ifPresent(logged -> add(found, "the problem", logged, task.problemSetup().toString()));
    return found;
  }

  /** An option that the problem has gained since makes no difference while it has its default. */
  private static boolean isSameProblem(String logged, Task<?> task) {
    if (logged.equals(task.problemSetup().toString())) {
      return true;
    }
    Setup before = Setup.parse(logged);
    for (Parameter parameter : task.problem().declaration().parameters()) {
      if (parameter instanceof ValueParameter value
          && !before.arguments().containsKey(value.name())
          && task.problemSetup().arguments().containsKey(value.name())) {
        before = before.with(value.name(), Setup.of(value.text()));
      }
    }
    return before.equals(task.problemSetup());
  }

  /**
   * For a log on an instance that the experiment no longer lists. Defaults depend on the instance,
   * so of the setup only what the user wrote can be compared.
   */
  static List<String> onOtherInstance(RunLog log, Cell cell) {
    List<String> found = inLabel(log, cell);
    Setup written = cell.written();
    if (log.provenance().isPresent()
        && !written.name().equals(Setup.AUTO)
        && !agrees(written, cell.plan().setup(), Setup.parse(log.setup()))) {
      add(found, "the setup", log.setup(), cell.plan().setup().toString());
    }
    return found;
  }

  static List<String> inComponents(List<ComponentVersion> logged, List<ComponentVersion> live) {
    List<String> found = new ArrayList<>();
    for (ComponentVersion before : logged) {
      for (ComponentVersion now : live) {
        if (now.name().equals(before.name())) {
          add(found, "the code of " + now.name(), before.checksum(), now.checksum());
        }
      }
    }
    return found;
  }

  private static List<String> inLabel(RunLog log, Cell cell) {
    List<String> found = new ArrayList<>();
    add(found, "the label", log.label(), cell.label());
    add(found, "the budget", limits(log.budget()), limits(cell.budget()));
    add(found, "the number of threads", "" + log.threads(), "" + cell.threads());
    if (log.provenance().isEmpty()) {
      found.add("the logs come from the book's program");
    } else {
      found.addAll(inComponents(log.provenance().get().components(), cell.writer().components()));
    }
    return found;
  }

  private static boolean agrees(Setup written, Setup full, Setup logged) {
    return full.name().equals(logged.name())
        && written.arguments().entrySet().stream()
            .allMatch(
                argument -> {
                  Setup now = full.arguments().get(argument.getKey());
                  Setup before = logged.arguments().get(argument.getKey());
                  return now != null && before != null && agrees(argument.getValue(), now, before);
                });
  }

  private static void add(List<String> found, String what, String before, String now) {
    if (!before.equals(now)) {
      found.add(what + " was " + before + " and is now " + now);
    }
  }

  private static String limits(Budget budget) {
    StringJoiner limits = new StringJoiner(" or ");
    budget
        .time()
        .ifPresent(
            time ->
                limits.add(
                    BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString()
                        + " s"));
    budget.evaluations().ifPresent(count -> limits.add(Quantities.format(count, "evaluation")));
    return limits.toString();
  }

  private static String goal(Budget budget, Measure measure) {
    return budget.goal().isPresent() ? measure.format(budget.goal().getAsDouble()) : "none";
  }
}
