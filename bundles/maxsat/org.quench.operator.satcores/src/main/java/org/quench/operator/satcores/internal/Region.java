package org.quench.operator.satcores.internal;

import java.util.random.RandomGenerator;
import org.quench.space.clauses.Assignment;
import org.quench.space.clauses.ClauseSpace;
import org.quench.space.clauses.IndexSet;

/** Some variables that are set free, and the clauses that the others leave to them. */
final class Region {
  /** These keep the step short that poses a region. */
  private static final int MOST_VARIABLES = 200_000;

  private static final int MOST_LITERALS = 2_000_000;
  private static final int MISSES_BEFORE_A_NEW_SEED = 50;
  private static final int TRIES_PER_VARIABLE = 20;

  private final ClauseSpace formula;
  private final Assignment current;
  private final IndexSet variables;
  private final IndexSet clauses;

  /** A member's number in the solver, which is its place among the members. */
  private final int[] numbers;

  private final Ints buffer = new Ints();
  private int literals;

  Region(ClauseSpace formula, Assignment current) {
    this.formula = formula;
    this.current = current;
    variables = new IndexSet(formula.dimension());
    clauses = new IndexSet(formula.clauses());
    numbers = new int[formula.dimension()];
  }

  boolean isWhole() {
    return variables.size() == formula.dimension();
  }

  /** Grows from a broken clause, along the clauses that keep its members from flipping. */
  void draw(int wanted, RandomGenerator random) {
    int size = Math.min(wanted, Math.min(formula.dimension(), MOST_VARIABLES));
    variables.clear();
    literals = 0;
    if (size == formula.dimension() && formula.firstLiteral(formula.clauses()) <= MOST_LITERALS) {
      for (int variable = 0; variable < formula.dimension(); variable++) {
        add(variable);
      }
      return;
    }
    IndexSet broken = current.brokenHard().size() > 0 ? current.brokenHard() : current.brokenSoft();
    add(anyOf(broken.draw(random), random));
    int misses = 0;
    int tries = TRIES_PER_VARIABLE * size;
    while (variables.size() < size && literals < MOST_LITERALS && tries-- > 0) {
      int variable =
          misses < MISSES_BEFORE_A_NEW_SEED
              ? neighbourOf(variables.draw(random), random)
              : anyOf(broken.draw(random), random);
      misses = add(variable) || misses == MISSES_BEFORE_A_NEW_SEED ? 0 : misses + 1;
    }
  }

  private int neighbourOf(int variable, RandomGenerator random) {
    int literal = 2 * variable + random.nextInt(2);
    int from = formula.firstOccurrence(literal);
    int to = formula.firstOccurrence(literal + 1);
    if (from == to) {
      return variable;
    }
    int clause = formula.occurrence(random.nextInt(from, to));
    if (current.trueLiterals(clause) > 1) {
      return variable;
    }
    return current.trueLiterals(clause) == 1 && !variables.contains(current.support(clause))
        ? current.support(clause)
        : anyOf(clause, random);
  }

  private int anyOf(int clause, RandomGenerator random) {
    return formula.literal(
            random.nextInt(formula.firstLiteral(clause), formula.firstLiteral(clause + 1)))
        >> 1;
  }

  private boolean add(int variable) {
    if (variables.contains(variable)) {
      return false;
    }
    numbers[variable] = variables.size();
    variables.add(variable);
    literals += formula.firstOccurrence(2 * variable + 2) - formula.firstOccurrence(2 * variable);
    return true;
  }

  /** A hard clause that is broken now is only wished for, so the current point is a solution. */
  void pose(CoreSearch search, RandomGenerator random) {
    search.clear();
    clauses.clear();
    Trail trail = search.solver.trail;
    for (int number = 0; number < variables.size(); number++) {
      trail.newLiteral();
      trail.phases[number] = ClauseSpace.literalOf(number, current.bits()[variables.get(number)]);
    }
    for (int number = 0; number < variables.size(); number++) {
      int literal = 2 * variables.get(number);
      for (int at = formula.firstOccurrence(literal);
          at < formula.firstOccurrence(literal + 2);
          at++) {
        int clause = formula.occurrence(at);
        if (!clauses.contains(clause)) {
          clauses.add(clause);
          pose(clause, search);
        }
      }
    }
    search.begin(random);
  }

  private void pose(int clause, CoreSearch search) {
    buffer.size = 0;
    for (int at = formula.firstLiteral(clause); at < formula.firstLiteral(clause + 1); at++) {
      int literal = formula.literal(at);
      if (variables.contains(literal >> 1)) {
        buffer.add(2 * numbers[literal >> 1] + (literal & 1));
      } else if (ClauseSpace.isTrue(literal, current.bits())) {
        return;
      }
    }
    if (clause < formula.hardClauses() && current.trueLiterals(clause) > 0) {
      search.solver.add(buffer);
    } else if (buffer.size == 1) {
      search.wish(buffer.values[0], formula.weight(clause));
    } else {
      int holds = search.solver.trail.newLiteral();
      buffer.add(holds ^ 1);
      search.solver.add(buffer);
      search.wish(holds, formula.weight(clause));
    }
  }

  /** Lists the variables that the solver has set otherwise than the current point. */
  void listChanges(Trail trail, Ints changes) {
    changes.size = 0;
    for (int number = 0; number < variables.size(); number++) {
      if (trail.isTrue(2 * number) != current.bits()[variables.get(number)]) {
        changes.add(variables.get(number));
      }
    }
  }
}
