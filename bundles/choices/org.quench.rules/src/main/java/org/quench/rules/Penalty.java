package org.quench.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IObjectiveFunction;
import org.quench.space.choices.ChoiceMove;

/** The objective. For a move, it asks only the rules of the cells that change. */
final class Penalty<T> implements IObjectiveFunction<int[]> {
  private final List<Rule<T>> rules;
  private final int[][] rulesOfCell;
  private final Values<T> view;

  Penalty(List<Rule<T>> rules, int[][] rulesOfCell, List<T> options) {
    this.rules = rules;
    this.rulesOfCell = rulesOfCell;
    view = new Values<>(options);
  }

  @Override
  public double evaluate(int[] point) {
    long hard = 0;
    long soft = 0;
    for (int index = 0; index < rules.size(); index++) {
      Rule<T> rule = rules.get(index);
      int amount = rule.amount(point, view);
      hard += rule.isHard() ? amount : 0;
      soft += rule.isHard() ? 0 : amount;
    }
    return value(hard, soft);
  }

  private static double value(long hard, long soft) {
    if (soft >= Rule.HARD) {
      throw new IllegalStateException(
          "The soft rules sum to " + soft + ", but must stay below 1e9. Scale them down.");
    }
    return hard * Rule.HARD + soft;
  }

  @Override
  public Optional<IMoveEvaluator<int[]>> newMoveEvaluator() {
    return Optional.of(new Walk());
  }

  private final class Walk implements IMoveEvaluator<int[]> {
    private static final int NOT_ASKED = -1;

    private final int[] amounts = new int[rules.size()];

    /** After the move that was evaluated last, for the rules in {@link #asked}. */
    private final int[] newAmounts = new int[rules.size()];

    private final int[] asked = new int[rules.size()];
    private int askedCount;
    private long hard;
    private long soft;
    private long newHard;
    private long newSoft;

    Walk() {
      Arrays.fill(newAmounts, NOT_ASKED);
    }

    @Override
    public void reset(int[] point) {
      begin();
      for (int rule = 0; rule < amounts.length; rule++) {
        ask(rule, point);
      }
      adopt();
    }

    @Override
    public double evaluate(int[] point, IMove<int[]> move, double cutoff) {
      ChoiceMove changes = (ChoiceMove) move;
      begin();
      changes.apply(point);
      for (int index = 0; index < changes.size(); index++) {
        for (int rule : rulesOfCell[changes.variable(index)]) {
          ask(rule, point);
        }
      }
      changes.undo(point);
      return value(newHard, newSoft);
    }

    @Override
    public void accept(int[] point, IMove<int[]> move) {
      adopt();
    }

    private void begin() {
      while (askedCount > 0) {
        newAmounts[asked[--askedCount]] = NOT_ASKED;
      }
      newHard = hard;
      newSoft = soft;
    }

    private void ask(int number, int[] point) {
      if (newAmounts[number] == NOT_ASKED) {
        Rule<T> rule = rules.get(number);
        asked[askedCount++] = number;
        newAmounts[number] = rule.amount(point, view);
        int change = newAmounts[number] - amounts[number];
        newHard += rule.isHard() ? change : 0;
        newSoft += rule.isHard() ? 0 : change;
      }
    }

    private void adopt() {
      for (int index = 0; index < askedCount; index++) {
        amounts[asked[index]] = newAmounts[asked[index]];
      }
      hard = newHard;
      soft = newSoft;
    }
  }
}
