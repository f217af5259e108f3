package org.quench.operator.cutouts.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.sheet.SheetSpace;

/** One step of {@link Cutouts} as a neighbour, for any algorithm. */
@Component(scope = PROTOTYPE)
public final class Recut implements IUnarySearchOperator<int[]> {
  private final SpaceSlot<SheetSpace> space = SpaceSlot.of(SheetSpace.class);
  private @Nullable Cutouts cutouts;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "recut",
            "Takes some pieces off their sheets, and puts each into the gap that it fits best.")
        .on(space);
  }

  @Override
  public void prepare() {
    cutouts = Cutouts.on(space.get());
  }

  @Override
  public void apply(int[] source, int[] destination, RandomGenerator random) {
    Objects.requireNonNull(cutouts).rebuild(source, destination, random);
  }
}
