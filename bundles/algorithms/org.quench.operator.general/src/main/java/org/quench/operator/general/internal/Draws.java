package org.quench.operator.general.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMove;
import org.quench.api.IMoveOperator;
import org.quench.api.ISpace;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.population.AnySpace;

/** Lets a descent run where neighbours cannot be listed, such as among real vectors. */
@Component(scope = PROTOTYPE, service = IUnarySearchOperator.class)
public final class Draws<X> implements IEnumerableOperator<X> {
  private static final long PER_VARIABLE = 10;

  private final SpaceSlot<ISpace<X>> space = AnySpace.slot();
  private final ComponentParameter<IUnarySearchOperator<X>> unary = ComponentParameter.unary();
  private final IntegerParameter size =
      IntegerParameter.of(
          "size",
          "auto",
          1,
          1_000_000_000,
          "How many neighbours a list has. auto is " + PER_VARIABLE + " for each variable.");
  private @Nullable IMoveOperator<X> mover;
  private long left;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "draws", "Lists a random sample of any operator's neighbours.", unary, size)
        .on(space);
  }

  @Override
  public void prepare() {
    mover = CopyingMoves.of(unary.get(), space.get());
  }

  @Override
  public boolean listsAll() {
    return false;
  }

  @Override
  public void apply(@NonNull X source, @NonNull X destination, RandomGenerator random) {
    unary.get().apply(source, destination, random);
  }

  @Override
  public IMove<X> draw(@NonNull X point, RandomGenerator random) {
    return Objects.requireNonNull(mover).draw(point, random);
  }

  @Override
  public void beginEnumeration(@NonNull X point, RandomGenerator random) {
    left = size.orElse(PER_VARIABLE * space.get().dimension());
  }

  @Override
  public @Nullable IMove<X> nextMove(@NonNull X point, RandomGenerator random) {
    return left-- > 0 ? draw(point, random) : null;
  }
}
