package org.quench.algorithm.tabu.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INeighbourhood;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;

/** Always makes the best move that does not take back a recent one, even if it is a worsening. */
@Component(scope = PROTOTYPE)
public final class TabuSearch<X> implements IMetaheuristic<X> {
  private final IntegerParameter tenure =
      IntegerParameter.of(
              "tenure",
              6,
              1,
              1_000_000,
              "A move may not be taken back for this many steps, up to twice as many.")
          .tunedWithin(2, 20);
  private final IntegerParameter patience =
      IntegerParameter.of(
              "patience",
              12_500,
              1,
              Long.MAX_VALUE,
              "Steps without gain before it returns to its best point.")
          .tunedWithin(500, 500_000);
  private final IntegerParameter rounds =
      IntegerParameter.of(
          "rounds", "none", 1, Long.MAX_VALUE, "How often it runs out of patience before it ends.");
  private final ComponentParameter<INeighbourhood<X>> neighbourhood =
      ComponentParameter.<X>neighbourhood().withFallback("moves");
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "tabu",
        "Tabu search: makes the best move that does not take back a recent one.",
        tenure,
        patience,
        rounds,
        neighbourhood,
        nullary);
  }

  @Override
  public boolean endsByItself() {
    return rounds.orElse(Long.MAX_VALUE) < Long.MAX_VALUE;
  }

  @Override
  public void solve(IBlackBoxProcess<X> process) {
    INeighbourhood<X> moves = neighbourhood.get();
    boolean countsItself = moves.evaluatesIn(process);
    X point = process.space().create();
    process.start(nullary.get(), point);
    for (long left = rounds.orElse(Long.MAX_VALUE);
        left > 0 && !process.shouldTerminate();
        left--) {
      long before = process.evaluations();
      moves.reset(point, process.random());
      do {
        searchPart(process, moves, countsItself);
      } while (moves.nextPart() && !process.shouldTerminate());
      if (process.evaluations() > before) {
        process.space().copy(moves.point(), point);
      } else if (left > 1 && !process.shouldTerminate()) {
        // A point without moves is a dead end.
        process.start(nullary.get(), point);
      }
    }
  }

  private void searchPart(
      IBlackBoxProcess<X> process, INeighbourhood<X> moves, boolean countsItself) {
    RandomGenerator random = process.random();
    int shortest = tenure.getInt();
    long limit = patience.get();
    double best = moves.value();
    for (long failures = 0; failures < limit && !process.shouldTerminate(); failures++) {
      int count = moves.listMoves(random);
      if (count == 0) {
        return;
      }
      moves.make(choose(moves, count, best, random), shortest + random.nextInt(shortest + 1));
      if (!countsItself) {
        process.count(moves);
      }
      if (moves.value() <= best) {
        failures = moves.value() < best ? -1 : failures;
        best = moves.value();
        moves.keep();
      }
    }
  }

  /** The best move that is allowed or promises a new best value. If there is none, any move. */
  private static int choose(
      INeighbourhood<?> moves, int count, double best, RandomGenerator random) {
    int chosen = -1;
    int ties = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int move = 0; move < count; move++) {
      double estimate = moves.estimate(move);
      if (estimate <= lowest && (estimate < best || !moves.isForbidden(move))) {
        ties = estimate < lowest ? 1 : ties + 1;
        lowest = estimate;
        if (ties == 1 || random.nextInt(ties) == 0) {
          chosen = move;
        }
      }
    }
    return chosen >= 0 ? chosen : random.nextInt(count);
  }
}
