package org.quench.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.Start;
import org.quench.io.SafeText;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.process.Budget;

/** What a user must hear of a task before its result can be trusted. */
public final class Warnings {
  private static final int RULES_SHOWN = 3;

  private Warnings() {}

  /** The doubts about the reading, and what is amiss with the start. */
  public static List<Finding> of(Task<?> task, Budget budget) {
    List<Finding> warnings = new ArrayList<>(doubts(task, budget));
    if (task.start().isPresent()) {
      Start<?> start = task.start().get();
      for (String remark : start.verdict().remarks()) {
        boolean namesFile = remark.startsWith(start.file().toString());
        warnings.add(namesFile ? Finding.of(remark) : Finding.at(Place.of(start.file()), remark));
      }
    }
    return warnings;
  }

  /** Those warnings that {@code --strict} refuses. */
  public static List<Finding> doubts(Task<?> task, Budget budget) {
    List<Finding> doubts = new ArrayList<>(task.instance().reading().doubts());
    if (budget.allowsSearch()
        && task.start().isPresent()
        && !task.start().get().verdict().isValid()) {
      doubts.add(repair(task.start().get()));
    }
    return doubts;
  }

  private static Finding repair(Start<?> start) {
    List<String> rules = start.verdict().brokenRules();
    return Finding.at(
        Place.of(start.file()),
        "it is no valid solution, so the search starts from what can be kept of it. It breaks these rules: "
            + String.join(" ", rules.subList(0, Math.min(RULES_SHOWN, rules.size())))
            + (rules.size() > RULES_SHOWN ? " 'quench check' names the others." : ""));
  }

  /**
   * Does what {@code --strict} asks for.
   *
   * @throws InputException with each doubt as a mistake, if there is any
   */
  public static void refuse(List<Finding> doubts) {
    if (!doubts.isEmpty()) {
      throw InputException.of(
          doubts.stream()
              .map(doubt -> SafeText.line(doubt.message()))
              .collect(
                  Collectors.joining(
                      "\n  ",
                      "--strict allows no doubt, and "
                          + (doubts.size() == 1 ? "there is one" : "there are " + doubts.size())
                          + ":\n  ",
                      "")),
          doubts);
    }
  }

  /** What must stand beside "proven optimal", if anything. */
  public static Optional<String> caveat(Result<?> result) {
    return result.isOptimal() && !result.plan().task().instance().reading().doubts().isEmpty()
        ? Optional.of("proven optimal as read, but the reading is in doubt: see the warnings")
        : Optional.empty();
  }

  /** What a result that is better than its bound says of that. */
  static Optional<String> wrongBound(Result<?> result) {
    return result.refutesBound()
        ? Optional.of(
            "the result beats the bound, so the problem's lowerBound() is wrong. A search stops there, and may miss better results.")
        : Optional.empty();
  }
}
