package org.quench.route.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.space.route.IRoads;
import org.quench.space.tour.Places;

/** Every leg written out, by its start and then its end. It keeps the arrays that it is given. */
public final class MatrixRoads implements IRoads {
  private final double[][] distances;
  private final double[][] durations;
  private final boolean isSymmetric;

  public MatrixRoads(double[][] distances) {
    this(distances, new double[0][]);
  }

  /** Takes a duration of NaN where the vehicle's speed decides. */
  public MatrixRoads(double[][] distances, double[][] durations) {
    this.distances = distances;
    this.durations = durations;
    isSymmetric =
        IntStream.range(0, distances.length)
            .allMatch(
                from ->
                    IntStream.range(0, from)
                        .allMatch(to -> distances[from][to] == distances[to][from]));
  }

  @Override
  public double distance(int from, int to) {
    return distances[from][to];
  }

  @Override
  public double duration(int from, int to) {
    return hasDurations() ? durations[from][to] : Double.NaN;
  }

  @Override
  public boolean hasDurations() {
    return durations.length > 0;
  }

  @Override
  public boolean isSymmetric() {
    return isSymmetric;
  }

  @Override
  public Optional<Places> layout() {
    return Optional.empty();
  }
}
