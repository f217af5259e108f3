package org.quench.operator.binpatterns.internal;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.quench.space.bins.BinSpace;
import org.quench.space.bins.IBinMoves;

/** The steps of {@link Patterns} among the bins of one material. */
final class Repacking implements IBinMoves {
  private final BinSpace space;
  private final int mostSizes;

  private @Nullable Sample sample;
  private @Nullable Dive dive;
  private int[] point;
  private int[] next = {};
  private int[] kept = {};
  private double value;
  private double keptValue;
  private double nextValue;

  Repacking(BinSpace space, int mostSizes) {
    this.space = space;
    this.mostSizes = mostSizes;
    point = space.create();
  }

  @Override
  public void reset(int[] start, RandomGenerator random) {
    space.copy(start, point);
    value = valueOf(point);
    dive = null;
    keep();
  }

  @Override
  public int listMoves(RandomGenerator random) {
    Sample bins = sample;
    Dive search = dive;
    if (bins == null || search == null) {
      sample = bins = new Sample(space, point, mostSizes, random);
      if (bins.bins() < 2) {
        return 0;
      }
      dive = search = bins.newDive(random);
    }
    nextValue = value;
    Dive.State state = search.advance(random);
    if (state == Dive.State.PACKED) {
      next = space.create();
      bins.write(search.batches(), next);
      nextValue = Math.min(value, valueOf(next));
    }
    if (state != Dive.State.SEARCHING) {
      dive = null;
    }
    return state == Dive.State.HOPELESS ? 0 : 1;
  }

  private double valueOf(int[] packing) {
    return space.value(space.cost(packing, 0, packing.length));
  }

  @Override
  public double estimate(int move) {
    return nextValue;
  }

  @Override
  public void make(int move, int tenure) {
    if (nextValue < value) {
      point = next;
      value = nextValue;
    }
  }

  @Override
  public void keep() {
    kept = point;
    keptValue = value;
  }

  @Override
  public boolean nextPart() {
    point = kept;
    value = keptValue;
    dive = null;
    return false;
  }

  @Override
  public boolean release() {
    boolean wasDiving = dive != null;
    dive = null;
    return wasDiving;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public int[] point() {
    return point;
  }
}
