package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.quench.api.INeighbourhood;
import org.quench.api.IObjectiveFunction;

/**
 * A neighbourhood works on a copy, always knows its point's true value, and returns to what it
 * kept.
 */
final class NeighbourhoodRules {
  private static final int MOVES = 60;
  private static final int TENURE = 3;

  private NeighbourhoodRules() {}

  static <X> void check(Trial<X> trial) {
    require(visits(trial).equals(visits(trial)), Trial.REPEATS);
  }

  private static <X> List<String> visits(Trial<X> trial) {
    RandomGenerator random = trial.random();
    List<String> visits = new ArrayList<>();
    trial.use(
        (INeighbourhood<X> neighbourhood) -> {
          for (X point : trial.points(4)) {
            trial.inProcess(
                Long.MAX_VALUE - 1,
                process -> {
                  process.evaluate(point);
                  neighbourhood.evaluatesIn(process);
                  trial.leavingAlone(
                      List.of(point), () -> wander(trial, neighbourhood, point, random, visits));
                });
          }
        });
    return visits;
  }

  private static <X> void wander(
      Trial<X> trial,
      INeighbourhood<X> neighbourhood,
      X start,
      RandomGenerator random,
      List<String> visits) {
    IObjectiveFunction<X> objective = trial.task().instance().newObjective();
    neighbourhood.reset(start, random);
    double kept = objective.evaluate(start);
    require(
        neighbourhood.value() == kept, "After a reset it must have the value of the point given.");
    for (int step = 0; step < MOVES; step++) {
      int moves = neighbourhood.listMoves(random);
      if (moves == 0) {
        break;
      }
      for (int move = 0; move < moves; move++) {
        require(!Double.isNaN(neighbourhood.estimate(move)), "An estimate must be a number.");
        require(
            step > 0 || !neighbourhood.isForbidden(move),
            "After a reset no move may be forbidden.");
      }
      neighbourhood.make(random.nextInt(moves), TENURE);
      visits.add(current(trial, neighbourhood, objective));
      if (step == MOVES / 2) {
        neighbourhood.keep();
        kept = neighbourhood.value();
      }
    }
    neighbourhood.nextPart();
    require(
        neighbourhood.value() == kept,
        "Turning to the next part must return to the point that was kept.");
    visits.add(current(trial, neighbourhood, objective));
  }

  private static <X> String current(
      Trial<X> trial, INeighbourhood<X> neighbourhood, IObjectiveFunction<X> objective) {
    String text = trial.textOf(neighbourhood.point());
    double exact = objective.evaluate(neighbourhood.point());
    require(
        neighbourhood.value() == exact,
        "It must know its point's value, but says "
            + neighbourhood.value()
            + " where that is "
            + exact
            + ".");
    return text;
  }
}
