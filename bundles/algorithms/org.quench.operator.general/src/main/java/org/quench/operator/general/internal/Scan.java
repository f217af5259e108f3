package org.quench.operator.general.internal;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMove;
import org.quench.api.IMoveOperator;
import org.quench.api.ISpace;
import org.quench.api.IWalk;

/** A walk that looks at several neighbours before each step. */
final class Scan<X> {
  /** Once a drawn neighbour is as good as the current point, this share of a scan is enough. */
  private static final int PARTS_ON_A_PLATEAU = 8;

  final IWalk<X> walk;

  private final IBlackBoxProcess<X> process;
  private final ISpace<X> space;
  private final IMoveOperator<X> operator;
  private final long size;
  private final Trail<X> trail;
  private final X kept;
  private X chosen;
  private X candidate;
  private double keptValue;
  private double chosenValue;

  /** Null if the neighbours are drawn: of a long list, a scan would only see the beginning. */
  private @Nullable IEnumerableOperator<X> lister;

  Scan(IBlackBoxProcess<X> process, IMoveOperator<X> operator, long size) {
    this.process = process;
    this.operator = operator;
    this.size = size;
    space = process.space();
    walk = process.walk(operator);
    trail = new Trail<>(space);
    kept = space.create();
    chosen = space.create();
    candidate = space.create();
  }

  void begin(@NonNull X point) {
    walk.jumpTo(point, process.evaluate(point));
    trail.begin(point, walk.value());
    keep();
    lister = operator instanceof IEnumerableOperator<X> list && isShort(list) ? list : null;
  }

  private boolean isShort(IEnumerableOperator<X> list) {
    list.beginEnumeration(walk.point(), process.random());
    for (long listed = 0; listed <= size && !process.shouldTerminate(); listed++) {
      if (list.nextMove(walk.point(), process.random()) == null) {
        return true;
      }
    }
    return false;
  }

  /** Chooses the next point. While all are forbidden, the trail loses its oldest point. */
  boolean choose(RandomGenerator random) {
    scan(random);
    while (chosenValue == Double.POSITIVE_INFINITY && trail.hasPast()) {
      trail.dropOldest();
      scan(random);
    }
    return chosenValue < Double.POSITIVE_INFINITY;
  }

  /** It ends at the first allowed neighbour that is better than the current point. */
  private void scan(RandomGenerator random) {
    X point = walk.point();
    IEnumerableOperator<X> list = lister;
    if (list != null) {
      list.beginEnumeration(point, random);
    }
    chosenValue = Double.POSITIVE_INFINITY;
    for (long scored = 0; !isEnough(scored) && !process.shouldTerminate(); scored++) {
      IMove<X> move = list == null ? operator.draw(point, random) : list.nextMove(point, random);
      if (move == null) {
        return;
      }
      consider(move);
    }
  }

  private boolean isEnough(long scored) {
    return scored == size
        || chosenValue < walk.value()
        || chosenValue == walk.value() && lister == null && scored >= size / PARTS_ON_A_PLATEAU;
  }

  private void consider(IMove<X> move) {
    double value = walk.valueAfter(move, Math.nextDown(chosenValue));
    if (value < chosenValue) {
      space.copy(walk.point(), candidate);
      move.apply(candidate);
      if (value < keptValue || !trail.forbids(candidate, value)) {
        X spare = chosen;
        chosen = candidate;
        candidate = spare;
        chosenValue = value;
      }
    }
  }

  double chosenValue() {
    return chosenValue;
  }

  void goToChosen(int tenure) {
    walk.jumpTo(chosen, chosenValue);
    trail.extend(chosen, chosenValue, tenure);
  }

  void keep() {
    space.copy(walk.point(), kept);
    keptValue = walk.value();
  }

  void returnToKept() {
    walk.jumpTo(kept, keptValue);
  }
}
