package org.quench.operator.umda.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IModel;
import org.quench.api.IScoredPoint;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.permutation.PermutationSpace;

/**
 * The weight of a value at a position is 1 + (2^31 - 1) * (selected points with that value there).
 * A learning rate below 1 blends each count with the earlier ones, starting from even counts.
 */
@Component(scope = PROTOTYPE)
public final class Umda implements IModel<int[]> {
  /** The 1 of each weight, in units of one selected point. */
  private static final double FLOOR = 1.0 / Integer.MAX_VALUE;

  private final SpaceSlot<PermutationSpace> space = SpaceSlot.of(PermutationSpace.class);
  private final RealParameter rate =
      RealParameter.of(
              "rate",
              1,
              1e-6,
              1,
              "The learning rate. At 1 each update starts afresh; below it the model is PBIL.")
          .tunedWithin(0.01, 1);

  private Tallies tallies = new Tallies(0, 0);
  private Stock stock = new Stock(new int[0]);
  private int[] positions = new int[0];

  /** How much of the even start is left. */
  private double evenShare;

  /** The weight that every value has at every position, beside its tally. */
  private double evenWeight;

  @Override
  public Declaration declaration() {
    return Declaration.of("umda", "Learns which values good points hold at each position.", rate)
        .on(space);
  }

  @Override
  public void prepare() {
    PermutationSpace permutations = space.get();
    tallies = new Tallies(permutations.dimension(), permutations.values());
    stock = new Stock(IntStream.range(0, permutations.values()).map(permutations::count).toArray());
    positions = new int[permutations.dimension()];
    reset();
  }

  @Override
  public void reset() {
    tallies.clear();
    evenShare = 1;
    evenWeight = FLOOR;
  }

  @Override
  public void update(List<? extends IScoredPoint<int[]>> selected) {
    tallies.blend(selected, (float) rate.get());
    evenShare = evenShare < FLOOR * FLOOR ? 0 : evenShare * (1 - rate.get());
    evenWeight = FLOOR + evenShare * selected.size() / space.get().values();
  }

  @Override
  public void sample(int[] destination, RandomGenerator random) {
    stock.refill();
    for (int position = 0; position < positions.length; position++) {
      positions[position] = position;
    }
    for (int open = positions.length; open > 0; open--) {
      int drawn = random.nextInt(open);
      int position = positions[drawn];
      positions[drawn] = positions[open - 1];
      int value = drawValue(position, random);
      stock.take(value);
      destination[position] = value;
    }
  }

  /** Looks only at the values seen at this position: all others weigh the same. */
  private int drawValue(int position, RandomGenerator random) {
    double tallied = tallies.sum(position, stock);
    double mark = random.nextDouble() * (tallied + evenWeight * stock.kinds());
    return mark < tallied ? tallies.valueAt(position, mark, stock) : stock.any(random);
  }
}
