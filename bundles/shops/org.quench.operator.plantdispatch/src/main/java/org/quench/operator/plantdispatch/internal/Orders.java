package org.quench.operator.plantdispatch.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Remaining;
import org.quench.space.plant.Stakes;
import org.quench.space.plant.Timetable;
import org.quench.space.plant.Timing;

/**
 * A plant as one machine. An order is a job with all of its parts, and holds the plant for its
 * share of the bottleneck's time. Times are working time from now, on the dearest machine's
 * calendar.
 */
final class Orders {
  private static final int MOST_SETUP_LOOKUPS = 4_000_000;

  /** The worst lateness counts as if about so many orders shared it. */
  private static final double SHARING_THE_WORST = 10;

  final int count;
  final double[] work;
  final double[] release;
  final double[] due;

  /** The least time that its longest chain of operations takes. */
  final double[] length;

  final double[] perTick;
  final double[] perLateTick;
  final double[] forBeingLate;
  final double perTickOfAll;

  /** From 0, and {@link #setups} has the mean set-up between two. */
  final int[] family;

  final double[][] setups;

  private final Plant plant;
  private final Timing timing;
  private final int clock;
  private final int[] orderOfJob;
  private final int[] heads;

  Orders(PlantSpace space, Prices prices) {
    plant = space.plant();
    timing = new Timing(plant);
    clock = dearestOption(prices);
    orderOfJob = new int[plant.jobs()];
    heads = group();
    count = heads.length;
    work = new double[count];
    length = new double[count];
    release = new double[count];
    int[] classes = new int[count];
    measure(prices, classes);
    double availability = Math.max(0.1, plant.calendar(plant.machine(clock)).availability());
    double scale =
        prices.span() * availability / Math.max(1e-9, Arrays.stream(work).reduce(0, Double::sum));
    Arrays.setAll(work, order -> work[order] * scale);
    Stakes stakes = new Stakes(space, false);
    due =
        ofHeads(
            job ->
                plant.due(job) > plant.horizon()
                    ? Double.POSITIVE_INFINITY
                    : workingTime(plant.due(job)));
    perTick = ofHeads(job -> stakes.perTick(job) / availability);
    perLateTick =
        ofHeads(
            job ->
                (stakes.perLateTick(job) + stakes.perTickOfTheLatest() / SHARING_THE_WORST)
                    / availability);
    forBeingLate = ofHeads(stakes::forBeingLate);
    perTickOfAll =
        stakes.usualSlope() + stakes.perTickOfTheLast() + stakes.perSetupTick() * plant.machines();
    int[] distinct = Arrays.stream(classes).distinct().sorted().toArray();
    boolean isAffordable =
        (long) distinct.length * distinct.length * plant.machines() <= MOST_SETUP_LOOKUPS;
    family =
        Arrays.stream(classes)
            .map(each -> isAffordable ? Arrays.binarySearch(distinct, each) : 0)
            .toArray();
    setups = isAffordable ? meanSetups(distinct, prices) : new double[1][1];
  }

  private int dearestOption(Prices prices) {
    return IntStream.range(0, plant.options())
        .filter(
            option ->
                plant.duration(option) > 0 && !plant.commitments().isFact(plant.operation(option)))
        .reduce((one, other) -> prices.of(other) > prices.of(one) ? other : one)
        .orElse(0);
  }

  /** Gives each job its order, and returns the jobs that nothing waits for. */
  private int[] group() {
    IntStream.Builder found = IntStream.builder();
    int orders = 0;
    Arrays.fill(orderOfJob, -1);
    int[] operations = plant.arcs().order();
    for (int at = operations.length - 1; at >= 0; at--) {
      int job = plant.job(operations[at]);
      int[] waiting = plant.arcs().successors(operations[at]);
      if (orderOfJob[job] < 0) {
        orderOfJob[job] = waiting.length == 0 ? orders++ : orderOfJob[plant.job(waiting[0])];
        if (waiting.length == 0) {
          found.add(job);
        }
      }
    }
    return found.build().toArray();
  }

  /** An order's set-up class is that of its dearest operation that has one. */
  private void measure(Prices prices, int[] classes) {
    Remaining remaining = new Remaining(plant);
    double[] dearest = new double[count];
    Arrays.fill(release, Double.POSITIVE_INFINITY);
    for (int operation = 0; operation < plant.operations(); operation++) {
      int order = orderOfJob[plant.job(operation)];
      int option = prices.cheapest(operation);
      release[order] =
          Math.min(release[order], Math.max(0, workingTime(plant.release(plant.job(operation)))));
      if (!plant.commitments().isFact(operation)) {
        work[order] += prices.cost(option);
        length[order] =
            Math.max(length[order], remaining.shortest(operation) + remaining.after(operation));
        if (plant.setupClass(option) != Plant.NO_SETUP && prices.cost(option) > dearest[order]) {
          dearest[order] = prices.cost(option);
          classes[order] = plant.setupClass(option);
        }
      }
    }
  }

  private double[][] meanSetups(int[] classes, Prices prices) {
    double[][] means = new double[classes.length][classes.length];
    double total =
        IntStream.range(0, plant.machines()).mapToDouble(prices::ofMachine).reduce(0, Double::sum);
    for (int machine = 0; machine < plant.machines(); machine++) {
      for (int from = 0; from < classes.length; from++) {
        for (int to = 0; to < classes.length; to++) {
          means[from][to] +=
              from == to
                  ? 0
                  : prices.ofMachine(machine)
                      / total
                      * plant.setup(machine, classes[from], classes[to]);
        }
      }
    }
    return means;
  }

  private double[] ofHeads(IntToDoubleFunction value) {
    return Arrays.stream(heads).mapToDouble(value).toArray();
  }

  private double workingTime(long time) {
    long now = plant.commitments().now();
    return time <= now ? time - now : timing.uptime(clock, time) - timing.uptime(clock, now);
  }

  /** The orders as a schedule finishes them. */
  int[] byEnd(Timetable timetable) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingLong(order -> timetable.end(plant.lastOperation(heads[order]))))
        .mapToInt(order -> order)
        .toArray();
  }

  /** For each job, the time of its order. */
  double[] ofJobs(double[] times) {
    return Arrays.stream(orderOfJob).mapToDouble(order -> times[order]).toArray();
  }
}
