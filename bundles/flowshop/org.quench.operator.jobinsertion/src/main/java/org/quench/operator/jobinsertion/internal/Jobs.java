package org.quench.operator.jobinsertion.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.rebuilding.IRebuilder;
import org.quench.space.flowshop.FlowShopSpace;
import org.quench.space.flowshop.Lineup;

/** The step of iterated greedy (Ruiz and Stützle 2007). */
@Component(scope = PROTOTYPE)
public final class Jobs implements IRebuilder<int[]> {
  /** Their temperature, relative to the mean time of an operation. */
  private static final double SCALE = 0.04;

  /** A step of a large shop ends its descent after this many operations have been timed. */
  private static final double MOST_WORK = 3e6;

  private final SpaceSlot<FlowShopSpace> space = SpaceSlot.of(FlowShopSpace.class);
  private final IntegerParameter removed =
      IntegerParameter.of("removed", 4, 1, 1000, "How many jobs a step takes out.")
          .tunedWithin(2, 10);
  private @Nullable Lineup lineup;
  private int[] current = {};
  private int[] lifted = {};
  private int[] turns = {};
  private int makespan;
  private double scale;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "jobs",
            "Takes a few jobs out, puts each back where the makespan is least, and then moves single jobs while that helps.",
            removed)
        .on(space);
  }

  @Override
  public void prepare() {
    FlowShopSpace shop = space.get();
    lineup = new Lineup(shop);
    current = shop.create();
    turns = shop.create();
    lifted = new int[Math.min(removed.getInt(), shop.jobs())];
    scale =
        SCALE
            * IntStream.range(0, shop.jobs())
                .flatMap(job -> Arrays.stream(shop.timesOf(job)))
                .average()
                .orElseThrow();
  }

  private Lineup lineup() {
    return Objects.requireNonNull(lineup);
  }

  @Override
  public void begin(int[] point) {
    space.get().copy(point, current);
    restore();
    makespan = lineup().makespan();
  }

  @Override
  public double scale() {
    return scale;
  }

  @Override
  public void ruin(RandomGenerator random) {
    for (int index = 0; index < lifted.length; index++) {
      lifted[index] = lineup().remove(random.nextInt(lineup().size()));
    }
  }

  @Override
  public boolean recreate(double slack, RandomGenerator random) {
    int reached = 0;
    for (int job : lifted) {
      reached = lineup().insert(job, Integer.MAX_VALUE, random);
    }
    reached = descend(reached, random);
    if (reached > makespan + slack) {
      return false;
    }
    makespan = reached;
    lineup().write(current);
    return true;
  }

  private int descend(int from, RandomGenerator random) {
    Lineup jobs = lineup();
    int count = turns.length;
    int reached = from;
    int moves = (int) (MOST_WORK / count / space.get().machines());
    for (int move = 0, failures = 0; move < moves && failures < count; move++, failures++) {
      int turn = move % count;
      if (move < count) {
        int other = turn + random.nextInt(count - turn);
        int job = turns[other];
        turns[other] = turns[turn];
        turns[turn] = job;
      }
      int next = jobs.insert(jobs.remove(jobs.positionOf(turns[turn])), reached, random);
      failures = next < reached ? 0 : failures;
      reached = next;
    }
    return reached;
  }

  @Override
  public void restore() {
    lineup().set(current, current.length);
  }

  @Override
  public double value() {
    return makespan;
  }

  @Override
  public void write(int[] destination) {
    space.get().copy(current, destination);
  }
}
