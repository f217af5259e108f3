package org.quench.operator.binpatterns.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.space.bins.BinNeighbourhood;
import org.quench.space.bins.BinSpace;
import org.quench.space.bins.IBinMoves;

/**
 * A large neighbourhood: packs the bins anew into fewer, from the patterns of a linear programme.
 * Its prices tell which items are hard to place, which trades between a few bins cannot see.
 *
 * <p>A step is one pivot of the programme. It moves only when a bin is saved, and there is no move
 * once the programme shows that none can be.
 */
@Component(scope = PROTOTYPE, service = INeighbourhood.class)
public final class Patterns extends BinNeighbourhood {

  private final IntegerParameter sizes =
      IntegerParameter.of(
              "sizes", 400, 2, 1000, "With more different sizes, it takes a sample of the bins.")
          .tunedWithin(50, 500);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "patterns", "Packs anew into fewer bins, by rounding a linear programme.", sizes)
        .on(space);
  }

  @Override
  protected IBinMoves movesIn(BinSpace material) {
    return new Repacking(material, sizes.getInt());
  }
}
