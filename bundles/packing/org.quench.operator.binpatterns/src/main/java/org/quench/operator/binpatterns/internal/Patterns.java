package org.quench.operator.binpatterns.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.bins.BinSpace;

/**
 * A large neighbourhood: packs the bins anew into fewer, from the patterns of a linear programme.
 * Its prices tell which items are hard to place, which trades between a few bins cannot see.
 *
 * <p>A step is one pivot of the programme. It moves only when a bin is saved, and there is no move
 * once the programme shows that none can be.
 */
@Component(scope = PROTOTYPE)
public final class Patterns implements INeighbourhood<int[]> {
  private final SpaceSlot<BinSpace> space = SpaceSlot.of(BinSpace.class);
  private final IntegerParameter sizes =
      IntegerParameter.of(
              "sizes", 400, 2, 1000, "With more different sizes, it takes a sample of the bins.")
          .tunedWithin(50, 500);

  private @Nullable Sample sample;
  private @Nullable Dive dive;
  private int[] point = {};
  private int[] next = {};
  private int[] kept = {};
  private double value;
  private double keptValue;
  private double nextValue;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "patterns", "Packs anew into fewer bins, by rounding a linear programme.", sizes)
        .on(space);
  }

  @Override
  public void prepare() {
    point = space.get().create();
  }

  @Override
  public void reset(int[] start, RandomGenerator random) {
    space.get().copy(start, point);
    value = valueOf(point);
    dive = null;
    keep();
  }

  @Override
  public int listMoves(RandomGenerator random) {
    Sample bins = sample;
    Dive search = dive;
    if (bins == null || search == null) {
      sample = bins = new Sample(space.get(), point, sizes.getInt(), random);
      if (bins.bins() < 2) {
        return 0;
      }
      dive = search = bins.newDive(random);
    }
    nextValue = value;
    Dive.State state = search.advance(random);
    if (state == Dive.State.PACKED) {
      next = space.get().create();
      bins.write(search.batches(), next);
      nextValue = Math.min(value, valueOf(next));
    }
    if (state != Dive.State.SEARCHING) {
      dive = null;
    }
    return state == Dive.State.HOPELESS ? 0 : 1;
  }

  private double valueOf(int[] packing) {
    return space.get().value(space.get().cost(packing, 0, packing.length));
  }

  @Override
  public double estimate(int move) {
    return nextValue;
  }

  @Override
  public boolean isForbidden(int move) {
    return false;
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
  public double value() {
    return value;
  }

  @Override
  public int[] point() {
    return point;
  }
}
