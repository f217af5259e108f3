package org.quench.operator.colouring.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.graph.ConflictTable;
import org.quench.space.graph.GraphSpace;

/**
 * The neighbourhood of Hertz and de Werra, with the tenure of Galinier and Hao. Of all its moves it
 * lists those that can win: one of the best allowed ones, and the best forbidden one.
 */
@Component(scope = PROTOTYPE)
public final class TabuCol implements INeighbourhood<int[]> {
  private static final int NONE = -1;
  private final SpaceSlot<GraphSpace> space = SpaceSlot.of(GraphSpace.class);
  private final RealParameter growth =
      RealParameter.of("growth", 0.6, 0, 100, "What each vertex in conflict adds to the tenure.")
          .tunedWithin(0.2, 2);

  /** A move is known as vertex * colours + colour. */
  private final int[] listed = new int[2];

  private @Nullable ConflictTable table;
  private int colours;
  private int[] kept = {};
  private long[] freeFrom = {};
  private long step;
  private long latestFree;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "tabucol",
            "Every other colour for each vertex in conflict, each scored in constant time.",
            growth)
        .on(space);
  }

  @Override
  public void prepare() {
    table = new ConflictTable(space.get());
    colours = space.get().colours();
    kept = space.get().create();
    freeFrom = new long[kept.length * colours];
  }

  @Override
  public void reset(int[] point, RandomGenerator random) {
    table().goTo(point);
    step = Math.max(step, latestFree);
    keep();
  }

  @Override
  public int listMoves(RandomGenerator random) {
    ConflictTable current = table();
    int allowed = NONE;
    int forbidden = NONE;
    int lowest = Integer.MAX_VALUE / 2;
    int lowestForbidden = lowest;
    int ties = 0;
    for (int index = 0; index < current.troubledCount(); index++) {
      int vertex = current.troubled(index);
      int own = current.point()[vertex];
      int now = current.neighboursWith(vertex, own);
      for (int colour = 0; colour < colours; colour++) {
        int change = current.neighboursWith(vertex, colour) - now;
        if (change > lowest || colour == own) {
          continue;
        }
        int move = vertex * colours + colour;
        if (freeFrom[move] <= step) {
          ties = change < lowest ? 1 : ties + 1;
          lowest = change;
          allowed = ties == 1 || random.nextInt(ties) == 0 ? move : allowed;
        } else if (change < lowestForbidden) {
          lowestForbidden = change;
          forbidden = move;
        }
      }
    }
    listed[0] = allowed == NONE ? forbidden : allowed;
    listed[1] = forbidden;
    return (allowed == NONE ? 0 : 1) + (forbidden == NONE ? 0 : 1);
  }

  @Override
  public double estimate(int move) {
    int vertex = listed[move] / colours;
    return value()
        + table().neighboursWith(vertex, listed[move] % colours)
        - table().neighboursWith(vertex, point()[vertex]);
  }

  @Override
  public boolean isForbidden(int move) {
    return freeFrom[listed[move]] > step;
  }

  @Override
  public void make(int move, int tenure) {
    int vertex = listed[move] / colours;
    int back = vertex * colours + point()[vertex];
    table().recolour(vertex, listed[move] % colours);
    freeFrom[back] = ++step + tenure + (long) (growth.get() * table().troubledCount());
    latestFree = Math.max(latestFree, freeFrom[back]);
  }

  @Override
  public void keep() {
    space.get().copy(point(), kept);
  }

  @Override
  public boolean nextPart() {
    table().goTo(kept);
    return false;
  }

  @Override
  public double value() {
    return table().conflicts();
  }

  @Override
  public int[] point() {
    return table().point();
  }

  private ConflictTable table() {
    return Objects.requireNonNull(table);
  }
}
