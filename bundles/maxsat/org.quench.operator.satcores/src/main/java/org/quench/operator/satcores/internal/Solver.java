package org.quench.operator.satcores.internal;

/**
 * A clause-learning SAT solver that works under assumptions, in short stretches, and on the same
 * buffers for one formula after another. Its clauses must be satisfiable without the assumptions.
 *
 * <p>It is not a library's, because a search must be able to pause it anywhere, after an amount of
 * work that is the same in every run. That keeps a time limit, and lets a seed repeat.
 */
final class Solver {
  enum Answer {
    SATISFIED,
    REFUTED,
    NOT_YET
  }

  private static final int SHORTEST_RUN = 100;
  private static final int CONFLICTS_BEFORE_A_CLEANING = 3000;

  /** Cleanings grow rarer, or a long proof would never fit. */
  private static final int SHARE_OF_CONFLICTS_BETWEEN_CLEANINGS = 8;

  private static final int GLUE_KEPT_FOR_GOOD = 3;

  final Trail trail = new Trail();

  /** After a refutation, assumptions that cannot all hold. */
  final Ints core = new Ints();

  private final Conflicts analysis = new Conflicts(trail);
  private final Ints assumptions = new Ints();
  private final Ints open = new Ints();
  private long conflicts;
  private long cleanedAt;
  private long restartAt;
  private long restarts;

  /** Where the clauses begin that have come since the last cleaning. */
  private int youngClauses;

  void clear() {
    trail.clear();
    conflicts = 0;
    cleanedAt = 0;
    youngClauses = 0;
  }

  long conflicts() {
    return conflicts;
  }

  void add(Ints clause) {
    trail.backtrack(0);
    trail.work += clause.size;
    open.size = 0;
    for (int index = 0; index < clause.size; index++) {
      if (trail.isTrue(clause.values[index])) {
        return;
      } else if (trail.isOpen(clause.values[index])) {
        open.add(clause.values[index]);
      }
    }
    if (open.size == 1) {
      trail.assign(open.values[0], Trail.NONE);
    } else {
      trail.store(open, 0);
    }
  }

  /** Poses a new question. The levels of the assumptions that it shares with the last one stay. */
  void assume(Ints literals) {
    int shared = 0;
    int most = Math.min(literals.size, assumptions.size);
    while (shared < most && literals.values[shared] == assumptions.values[shared]) {
      shared++;
    }
    trail.backtrack(shared);
    trail.work += literals.size / 4;
    assumptions.copy(literals);
    restarts = 1;
    restartAt = conflicts + SHORTEST_RUN;
  }

  /** Goes on until there is an answer, or the trail's work has reached the limit. */
  Answer search(long limit) {
    while (trail.work < limit) {
      int conflict = trail.propagate();
      if (conflict != Trail.NONE) {
        analysis.learnFrom(conflict, assumptions.size);
        if (++conflicts >= restartAt) {
          restart();
        }
      } else if (trail.level() < assumptions.size) {
        int assumption = assumptions.values[trail.level()];
        if (trail.isTrue(assumption ^ 1)) {
          analysis.explain(assumption, core);
          return Answer.REFUTED;
        }
        decide(assumption);
      } else if (trail.literals.size == trail.variables) {
        return Answer.SATISFIED;
      } else {
        int literal = trail.phases[trail.activities.takeTop()];
        if (trail.isOpen(literal)) {
          decide(literal);
        }
      }
    }
    return Answer.NOT_YET;
  }

  private void decide(int literal) {
    trail.openLevel();
    if (trail.isOpen(literal)) {
      trail.assign(literal, Trail.NONE);
    }
  }

  /** The runs' lengths follow the ruler sequence 1, 2, 1, 4, 1, 2, 1, 8. */
  private void restart() {
    restartAt = conflicts + SHORTEST_RUN * Long.lowestOneBit(++restarts);
    if (conflicts - cleanedAt
        < CONFLICTS_BEFORE_A_CLEANING + conflicts / SHARE_OF_CONFLICTS_BETWEEN_CLEANINGS) {
      trail.backtrack(assumptions.size);
    } else {
      trail.backtrack(0);
      trail.forget(youngClauses, GLUE_KEPT_FOR_GOOD);
      youngClauses = trail.clauses.size;
      cleanedAt = conflicts;
    }
  }
}
