package org.quench.problem.routing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.BestKnownValues;
import org.quench.io.Quantities;
import org.quench.problem.routing.internal.bound.RouteBound;
import org.quench.problem.routing.internal.reasons.Obstacles;
import org.quench.route.checker.Checker;
import org.quench.route.checker.JsonRoutes;
import org.quench.route.model.Dispatch;
import org.quench.route.model.GivenRoutes;
import org.quench.route.output.EditedRoutes;
import org.quench.route.published.SolFile;
import org.quench.route.tables.TableDispatch;
import org.quench.space.route.Decoder;
import org.quench.space.route.Network;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;
import org.quench.space.tour.Lazy;

/** One fleet and its stops. */
final class RoutingInstance implements IInstance<int[]> {
  private final TableDispatch tables;
  private final Dispatch dispatch;
  private final Network network;
  private final RouteSpace space;
  private final Lazy<Obstacles> obstacles;
  private final Lazy<String> fingerprint;
  private final Lazy<Double> bound;

  RoutingInstance(Dispatch dispatch) {
    this(new TableDispatch(dispatch, List::of, Map.of()));
  }

  RoutingInstance(TableDispatch tables) {
    this.tables = tables;
    dispatch = tables.dispatch();
    network = dispatch.network();
    space = new RouteSpace(network);
    obstacles = new Lazy<>(() -> new Obstacles(dispatch));
    fingerprint = new Lazy<>(() -> NetworkHash.of(dispatch.network()));
    bound = new Lazy<Double>(this::computeBound);
  }

  @Override
  public String name() {
    return dispatch.name();
  }

  @Override
  public String summary() {
    int[] stops = network.stops();
    int depots = network.sites().size() - stops.length;
    List<Vehicle> fleet = network.vehicles();
    List<String> parts =
        new ArrayList<>(
            List.of(Quantities.format(stops.length, "stop"), Quantities.format(depots, "depot")));
    parts.add(
        (fleet.stream().anyMatch(kind -> kind.count() == Vehicle.UNLIMITED)
                ? "any number of vehicles"
                : Quantities.format(fleet.stream().mapToLong(Vehicle::count).sum(), "vehicle"))
            + (fleet.size() > 1 ? " of " + fleet.size() + " kinds" : ""));
    if (Arrays.stream(stops)
        .mapToObj(network.sites()::get)
        .anyMatch(site -> Double.isFinite(site.close()))) {
      parts.add("time windows");
    }
    if (Arrays.stream(stops)
        .map(stop -> network.sites().get(stop).source())
        .anyMatch(source -> source != Site.AT_THE_START && !network.isDepot(source))) {
      parts.add("pickups");
    }
    return String.join(", ", parts);
  }

  @Override
  public String fingerprint() {
    return fingerprint.get();
  }

  @Override
  public Measure measure() {
    return Measure.minimise("cost");
  }

  @Override
  public Reading reading() {
    Reading read = dispatch.reading();
    return new Reading(
        read.columns(),
        read.assumptions(),
        Stream.concat(read.doubts().stream(), obstacles.get().doubts().stream()).toList());
  }

  @Override
  public List<CleanTable> cleanTables() {
    return tables.cleanTables().get();
  }

  @Override
  public Map<String, String> cleanOptions() {
    return tables.cleanOptions();
  }

  @Override
  public RouteSpace space() {
    return space;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new Decoder(space);
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point -> new RoutingSolution(dispatch, space, point, obstacles.get());
  }

  @Override
  public double lowerBound() {
    return bound.get();
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnownValues.find(RoutingInstance.class, fingerprint());
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return verdict(routesOf(solutionFile));
  }

  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    GivenRoutes given = routesOf(solutionFile);
    Verdict verdict = verdict(given);
    if (!given.faults().isEmpty()
        && given.trips().stream().allMatch(trip -> trip.stops().length == 0)) {
      throw Start.refusal(solutionFile.path(), verdict);
    }
    int[] point = space.create();
    space.write(given.trips().stream().filter(trip -> trip.stops().length > 0).toList(), point);
    space.write(space.trips(point), point);
    return Start.of(solutionFile.path(), point, verdict);
  }

  private double computeBound() {
    return NetworkHash.isVast(network) ? 0 : RouteBound.of(network, obstacles.get()::bars);
  }

  private GivenRoutes routesOf(ISource file) {
    if (JsonRoutes.isOne(file)) {
      return JsonRoutes.read(dispatch, file);
    }
    return dispatch.isPublished() && !EditedRoutes.isOne(file)
        ? SolFile.read(network, file)
        : EditedRoutes.read(dispatch, file);
  }

  private Verdict verdict(GivenRoutes given) {
    Verdict driven = Checker.check(dispatch, given, stop -> obstacles.get().of(stop).orElse(""));
    List<String> broken =
        Stream.concat(given.faults().stream(), driven.brokenRules().stream()).toList();
    return new Verdict(
        driven.value(),
        broken,
        Stream.concat(
                given.remarks().stream(),
                StatedCost.remark(network, given, driven.value()).stream())
            .toList());
  }
}
