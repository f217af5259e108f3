package org.quench.operator.satcores.internal;

import java.util.Arrays;

/** Follows the reasons on a trail back from a conflict. */
final class Conflicts {
  private final Trail trail;
  private final Ints learned = new Ints();
  private long[] variableMarks = {};
  private long[] levelMarks = {};
  private long mark;

  Conflicts(Trail trail) {
    this.trail = trail;
  }

  /** Learns the clause of the first unique implication point, and jumps to where it forces. */
  void learnFrom(int conflict, int assumedLevels) {
    newMark();
    learned.size = 0;
    learned.add(0);
    int at = trail.literals.size;
    for (int open = markForLearning(conflict); ; open += markForLearning(reasonAt(at))) {
      do {
        at--;
      } while (!isMarked(trail.literals.values[at]));
      if (--open == 0) {
        break;
      }
    }
    learned.values[0] = trail.literals.values[at] ^ 1;
    int glue = shorten(assumedLevels);
    trail.backtrack(learned.size == 1 ? 0 : levelOf(learned.values[1]));
    trail.assign(learned.values[0], learned.size == 1 ? Trail.NONE : trail.store(learned, glue));
    trail.activities.age();
  }

  /** Lists a false assumption, and the decisions that have made it false. */
  void explain(int assumption, Ints core) {
    newMark();
    core.size = 0;
    core.add(assumption);
    variableMarks[assumption >> 1] = mark;
    int[] all = trail.clauses.values;
    for (int at = trail.literals.size - 1;
        at >= 0 && levelOf(trail.literals.values[at]) > 0;
        at--) {
      if (isMarked(trail.literals.values[at])) {
        int reason = reasonAt(at);
        if (reason == Trail.NONE) {
          core.add(trail.literals.values[at]);
        } else {
          for (int index = 0; index < all[reason]; index++) {
            variableMarks[all[reason + Trail.HEADER + index] >> 1] = mark;
          }
        }
      }
    }
  }

  /** Returns how many new literals are of the last level. The others join the learned clause. */
  private int markForLearning(int clause) {
    int[] all = trail.clauses.values;
    int ofLastLevel = 0;
    trail.work += all[clause];
    for (int index = 0; index < all[clause]; index++) {
      int literal = all[clause + Trail.HEADER + index];
      if (!isMarked(literal) && levelOf(literal) > 0) {
        variableMarks[literal >> 1] = mark;
        trail.activities.bump(literal >> 1);
        if (levelOf(literal) == trail.level()) {
          ofLastLevel++;
        } else {
          learned.add(literal);
        }
      }
    }
    return ofLastLevel;
  }

  /** Drops what the rest implies, puts the latest of the rest second, and returns the glue. */
  private int shorten(int assumedLevels) {
    int kept = 1;
    int glue = 1;
    for (int index = 1; index < learned.size; index++) {
      int literal = learned.values[index];
      if (!isImplied(literal)) {
        glue += levelMarks[levelOf(literal)] == mark || levelOf(literal) <= assumedLevels ? 0 : 1;
        levelMarks[levelOf(literal)] = mark;
        learned.values[kept++] = literal;
        if (levelOf(literal) > levelOf(learned.values[1])) {
          learned.swap(1, kept - 1);
        }
      }
    }
    learned.size = kept;
    return glue;
  }

  private boolean isImplied(int literal) {
    int reason = trail.reasons[literal >> 1];
    int[] all = trail.clauses.values;
    for (int index = 0; reason != Trail.NONE && index < all[reason]; index++) {
      int cause = all[reason + Trail.HEADER + index];
      if (!isMarked(cause) && levelOf(cause) > 0) {
        return false;
      }
    }
    return reason != Trail.NONE;
  }

  private void newMark() {
    mark++;
    if (variableMarks.length < trail.variables) {
      variableMarks = Arrays.copyOf(variableMarks, 2 * trail.variables);
      // An assumption that holds already has a level too.
      levelMarks = Arrays.copyOf(levelMarks, 3 * variableMarks.length + 1);
    }
  }

  private boolean isMarked(int literal) {
    return variableMarks[literal >> 1] == mark;
  }

  private int levelOf(int literal) {
    return trail.levels[literal >> 1];
  }

  private int reasonAt(int place) {
    return trail.reasons[trail.literals.values[place] >> 1];
  }
}
