package org.quench.operator.general.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.INeighbourhood;
import org.quench.api.ISpace;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.population.AnySpace;

/**
 * The neighbourhood of any unary operator. It has no estimates: it scores neighbours on the
 * process's walk, each as one evaluation, and lists only the best that its {@link Trail} allows.
 */
@Component(scope = PROTOTYPE)
public final class Moves<X> implements INeighbourhood<X> {
  private static final long PER_VARIABLE = 4;
  private static final long FEWEST = 32;
  private static final long MOST = 2000;

  private final SpaceSlot<ISpace<X>> space = AnySpace.slot();
  private final ComponentParameter<IUnarySearchOperator<X>> unary = ComponentParameter.unary();
  private final IntegerParameter size =
      IntegerParameter.of(
              "size",
              "auto",
              1,
              1_000_000_000,
              "The most neighbours that a step scores. auto is %s for each variable, from %s to %s."
                  .formatted(PER_VARIABLE, FEWEST, MOST))
          .tunedWithin(10, 10_000);
  private @Nullable Scan<X> scan;
  private @Nullable IBlackBoxProcess<X> process;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "moves", "The moves of any operator, each scored as one evaluation.", unary, size)
        .on(space);
  }

  @Override
  public boolean evaluatesIn(IBlackBoxProcess<X> offered) {
    if (offered != process) {
      process = offered;
      long usual = Math.max(FEWEST, Math.min(MOST, PER_VARIABLE * space.get().dimension()));
      scan = new Scan<>(offered, CopyingMoves.of(unary.get(), space.get()), size.orElse(usual));
    }
    return true;
  }

  @Override
  public void reset(@NonNull X point, RandomGenerator random) {
    scan().begin(point);
  }

  @Override
  public int listMoves(RandomGenerator random) {
    return scan().choose(random) ? 1 : 0;
  }

  @Override
  public double estimate(int move) {
    return scan().chosenValue();
  }

  @Override
  public boolean isForbidden(int move) {
    return false;
  }

  @Override
  public void make(int move, int tenure) {
    scan().goToChosen(tenure);
  }

  @Override
  public void keep() {
    scan().keep();
  }

  @Override
  public boolean nextPart() {
    scan().returnToKept();
    return false;
  }

  @Override
  public double value() {
    return scan().walk.value();
  }

  @Override
  public X point() {
    return scan().walk.point();
  }

  private Scan<X> scan() {
    return Objects.requireNonNull(scan, "An algorithm must call evaluatesIn before it uses moves.");
  }
}
