package org.quench.problem.qap.internal.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The coordinates of each place.
 *
 * @param metric how the distances follow from them. It is empty if those are given apart
 */
public record Site(List<BigDecimal> x, List<BigDecimal> y, Optional<Metric> metric) {
  /** The way between two points. */
  public enum Metric {
    STRAIGHT,
    /** Along x and then along y, as in aisles. */
    RECTILINEAR
  }
}
