package org.quench.problem.routing.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.Quantities;
import org.quench.io.WholeFiles;
import org.quench.problem.routing.internal.reasons.Obstacles;
import org.quench.problem.routing.internal.reasons.Reasons;
import org.quench.route.checker.Checker;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Phrases;
import org.quench.route.model.RoutePlan;
import org.quench.route.output.RoutePapers;
import org.quench.route.published.SolFile;
import org.quench.space.route.Decoder;
import org.quench.space.route.Network;
import org.quench.space.route.RouteSpace;
import org.quench.space.route.Trip;
import org.quench.space.tour.Lazy;

/** Routes in the forms in which they leave a run. */
final class RoutingSolution implements ISolution {
  private static final int MOST_NAMED = 5;

  private final Dispatch dispatch;
  private final Network network;
  private final Lazy<RoutePlan> plan;
  private final List<Trip> trips;
  private final Reasons reasons;

  RoutingSolution(Dispatch dispatch, RouteSpace space, int[] point, Obstacles obstacles) {
    this.dispatch = dispatch;
    network = dispatch.network();
    Decoder decoder = new Decoder(space);
    decoder.decode(point);
    trips = decoder.routing.trips();
    reasons = new Reasons(dispatch, decoder.routing, obstacles);
    plan = new Lazy<RoutePlan>(this::explained);
  }

  @Override
  public Verdict check() {
    return Checker.check(dispatch, trips, reasons::of);
  }

  @Override
  public OptionalDouble valueWithoutPenalties() {
    return OptionalDouble.of(cost());
  }

  @Override
  public Map<String, Object> toJson() {
    List<RoutePlan.Unserved> unserved = plan.get().unserved();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        "solution",
        trips.stream()
            .map(
                trip ->
                    inOrder(
                        "vehicle",
                        network.vehicles().get(trip.vehicle()).name(),
                        "stops",
                        Arrays.stream(trip.stops()).mapToObj(this::label).toList()))
            .toList());
    json.put("unserved", unserved.stream().map(stop -> label(stop.site())).toList());
    json.put("reasons", unserved.stream().map(this::reasonAsJson).toList());
    return json;
  }

  @Override
  public String toLogText() {
    return new RoutePapers(plan.get()).toLogText();
  }

  @Override
  public Map<String, String> facts() {
    Phrases phrases = new Phrases(dispatch);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("routes", routes(phrases));
    facts.put(
        "distance",
        phrases.distance(trips.stream().mapToDouble(trip -> Checker.length(network, trip)).sum()));
    List<Integer> passedOn =
        plan.get().unserved().stream()
            .filter(stop -> !stop.isRequired() && !network.onlyGives(stop.site()))
            .map(RoutePlan.Unserved::site)
            .toList();
    if (!passedOn.isEmpty()) {
      facts.put(
          "left out",
          "%s, for a penalty of %s: %s%s"
              .formatted(
                  Quantities.format(passedOn.size(), "stop"),
                  Phrases.number(
                      passedOn.stream()
                          .mapToDouble(stop -> network.sites().get(stop).penalty())
                          .sum()),
                  passedOn.stream()
                      .limit(MOST_NAMED)
                      .map(phrases::name)
                      .collect(Collectors.joining(", ")),
                  passedOn.size() > MOST_NAMED ? ", ..." : ""));
    }
    return facts;
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    List<WholeFiles.IFile> files = new ArrayList<>();
    if (dispatch.isPublished()) {
      files.add(
          () ->
              WholeFiles.write(
                  folder.resolve("solution.sol"),
                  out -> SolFile.write(network, trips, cost(), out)));
    }
    files.addAll(new RoutePapers(plan.get()).files(folder, check().brokenRules()));
    return WholeFiles.writeEach(files);
  }

  private RoutePlan explained() {
    return new RoutePlan(dispatch, trips, reasons.unserved());
  }

  private double cost() {
    return Checker.check(dispatch, trips, stop -> "").value();
  }

  /** Such as {@code 5 (3 "van", 2 "truck")}. */
  private String routes(Phrases phrases) {
    Map<Integer, Long> used =
        trips.stream()
            .collect(Collectors.groupingBy(Trip::vehicle, TreeMap::new, Collectors.counting()));
    return trips.size()
        + (network.vehicles().size() == 1 || used.isEmpty() || used.size() > MOST_NAMED
            ? ""
            : used.entrySet().stream()
                .map(kind -> kind.getValue() + " " + phrases.vehicle(kind.getKey()))
                .collect(Collectors.joining(", ", " (", ")")));
  }

  private Object label(int site) {
    String name = network.sites().get(site).name();
    return dispatch.isPublished() ? Integer.valueOf(name) : name;
  }

  private Map<String, Object> reasonAsJson(RoutePlan.Unserved stop) {
    Map<String, Object> json = inOrder("stop", label(stop.site()), "required", stop.isRequired());
    dispatch.rows().get(stop.site()).line().ifPresent(line -> json.put("line", line));
    json.put("reason", stop.reason());
    return json;
  }

  private static Map<String, Object> inOrder(
      String first, Object firstValue, String second, Object secondValue) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(first, firstValue);
    members.put(second, secondValue);
    return members;
  }
}
