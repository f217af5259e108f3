package org.quench.benchmarks;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.job.Shipment;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.List;
import java.util.Optional;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;
import org.quench.space.tour.Places;

/** A published instance in jsprit, with its default search. Its depot is site 0. */
record JspritRouting(Network network) {
  /**
   * It cools by the count of its iterations, so this share of the time finds out how many there
   * will be.
   */
  private static final double TRIAL = 0.15;

  /** The stops of each route, if it has served all. */
  Optional<List<int[]>> solve(int seconds) {
    VehicleRoutingProblem problem = problem();
    long start = System.nanoTime();
    long[] firstIteration = {0};
    int[] iterations = {0};
    VehicleRoutingAlgorithm trial = algorithm(problem, Integer.MAX_VALUE);
    trial.addTerminationCriterion(
        found -> {
          firstIteration[0] = iterations[0]++ == 0 ? System.nanoTime() : firstIteration[0];
          return System.nanoTime() - firstIteration[0] > TRIAL * seconds * 1e9;
        });
    VehicleRoutingProblemSolution best = Solutions.bestOf(trial.searchSolutions());
    double left = seconds - (System.nanoTime() - start) / 1e9;
    if (left > 0) {
      VehicleRoutingAlgorithm search =
          algorithm(problem, 1 + (int) (iterations[0] * left / (TRIAL * seconds)));
      search.addInitialSolution(best);
      search.addTerminationCriterion(found -> System.nanoTime() - start > seconds * 1e9);
      best = Solutions.bestOf(search.searchSolutions());
    }
    return best.getUnassignedJobs().isEmpty()
        ? Optional.of(
            best.getRoutes().stream()
                .map(
                    route ->
                        route.getActivities().stream()
                            .mapToInt(stop -> stop.getLocation().getIndex())
                            .toArray())
                .toList())
        : Optional.empty();
  }

  private static VehicleRoutingAlgorithm algorithm(VehicleRoutingProblem problem, int iterations) {
    VehicleRoutingAlgorithm algorithm =
        Jsprit.Builder.newInstance(problem)
            .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
            .setProperty(Jsprit.Parameter.ITERATIONS, Integer.toString(iterations))
            .buildAlgorithm();
    algorithm.setMaxIterations(iterations);
    return algorithm;
  }

  private VehicleRoutingProblem problem() {
    List<Site> sites = network.sites();
    Vehicle vehicle = network.vehicles().get(0);
    FastVehicleRoutingTransportCostsMatrix.Builder legs =
        FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(sites.size(), true);
    for (int from = 0; from < sites.size(); from++) {
      for (int to = 0; to <= from; to++) {
        double length = network.roads().distance(from, to);
        legs.addTransportTimeAndDistance(from, to, length, length);
      }
    }
    VehicleTypeImpl type =
        VehicleTypeImpl.Builder.newInstance("type")
            .addCapacityDimension(0, (int) vehicle.capacity()[0])
            .setFixedCost(vehicle.fixedCost())
            .build();
    VehicleRoutingProblem.Builder problem =
        VehicleRoutingProblem.Builder.newInstance()
            .setRoutingCost(legs.build())
            .setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE)
            .addVehicle(
                VehicleImpl.Builder.newInstance("vehicle")
                    .setType(type)
                    .setStartLocation(location(0))
                    .setLatestArrival(window(0).getEnd())
                    .build());
    for (int stop : network.stops()) {
      Site site = sites.get(stop);
      int load = (int) site.load()[0];
      if (site.source() > 0) {
        problem.addJob(
            Shipment.Builder.newInstance(site.name())
                .addSizeDimension(0, load)
                .setPickupLocation(location(site.source()))
                .setPickupTimeWindow(window(site.source()))
                .setPickupServiceTime(sites.get(site.source()).service())
                .setDeliveryLocation(location(stop))
                .setDeliveryTimeWindow(window(stop))
                .setDeliveryServiceTime(site.service())
                .build());
      } else if (!network.onlyGives(stop)) {
        problem.addJob(
            Service.Builder.newInstance(site.name())
                .addSizeDimension(0, load)
                .setLocation(location(stop))
                .setTimeWindow(window(stop))
                .setServiceTime(site.service())
                .build());
      }
    }
    return problem.build();
  }

  private TimeWindow window(int index) {
    Site site = network.sites().get(index);
    return TimeWindow.newInstance(site.open(), Math.min(Double.MAX_VALUE, site.close()));
  }

  private Location location(int site) {
    Places places = network.roads().layout().orElseThrow();
    return Location.Builder.newInstance()
        .setIndex(site)
        .setCoordinate(Coordinate.newInstance(places.at(site, 0), places.at(site, 1)))
        .build();
  }
}
