package org.quench.route.published;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.route.model.GivenRoutes;
import org.quench.route.model.Phrases;
import org.quench.space.route.Network;
import org.quench.space.route.Trip;
import org.quench.space.route.Vehicle;
import org.quench.table.Faults;
import org.quench.tsplib.Section;

/**
 * A solution as CVRPLIB publishes it: a line for each route, and the cost. Where vehicles differ,
 * route k is that of the file's vehicle k, unless it names its kind in brackets.
 */
public final class SolFile {
  private static final int TOP_CHARACTERS = 1 << 12;
  private static final int MOST_NUMBERED_VEHICLES = 200_000;
  private static final Pattern ROUTE =
      Pattern.compile("(?im)^\\h*+Route\\h*+#?\\h*+(\\d{1,9})\\h*+(?:\\(([^()\\n]*+)\\)\\h*+)?:");
  private static final Pattern COST =
      Pattern.compile("(?i)\\h*+Cost\\h*+[:=]?\\h*+(\\d{1,18}(\\.\\d{1,18})?)\\h*+");
  private static final Pattern DAMAGED = Pattern.compile("(?i)\\h*+(\\d|Route\\h*+[#\\d]).*");

  private final Network network;
  private final Place file;
  private final Map<String, Integer> siteOf = new HashMap<>();
  private final BrokenRules faults = new BrokenRules();

  private SolFile(Network network, Place file) {
    this.network = network;
    this.file = file;
    network.sites().forEach(site -> siteOf.put(site.name(), siteOf.size()));
  }

  public static boolean isOne(ISource source) {
    return ROUTE
        .matcher(source.text())
        .region(0, Math.min(source.text().length(), TOP_CHARACTERS))
        .find();
  }

  public static void write(Network network, List<Trip> trips, double cost, Writer out)
      throws IOException {
    boolean isMixed = network.vehicles().size() > 1;
    boolean isNumbered = isMixed && hasNumberedVehicles(network);
    int number = 0;
    for (int kind = 0; kind < network.vehicles().size(); kind++) {
      Vehicle vehicle = network.vehicles().get(kind);
      int last = isNumbered ? number + vehicle.count() : 0;
      for (Trip trip : trips) {
        if (trip.vehicle() == kind) {
          out.write(
              "Route #" + ++number + (isMixed && !isNumbered ? " (" + vehicle.name() + "):" : ":"));
          for (int stop : trip.stops()) {
            out.write(" " + network.sites().get(stop).name());
          }
          out.write('\n');
        }
      }
      while (number < last) {
        out.write("Route #" + ++number + ":\n");
      }
    }
    out.write("Cost " + BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString() + "\n");
  }

  public static GivenRoutes read(Network network, ISource source) {
    return new SolFile(network, Place.of(source.path())).read(source.text());
  }

  private static boolean hasNumberedVehicles(Network network) {
    return network.vehicles().stream().mapToLong(Vehicle::count).sum() <= MOST_NUMBERED_VEHICLES;
  }

  private GivenRoutes read(String text) {
    List<Trip> trips = new ArrayList<>();
    OptionalDouble cost = OptionalDouble.empty();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      Matcher route = ROUTE.matcher(line);
      Matcher total = COST.matcher(line);
      if (route.lookingAt()) {
        Section stops = new Section(file, "", line, route.end(), line.length(), number);
        int kind = kind(route, stops);
        trips.add(
            kind < 0
                ? new Trip(0, new int[0])
                : new Trip(kind, stops(stops, network.vehicles().get(kind))));
      } else if (total.matches()) {
        cost = OptionalDouble.of(Double.parseDouble(total.group(1)));
      } else if (DAMAGED.matcher(line).matches()) {
        throw InputException.of(
            Finding.at(
                file.atLine(number),
                "this is no route. Write each on one line, as in \"Route #1: 31 46 35\"."));
      }
    }
    if (trips.isEmpty() && cost.isEmpty()) {
      throw Faults.about(
          file,
          "has no routes. Name a file with lines such as \"Route #1: 31 46 35\", or a result of 'quench solve --json'.");
    }
    return new GivenRoutes(trips, faults.sentences(), cost);
  }

  /** Negative if there is no such vehicle. */
  private int kind(Matcher route, Section line) {
    List<Vehicle> kinds = network.vehicles();
    String name = route.group(2);
    if (kinds.size() == 1) {
      return 0;
    } else if (name == null && !hasNumberedVehicles(network)) {
      throw line.fault(
          "the route does not say where it starts. Write it as \"Route #1 ("
              + kinds.get(0).name()
              + "):\".");
    }
    long left = Long.parseLong(route.group(1));
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (name == null
          ? left > 0 && left <= kinds.get(kind).count()
          : name.strip().equals(kinds.get(kind).name())) {
        return kind;
      }
      left -= kinds.get(kind).count();
    }
    faults.add(
        "unknown vehicle",
        () ->
            "line "
                + line.line()
                + ": there is no vehicle "
                + (name == null ? route.group(1) : SafeText.quoted(name))
                + ".");
    return -1;
  }

  /** A route may name its own depot at its ends. */
  private int[] stops(Section line, Vehicle vehicle) {
    IntStream.Builder stops = IntStream.builder();
    for (boolean isFirst = true; line.hasNext(); isFirst = false) {
      Integer site = siteOf.get(Phrases.number(Values.any(line)));
      if (site == null) {
        faults.add(
            "unknown customer",
            () ->
                "line %s: there is no customer %s. The last is %s, since the first depot is 0."
                    .formatted(
                        line.line(),
                        line.quotedWord(),
                        network.sites().get(siteOf.size() - 1).name()));
      } else if (site != vehicle.start() || !isFirst && line.hasNext()) {
        stops.add(site);
      }
    }
    return stops.build().toArray();
  }
}
