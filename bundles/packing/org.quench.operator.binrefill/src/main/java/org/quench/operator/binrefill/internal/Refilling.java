package org.quench.operator.binrefill.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.quench.space.bins.BinSpace;
import org.quench.space.bins.IBinMoves;

/** The steps of {@link Refill} among the bins of one material. */
final class Refilling implements IBinMoves {
  private enum Step {
    /** Joins the neighbouring bins of a starting point that fit into one. */
    MERGE,
    TRADE,
    CLOSE
  }

  private final BinSpace space;

  private final Packing packing;
  private final Trades trades;
  private final Parts parts;
  private final int[] point;
  private final int[] kept;
  private long cost;
  private long keptCost;
  private long costOfOtherParts;
  private boolean pointIsCurrent;
  private boolean packingIsCurrent;
  private Step step = Step.TRADE;

  Refilling(BinSpace space) {
    this.space = space;
    packing = new Packing(space);
    trades = new Trades(space);
    parts = new Parts(space);
    point = space.create();
    kept = space.create();
  }

  @Override
  public void reset(int[] start, RandomGenerator random) {
    parts.arrange(start, point, random);
    space.copy(point, kept);
    cost = space.cost(start, 0, start.length);
    keptCost = cost;
    pointIsCurrent = true;
    packingIsCurrent = false;
    parts.next(point);
  }

  @Override
  public int listMoves(RandomGenerator random) {
    if (!packingIsCurrent) {
      costOfOtherParts = cost - space.cost(point, parts.from, parts.to);
      packing.load(Arrays.copyOfRange(point, parts.from, parts.to));
      trades.releaseAll();
      packingIsCurrent = true;
      if (costOfOtherParts + packing.cost() < cost) {
        step = Step.MERGE;
        return 1;
      }
    }
    if (packing.isTight()) {
      return 0;
    }
    if (packing.pool.count == 0) {
      // Opening bins rearranges the point, which is no move: until the next, it must stay as it is.
      point();
      packing.open();
    }
    step = packing.canClose() ? Step.CLOSE : Step.TRADE;
    int count = step == Step.CLOSE ? 1 : trades.list(packing, random);
    if (count == 0) {
      trades.releaseAll();
      count = trades.list(packing, random);
    }
    return count;
  }

  /** A trade is far from saving a bin, so all that are listed promise the same. */
  @Override
  public double estimate(int move) {
    return step == Step.TRADE ? value() : value() - 1;
  }

  @Override
  public void make(int move, int tenure) {
    if (step == Step.CLOSE) {
      packing.close();
    } else if (step == Step.TRADE) {
      packing.make(trades.get(move));
      trades.hold(trades.get(move), tenure);
    }
    cost = costOfOtherParts + packing.cost();
    pointIsCurrent = false;
  }

  @Override
  public void keep() {
    parts.copy(point(), kept);
    keptCost = cost;
  }

  @Override
  public boolean nextPart() {
    parts.copy(kept, point);
    cost = keptCost;
    pointIsCurrent = true;
    packingIsCurrent = false;
    return parts.next(point);
  }

  @Override
  public double value() {
    return space.value(cost);
  }

  @Override
  public int[] point() {
    if (!pointIsCurrent) {
      packing.write(point, parts.from, parts.to);
      pointIsCurrent = true;
    }
    return point;
  }
}
