package org.quench.problem.flowshop.internal;

import java.util.Optional;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IObjectiveFunction;
import org.quench.space.flowshop.FlowShopSpace;
import org.quench.space.flowshop.Lineup;
import org.quench.space.permutation.PermutationMove;

/**
 * Scores a move by the jobs between its ends alone: the heads before them and the tails after them
 * stay.
 */
final class Makespan implements IObjectiveFunction<int[]> {
  private final FlowShopSpace shop;
  private final IObjectiveFunction<int[]> whole;

  Makespan(FlowShopSpace shop) {
    this.shop = shop;
    whole = shop.newMakespan();
  }

  @Override
  public double evaluate(int[] order) {
    return whole.evaluate(order);
  }

  @Override
  public Optional<IMoveEvaluator<int[]>> newMoveEvaluator() {
    return Optional.of(new Window());
  }

  private final class Window implements IMoveEvaluator<int[]> {
    /** Row k has when each machine is through with the jobs before position k. */
    private final int[][] heads = new int[shop.jobs() + 1][shop.machines()];

    /** Row k has how long it takes from each machine's start of position k to the end. */
    private final int[][] tails = new int[shop.jobs() + 1][shop.machines()];

    private final int[] ends = new int[shop.machines()];

    /** The rows that are up to date. The others are made only when a move needs them. */
    private int lastHeads;

    private int firstTails;

    @Override
    public void reset(int[] order) {
      lastHeads = 0;
      firstTails = order.length;
    }

    @Override
    public double evaluate(int[] order, IMove<int[]> anyMove, double cutoff) {
      anyMove.apply(order);
      double makespan =
          anyMove instanceof PermutationMove move
              ? between(order, move.first(), move.last() + 1)
              : whole.evaluate(order);
      anyMove.undo(order);
      return makespan;
    }

    private int between(int[] order, int from, int to) {
      for (; lastHeads < from; lastHeads++) {
        Lineup.append(heads[lastHeads], shop.timesOf(order[lastHeads]), heads[lastHeads + 1]);
      }
      for (; firstTails > to; firstTails--) {
        Lineup.prepend(
            tails[firstTails], shop.timesOf(order[firstTails - 1]), tails[firstTails - 1]);
      }
      Lineup.append(heads[from], shop.timesOf(order[from]), ends);
      for (int position = from + 1; position < to; position++) {
        Lineup.append(ends, shop.timesOf(order[position]), ends);
      }
      int makespan = 0;
      for (int machine = 0; machine < ends.length; machine++) {
        makespan = Math.max(makespan, ends[machine] + tails[to][machine]);
      }
      return makespan;
    }

    @Override
    public void accept(int[] order, IMove<int[]> anyMove) {
      if (anyMove instanceof PermutationMove move) {
        lastHeads = Math.min(lastHeads, move.first());
        firstTails = Math.max(firstTails, move.last() + 1);
      } else {
        reset(order);
      }
    }
  }
}
