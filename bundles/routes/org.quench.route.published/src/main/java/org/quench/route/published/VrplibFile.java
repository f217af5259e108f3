package org.quench.route.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.route.model.Dispatch;
import org.quench.route.model.PlainTimes;
import org.quench.route.model.Rounding;
import org.quench.space.route.IRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.table.Faults;
import org.quench.tsplib.Numbering;
import org.quench.tsplib.Outline;
import org.quench.tsplib.Section;

/**
 * An instance in VRPLIB's format. Its nodes become sites with the depots first, and are numbered so
 * from 0.
 */
final class VrplibFile {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?im)^\\h*+(DIMENSION\\h*+[:=]?\\h*+\\d|EDGE_WEIGHT_TYPE|(NODE_COORD|DEMAND)_SECTION)");
  private static final Pattern TYPE = Pattern.compile("(?im)^\\h*+TYPE\\h*+[:=]?\\h*+(\\S++)");
  private static final Pattern ROUTING_TYPE = Pattern.compile("(?i).*(VRP|PDPTW|CPTP).*");
  private static final Pattern DEMANDS = Pattern.compile("(?i)DEMAND_SECTION");
  private static final String EXPLICIT = "EXPLICIT";
  private static final String EXACT = "EXACT_2D";
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final String name;
  private final Place file;
  private final Optional<Rounding> rounding;
  private final Outline outline;
  private final Account account = new Account();
  private final Numbering nodes;

  VrplibFile(ISource source, Optional<Rounding> rounding) {
    this.rounding = rounding;
    name = source.stem();
    file = Place.of(source.path());
    outline = Outline.withAnyKeyword(source);
    account.assume("layout", "VRPLIB");
    Dialect.require(outline, account);
    double count =
        Dialect.number(
                outline, Dialect.DIMENSION, value -> Values.whole(value, "number of nodes", 2))
            .orElseThrow(
                () ->
                    outline.lacks(
                        Dialect.DIMENSION,
                        "Add the number of customers and depots, as in DIMENSION: 101."));
    if (count > Values.MOST_SITES) {
      throw outline.fault(
          Dialect.DIMENSION,
          "is past the limit of " + Quantities.format(Values.MOST_SITES, "node") + ".");
    }
    nodes = new Numbering("node", "nodes", Dialect.DIMENSION, (int) count);
  }

  static boolean hasKeywords(String top) {
    return KEYWORD.matcher(top).find();
  }

  static boolean isOne(String top, String text) {
    if (!hasKeywords(top)) {
      return false;
    }
    Matcher line = TYPE.matcher(top);
    String type = line.find() ? line.group(1) : "";
    return ROUTING_TYPE.matcher(type).matches()
        || !type.matches("(?i)A?TSP\\b.*") && DEMANDS.matcher(text).find();
  }

  Dispatch read() {
    if (outline.word(Dialect.WEIGHT_TYPE).isEmpty()) {
      throw outline.lacks(Dialect.WEIGHT_TYPE, "Add a line such as EDGE_WEIGHT_TYPE: EUC_2D.");
    }
    String type = outline.among(List.of("EUC_2D", EXACT, EXPLICIT), Dialect.WEIGHT_TYPE);
    Optional<double[]> points =
        (type.equals(EXPLICIT)
                ? outline.section(Dialect.NODES).or(() -> outline.section(Dialect.DISPLAY))
                : Optional.of(section(Dialect.NODES)))
            .map(section -> nodes.read(section, 2, "2 coordinates", Values::any).values());
    Numbering.Rows demands =
        nodes.read(
            section(Dialect.DEMANDS), 1, "demand", line -> Values.notNegative(line, "demand"));
    List<Integer> depots = depots(demands);
    int[] order =
        IntStream.concat(
                depots.stream().mapToInt(Integer::intValue),
                IntStream.range(0, nodes.count()).filter(node -> !depots.contains(node)))
            .toArray();
    List<Site> all = sites(order, depots.size(), demands.values());
    VrplibFleet fleet = new VrplibFleet(outline, nodes, depots, all, account);
    // A depot without vehicles is neither a start nor a stop.
    int[] kept =
        IntStream.range(0, order.length)
            .filter(site -> site >= depots.size() || fleet.homes().contains(site))
            .toArray();
    int[] nodeOf = Arrays.stream(kept).map(site -> order[site]).toArray();
    Optional<Plane> plane =
        points.map(
            values ->
                new Plane(
                    Arrays.stream(nodeOf)
                        .mapToObj(node -> new double[] {values[2 * node], values[2 * node + 1]})
                        .flatMapToDouble(Arrays::stream)
                        .toArray()));
    IRoads roads =
        type.equals(EXPLICIT)
            ? VrplibMatrix.read(
                outline, section(Dialect.WEIGHTS), nodes.count(), nodeOf, rounding, account)
            : straight(type, plane.orElseThrow());
    Network network =
        new Network(Arrays.stream(kept).mapToObj(all::get).toList(), fleet.vehicles(), roads);
    return new Dispatch(
        name,
        network,
        true,
        Arrays.stream(nodeOf).mapToObj(node -> file.atLine(demands.lines()[node])).toList(),
        List.of(""),
        "",
        plane
            .map(Plane::positions)
            .orElseGet(() -> Collections.nCopies(kept.length, Optional.empty())),
        false,
        new PlainTimes(),
        account.reading());
  }

  private IRoads straight(String type, Plane plane) {
    if (outline.section(Dialect.WEIGHTS).filter(Section::hasNext).isPresent()) {
      throw outline.fault(
          Dialect.WEIGHT_TYPE,
          "does not go with an " + Dialect.WEIGHTS + ". Write EXPLICIT, or remove the section.");
    }
    Rounding usual =
        type.equals(EXACT)
            ? Rounding.EXACT
            : outline.section(Dialect.WINDOWS).isPresent() ? Rounding.DIMACS : Rounding.NEAREST;
    return plane.roads(rounding, usual, outline.place(Dialect.WEIGHT_TYPE), account);
  }

  private Section section(String heading) {
    return outline
        .section(heading)
        .orElseThrow(() -> outline.lacks(heading, "Check that the file is whole."));
  }

  /** The nodes that are depots, in ascending order. */
  private List<Integer> depots(Numbering.Rows demands) {
    Set<Integer> depots = new TreeSet<>();
    outline
        .section(Dialect.DEPOTS)
        .ifPresent(
            section -> {
              while (section.hasNext()) {
                if (section.rest().next() != -1) {
                  depots.add(nodes.index(section));
                } else {
                  section.skip();
                  if (section.hasNext()) {
                    throw section.fault(
                        "the list of depots goes on after -1, which ends it. Move the -1 to its end.");
                  }
                }
              }
            });
    if (depots.isEmpty()) {
      depots.add(0);
      account.assume("depot", "node 1, since the file names none");
    } else if (depots.size() == nodes.count()) {
      throw Faults.about(
          file,
          "has no customers: every node is in its "
              + Dialect.DEPOTS
              + ". List only the depots there.");
    }
    for (int depot : depots) {
      if (demands.values()[depot] != 0) {
        account.doubt(
            file.atLine(demands.lines()[depot]),
            "node "
                + (depot + 1)
                + " is a depot, so its demand is not used. Write 0, or name the right depot in a "
                + Dialect.DEPOTS
                + ".");
      }
    }
    if (Collections.max(depots) >= depots.size()) {
      account.assume(
          "numbers", "a solution counts from 0, the depots first and then the customers");
    }
    return List.copyOf(depots);
  }

  private List<Site> sites(int[] order, int depots, double[] demands) {
    double[] services = Dialect.forEach(outline, Dialect.SERVICE, nodes, "service time", 0);
    Optional<double[]> windows = outline.section(Dialect.WINDOWS).map(this::windows);
    Optional<double[]> prizes =
        outline
            .section(Dialect.PRIZES)
            .map(
                section ->
                    nodes
                        .read(section, 1, "prize", line -> Values.notNegative(line, "prize"))
                        .values());
    prizes.ifPresent(
        given ->
            account.assume(
                "prizes",
                "each is the penalty for leaving its customer out; one of 0 must be served"));
    List<Site> sites = new ArrayList<>();
    for (int node : order) {
      boolean isDepot = sites.size() < depots;
      double prize = prizes.isEmpty() || isDepot ? 0 : prizes.get()[node];
      sites.add(
          new Site(
              Integer.toString(sites.size()),
              new double[] {isDepot ? 0 : demands[node]},
              Site.AT_THE_START,
              windows.isEmpty() ? 0 : windows.get()[2 * node],
              windows.isEmpty() ? NO_LIMIT : windows.get()[2 * node + 1],
              isDepot ? 0 : services[node],
              prize > 0 ? prize : NO_LIMIT));
    }
    return sites;
  }

  private double[] windows(Section section) {
    Numbering.Rows rows =
        nodes.read(
            section, 2, "earliest and latest time", line -> Values.notNegative(line, "time"));
    for (int node = 0; node < nodes.count(); node++) {
      Values.requireWindow(
          file.atLine(rows.lines()[node]), rows.values()[2 * node], rows.values()[2 * node + 1]);
    }
    return rows.values();
  }
}
