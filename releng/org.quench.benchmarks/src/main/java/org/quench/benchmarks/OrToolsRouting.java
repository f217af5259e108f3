package org.quench.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/**
 * A published instance in OR-Tools' routing solver, with guided local search. Its depot is site 0.
 */
record OrToolsRouting(Network network) {
  /** The solver knows whole numbers alone. */
  private static final double TICKS = 10_000;

  /** The stops of each route, if it has found a plan. */
  Optional<List<int[]>> solve(int seconds) {
    Loader.loadNativeLibraries();
    List<Site> sites = network.sites();
    Vehicle vehicle = network.vehicles().get(0);
    RoutingIndexManager manager = new RoutingIndexManager(sites.size(), vehicles(), 0);
    RoutingModel model = new RoutingModel(manager);
    model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(legs(site -> 0)));
    model.setFixedCostOfAllVehicles(ticks(vehicle.fixedCost()));
    long[] loads = sites.stream().mapToLong(site -> Math.round(site.load()[0])).toArray();
    boolean isTimed = Double.isFinite(sites.get(0).close());
    if (isTimed) {
      addWindows(model, manager);
    }
    for (int stop : network.stops()) {
      int source = sites.get(stop).source();
      if (source > 0) {
        loads[source] = loads[stop];
        loads[stop] *= -1;
        pair(model, manager.nodeToIndex(source), manager.nodeToIndex(stop));
      }
    }
    model.addDimension(
        model.registerUnaryTransitVector(loads),
        0,
        Math.round(vehicle.capacity()[0]),
        true,
        "load");
    Assignment plan =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(
                    isTimed
                        ? FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION
                        : FirstSolutionStrategy.Value.SAVINGS)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds(seconds))
                .build());
    return Optional.ofNullable(plan).map(found -> routes(model, manager, found));
  }

  /**
   * An unlimited fleet gets a third more than its loads need, since each vehicle slows the solver.
   */
  private int vehicles() {
    Vehicle vehicle = network.vehicles().get(0);
    double needed =
        network.sites().stream().mapToDouble(site -> site.load()[0]).sum() / vehicle.capacity()[0];
    return vehicle.count() == Vehicle.UNLIMITED ? (int) (needed * 4 / 3) + 3 : vehicle.count();
  }

  private void addWindows(RoutingModel model, RoutingIndexManager manager) {
    List<Site> sites = network.sites();
    long horizon = ticks(sites.get(0).close());
    model.addDimension(
        model.registerTransitMatrix(legs(site -> site == 0 ? 0 : sites.get(site).service())),
        horizon,
        horizon,
        false,
        "time");
    for (int stop : network.stops()) {
      model
          .getMutableDimension("time")
          .cumulVar(manager.nodeToIndex(stop))
          .setRange(ticks(sites.get(stop).open()), ticks(sites.get(stop).close()));
    }
  }

  private static void pair(RoutingModel model, long pickup, long delivery) {
    Solver solver = model.solver();
    RoutingDimension time = model.getMutableDimension("time");
    model.addPickupAndDelivery(pickup, delivery);
    solver.addConstraint(solver.makeEquality(model.vehicleVar(pickup), model.vehicleVar(delivery)));
    solver.addConstraint(solver.makeLessOrEqual(time.cumulVar(pickup), time.cumulVar(delivery)));
  }

  private long[][] legs(IntToDoubleFunction extra) {
    long[][] legs = new long[network.sites().size()][network.sites().size()];
    for (int from = 0; from < legs.length; from++) {
      for (int to = 0; to < legs.length; to++) {
        legs[from][to] = ticks(network.roads().distance(from, to) + extra.applyAsDouble(from));
      }
    }
    return legs;
  }

  /** Rounded up, so that its routes are in time. */
  private static long ticks(double amount) {
    return (long) Math.ceil(amount * TICKS - 1e-6);
  }

  private static List<int[]> routes(
      RoutingModel model, RoutingIndexManager manager, Assignment plan) {
    return IntStream.range(0, model.vehicles())
        .mapToObj(
            vehicle ->
                LongStream.iterate(
                        model.start(vehicle),
                        index -> !model.isEnd(index),
                        index -> plan.value(model.nextVar(index)))
                    .skip(1)
                    .mapToInt(manager::indexToNode)
                    .toArray())
        .filter(stops -> stops.length > 0)
        .toList();
  }
}
