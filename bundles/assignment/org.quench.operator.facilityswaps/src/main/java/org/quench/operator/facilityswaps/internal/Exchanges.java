package org.quench.operator.facilityswaps.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INeighbourhood;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.assignment.AssignmentSpace;

/**
 * The neighbourhood of Taillard's robust tabu search. A swap is forbidden if it returns both
 * facilities to locations that they have just left, and forced if it takes one to a location where
 * it has not been for very long. Of all swaps it lists those that can win: the best allowed ones,
 * and the best forbidden one.
 */
@Component(scope = PROTOTYPE)
public final class Exchanges implements INeighbourhood<int[]> {
  /** Beyond this, filling the table would hold up the end of a run, so it covers a part. */
  private static final int MOST_IN_ONE_PART = 300;

  private static final int SIZE_OF_A_PART = 80;

  private final SpaceSlot<AssignmentSpace> space = SpaceSlot.of(AssignmentSpace.class);
  private final IntegerParameter overdue =
      IntegerParameter.of(
              "overdue",
              5,
              1,
              1_000_000,
              "A facility is sent to a location that it has not had for this many times n² steps.")
          .tunedWithin(1, 50);

  private @Nullable ChangeTable table;
  private int[] point = {};
  private int[] kept = {};
  private int[] order = {};
  private int[] members = {};
  private int[] facilityTwin = {};
  private int[] locationTwin = {};

  /** The step from which a facility may return to a location. Twins share their entries. */
  private long[][] freeFrom = {};

  /** Each as first member * members + second member. */
  private int[] listed = {};

  private long value;
  private long keptValue;
  private long step;
  private long firstStep;
  private long latestFree;
  private int nextMember;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "exchanges", "Every swap of two facilities, each scored in constant time.", overdue)
        .on(space);
  }

  @Override
  public void prepare() {
    int size = space.get().dimension();
    point = space.get().create();
    kept = space.get().create();
    order = space.get().create();
    members = new int[size <= MOST_IN_ONE_PART ? size : SIZE_OF_A_PART];
    facilityTwin = Twins.ofFacilities(space.get());
    locationTwin = Twins.ofLocations(space.get());
    freeFrom = new long[size][size];
    listed = new int[members.length * members.length];
    table = new ChangeTable(space.get(), point, members);
  }

  @Override
  public void reset(int[] start, RandomGenerator random) {
    space.get().copy(start, point);
    value = space.get().cost(point);
    for (int i = order.length - 1; i > 0 && members.length < order.length; i--) {
      int j = random.nextInt(i + 1);
      int facility = order[i];
      order[i] = order[j];
      order[j] = facility;
    }
    nextMember = 0;
    beginPart();
  }

  private void beginPart() {
    for (int i = 0; i < members.length; i++) {
      members[i] = order[nextMember++ % order.length];
    }
    table().fill();
    step = Math.max(step, latestFree);
    firstStep = step;
    keep();
  }

  @Override
  public int listMoves(RandomGenerator random) {
    if (listsOverdueMove(random)) {
      return 1;
    }
    int count = 0;
    int bestForbidden = -1;
    long lowest = Long.MAX_VALUE;
    long lowestForbidden = Long.MAX_VALUE;
    for (int i = 1; i < members.length; i++) {
      long[] row = table().row(i);
      for (int j = nextAtMost(row, 0, lowest); j < i; j = nextAtMost(row, j + 1, lowest)) {
        if (areTwins(members[i], members[j])) {
          continue;
        }
        if (!isForbidden(members[i], members[j])) {
          count = row[j] < lowest ? 0 : count;
          lowest = row[j];
          listed[count++] = i * members.length + j;
        } else if (row[j] < lowestForbidden) {
          lowestForbidden = row[j];
          bestForbidden = i * members.length + j;
        }
      }
    }
    if (bestForbidden >= 0) {
      listed[count++] = bestForbidden;
    }
    return count;
  }

  private static int nextAtMost(long[] row, int from, long limit) {
    for (int index = from; index < row.length; index++) {
      if (row[index] <= limit) {
        return index;
      }
    }
    return row.length;
  }

  /** One random pair is looked at in each step, which finds every overdue one soon enough. */
  private boolean listsOverdueMove(RandomGenerator random) {
    long longAgo = step - overdue.get() * members.length * members.length;
    if (longAgo <= firstStep) {
      return false;
    }
    int i = random.nextInt(members.length);
    int j = random.nextInt(members.length);
    listed[0] = Math.max(i, j) * members.length + Math.min(i, j);
    return !areTwins(members[i], members[j]) && freeFrom(members[i], members[j]) < longAgo;
  }

  private boolean areTwins(int r, int s) {
    return facilityTwin[r] == facilityTwin[s] || locationTwin[point[r]] == locationTwin[point[s]];
  }

  private long freeFrom(int facility, int holderOfLocation) {
    return freeFrom[facilityTwin[facility]][locationTwin[point[holderOfLocation]]];
  }

  private boolean isForbidden(int r, int s) {
    return freeFrom(r, s) > step && freeFrom(s, r) > step;
  }

  @Override
  public boolean isForbidden(int move) {
    return isForbidden(members[first(move)], members[second(move)]);
  }

  @Override
  public double estimate(int move) {
    return value + table().row(first(move))[second(move)];
  }

  @Override
  public void make(int move, int tenure) {
    step++;
    latestFree = Math.max(latestFree, step + tenure);
    forbidReturn(members[first(move)], step + tenure);
    forbidReturn(members[second(move)], step + tenure);
    value += table().row(first(move))[second(move)];
    table().swap(first(move), second(move));
  }

  private void forbidReturn(int facility, long until) {
    freeFrom[facilityTwin[facility]][locationTwin[point[facility]]] = until;
  }

  private int first(int move) {
    return listed[move] / members.length;
  }

  private int second(int move) {
    return listed[move] % members.length;
  }

  @Override
  public void keep() {
    space.get().copy(point, kept);
    keptValue = value;
  }

  @Override
  public boolean nextPart() {
    space.get().copy(kept, point);
    value = keptValue;
    if (nextMember >= order.length) {
      return false;
    }
    beginPart();
    return true;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public int[] point() {
    return point;
  }

  private ChangeTable table() {
    return Objects.requireNonNull(table);
  }
}
