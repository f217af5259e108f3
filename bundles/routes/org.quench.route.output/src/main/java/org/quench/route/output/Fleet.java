package org.quench.route.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.space.route.Network;
import org.quench.space.route.Trip;
import org.quench.space.route.Vehicle;
import org.quench.table.Texts;

/**
 * What routes are called: as their vehicle, with a number where there are several, as in "Van #2".
 */
final class Fleet {
  private static final Pattern NUMBERED = Pattern.compile("(.*?) ?#? ?(?<!\\d)(\\d{1,9})");

  /** One vehicle of a kind. */
  record Driver(int kind, int number) {}

  /** What stands in place of a vehicle for a stop left out. */
  final String nobody;

  private final List<Vehicle> vehicles;
  private final List<String> names;
  private final Names kinds;

  Fleet(Network network) {
    vehicles = network.vehicles();
    names =
        vehicles.stream()
            .map(vehicle -> vehicle.name().isBlank() ? "Route" : vehicle.name())
            .toList();
    kinds = new Names(names);
    String word = "(left out)";
    while (kinds.find(word).isPresent()) {
      word = "(" + word + ")";
    }
    nobody = word;
  }

  boolean isNobody(String label) {
    return Texts.letters(label).equals(Texts.letters(nobody)) && kinds.find(label).isEmpty();
  }

  List<String> names() {
    return names;
  }

  /** One for each trip. None is the name of another kind of vehicle. */
  List<String> labels(List<Trip> trips) {
    int[] used = new int[vehicles.size()];
    List<String> labels = new ArrayList<>();
    for (Trip trip : trips) {
      int kind = trip.vehicle();
      String label = names.get(kind);
      if (vehicles.get(kind).count() > 1 || used[kind] > 0) {
        do {
          label = names.get(kind) + " #" + ++used[kind];
        } while (kinds.find(label).isPresent());
      }
      used[kind] = Math.max(1, used[kind]);
      labels.add(label);
    }
    return labels;
  }

  /** The one that a label means, also as "van 2". Without a number it is the first of its kind. */
  Optional<Driver> find(String label) {
    Optional<Integer> kind = kinds.find(label);
    Matcher parts = NUMBERED.matcher(label);
    return kind.isPresent() || !parts.matches()
        ? kind.map(found -> new Driver(found, 1))
        : kinds
            .find(parts.group(1))
            .map(found -> new Driver(found, Integer.parseInt(parts.group(2))));
  }
}
