package org.quench.space.sheet;

import java.util.List;

/**
 * One sheet of a plan.
 *
 * @param stock the index of its kind
 */
public record CutSheet(int stock, List<Placement> placements) {
  /**
   * Where one piece lies.
   *
   * @param part the index of its part
   * @param isTurned whether the part's width runs along the sheet's height
   */
  public record Placement(int part, int x, int y, boolean isTurned) {}

  public CutSheet {
    placements = List.copyOf(placements);
  }
}
