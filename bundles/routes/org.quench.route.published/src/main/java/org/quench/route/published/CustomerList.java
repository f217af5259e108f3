package org.quench.route.published;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Phrases;
import org.quench.route.model.PlainTimes;
import org.quench.route.model.Rounding;
import org.quench.route.model.StraightRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;
import org.quench.table.Faults;
import org.quench.tsplib.Section;

/**
 * Solomon's layout, and Li and Lim's, which adds each customer's pickup and delivery: the fleet,
 * and then a line for each site.
 */
final class CustomerList {
  /** So that one vehicle fewer outweighs any length, as in Li and Lim's records. */
  private static final double COST_OF_A_VEHICLE = 10_000;

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final Pattern FLEET =
      Pattern.compile("(?im)^\\h*+(VEHICLES?\\s++)?NUMBER\\s++(\\S++\\s++)?CAPACITY\\b");
  private static final Pattern CUSTOMERS =
      Pattern.compile(
          "(?im)^\\h*+(CUSTOMERS?\\s*+^\\h*+(?=\\d)|(CUSTOMERS?\\s++)?CUST\\.?\\h*+NO\\.?\\h++X.*+)");
  private static final Pattern PAIRED =
      Pattern.compile(
          "(?:\\s*+#.*+)*+\\s*+\\d++(?:\\h++[\\d.]++){1,2}+\\h*+\\n\\s*+0(?:\\h++\\S++){6}\\h++0\\h++0\\h*+\\n\\s*+1\\h");

  private record Line(
      Place place,
      int number,
      double x,
      double y,
      double demand,
      double open,
      double close,
      double service,
      int pickup,
      int delivery) {}

  private final ISource source;
  private final Place file;
  private final boolean isPaired;
  private final Account account = new Account();
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, Integer> siteOf = new HashMap<>();

  CustomerList(ISource source, boolean isPaired) {
    this.source = source;
    this.isPaired = isPaired;
    file = Place.of(source.path());
  }

  static boolean isSolomons(String top) {
    return FLEET.matcher(top).find() && hasSolomonsTitles(top);
  }

  static boolean hasSolomonsTitles(String top) {
    return CUSTOMERS.matcher(top).find();
  }

  static boolean isLiAndLims(String top) {
    return PAIRED.matcher(top).lookingAt();
  }

  Dispatch read(Optional<Rounding> rounding) {
    account.assume(
        "layout",
        isPaired
            ? "Li and Lim's; each vehicle costs 10,000, so that fewer count first"
            : "Solomon's");
    Section rest = from(0);
    Vehicle vehicle = isPaired ? pairedFleet(rest) : solomonsFleet();
    Matcher titles = CUSTOMERS.matcher(source.text());
    readLines(!isPaired && titles.find() ? from(titles.end()) : rest);
    List<Site> sites = IntStream.range(0, lines.size()).mapToObj(this::site).toList();
    Plane plane =
        new Plane(
            lines.stream().flatMapToDouble(line -> DoubleStream.of(line.x, line.y)).toArray());
    StraightRoads roads =
        plane.roads(
            rounding, isPaired ? Rounding.EXACT : Rounding.DIMACS, lines.get(0).place, account);
    return new Dispatch(
        source.stem(),
        new Network(sites, List.of(vehicle), roads),
        true,
        lines.stream().map(Line::place).toList(),
        List.of(""),
        "",
        plane.positions(),
        false,
        new PlainTimes(),
        account.reading());
  }

  private Section from(int start) {
    String text = source.text();
    return new Section(
        file,
        "",
        text,
        start,
        text.length(),
        1 + (int) text.chars().limit(start).filter(letter -> letter == '\n').count());
  }

  private Vehicle solomonsFleet() {
    Matcher titles = FLEET.matcher(source.text());
    if (!titles.find()) {
      throw Faults.about(
          file,
          "does not state its fleet. Above the customers, add a line NUMBER CAPACITY, and under it those two numbers.");
    }
    Section numbers = from(titles.end());
    int count =
        Values.whole(
            next(titles.start(2) < 0 ? numbers : from(titles.start(2))), "number of vehicles", 1);
    return vehicle(count, Values.notNegative(next(numbers), "capacity"));
  }

  private Vehicle pairedFleet(Section section) {
    int count = Values.whole(next(section), "number of vehicles", 1);
    double capacity = Values.notNegative(next(section), "capacity");
    // Published files have a speed of 0 or 1, and mean 1.
    double speed = section.hasNextInLine() ? section.next() : 1;
    if (speed != 0 && speed != 1) {
      account.doubt(
          file.atLine(section.line()),
          "the speed "
              + section.quotedWord()
              + " is not used: a leg takes as long as it is long. Write 1.");
    }
    return vehicle(count, capacity);
  }

  private static Section next(Section section) {
    if (!section.hasNext()) {
      throw section.fault(
          "the file ends before the number of vehicles and their capacity. Get a whole copy.");
    }
    return section;
  }

  private Vehicle vehicle(int count, double capacity) {
    return new Vehicle(
        "vehicle",
        count,
        new double[] {capacity},
        0,
        0,
        0,
        NO_LIMIT,
        isPaired ? COST_OF_A_VEHICLE : 0,
        1,
        1,
        NO_LIMIT);
  }

  private void readLines(Section section) {
    while (section.hasNext() && !isEndMark(section.rest())) {
      Line line = line(section);
      Integer earlier = siteOf.put(line.number, lines.size());
      if (earlier != null) {
        throw section.fault(
            "customer %s is already on line %s. Give each customer a number of its own."
                .formatted(line.number, lines.get(earlier).place.line().orElseThrow()));
      } else if (lines.isEmpty() && (line.demand != 0 || line.number > (isPaired ? 0 : 1))) {
        throw section.fault(
            "the first line must be the depot's, with the number 0 and no demand. Add it.");
      } else if (lines.size() == Values.MOST_SITES) {
        throw section.fault(
            "this is past the limit of " + Quantities.format(Values.MOST_SITES, "site") + ".");
      } else if (!lines.isEmpty() && line.number < lines.get(0).number) {
        throw section.fault("0 is the depot's number. Put its line first.");
      }
      lines.add(line);
    }
    if (lines.size() < 2) {
      throw Faults.about(file, "has no customers. Check that the file is whole.");
    }
    int first = lines.get(0).number;
    if (first == 1) {
      account.assume("numbers", "the file's are each 1 more than a solution's, whose depot is 0");
    }
    IntStream.range(first, first + lines.size())
        .filter(number -> !siteOf.containsKey(number))
        .findFirst()
        .ifPresent(
            number ->
                account.doubt(
                    file, "customer " + number + " is missing. Check that the file is whole."));
  }

  private static boolean isEndMark(Section rest) {
    rest.skip();
    return List.of("\"-1\"", "\"EOF\"").contains(rest.quotedWord()) && !rest.hasNext();
  }

  private Line line(Section section) {
    int words = 0;
    for (Section ahead = section.rest(); ahead.hasNextInLine(); words++) {
      ahead.next();
    }
    if (words != (isPaired ? 9 : 7)) {
      throw section.fault(
          "it has %s, but needs %s: the customer's number, x, y, demand, ready time, due date%s."
              .formatted(
                  Quantities.format(words, "number"),
                  isPaired ? 9 : 7,
                  isPaired ? ", service time, pickup and delivery" : " and service time"));
    }
    Line line =
        new Line(
            file.atLine(section.line()),
            Values.whole(section, "customer's number", 0),
            Values.any(next(section)),
            Values.any(next(section)),
            isPaired ? Values.any(next(section)) : Values.notNegative(next(section), "demand"),
            Values.notNegative(next(section), "ready time"),
            Values.notNegative(next(section), "due date"),
            Values.notNegative(next(section), "service time"),
            isPaired ? Values.whole(next(section), "pickup", 0) : 0,
            isPaired ? Values.whole(next(section), "delivery", 0) : 0);
    Values.requireWindow(line.place, line.open, line.close);
    return line;
  }

  private Site site(int index) {
    Line line = lines.get(index);
    int partner = isPaired && index > 0 ? partner(line) : Site.AT_THE_START;
    double load = isPaired ? Math.max(0, -line.demand) : line.demand;
    return new Site(
        Integer.toString(line.number - lines.get(0).number),
        new double[] {load},
        line.pickup > 0 ? partner : Site.AT_THE_START,
        line.open,
        line.close,
        index == 0 ? 0 : line.service,
        NO_LIMIT);
  }

  /** The site at the other end of a request, which must say the same of it. */
  private int partner(Line line) {
    boolean isDelivery = line.pickup > 0;
    if (isDelivery == line.delivery > 0) {
      throw fault(
          line,
          "names "
              + (isDelivery ? "both a pickup and" : "neither a pickup nor")
              + " a delivery. Write its partner's number in one of the last two columns, and 0 in the other.");
    }
    String named = isDelivery ? "the pickup " + line.pickup : "the delivery " + line.delivery;
    Integer site = siteOf.get(line.pickup + line.delivery);
    if (site == null) {
      throw fault(
          line,
          "names "
              + named
              + ", but there is no such customer. Correct it, and check that the file is whole.");
    }
    Line other = lines.get(site);
    String there = named + " on line " + other.place.line().orElseThrow();
    if ((isDelivery ? other.delivery : other.pickup) != line.number) {
      throw fault(
          line, "names " + there + ", which does not name it in return. Correct one of them.");
    } else if (line.demand != -other.demand || (isDelivery ? line.demand > 0 : line.demand < 0)) {
      throw fault(
          line,
          "has the demand %s, and %s has %s. A delivery must have its pickup's demand with a minus."
              .formatted(Phrases.number(line.demand), there, Phrases.number(other.demand)));
    }
    return site;
  }

  private static InputException fault(Line line, String predicate) {
    return InputException.of(Finding.at(line.place, "customer " + line.number + " " + predicate));
  }
}
