package org.quench.operator.satcores.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Clauses, and the literals that decisions have made true, each with the clause that forced it. A
 * clause watches two of its literals, and is looked at only when one of those turns false.
 */
final class Trail {
  static final int NONE = -1;

  /** A clause is known by its place in {@link #clauses}: its length, its glue, its literals. */
  static final int HEADER = 2;

  final Ints clauses = new Ints();
  final Ints literals = new Ints();
  final Activities activities = new Activities();
  int variables;
  int[] levels = {};
  int[] reasons = {};

  /** For each variable, the literal that a decision tries. */
  int[] phases = {};

  /** Counts the looks at clauses, as a measure of time that is the same in every run. */
  long work;

  /** For each literal, pairs of a clause and another of its literals. */
  private final List<Ints> watches = new ArrayList<>();

  private final Ints levelStarts = new Ints();
  private boolean[] truths = {};
  private int propagated;

  void clear() {
    clauses.size = 0;
    literals.size = 0;
    levelStarts.size = 0;
    activities.clear();
    variables = 0;
    propagated = 0;
  }

  /** The positive literal of a new variable. */
  int newLiteral() {
    if (variables == levels.length) {
      levels = Arrays.copyOf(levels, 2 * variables + 1);
      reasons = Arrays.copyOf(reasons, levels.length);
      phases = Arrays.copyOf(phases, levels.length);
      truths = Arrays.copyOf(truths, 2 * levels.length);
    }
    for (int literal = 2 * variables; literal < 2 * variables + 2; literal++) {
      if (literal == watches.size()) {
        watches.add(new Ints());
      }
      watches.get(literal).size = 0;
      truths[literal] = false;
    }
    activities.introduce(variables);
    phases[variables] = 2 * variables + 1;
    return 2 * variables++;
  }

  boolean isTrue(int literal) {
    return truths[literal];
  }

  boolean isOpen(int literal) {
    return !truths[literal] && !truths[literal ^ 1];
  }

  int level() {
    return levelStarts.size;
  }

  void openLevel() {
    levelStarts.add(literals.size);
  }

  void assign(int literal, int reason) {
    truths[literal] = true;
    levels[literal >> 1] = level();
    reasons[literal >> 1] = reason;
    literals.add(literal);
  }

  void backtrack(int level) {
    if (level < level()) {
      propagated = levelStarts.values[level];
      levelStarts.size = level;
      while (literals.size > propagated) {
        int literal = literals.values[--literals.size];
        truths[literal] = false;
        phases[literal >> 1] = literal;
        activities.offer(literal >> 1);
      }
    }
  }

  /** Stores two or more literals. The glue is the number of levels in a learned clause, or 0. */
  int store(Ints clause, int glue) {
    int place = clauses.size;
    clauses.add(clause.size);
    clauses.add(glue);
    clauses.addAll(clause);
    watch(place);
    return place;
  }

  /** At level 0, drops the clauses before {@code end} that have more glue than this. */
  void forget(int end, int mostGlue) {
    for (int literal = 0; literal < 2 * variables; literal++) {
      watches.get(literal).size = 0;
    }
    int[] all = clauses.values;
    int kept = 0;
    for (int clause = 0; clause < clauses.size; ) {
      int length = HEADER + all[clause];
      if (clause >= end || all[clause + 1] <= mostGlue) {
        System.arraycopy(all, clause, all, kept, length);
        watch(kept);
        kept += length;
      }
      clause += length;
    }
    clauses.size = kept;
  }

  private void watch(int clause) {
    watch(clause, clauses.values[clause + HEADER], clauses.values[clause + HEADER + 1]);
    watch(clause, clauses.values[clause + HEADER + 1], clauses.values[clause + HEADER]);
  }

  private void watch(int clause, int literal, int other) {
    Ints list = watches.get(literal);
    list.add(clause);
    list.add(other);
  }

  /** Assigns all that is forced. Returns a clause that is broken, or {@link #NONE}. */
  int propagate() {
    int conflict = NONE;
    while (conflict == NONE && propagated < literals.size) {
      conflict = visitWatchers(literals.values[propagated++] ^ 1);
    }
    return conflict;
  }

  private int visitWatchers(int falsified) {
    Ints list = watches.get(falsified);
    int[] pairs = list.values;
    int[] all = clauses.values;
    int conflict = NONE;
    int kept = 0;
    work += 4 + list.size / 2;
    for (int at = 0; at < list.size; at += 2) {
      int clause = pairs[at];
      int other = pairs[at + 1];
      if (!truths[other] && conflict == NONE) {
        int first = clause + HEADER;
        other = all[first] ^ all[first + 1] ^ falsified;
        if (!truths[other]) {
          int end = first + all[clause];
          int next = first + 2;
          while (next < end && truths[all[next] ^ 1]) {
            next++;
          }
          all[first] = other;
          if (next < end) {
            all[first + 1] = all[next];
            all[next] = falsified;
            watch(clause, all[first + 1], other);
            continue;
          }
          all[first + 1] = falsified;
          if (truths[other ^ 1]) {
            conflict = clause;
          } else {
            assign(other, clause);
          }
        }
      }
      pairs[kept++] = clause;
      pairs[kept++] = other;
    }
    list.size = kept;
    return conflict;
  }
}
