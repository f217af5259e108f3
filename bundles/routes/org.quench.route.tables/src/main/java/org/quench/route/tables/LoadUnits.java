package org.quench.route.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.io.SafeText;

/** Gives each column of loads the capacity of its unit. There is at least one unit. */
final class LoadUnits {
  private final Stops stops;
  private final Fleet fleet;
  private final Notes notes;
  private final List<LoadKind> loads;

  /** For each load, which of the fleet's capacities holds it, or -1. */
  private final int[] limits;

  LoadUnits(Stops stops, Fleet fleet, Notes notes) {
    this.stops = stops;
    this.fleet = fleet;
    this.notes = notes;
    loads = stops.loads.stream().map(LoadColumn::kind).toList();
    limits = new int[loads.size()];
    Arrays.fill(limits, -1);
    for (int load = 0; load < limits.length; load++) {
      LoadKind kind = loads.get(load);
      limits[load] =
          freeCapacities().stream()
              .filter(each -> fleet.capacities.get(each).isLike(kind))
              .findFirst()
              .orElse(-1);
    }
    if (pairTheRest()) {
      freeLoads().forEach(this::doubtLoad);
      freeCapacities().forEach(this::doubtCapacity);
    }
  }

  private List<Integer> freeLoads() {
    return IntStream.range(0, limits.length).filter(load -> limits[load] < 0).boxed().toList();
  }

  private List<Integer> freeCapacities() {
    return IntStream.range(0, fleet.capacities.size())
        .filter(each -> IntStream.of(limits).noneMatch(limit -> limit == each))
        .boxed()
        .toList();
  }

  /** What names no unit goes with the only one that is left. False if there are several. */
  private boolean pairTheRest() {
    List<Integer> free = freeLoads();
    List<Integer> spare = freeCapacities();
    boolean isChosen = stops.layout.isChosen(Columns.LOADS.get(0)) && fleet.areCapacitiesChosen();
    if (free.isEmpty()
        || spare.isEmpty()
        || !isChosen
            && free.stream().noneMatch(load -> loads.get(load).isBare())
            && spare.stream().noneMatch(each -> fleet.capacities.get(each).isBare())) {
      return true;
    }
    if (free.size() == spare.size() && (free.size() == 1 || isChosen)) {
      for (int pair = 0; pair < free.size(); pair++) {
        limits[free.get(pair)] = spare.get(pair);
        notes.account.assume(
            "loads",
            title(free.get(pair)) + " is in the unit of " + fleet.nameOfCapacity(spare.get(pair)));
      }
      return true;
    }
    Cure cure =
        free.size() > 1
            ? stops.layout.taking(Columns.LOADS.get(0), index(free.get(0)))
            : new Cure("column", "");
    notes.mistakes.add(
        Finding.at(
            stops.layout.table().placeOfTitle(index(free.get(0))),
            "it is not clear how %s and %s go together. Give both their units, as in \"load (kg)\" and \"capacity (kg)\", or name the one that counts with %s."
                .formatted(
                    free.stream().map(this::title).collect(Collectors.joining(", ")),
                    spare.stream().map(fleet::nameOfCapacity).collect(Collectors.joining(", ")),
                    cure),
            cure));
    return false;
  }

  private int index(int load) {
    return stops.loads.get(load).index();
  }

  private String title(int load) {
    return SafeText.quoted(stops.layout.table().nameOf(index(load)));
  }

  private void doubtLoad(int load) {
    if (stops.all.stream().anyMatch(stop -> stop.load[load] > 0)) {
      Cure cure = stops.layout.ignoring(index(load));
      notes.account.doubt(
          stops.layout.table().placeOfTitle(index(load)),
          "%s has no capacity of its unit, so a vehicle carries any amount of it. Give the vehicles a %s. If it does not matter, say so with %s."
              .formatted(
                  title(load), SafeText.quoted(titled("capacity", loads.get(load).label())), cure),
          cure);
    }
  }

  private void doubtCapacity(int capacity) {
    if (fleet.all.stream().anyMatch(kind -> Double.isFinite(kind.capacity()[capacity]))) {
      fleet.doubtCapacity(
          capacity,
          "%s limits nothing, since the places have no load of its unit. Give them a %s, or name its column with --column load=TITLE."
              .formatted(
                  fleet.nameOfCapacity(capacity),
                  SafeText.quoted(titled("load", fleet.capacities.get(capacity).label()))));
    }
  }

  static String titled(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (int load = 0; load < limits.length; load++) {
      String label =
          (limits[load] < 0
                  ? loads.get(load)
                  : loads.get(load).with(fleet.capacities.get(limits[load])))
              .label();
      labels.add(labels.contains(label) ? (label + " " + (load + 1)).strip() : label);
    }
    return labels.isEmpty() ? List.of("") : labels;
  }

  double[] capacityOf(Fleet.Kind vehicle) {
    double[] capacity = new double[Math.max(1, limits.length)];
    Arrays.setAll(
        capacity,
        load ->
            load >= limits.length || limits[load] < 0
                ? Double.POSITIVE_INFINITY
                : loads
                    .get(load)
                    .convert(vehicle.capacity()[limits[load]], fleet.capacities.get(limits[load])));
    return capacity;
  }
}
