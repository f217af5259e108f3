package org.quench.sheet.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A kind of sheet.
 *
 * @param name which no other kind has
 * @param count from 0, or {@link #UNLIMITED}
 * @param price empty if its area is its cost
 * @param material an index into {@link Order#materials()}, or {@link #ANY}
 */
public record Stock(
    String name,
    BigDecimal width,
    BigDecimal height,
    int count,
    Optional<BigDecimal> price,
    int material) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** It is to be had in each material, and so without limit. A sheet is still of one material. */
  public static final int ANY = -1;

  public BigDecimal area() {
    return width.multiply(height);
  }

  public boolean isOf(int wanted) {
    return material == ANY || material == wanted;
  }

  public boolean holds(BigDecimal across, BigDecimal down) {
    return across.compareTo(width) <= 0 && down.compareTo(height) <= 0;
  }
}
