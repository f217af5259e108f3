package org.quench.operator.plantdispatch.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.space.plant.Need;
import org.quench.space.plant.Plant;
import org.quench.space.plant.Resource;

/**
 * What an hour of each machine and resource is worth: prices at which the work would spread evenly
 * if each operation took its cheapest option. Bottlenecks end up dear. The mean price is 1.
 */
final class Prices {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_STEPS = 10_000_000;

  private final Plant plant;

  /** The machines, and then the resources, each as if it were one machine. */
  private final double[] price;

  private final Need[][] needs;
  private final double[] counts;
  private final double span;

  Prices(Plant plant) {
    this.plant = plant;
    List<Resource> resources = plant.crews().resources();
    counts = resources.stream().mapToDouble(each -> Math.max(1, each.count())).toArray();
    needs = plant.crews().needsOfOptions();
    double[] availability =
        Stream.concat(
                IntStream.range(0, plant.machines()).mapToObj(plant::calendar),
                resources.stream().map(Resource::calendar))
            .mapToDouble(calendar -> Math.max(1e-9, calendar.availability()))
            .toArray();
    price = new double[availability.length];
    Arrays.fill(price, 1);
    double[] usual = new double[price.length];
    for (int round = 0;
        round < Math.max(1, Math.min(MOST_ROUNDS, MOST_STEPS / plant.options()));
        round++) {
      double[] load = work();
      Arrays.setAll(load, each -> load[each] / availability[each]);
      double mean = Math.max(1, sum(load) / load.length);
      double step = 1.0 / (4 + round);
      Arrays.setAll(price, each -> price[each] * (1 + step * Math.min(1, load[each] / mean - 1)));
      double scale = price.length / sum(price);
      Arrays.setAll(price, each -> price[each] * scale);
      double share = 2.0 / (2 + round);
      Arrays.setAll(usual, each -> usual[each] + share * (load[each] - usual[each]));
    }
    span = Arrays.stream(usual).max().orElseThrow();
  }

  private double[] work() {
    double[] work = new double[price.length];
    for (int operation = 0; operation < plant.operations(); operation++) {
      int option = cheapest(operation);
      double duration = plant.commitments().isFact(operation) ? 0 : plant.duration(option);
      work[plant.machine(option)] += plant.isQueued(option) ? duration : 0;
      for (Need need : needs[option]) {
        work[plant.machines() + need.resource()] +=
            duration * need.count() / counts[need.resource()];
      }
    }
    return work;
  }

  /** A stream's sum may round differently on another JDK. */
  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }

  /** How long on the clock the bottleneck needs for its work. */
  double span() {
    return span;
  }

  double ofMachine(int machine) {
    return price[machine];
  }

  double of(int option) {
    double sum = price[plant.machine(option)];
    for (Need need : needs[option]) {
      sum += price[plant.machines() + need.resource()] * need.count() / counts[need.resource()];
    }
    return sum;
  }

  double cost(int option) {
    return of(option) * plant.duration(option);
  }

  int cheapest(int operation) {
    int cheapest = plant.firstOption(operation);
    for (int option = cheapest + 1; option < plant.firstOption(operation + 1); option++) {
      cheapest = cost(option) < cost(cheapest) ? option : cheapest;
    }
    return cheapest;
  }
}
