package org.quench.space.route;

import java.util.Optional;
import org.quench.space.tour.Places;

/** The legs between sites, which count from 0. It is immutable, and quick to ask. */
public interface IRoads {
  /** Finite, and 0 from a site to itself. */
  double distance(int from, int to);

  /** NaN where the vehicle's speed says how long it takes. */
  default double duration(int from, int to) {
    return Double.NaN;
  }

  /** Whether any {@link #duration} is given. */
  default boolean hasDurations() {
    return false;
  }

  /** Whether a distance takes no longer to work out than to fetch from a large matrix. */
  default boolean isQuick() {
    return false;
  }

  /** Whether each distance is the same both ways. */
  boolean isSymmetric();

  /**
   * Where all sites lie, on two axes or three. Without that, finding neighbours takes a look at
   * every pair.
   */
  Optional<Places> layout();
}
