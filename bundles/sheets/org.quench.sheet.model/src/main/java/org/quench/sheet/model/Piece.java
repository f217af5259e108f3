package org.quench.sheet.model;

import java.math.BigDecimal;

/**
 * One copy of a part, as it lies on its sheet.
 *
 * @param part an index into {@link Order#parts()}
 */
public record Piece(int part, BigDecimal x, BigDecimal y, BigDecimal width, BigDecimal height) {
  public BigDecimal area() {
    return width.multiply(height);
  }
}
