package org.quench.operator.cutouts.internal;

import java.util.random.RandomGenerator;
import org.quench.space.permutation.scratch.IndexSet;
import org.quench.space.sheet.Cutting;
import org.quench.space.sheet.Pieces;

/** Takes pieces off a few sheets of one material. */
final class Ruin {
  private static final double TAKES_EMPTIEST = 0.4;
  private static final double TAKES_ALL = 0.02;
  private static final double TAKES_NEIGHBOURS = 0.5;
  private static final double PREFERS_WASTE = 0.5;
  private static final double CHANGES_KIND = 0.2;
  private static final int MOST_DRAWS = 32;

  /** The pieces that it has taken off. */
  final IndexSet lifted;

  private final Cutting cutting;
  private final Pieces pieces;
  private final Aim aim;
  private final int mostSheets;
  private final int mostRemoved;
  private int material;

  Ruin(Cutting cutting, Aim aim, int mostSheets, int mostRemoved) {
    this.cutting = cutting;
    this.aim = aim;
    this.mostSheets = mostSheets;
    this.mostRemoved = mostRemoved;
    pieces = cutting.pieces;
    lifted = new IndexSet(0, pieces.count);
  }

  void strike(RandomGenerator random) {
    cutting.beginTrial();
    lifted.clear();
    material = aim.material();
    int sheets = 1 + random.nextInt(mostSheets);
    if (!aim.hasGoal() && cutting.open.size() > 0) {
      int emptiest = aim.emptiest();
      if (random.nextDouble() < TAKES_EMPTIEST) {
        cut(emptiest, random);
        sheets--;
      }
    }
    for (; sheets > 0 && cutting.open.size() > 0; sheets--) {
      int slot = draw(random);
      int rival = random.nextDouble() < PREFERS_WASTE ? draw(random) : slot;
      cut(cutting.sheet(rival).fill() < cutting.sheet(slot).fill() ? rival : slot, random);
    }
  }

  private int draw(RandomGenerator random) {
    int slot = cutting.open.draw(random);
    for (int draw = 1;
        draw < MOST_DRAWS && material != Aim.ANY && materialOf(slot) != material;
        draw++) {
      slot = cutting.open.draw(random);
    }
    return slot;
  }

  private int materialOf(int slot) {
    return pieces.stock(cutting.sheet(slot).kind()).material();
  }

  private void cut(int slot, RandomGenerator random) {
    material = material == Aim.ANY ? materialOf(slot) : material;
    int size = cutting.sheet(slot).size();
    int taken =
        random.nextDouble() * size < TAKES_ALL * mostRemoved
            ? size
            : 1 + random.nextInt(Math.min(size, mostRemoved));
    int first = random.nextDouble() < TAKES_NEIGHBOURS ? random.nextInt(size - taken + 1) : -1;
    for (int left = size; left > size - taken; left--) {
      lifted.add(cutting.lift(slot, first < 0 ? random.nextInt(left) : first));
    }
    if (taken < size && pieces.kinds() > 1 && random.nextDouble() < CHANGES_KIND) {
      int kind = random.nextInt(pieces.kinds());
      if (cutting.isInStock(kind) && cutting.sheet(slot).fitsOn(kind)) {
        cutting.changeKind(slot, kind);
      }
    }
  }
}
