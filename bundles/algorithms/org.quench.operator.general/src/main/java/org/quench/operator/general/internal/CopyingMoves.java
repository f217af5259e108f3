package org.quench.operator.general.internal;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.quench.api.IMove;
import org.quench.api.IMoveOperator;
import org.quench.api.ISpace;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;

/** Makes a move of each neighbour, for an operator that reports none. */
final class CopyingMoves<X> implements IMoveOperator<X>, IMove<X> {
  private final IUnarySearchOperator<X> unary;
  private final ISpace<X> space;
  private final X before;
  private final X after;

  private CopyingMoves(IUnarySearchOperator<X> unary, ISpace<X> space) {
    this.unary = unary;
    this.space = space;
    before = space.create();
    after = space.create();
  }

  /** The operator itself, if it reports its moves. */
  static <X> IMoveOperator<X> of(IUnarySearchOperator<X> unary, ISpace<X> space) {
    return unary instanceof IMoveOperator<X> mover ? mover : new CopyingMoves<>(unary, space);
  }

  @Override
  public Declaration declaration() {
    return unary.declaration();
  }

  @Override
  public void apply(@NonNull X source, @NonNull X destination, RandomGenerator random) {
    unary.apply(source, destination, random);
  }

  @Override
  public IMove<X> draw(@NonNull X point, RandomGenerator random) {
    space.copy(point, before);
    unary.apply(point, after, random);
    return this;
  }

  @Override
  public void apply(@NonNull X point) {
    space.copy(after, point);
  }

  @Override
  public void undo(@NonNull X point) {
    space.copy(before, point);
  }
}
