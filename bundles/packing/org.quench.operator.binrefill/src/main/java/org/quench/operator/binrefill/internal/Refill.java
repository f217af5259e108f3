package org.quench.operator.binrefill.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.space.bins.BinNeighbourhood;
import org.quench.space.bins.BinSpace;
import org.quench.space.bins.IBinMoves;

/**
 * Empties the three lightest bins into a pool, and trades items between it and the other bins until
 * it fits into two (after Buljubašić and Vasquez 2016). An item that has gone into a bin stays
 * there for the tenure. Only the best trades that this allows are listed.
 */
@Component(scope = PROTOTYPE, service = INeighbourhood.class)
public final class Refill extends BinNeighbourhood {

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "refill", "Trades items between the lightest bins and the others, to save a bin.")
        .on(space);
  }

  @Override
  protected IBinMoves movesIn(BinSpace material) {
    return new Refilling(material);
  }
}
