package org.quench.api;

import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.quench.api.component.Role;

/** The set of points that a search moves in. It is immutable, and shared by all threads. */
public interface ISpace<X> {
  /** A new point of this space, always the same one. */
  X create();

  void copy(@NonNull X source, @NonNull X destination);

  /** Zero for points that stand for the same solution, and more the more they differ. */
  double distance(@NonNull X a, @NonNull X b);

  /** How many variables a point has. Algorithms scale their defaults by it. */
  int dimension();

  /** Why the point is not in this space, or empty if it is. */
  Optional<String> fault(@NonNull X point);

  /** The point on one line. Two points are equal exactly if their texts are. */
  String format(@NonNull X point);

  /**
   * Takes back {@link #format}, so that a run that was given its start can be replayed from its
   * log.
   *
   * @return empty if the text is no point of this space, or if the space reads none
   */
  default Optional<X> parse(String text) {
    return Optional.empty();
  }

  /** The setup that suits any problem on this space, where the problem names none of its own. */
  default Optional<String> defaultFor(Role role) {
    return Optional.empty();
  }

  /**
   * What the objective adds for each unit of a broken hard rule, if all else in it lies between 0
   * and that. An algorithm can then tell the two scales apart.
   *
   * @return infinity if there is no such price
   */
  default double priceOfHardRules() {
    return Double.POSITIVE_INFINITY;
  }
}
