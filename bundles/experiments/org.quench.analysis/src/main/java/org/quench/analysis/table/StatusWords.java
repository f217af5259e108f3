package org.quench.analysis.table;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.analysis.data.Status;
import org.quench.table.Cell;
import org.quench.table.Texts;

/** What tools write of how a run ended. Letter case, spaces and underscores make no difference. */
final class StatusWords {
  private static final Set<String> YES =
      words("true, yes, y, t, wahr, ja, vrai, oui, verdadero, si");
  private static final Set<String> NO = words("false, no, n, f, falsch, nein, faux, non, falso");
  private static final Set<String> SAYS_FEASIBLE =
      words(
          "feasible, feas, optimal, opt, optimum, optimum found, suboptimal, locally solved, ok, valid, success, successful, solved, sat, satisfiable, satisfied");
  private static final Set<String> SAYS_INFEASIBLE =
      words(
          "infeasible, infeas, not feasible, unfeasible, invalid, unsat, unsatisfiable, violated");
  private static final Set<String> SAYS_FAILED =
      words(
          "failed, fail, failure, error, crash, crashed, exception, abnormal, model invalid, no solution, no solution found, not solved, unsolved, dnf");
  private static final Set<String> STOPPED =
      words(
          "timeout, timed out, time limit, time limit reached, max time, tl, to, tle, limit, iteration limit, node limit, memory limit, memout, out of memory, oom, mo, killed, aborted, interrupted, stopped, unknown, done, finished, complete, completed, converged");
  private static final Set<String> NOTHING = words("na, nan, none, null, nil, inf, infinity");

  private StatusWords() {}

  private static Set<String> words(String list) {
    return Stream.of(list.split(",")).map(Texts::letters).collect(Collectors.toUnmodifiableSet());
  }

  /** Empty if the word says nothing of feasibility. */
  static Optional<Status> statusIn(Cell cell) {
    String word = Texts.letters(cell.text());
    if (SAYS_FEASIBLE.contains(word) || YES.contains(word)) {
      return Optional.of(Status.FEASIBLE);
    } else if (SAYS_INFEASIBLE.contains(word) || NO.contains(word)) {
      return Optional.of(Status.INFEASIBLE);
    }
    return SAYS_FAILED.contains(word) ? Optional.of(Status.FAILED) : Optional.empty();
  }

  static boolean isYes(Cell cell) {
    return YES.contains(Texts.letters(cell.text()));
  }

  static boolean isNo(Cell cell) {
    return NO.contains(Texts.letters(cell.text()));
  }

  /**
   * Whether it only says that the run stopped, with or without a result, or says nothing at all.
   */
  static boolean isSilent(Cell cell) {
    String word = Texts.letters(cell.text());
    return cell.text().matches("[-–—?+∞]*") || STOPPED.contains(word) || NOTHING.contains(word);
  }
}
