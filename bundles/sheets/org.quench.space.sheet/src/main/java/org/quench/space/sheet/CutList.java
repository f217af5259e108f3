package org.quench.space.sheet;

import java.util.List;

/**
 * What is to be cut from what. Lengths are whole numbers of any one unit, and at most {@link
 * #LONGEST}. Materials count from 0.
 *
 * @param kerf the width of a cut
 * @param isGuillotine whether each cut must run from edge to edge of its piece
 */
public record CutList(List<Part> parts, List<Stock> stock, int kerf, boolean isGuillotine) {
  public static final int LONGEST = 100_000_000;

  public record Part(int width, int height, int quantity, boolean mayTurn, int material) {}

  /**
   * A kind of sheet.
   *
   * @param count at least 1, or {@link #UNLIMITED}
   * @param cost of one sheet, in any one unit. The cost of a whole plan stays below 2 to the 50.
   */
  public record Stock(int width, int height, int count, long cost, int material) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
  }

  public CutList {
    parts = List.copyOf(parts);
    stock = List.copyOf(stock);
  }
}
