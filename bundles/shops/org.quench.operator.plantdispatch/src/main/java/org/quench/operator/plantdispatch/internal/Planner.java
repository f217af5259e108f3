package org.quench.operator.plantdispatch.internal;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.plant.Floor;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Sequence;

/** Builds whole schedules by a rule: first the pins and what they wait for, and then the rest. */
final class Planner {

  final Prices prices;

  private final Plant plant;
  private final Floor floor;
  private final Priority priority;
  private final Foreman foreman;
  private final Optional<PinsFirst> pins;
  private final Sequence sequence;

  Planner(PlantSpace space, Priority.Rule rule) {
    plant = space.plant();
    floor = new Floor(plant);
    prices = new Prices(plant);
    priority = new Priority(space, rule, prices);
    foreman = new Foreman(plant, floor, priority);
    pins =
        plant.commitments().hasPins() ? Optional.of(new PinsFirst(plant, floor)) : Optional.empty();
    sequence = new Sequence(plant);
  }

  /** See {@link Priority#set}. The noise shifts jobs, and blurs the way to the pins. */
  Sequence plan(Weights weights, double[] targets, double noise, RandomGenerator random) {
    priority.set(weights, targets, noise * random.nextDouble(), random);
    floor.clear();
    if (pins.isPresent()) {
      pins.get().reserve(noise, random);
    }
    foreman.run();
    for (int operation = 0; operation < plant.operations(); operation++) {
      sequence.options[operation] = floor.optionOf(operation);
    }
    if (plant.isMachinesOnly()) {
      System.arraycopy(foreman.order, 0, sequence.order, 0, plant.operations());
    } else {
      sequence.sortBy(IntStream.range(0, plant.operations()).mapToLong(floor::startOf).toArray());
    }
    return sequence;
  }
}
