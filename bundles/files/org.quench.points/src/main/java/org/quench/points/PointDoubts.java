package org.quench.points;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Place;
import org.quench.io.Account;

/** Doubts points by where they lie. */
final class PointDoubts {
  private static final double EARTH_KM = 6371;
  private static final int MOST_NAMED = 5;
  private static final int FEWEST_CITIES = 4;
  private static final int TIMES_AS_FAR_ON_GLOBE = 10;
  private static final int TIMES_AS_FAR_ON_PLANE = 20;
  private static final int TIMES_AS_FAR_WITHOUT_SIGN = 3;
  private static final double FAR_KM = 2000;

  /** A depot may well lie this far from a town's stops. */
  private static final double NEAR_KM = 200;

  /** Ice and open sea, where Europe, India and America land if their axes are exchanged. */
  private static final List<Region> UNINHABITED =
      List.of(
          new Region(-90, -60, -180, 180),
          new Region(72, 90, -180, 180),
          new Region(-60, -40, -50, 0),
          new Region(-3.5, 11.5, 51.5, 70),
          new Region(-10, 1, 45, 55),
          new Region(1, 4.5, 48.3, 52),
          new Region(4.5, 7.5, 50, 52));

  private record Region(double south, double north, double west, double east) {
    boolean holds(double latitude, double longitude) {
      return latitude >= south && latitude <= north && longitude >= west && longitude <= east;
    }
  }

  private final PointTable layout;
  private final double[] coordinates;
  private final IntFunction<String> describe;
  private final String plural;
  private final int[] rows;
  private final Account account;

  /** Takes the row of each city. */
  PointDoubts(
      PointTable layout,
      double[] coordinates,
      int[] rows,
      IntFunction<String> describe,
      String plural,
      Account account) {
    this.layout = layout;
    this.coordinates = coordinates;
    this.describe = describe;
    this.plural = plural;
    this.rows = rows;
    this.account = account;
  }

  private double at(int city, int axis) {
    return coordinates[2 * city + axis];
  }

  /** The largest difference of two coordinates on one axis. */
  private double extent() {
    return IntStream.of(0, 1)
        .mapToObj(
            axis ->
                IntStream.range(0, rows.length)
                    .mapToDouble(city -> at(city, axis))
                    .summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .max()
        .orElseThrow();
  }

  void raise() {
    if (rows.length > 1 && extent() == 0) {
      account.doubt(place(0), "all " + plural + " lie at this one point. Check their coordinates.");
      return;
    }
    doubtStrays(withoutUnfound());
    if (!layout.isSettled() && layout.isGlobe()) {
      doubtOrder();
    } else if (!layout.isSettled() && layout.axes().size() == 2) {
      doubtPlane();
    }
  }

  /** The cities, but for those at 0 0: a search for an address answers so if it finds nothing. */
  private int[] withoutUnfound() {
    int[] found = IntStream.range(0, rows.length).filter(city -> !isZero(city)).toArray();
    double[] zero = position(0, 0);
    double near = layout.isGlobe() ? NEAR_KM : TIMES_AS_FAR_ON_PLANE * spread(found);
    if (found.length == rows.length
        || near == 0
        || IntStream.of(found).anyMatch(city -> distance(position(city), zero) < near)) {
      return IntStream.range(0, rows.length).toArray();
    }
    name(
        IntStream.range(0, rows.length).filter(this::isZero).boxed().toList(),
        city ->
            "lies at 0 0, far from all others. Was its address not found? Correct it, or remove the row.");
    return found;
  }

  /** How far the farthest of them is from the first. */
  private double spread(int[] cities) {
    return IntStream.of(cities)
        .mapToDouble(city -> distance(position(city), position(cities[0])))
        .max()
        .orElse(0);
  }

  private boolean isZero(int city) {
    return at(city, 0) == 0 && at(city, 1) == 0;
  }

  /** The few cities that are many times as far from the middle as any other. */
  private void doubtStrays(int[] cities) {
    if (cities.length < FEWEST_CITIES) {
      return;
    }
    double[] middle = new double[3];
    Arrays.setAll(
        middle,
        axis ->
            IntStream.of(cities)
                .mapToDouble(city -> position(city)[axis])
                .sorted()
                .toArray()[cities.length / 2]);
    double[] away =
        IntStream.of(cities)
            .mapToDouble(city -> distance(position(city), middle))
            .sorted()
            .toArray();
    int times = layout.isGlobe() ? TIMES_AS_FAR_ON_GLOBE : TIMES_AS_FAR_ON_PLANE;
    for (int few = Math.max(cities.length / 5, atFarthest(away)); few > 0; few--) {
      double reach = away[cities.length - few - 1];
      double limit = Math.max(times * reach, layout.isGlobe() ? NEAR_KM : 0);
      if (reach > 0 && away[cities.length - few] > limit) {
        List<Integer> strays =
            IntStream.of(cities)
                .filter(city -> distance(position(city), middle) > limit)
                .boxed()
                .toList();
        // Many of them are a second town.
        if (strays.size() <= MOST_NAMED) {
          name(strays, city -> "lies far from all others. " + cure(city, middle, limit));
          return;
        }
      }
    }
    if (layout.isGlobe()) {
      doubtSign(cities, middle, away);
    }
  }

  /** How many share the farthest point, as addresses do of which only the country was found. */
  private static int atFarthest(double[] away) {
    long equal = DoubleStream.of(away).filter(each -> each == away[away.length - 1]).count();
    return 2 * equal < away.length ? (int) equal : 1;
  }

  /** Where the others are spread over a continent, a lost minus does not stand out as much. */
  private void doubtSign(int[] cities, double[] middle, double[] away) {
    double reach = away[away.length - 2];
    double limit = Math.max(TIMES_AS_FAR_WITHOUT_SIGN * reach, FAR_KM);
    name(
        IntStream.of(cities)
            .filter(city -> distance(position(city), middle) > limit)
            .filter(
                city ->
                    distance(position(at(city, 0), -at(city, 1)), middle) <= 2 * reach
                        || distance(position(-at(city, 0), at(city, 1)), middle) <= 2 * reach)
            .boxed()
            .toList(),
        city -> "lies far from all others, and among them with another sign. Check its signs.");
  }

  private String cure(int city, double[] middle, double limit) {
    return layout.isGlobe() && distance(position(at(city, 1), at(city, 0)), middle) < limit
        ? "Its latitude and longitude seem to be exchanged."
        : "Check its coordinates, their signs and their decimal marks.";
  }

  private void name(List<Integer> cities, IntFunction<String> fault) {
    for (int city : cities.subList(0, Math.min(MOST_NAMED, cities.size()))) {
      boolean isLast = cities.size() > MOST_NAMED && city == cities.get(MOST_NAMED - 1);
      account.doubt(
          place(city),
          describe.apply(city)
              + " "
              + fault.apply(city)
              + (isLast ? " The same holds for " + (cities.size() - MOST_NAMED) + " more." : ""));
    }
  }

  private void doubtOrder() {
    long atSea = IntStream.range(0, rows.length).filter(city -> isUninhabited(city, 0)).count();
    boolean isBetter =
        IntStream.range(0, rows.length)
            .allMatch(city -> Math.abs(at(city, 1)) <= 90 && !isUninhabited(city, 1));
    if (2 * atSea > rows.length && isBetter) {
      Cure same = layout.column(0).cure(layout.title(0));
      account.doubt(
          placeOfTitle(),
          "most %s lie in ice or open sea. If latitude and longitude are exchanged, give %s, and otherwise %s."
              .formatted(plural, layout.exchanging(), same),
          layout.exchanging(),
          same);
    }
  }

  private boolean isUninhabited(int city, int north) {
    return UNINHABITED.stream()
        .anyMatch(region -> region.holds(at(city, north), at(city, 1 - north)));
  }

  /** Map programs write the longitude under x. A degree of it is shorter than one of latitude. */
  private void doubtPlane() {
    double north = Math.abs(at(0, 1));
    boolean isDegrees =
        rows.length > 2
            && north > 10
            && north < 72
            && extent() < north / 10
            && Math.abs(at(0, 0)) <= 180
            && 2
                    * DoubleStream.of(coordinates)
                        .filter(each -> BigDecimal.valueOf(each).scale() > 2)
                        .count()
                > coordinates.length;
    if (isDegrees) {
      Cure globe = MapColumns.LATITUDE.cure(layout.title(1));
      Cure plane = MapColumns.X.cure(layout.title(0));
      account.doubt(
          placeOfTitle(),
          "x and y are taken for a plane, but look like degrees. If y is the latitude, give %s for lengths in km, and otherwise %s."
              .formatted(globe, plane),
          globe,
          plane);
    }
  }

  private Place place(int city) {
    return layout.table().place(rows[city], layout.column(0));
  }

  private Place placeOfTitle() {
    return layout.table().placeOfTitle(layout.table().indexOf(layout.column(0)));
  }

  private double[] position(int city) {
    return position(at(city, 0), at(city, 1));
  }

  /** In space, so that the date line parts no neighbours. */
  private double[] position(double first, double second) {
    if (!layout.isGlobe()) {
      return new double[] {first, second, 0};
    }
    double latitude = Math.toRadians(first);
    double longitude = Math.toRadians(second);
    double radius = EARTH_KM * Math.cos(latitude);
    return new double[] {
      radius * Math.cos(longitude), radius * Math.sin(longitude), EARTH_KM * Math.sin(latitude)
    };
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(
        Math.pow(a[0] - b[0], 2) + Math.pow(a[1] - b[1], 2) + Math.pow(a[2] - b[2], 2));
  }
}
