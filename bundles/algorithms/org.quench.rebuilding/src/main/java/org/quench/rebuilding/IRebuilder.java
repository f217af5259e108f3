package org.quench.rebuilding;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.quench.api.ITeam;
import org.quench.api.component.IComponent;

/**
 * Holds a solution, takes parts out of it and puts them back. A step is {@link #ruin}, then {@link
 * #recreate}, and {@link #restore} if that has failed.
 */
public interface IRebuilder<X> extends IComponent {
  /** Goes to a copy of the point, with no goal. */
  void begin(@NonNull X point);

  /** By how much a usual step changes the cost. Temperatures are relative to this. */
  double scale();

  void ruin(RandomGenerator random);

  /**
   * Puts back what is out, as well as it can.
   *
   * @return false as soon as the cost is sure to have risen by more than the slack
   */
  boolean recreate(double slack, RandomGenerator random);

  /** Returns to the solution before the ruin. */
  void restore();

  /** What the objective would be for the point that {@link #write} gives. It may be an estimate. */
  double value();

  void write(@NonNull X destination);

  /**
   * Gives up something that small steps cannot save, such as a vehicle or a sheet. Steps then try
   * to find room for what it held.
   *
   * @return false, with nothing changed, if there is no such goal
   */
  default boolean setGoal(RandomGenerator random) {
    return false;
  }

  default boolean hasMetGoal() {
    return false;
  }

  /**
   * Offers to let the threads work on parts of one solution, from after {@link #begin}.
   *
   * @return what this thread must run in turn now and then, to trade its part for another. Empty if
   *     the solution is too small for that.
   */
  default Optional<Runnable> divideAmong(ITeam team, RandomGenerator random) {
    return Optional.empty();
  }

  /** Makes a neighbour of a point by one step, whatever that costs. */
  default void rebuild(@NonNull X source, @NonNull X destination, RandomGenerator random) {
    begin(source);
    step(Double.POSITIVE_INFINITY, random);
    write(destination);
  }

  /** A whole step, and whether it was kept. */
  default boolean step(double slack, RandomGenerator random) {
    ruin(random);
    boolean isKept = recreate(slack, random);
    if (!isKept) {
      restore();
    }
    return isKept;
  }
}
