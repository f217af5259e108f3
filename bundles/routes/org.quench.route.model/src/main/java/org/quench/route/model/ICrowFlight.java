package org.quench.route.model;

import org.quench.space.route.IRoads;

/**
 * Roads whose distances follow from their {@link #layout()} alone, and never fall as places there
 * get farther apart. No detour is shorter than the direct way, but for rounding. So a bound and a
 * fingerprint need not look at every pair.
 */
public interface ICrowFlight extends IRoads {
  /** The most by which rounding changes a leg. */
  double roundingError();
}
