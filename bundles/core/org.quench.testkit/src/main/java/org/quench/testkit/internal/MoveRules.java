package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IMoveOperator;
import org.quench.api.IObjectiveFunction;
import org.quench.launcher.Setup;
import org.quench.process.blame.FailedCasts;

/** A move is what its operator would do, can be undone, and is listed once. */
final class MoveRules {
  private static final int DRAWS = 300;

  /** How many variables of listed neighbours are held in memory. A longer list is cut short. */
  private static final int MOST_LISTED = 2_000_000;

  private MoveRules() {}

  static <X> void moves(Trial<X> trial) {
    List<String> applied =
        OperatorRules.outputs(
            trial,
            (IMoveOperator<X> operator,
                X source,
                X unused,
                X destination,
                RandomGenerator random) -> operator.apply(source, destination, random),
            0);
    List<String> drawn =
        OperatorRules.outputs(
            trial,
            (IMoveOperator<X> operator,
                X source,
                X unused,
                X destination,
                RandomGenerator random) ->
                trial
                    .space()
                    .copy(neighbour(trial, source, operator.draw(source, random)), destination),
            0);
    require(
        applied.equals(drawn),
        "From the same random numbers, draw and apply must make the same neighbour.");
    fastAgainstFull(trial, trial.setup());
  }

  /** Follows an operator's moves with the problem's move evaluator, if it has one. */
  static <X> void fastAgainstFull(Trial<X> trial, Setup unary) {
    IObjectiveFunction<X> full = trial.task().instance().newObjective();
    Optional<IMoveEvaluator<X>> fast = trial.task().instance().newObjective().newMoveEvaluator();
    if (fast.isEmpty()) {
      return;
    }
    RandomGenerator random = trial.random();
    for (X point : trial.points(3)) {
      fast.get().reset(point);
      trial.with(
          unary,
          (IMoveOperator<X> operator) -> {
            for (int step = 0; step < DRAWS; step++) {
              IMove<X> move = operator.draw(point, random);
              double exact = full.evaluate(neighbour(trial, point, move));
              double[] cutoffs = {
                Double.POSITIVE_INFINITY, exact, Math.nextDown(exact), full.evaluate(point)
              };
              double cutoff = cutoffs[random.nextInt(cutoffs.length)];
              try {
                trial.leavingAlone(
                    List.of(point),
                    () -> compare(unary, fast.get().evaluate(point, move, cutoff), exact, cutoff));
                if (exact <= cutoff && random.nextBoolean()) {
                  move.apply(point);
                  fast.get().accept(point, move);
                }
              } catch (ClassCastException failure) {
                if (!FailedCasts.isOfMove(failure, fast.get(), move)) {
                  throw failure;
                }
                // A walk would evaluate this operator's moves in full.
                break;
              }
            }
            return point;
          });
    }
  }

  private static void compare(Setup unary, double fast, double exact, double cutoff) {
    require(
        exact <= cutoff ? fast == exact : fast > cutoff,
        "Fast and full evaluation must agree, but a move of "
            + unary
            + " with the cutoff "
            + cutoff
            + " is scored "
            + fast
            + " and leads to "
            + exact
            + ".");
  }

  static <X> void enumeration(Trial<X> trial) {
    require(listAll(trial).equals(listAll(trial)), Trial.REPEATS);
  }

  private static <X> List<String> listAll(Trial<X> trial) {
    RandomGenerator random = trial.random();
    List<String> all = new ArrayList<>();
    trial.use(
        (IEnumerableOperator<X> operator) -> {
          for (X point : trial.points(4)) {
            trial.leavingAlone(
                List.of(point), () -> all.addAll(list(trial, operator, point, random)));
          }
        });
    return all;
  }

  private static <X> Set<String> list(
      Trial<X> trial, IEnumerableOperator<X> operator, X point, RandomGenerator random) {
    // A list that was abandoned must leave no trace in the next.
    operator.beginEnumeration(point, random);
    operator.nextMove(point, random);
    operator.beginEnumeration(point, random);
    String origin = trial.space().format(point);
    Set<String> listed = new LinkedHashSet<>();
    for (IMove<X> move = operator.nextMove(point, random);
        move != null;
        move = operator.nextMove(point, random)) {
      String text = trial.textOf(neighbour(trial, point, move));
      require(
          !operator.listsAll() || !text.equals(origin),
          "It must not list " + origin + " as its own neighbour.");
      require(
          listed.add(text) || !operator.listsAll(),
          "It must list each neighbour once, but lists " + text + " twice for " + origin + ".");
      if ((long) listed.size() * trial.space().dimension() > MOST_LISTED) {
        return listed;
      }
    }
    for (int draw = 0; draw < DRAWS && operator.listsAll(); draw++) {
      String text = trial.textOf(neighbour(trial, point, operator.draw(point, random)));
      require(
          text.equals(origin) || listed.contains(text),
          "It must list every neighbour, but draws "
              + text
              + " for "
              + origin
              + " and does not list it.");
    }
    return listed;
  }

  private static <X> X neighbour(Trial<X> trial, X point, IMove<X> move) {
    X moved = trial.copyOf(point);
    move.apply(moved);
    X undone = trial.copyOf(moved);
    move.undo(undone);
    require(
        trial.space().format(undone).equals(trial.space().format(point)),
        "Undoing a move must restore the point.");
    return moved;
  }
}
