package org.quench.api;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An operator that can list every neighbour of a point, each once. */
public interface IEnumerableOperator<X> extends IMoveOperator<X> {
  /** Starts a new list. The point stays as it is until the list ends or is abandoned. */
  void beginEnumeration(@NonNull X point, RandomGenerator random);

  /** The next move of the list, or null at its end. */
  @Nullable IMove<X> nextMove(@NonNull X point, RandomGenerator random);

  /** False if a list is only a sample, which may miss neighbours and repeat others. */
  default boolean listsAll() {
    return true;
  }
}
