package org.quench.operator.jobinsertion.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.flowshop.FlowShopSpace;
import org.quench.space.flowshop.Lineup;

/** The heuristic of Nawaz, Enscore and Ham (1983). */
@Component(scope = PROTOTYPE)
public final class Neh implements INullarySearchOperator<int[]> {
  /**
   * The work grows with the square of the jobs. Beyond this much, the shortest ones go last in any
   * order.
   */
  private static final double MOST_WORK = 1e9;

  private final SpaceSlot<FlowShopSpace> space = SpaceSlot.of(FlowShopSpace.class);
  private final RealParameter noise =
      RealParameter.of("noise", 0, 0, 100, "How much the order varies, relative to a job's work.")
          .tunedWithin(0, 1);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "neh",
            "Puts one job after another where the makespan is least, the longest first.",
            noise)
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    FlowShopSpace shop = space.get();
    double[] work = new double[shop.jobs()];
    Arrays.setAll(
        work,
        job -> Arrays.stream(shop.timesOf(job)).sum() * (1 + noise.get() * random.nextDouble()));
    int[] jobs =
        IntStream.range(0, work.length)
            .boxed()
            .sorted(Comparator.comparingDouble(job -> -work[job]))
            .mapToInt(Integer::intValue)
            .toArray();
    Lineup lineup = new Lineup(shop);
    for (int index = 0;
        index < jobs.length && (double) index * index * shop.machines() < MOST_WORK;
        index++) {
      lineup.insert(jobs[index], Integer.MAX_VALUE, random);
    }
    shop.copy(jobs, destination);
    lineup.write(destination);
  }
}
