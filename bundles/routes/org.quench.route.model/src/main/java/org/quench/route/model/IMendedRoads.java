package org.quench.route.model;

import org.quench.space.route.IRoads;

/**
 * Straight lines between all sites of the {@link #layout()}, but for some legs that are written
 * out. Without a layout, they all are.
 */
public interface IMendedRoads extends IRoads {
  /** Takes the ends of one leg. */
  @FunctionalInterface
  interface ILegVisitor {
    void visit(int from, int to);
  }

  /** Visits each leg that has a distance or a duration of its own, once and in a fixed order. */
  void forEachWritten(ILegVisitor visitor);
}
