package org.quench.route.tables;

import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.route.model.IMendedRoads;
import org.quench.space.route.IRoads;
import org.quench.space.tour.Places;

/**
 * The legs that a table gives, and straight lines for the others.
 *
 * @param lines which mean nothing for a site without coordinates
 */
record GivenRoads(
    Legs distances,
    Legs durations,
    IRoads lines,
    boolean isSymmetric,
    boolean hasDurations,
    Optional<Places> layout)
    implements IMendedRoads {
  @Override
  public void forEachWritten(ILegVisitor visitor) {
    for (int from = 0; from < distances.sites(); from++) {
      int start = from;
      IntStream.concat(
              distances.endsOf(start),
              durations
                  .endsOf(start)
                  .filter(to -> !distances.has(start, to) && !Double.isNaN(duration(start, to))))
          .sorted()
          .forEach(to -> visitor.visit(start, to));
    }
  }

  @Override
  public double distance(int from, int to) {
    double given = distances.get(from, to);
    return given != Legs.ABSENT ? given : lines.distance(from, to);
  }

  @Override
  public double duration(int from, int to) {
    double given = durations.get(from, to);
    return given != Legs.ABSENT ? given : Double.NaN;
  }
}
