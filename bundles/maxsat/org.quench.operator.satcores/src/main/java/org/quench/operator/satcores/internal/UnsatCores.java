package org.quench.operator.satcores.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.clauses.Assignment;
import org.quench.space.clauses.ClauseSpace;

/**
 * A large neighbourhood: frees a region of the variables, and looks for its best assignment with a
 * SAT solver. So a move carries along all that hard clauses tie to it, which single flips cannot.
 * Regions grow while they are solved in time, and otherwise shrink.
 *
 * <p>A step is a short stretch of that search. It moves if it has found a point that is no worse.
 */
@Component(scope = PROTOTYPE)
public final class UnsatCores implements INeighbourhood<boolean[]> {
  private static final int WORK_OF_A_STEP = 100;
  private static final double GROWTH = 1.05;
  private static final int SMALLEST_REGION = 8;

  /** A region is given up before its clauses take more numbers than this. */
  private static final int MOST_STORED = 12_000_000;

  private final SpaceSlot<ClauseSpace> space = SpaceSlot.of(ClauseSpace.class);
  private final IntegerParameter variables =
      IntegerParameter.of("variables", 200, 1, 1_000_000_000, "The size of the first region.")
          .tunedWithin(50, 5000);
  private final IntegerParameter steps =
      IntegerParameter.of("steps", 1000, 1, Long.MAX_VALUE, "The most steps spent on one region.")
          .tunedWithin(100, 100_000);

  private final CoreSearch search = new CoreSearch();
  private final Ints changes = new Ints();

  /** No move is for the worse, so a search keeps nearly every point, and this stays short. */
  private final Ints sinceKept = new Ints();

  private @Nullable Assignment assignment;
  private @Nullable Region region;
  private double size;
  private long stepsLeft;
  private long nextValue;
  private boolean isOptimal;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "unsat-cores",
            "Sets a region of the variables anew, with a SAT solver that learns from conflicts.",
            variables,
            steps)
        .on(space);
  }

  @Override
  public void prepare() {
    assignment = new Assignment(space.get());
    region = new Region(space.get(), current());
    size = variables.get();
  }

  @Override
  public void reset(boolean[] point, RandomGenerator random) {
    current().reset(point, clause -> 0);
    startOver();
  }

  private void startOver() {
    keep();
    stepsLeft = 0;
    isOptimal = false;
  }

  @Override
  public int listMoves(RandomGenerator random) {
    Assignment current = current();
    if (isOptimal || current.brokenHard().size() + current.brokenSoft().size() == 0) {
      return 0;
    }
    Region free = Objects.requireNonNull(region);
    if (stepsLeft == 0) {
      free.draw((int) size, random);
      free.pose(search, random);
      stepsLeft = steps.get();
    }
    changes.size = 0;
    nextValue = current.cost();
    CoreSearch.Progress progress = search.advance(WORK_OF_A_STEP);
    if (progress != CoreSearch.Progress.NOT_YET) {
      free.listChanges(search.solver.trail, changes);
      scoreChanges();
    }
    if (progress == CoreSearch.Progress.OPTIMAL) {
      isOptimal = free.isWhole();
      size = Math.min(size * GROWTH, space.get().dimension());
      stepsLeft = 0;
    } else if (--stepsLeft == 0 || search.solver.trail.clauses.size > MOST_STORED) {
      size = Math.max(SMALLEST_REGION, Math.min(size, space.get().dimension()) / GROWTH / GROWTH);
      stepsLeft = 0;
    }
    return 1;
  }

  private void scoreChanges() {
    flipChanges();
    long found = current().cost();
    flipChanges();
    if (found <= nextValue) {
      nextValue = found;
    } else {
      changes.size = 0;
    }
  }

  private void flipChanges() {
    for (int index = 0; index < changes.size; index++) {
      current().flip(changes.values[index]);
    }
  }

  @Override
  public double estimate(int move) {
    return nextValue;
  }

  @Override
  public boolean isForbidden(int move) {
    return false;
  }

  @Override
  public void make(int move, int tenure) {
    sinceKept.addAll(changes);
    flipChanges();
  }

  @Override
  public void keep() {
    sinceKept.size = 0;
  }

  @Override
  public boolean nextPart() {
    changes.copy(sinceKept);
    flipChanges();
    startOver();
    return false;
  }

  @Override
  public double value() {
    return current().cost();
  }

  @Override
  public boolean[] point() {
    return current().bits();
  }

  private Assignment current() {
    return Objects.requireNonNull(assignment, "prepare() comes first");
  }
}
