package org.quench.problem.routing.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.quench.api.component.Place;
import org.quench.api.problem.Reading;
import org.quench.route.model.Dispatch;
import org.quench.route.model.PlainTimes;
import org.quench.route.model.Rounding;
import org.quench.route.model.StraightRoads;
import org.quench.space.route.Network;
import org.quench.space.route.Site;
import org.quench.space.route.Vehicle;

/**
 * The built-in instance: windows, a pickup, two kinds of vehicle, and a far stop that may be left
 * to others.
 */
final class FleetDemo {
  static final String NAME = "fleet-demo";

  private static final int STOPS = 40;
  private static final int SIDE = 100;
  private static final int DAY = 600;
  private static final int WINDOW = 180;
  private static final int SERVICE = 10;
  private static final double PENALTY = 60;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private FleetDemo() {}

  static Dispatch dispatch() {
    // The sequence of this generator is fixed by its specification.
    Random random = new Random(1);
    List<Site> sites = new ArrayList<>();
    List<Dispatch.Position> positions = new ArrayList<>();
    sites.add(new Site("depot", new double[1], Site.AT_THE_START, 0, DAY, 0, NO_LIMIT));
    positions.add(new Dispatch.Position(SIDE / 2, SIDE / 2));
    for (int stop = 1; stop <= STOPS; stop++) {
      boolean hasWindow = stop % 3 == 0;
      double open = hasWindow ? 60 * random.nextInt(6) : 0;
      double load = stop == 1 ? 0 : 1 + random.nextInt(9);
      sites.add(
          new Site(
              "stop " + stop,
              new double[] {load},
              stop == 2 ? 1 : Site.AT_THE_START,
              open,
              hasWindow ? open + WINDOW : NO_LIMIT,
              SERVICE,
              stop == STOPS ? PENALTY : NO_LIMIT));
      positions.add(
          new Dispatch.Position(
              stop == STOPS ? 1.5 * SIDE : random.nextInt(SIDE), random.nextInt(SIDE)));
    }
    List<Vehicle> fleet =
        List.of(
            new Vehicle("van", 4, new double[] {30}, 0, 0, 0, NO_LIMIT, 30, 1, 1, NO_LIMIT),
            new Vehicle("truck", 2, new double[] {70}, 0, 0, 0, NO_LIMIT, 60, 1.5, 1, NO_LIMIT));
    StraightRoads roads =
        new StraightRoads(
            positions.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray(),
            Rounding.NEAREST);
    return new Dispatch(
        NAME,
        new Network(sites, fleet, roads),
        false,
        Collections.nCopies(sites.size(), Place.of(Path.of(NAME))),
        List.of(""),
        "",
        positions.stream().map(Optional::of).toList(),
        false,
        new PlainTimes(),
        Reading.NONE);
  }
}
