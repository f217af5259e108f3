package org.quench.space.bins;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.quench.api.INeighbourhood;
import org.quench.api.component.SpaceSlot;

/** Makes a neighbourhood for any number of materials of the moves for one. None is forbidden. */
public abstract class BinNeighbourhood implements INeighbourhood<int[]> {
  protected final SpaceSlot<BinSpace> space = SpaceSlot.of(BinSpace.class);
  private @Nullable IBinMoves moves;

  /** Takes the space of one material. */
  protected abstract IBinMoves movesIn(BinSpace material);

  @Override
  public final void prepare() {
    BinSpace bins = space.get();
    moves = bins.materials().size() == 1 ? movesIn(bins) : new ByMaterial(bins, this::movesIn);
  }

  @Override
  public final void reset(int[] start, RandomGenerator random) {
    moves().reset(start, random);
  }

  @Override
  public final int listMoves(RandomGenerator random) {
    return moves().listMoves(random);
  }

  @Override
  public final double estimate(int move) {
    return moves().estimate(move);
  }

  @Override
  public final boolean isForbidden(int move) {
    return false;
  }

  @Override
  public final void make(int move, int tenure) {
    moves().make(move, tenure);
  }

  @Override
  public final void keep() {
    moves().keep();
  }

  @Override
  public final boolean nextPart() {
    return moves().nextPart();
  }

  @Override
  public final double value() {
    return moves().value();
  }

  @Override
  public final int[] point() {
    return moves().point();
  }

  private IBinMoves moves() {
    return Objects.requireNonNull(moves);
  }
}
