package org.quench.space.clauses;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A point that knows what each flip would gain. Gains are in penalties, one for each clause, which
 * need not be the clauses' weights and may change.
 */
public final class Assignment {
  private final ClauseSpace formula;
  private final boolean[] bits;
  private final long[] penalties;
  private final long[] gains;
  private final int[] trueCounts;

  /** The exclusive or of each clause's true variables, which names the only one if there is one. */
  private final int[] supports;

  private final IndexSet brokenHard;
  private final IndexSet brokenSoft;
  private final IndexSet gaining;
  private long cost;

  /** Call {@link #reset} before any other use. */
  public Assignment(ClauseSpace formula) {
    this.formula = formula;
    bits = formula.create();
    penalties = new long[formula.clauses()];
    gains = new long[bits.length];
    trueCounts = new int[formula.clauses()];
    supports = new int[formula.clauses()];
    brokenHard = new IndexSet(formula.hardClauses());
    brokenSoft = new IndexSet(formula.clauses());
    gaining = new IndexSet(bits.length);
  }

  /** Becomes a copy of the point, with these penalties. */
  public void reset(boolean[] point, IntToLongFunction penaltyOfClause) {
    formula.copy(point, bits);
    Arrays.fill(gains, 0);
    brokenHard.clear();
    brokenSoft.clear();
    gaining.clear();
    cost = formula.fixedCost();
    for (int clause = 0; clause < penalties.length; clause++) {
      trueCounts[clause] = 0;
      supports[clause] = 0;
      for (int at = formula.firstLiteral(clause); at < formula.firstLiteral(clause + 1); at++) {
        if (ClauseSpace.isTrue(formula.literal(at), bits)) {
          trueCounts[clause]++;
          supports[clause] ^= formula.literal(at) >> 1;
        }
      }
      if (trueCounts[clause] == 0) {
        brokenLike(clause).add(clause);
        cost += formula.weight(clause);
      }
      penalties[clause] = 0;
      addPenalty(clause, penaltyOfClause.applyAsLong(clause));
    }
  }

  /** Like the sets, it is only to be read. */
  public boolean[] bits() {
    return bits;
  }

  /** The objective: the weight of the broken clauses. */
  public long cost() {
    return cost;
  }

  public IndexSet brokenHard() {
    return brokenHard;
  }

  public IndexSet brokenSoft() {
    return brokenSoft;
  }

  /** The variables whose gain is positive. */
  public IndexSet gaining() {
    return gaining;
  }

  /** How much a flip would lower the penalties of the broken clauses. */
  public long gain(int variable) {
    return gains[variable];
  }

  public int trueLiterals(int clause) {
    return trueCounts[clause];
  }

  /** The variable that satisfies a clause with just one true literal. */
  public int support(int clause) {
    return supports[clause];
  }

  public long penalty(int clause) {
    return penalties[clause];
  }

  public void addPenalty(int clause, long amount) {
    penalties[clause] += amount;
    if (trueCounts[clause] == 0) {
      addToAll(clause, amount);
    } else if (trueCounts[clause] == 1) {
      addGain(supports[clause], -amount);
    }
  }

  public void flip(int variable) {
    bits[variable] ^= true;
    int made = ClauseSpace.literalOf(variable, bits[variable]);
    int end = formula.firstOccurrence(made + 1);
    for (int at = formula.firstOccurrence(made); at < end; at++) {
      int clause = formula.occurrence(at);
      int before = trueCounts[clause]++;
      if (before == 0) {
        brokenLike(clause).remove(clause);
        cost -= formula.weight(clause);
        addToAll(clause, -penalties[clause]);
        addGain(variable, -penalties[clause]);
      } else if (before == 1) {
        addGain(supports[clause], penalties[clause]);
      }
      supports[clause] ^= variable;
    }
    end = formula.firstOccurrence((made ^ 1) + 1);
    for (int at = formula.firstOccurrence(made ^ 1); at < end; at++) {
      int clause = formula.occurrence(at);
      int after = --trueCounts[clause];
      supports[clause] ^= variable;
      if (after == 0) {
        brokenLike(clause).add(clause);
        cost += formula.weight(clause);
        addGain(variable, penalties[clause]);
        addToAll(clause, penalties[clause]);
      } else if (after == 1) {
        addGain(supports[clause], -penalties[clause]);
      }
    }
  }

  private IndexSet brokenLike(int clause) {
    return clause < formula.hardClauses() ? brokenHard : brokenSoft;
  }

  private void addToAll(int clause, long amount) {
    int end = formula.firstLiteral(clause + 1);
    for (int at = formula.firstLiteral(clause); at < end; at++) {
      addGain(formula.literal(at) >> 1, amount);
    }
  }

  private void addGain(int variable, long amount) {
    long before = gains[variable];
    gains[variable] = before + amount;
    if (before > 0 != before + amount > 0) {
      if (before > 0) {
        gaining.remove(variable);
      } else {
        gaining.add(variable);
      }
    }
  }
}
