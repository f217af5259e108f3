package org.quench.operator.sheetbuilding.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.sheet.Cutting;
import org.quench.space.sheet.Fitter;
import org.quench.space.sheet.Pieces;
import org.quench.space.sheet.SheetSpace;

/** Best fit decreasing. Each plan draws how much width and height each count. */
@Component(scope = PROTOTYPE)
public final class BestGap implements INullarySearchOperator<int[]> {
  private static final double LEANING = 0.2;

  private final SpaceSlot<SheetSpace> space = SpaceSlot.of(SheetSpace.class);
  private final RealParameter noise =
      RealParameter.of(
              "noise", 0.02, 0, 100, "How much the order varies, relative to a piece's size.")
          .tunedWithin(0, 1);
  private @Nullable Cutting cutting;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "best-gap",
            "Puts one piece after another into the gap that it fits best, the largest first.",
            noise)
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    Pieces pieces = space.get().pieces();
    Cutting plan = cutting == null ? new Cutting(pieces) : cutting;
    cutting = plan;
    double leaning = 0.5 + LEANING * (2 * random.nextDouble() - 1);
    double[] size = new double[pieces.count];
    for (int piece = 0; piece < size.length; piece++) {
      int item =
          pieces.mayTurn[piece] && pieces.height[2 * piece] > pieces.width[2 * piece]
              ? 2 * piece + 1
              : 2 * piece;
      size[piece] =
          StrictMath.pow(pieces.width[item], leaning)
              * StrictMath.pow(pieces.height[item], 1 - leaning)
              * (1 + noise.get() * random.nextDouble());
    }
    plan.clear();
    new Fitter(plan).complete(size);
    plan.write(destination);
  }
}
