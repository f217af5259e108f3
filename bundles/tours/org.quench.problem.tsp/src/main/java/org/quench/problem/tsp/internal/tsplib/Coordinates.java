package org.quench.problem.tsp.internal.tsplib;

import org.quench.problem.tsp.internal.model.IDistances;
import org.quench.problem.tsp.internal.model.Metric;
import org.quench.tsplib.Numbering;
import org.quench.tsplib.Section;

/**
 * A section with a line for each city: its number, and then its coordinates. Lines may be in any
 * order.
 */
final class Coordinates {
  private Coordinates() {}

  static IDistances.Points read(Section section, int cities, Metric metric) {
    Numbering.Rows rows =
        new Numbering("city", "cities", "DIMENSION", cities)
            .read(
                section,
                metric.axes(),
                metric.axes() + " coordinates",
                line -> coordinate(line, metric));
    return new IDistances.Points(metric, rows.values(), 0);
  }

  private static double coordinate(Section section, Metric metric) {
    double coordinate = section.next();
    if (!Double.isFinite(coordinate)) {
      throw section.fault(section.quotedWord() + " is too large. Use a larger unit.");
    } else if (metric == Metric.GEO && Math.abs(coordinate) >= 1000) {
      throw section.fault(
          section.quotedWord() + " is no angle. GEO takes degrees and minutes as DDD.MM.");
    }
    return coordinate;
  }
}
