package org.quench.operator.strings.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.route.RouteSpace;

/** One step of {@link Strings} as a neighbour, for any algorithm. */
@Component(scope = PROTOTYPE)
public final class Reroute implements IUnarySearchOperator<int[]> {
  private final SpaceSlot<RouteSpace> space = SpaceSlot.of(RouteSpace.class);
  private final IntegerParameter removed =
      IntegerParameter.of("removed", 10, 1, 1000, "How many stops it takes out on average.")
          .tunedWithin(2, 30);
  private @Nullable Strings strings;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "reroute",
            "Takes some neighbouring stops out of their routes, and puts each back where it costs least.",
            removed)
        .on(space);
  }

  @Override
  public void prepare() {
    strings = Strings.on(space.get(), removed.getInt());
  }

  @Override
  public void apply(int[] source, int[] destination, RandomGenerator random) {
    Objects.requireNonNull(strings).rebuild(source, destination, random);
  }
}
