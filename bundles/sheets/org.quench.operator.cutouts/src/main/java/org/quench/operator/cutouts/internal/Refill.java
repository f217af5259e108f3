package org.quench.operator.cutouts.internal;

import java.util.random.RandomGenerator;
import org.quench.space.permutation.scratch.IndexSet;
import org.quench.space.sheet.Cutting;
import org.quench.space.sheet.Fitter;
import org.quench.space.sheet.Pieces;

/** Puts back what a ruin took off, and what was left over before, the heaviest first. */
final class Refill {
  private static final int BLINK_PERIOD = 20;
  private static final double BY_AREA = 0.5;
  private static final double NOISE = 0.5;
  private static final int MOST_LEFT_OVER = 20;
  private static final int MOST_SHEETS_TRIED = 48;

  private final Cutting cutting;
  private final Pieces pieces;
  private final Aim aim;
  private final IndexSet pool;
  private final Fitter fitter;
  private final int[] queue;
  private final double[] keys;

  Refill(Cutting cutting, Aim aim, IndexSet lifted) {
    this.cutting = cutting;
    this.aim = aim;
    pool = lifted;
    pieces = cutting.pieces;
    fitter = new Fitter(cutting);
    queue = new int[pieces.count];
    keys = new double[pieces.count];
  }

  boolean recreate(double slack, RandomGenerator random) {
    int lifted = pool.size();
    addLeftOver(random);
    double heavier = 0;
    for (int index = lifted; index < pool.size(); index++) {
      aim.age(pool.get(index));
      heavier -= aim.weight[pool.get(index)];
    }
    line(random);
    fitter.choose(random.nextDouble() < BY_AREA, BLINK_PERIOD, random);
    int leftOver = aim.formerUncut() - (pool.size() - lifted);
    for (int index = 0; index < pool.size(); index++) {
      if (!place(queue[index], slack, random)) {
        heavier += aim.weight[queue[index]];
        if (aim.isLost(++leftOver, heavier, slack)) {
          return false;
        }
      }
    }
    return aim.rise(heavier) <= slack;
  }

  private void addLeftOver(RandomGenerator random) {
    IndexSet uncut = cutting.uncut;
    if (aim.formerUncut() <= MOST_LEFT_OVER) {
      for (int index = 0; pool.size() < uncut.size(); index++) {
        pool.add(uncut.get(index));
      }
    } else {
      for (int draw = 0; draw < MOST_LEFT_OVER; draw++) {
        pool.add(uncut.draw(random));
      }
    }
  }

  private void line(RandomGenerator random) {
    double noise = 2 * NOISE * random.nextDouble();
    for (int index = 0; index < pool.size(); index++) {
      int piece = pool.get(index);
      double key = aim.weight[piece] * (1 + noise * random.nextExponential());
      int place = index;
      for (; place > 0 && keys[place - 1] < key; place--) {
        keys[place] = keys[place - 1];
        queue[place] = queue[place - 1];
      }
      keys[place] = key;
      queue[place] = piece;
    }
  }

  private boolean place(int piece, double slack, RandomGenerator random) {
    IndexSet open = cutting.open;
    fitter.begin(piece);
    if (open.size() <= MOST_SHEETS_TRIED) {
      for (int index = 0; index < open.size(); index++) {
        fitter.consider(open.get(index));
      }
    } else {
      for (int index = 0; index < cutting.touched.size(); index++) {
        fitter.consider(cutting.touched.get(index));
      }
      int first = random.nextInt(open.size());
      for (int step = 0; step < MOST_SHEETS_TRIED; step++) {
        fitter.consider(open.get((first + step) % open.size()));
      }
    }
    return fitter.make() || placeOnNewSheet(piece, aim.allowance(slack), random);
  }

  /** Of the kinds that it can afford, it takes any. */
  private boolean placeOnNewSheet(int piece, double allowance, RandomGenerator random) {
    int chosen = 0;
    int choices = 0;
    for (int kind = 0; kind < pieces.kinds(); kind++) {
      if (pieces.stock(kind).cost() <= allowance
          && cutting.isInStock(kind)
          && pieces.fits(piece, kind)
          && random.nextInt(++choices) == 0) {
        chosen = kind;
      }
    }
    if (choices > 0) {
      fitter.makeOnNewSheet(chosen);
    }
    return choices > 0;
  }
}
