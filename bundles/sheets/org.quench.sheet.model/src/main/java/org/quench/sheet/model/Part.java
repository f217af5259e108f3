package org.quench.sheet.model;

import java.math.BigDecimal;
import org.quench.api.component.Place;

/**
 * A row of a cut list. Unless it is turned, its width lies along the sheet's width.
 *
 * @param name empty if it has none. Several parts may share one
 * @param material an index into {@link Order#materials()}
 * @param edges what its row says of edge banding, for the printed page alone
 */
public record Part(
    String name,
    BigDecimal width,
    BigDecimal height,
    int quantity,
    boolean mayTurn,
    int material,
    String edges,
    Place place) {
  public boolean hasShape(BigDecimal across, BigDecimal down) {
    return width.compareTo(across) == 0 && height.compareTo(down) == 0;
  }
}
