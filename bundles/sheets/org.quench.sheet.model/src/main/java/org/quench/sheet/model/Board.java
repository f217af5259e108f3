package org.quench.sheet.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * One sheet of a plan, with at least one piece.
 *
 * @param stock an index into {@link Order#stock()}
 */
public record Board(int stock, List<Piece> pieces) {
  public Board {
    pieces = List.copyOf(pieces);
  }

  /** That of its first piece. */
  public int material(Order order) {
    return order.parts().get(pieces.get(0).part()).material();
  }

  /** The share of the sheet that becomes parts. */
  public double fill(Order order) {
    return pieces.stream().map(Piece::area).reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue()
        / order.stock().get(stock).area().doubleValue();
  }
}
