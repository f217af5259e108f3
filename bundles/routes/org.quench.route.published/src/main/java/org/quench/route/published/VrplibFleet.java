package org.quench.route.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.io.Account;
import org.quench.route.model.Phrases;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;
import org.quench.tsplib.Numbering;
import org.quench.tsplib.Outline;
import org.quench.tsplib.Section;

/** The vehicles of a VRPLIB file. Equal ones that follow each other are one kind. */
final class VrplibFleet {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Its depot is a site among all of the file. */
  private record Traits(
      int depot,
      double capacity,
      double close,
      double fixedCost,
      double distanceCost,
      double range) {}

  private final Outline outline;
  private final List<Site> sites;
  private final Account account;
  private final int count;

  /** Whether the file has a line for each vehicle. If not, all at a depot are alike. */
  private final boolean isListed;

  private final List<Traits> traits = new ArrayList<>();
  private final List<Integer> homes;

  /** Takes the nodes that are depots, which are the first of the sites. */
  VrplibFleet(
      Outline outline, Numbering nodes, List<Integer> depots, List<Site> sites, Account account) {
    this.outline = outline;
    this.sites = sites;
    this.account = account;
    count =
        (int)
            Dialect.number(
                    outline,
                    Dialect.VEHICLES,
                    value -> Values.whole(value, "number of vehicles", 1))
                .orElse(Vehicle.UNLIMITED);
    Optional<Section> list =
        outline.filledSections().stream()
            .filter(
                section ->
                    section.name().startsWith(Dialect.VEHICLES)
                        || section.name().startsWith(Dialect.CAPACITY))
            .findFirst();
    isListed = list.isPresent();
    if (isListed && count > Values.MOST_SITES) {
      throw list.get()
          .fault(
              list.get().name() + " needs the number of its lines above it, as in VEHICLES: 25.");
    } else if (outline.word(Dialect.CAPACITY).isEmpty()
        && outline.section(Dialect.CAPACITY + Dialect.EACH).isEmpty()) {
      throw outline.lacks(Dialect.CAPACITY, "Add what a vehicle holds, as in CAPACITY: 200.");
    }
    read(
        new Numbering("vehicle", "vehicles", Dialect.VEHICLES, isListed ? count : depots.size()),
        nodes,
        depots);
    homes = traits.stream().map(Traits::depot).distinct().sorted().toList();
  }

  /** The depots that have vehicles, in ascending order. They become the first sites. */
  List<Integer> homes() {
    return homes;
  }

  List<Vehicle> vehicles() {
    boolean isOpen = outline.word(Dialect.TYPE).equals(Optional.of("OVRP"));
    List<Vehicle> kinds = new ArrayList<>();
    for (int first = 0, end = 1; first < traits.size(); first = end++) {
      Traits kind = traits.get(first);
      while (end < traits.size() && traits.get(end).equals(kind)) {
        end++;
      }
      String name =
          end - first == traits.size()
              ? "vehicle"
              : !isListed
                  ? "depot " + kind.depot
                  : end - first == 1 ? "vehicle " + end : "vehicles " + (first + 1) + "-" + end;
      int start = homes.indexOf(kind.depot);
      kinds.add(
          new Vehicle(
              name,
              isListed ? end - first : count,
              new double[] {kind.capacity},
              start,
              isOpen ? Vehicle.LAST_STOP : start,
              0,
              kind.close,
              kind.fixedCost,
              kind.distanceCost,
              1,
              kind.range));
    }
    return kinds;
  }

  private void read(Numbering vehicles, Numbering nodes, List<Integer> depots) {
    double[] starts = starts(vehicles, nodes, depots);
    double[] capacities =
        Dialect.forEach(outline, Dialect.CAPACITY, vehicles, "capacity", NO_LIMIT);
    double[] ranges =
        Dialect.forEach(outline, Dialect.RANGE, vehicles, "longest distance", NO_LIMIT);
    double[] durations =
        Dialect.forEach(outline, Dialect.DURATION, vehicles, "longest duration", NO_LIMIT);
    double[] fixedCosts = Dialect.forEach(outline, Dialect.FIXED_COST, vehicles, "fixed cost", 0);
    double[] distanceCosts =
        Dialect.forEach(outline, Dialect.DISTANCE_COST, vehicles, "distance cost", 1);
    double limit =
        Dialect.number(outline, Dialect.DISTANCE, value -> Values.notNegative(value, "limit"))
            .stream()
            .filter(value -> value > 0)
            .findFirst()
            .orElse(NO_LIMIT);
    boolean countsService = !hasWindows() && sites.stream().anyMatch(site -> site.service() > 0);
    if (limit < NO_LIMIT) {
      account.assume(
          "route limit",
          Phrases.number(limit)
              + (countsService
                  ? ", for a route's length and service times together"
                  : ", for a route's length"));
    }
    for (int index = 0; index < vehicles.count(); index++) {
      int depot = (int) starts[index];
      traits.add(
          new Traits(
              depot,
              capacities[index],
              Math.min(close(durations[index], sites.get(depot)), countsService ? limit : NO_LIMIT),
              fixedCosts[index],
              distanceCosts[index],
              Math.min(ranges[index], countsService ? NO_LIMIT : limit)));
    }
  }

  private double[] starts(Numbering vehicles, Numbering nodes, List<Integer> depots) {
    Optional<Section> section = outline.section(Dialect.HOMES);
    if (section.isPresent()) {
      return vehicles
          .read(
              section.get(),
              1,
              "depot",
              line -> {
                int site = depots.indexOf(nodes.index(line));
                if (site < 0) {
                  throw line.fault(
                      "node "
                          + line.quotedWord()
                          + " is no depot. Name one of the "
                          + Dialect.DEPOTS
                          + ".");
                }
                return site;
              })
          .values();
    } else if (depots.size() > 1 && count != Vehicle.UNLIMITED) {
      account.doubt(
          outline.place(Dialect.VEHICLES),
          "the file does not say where its vehicles start, so %s has %s. Say it in a %s."
              .formatted(
                  isListed ? "the first depot" : "each depot",
                  isListed ? "them all" : count,
                  Dialect.HOMES));
    }
    return IntStream.range(0, vehicles.count())
        .mapToDouble(index -> isListed ? 0 : index)
        .toArray();
  }

  /** Without windows nobody waits, so a route that starts at 0 ends at its duration. */
  private double close(double duration, Site depot) {
    if (!hasWindows()) {
      return duration;
    } else if (duration >= depot.close() - depot.open()) {
      return NO_LIMIT;
    }
    String rule =
        "is a rule that Quench cannot follow together with time windows. Remove it to solve the instance without it.";
    throw outline
        .section(Dialect.DURATION + Dialect.EACH)
        .map(section -> section.fault(section.name() + " " + rule))
        .orElseGet(() -> outline.fault(Dialect.DURATION, rule));
  }

  private boolean hasWindows() {
    return outline.section(Dialect.WINDOWS).isPresent();
  }
}
