package org.quench.space.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quench.api.problem.Fingerprint;

/** A plant's resources, what each option needs of them, and when it can work with all of that. */
public final class Crews {
  /** The needs of all options in a row, and where each option's begin. */
  final int[] firstNeeds;

  final int[] neededResources;
  final int[] neededCounts;

  /** The machines' calendars, and then those of a machine with its needs. */
  final List<Calendar> calendars;

  final int[] calendarOfOption;

  private final List<Resource> resources;

  private record Team(int machine, List<Need> needs) {}

  Crews(
      List<Resource> resources,
      Map<Integer, List<Need>> needs,
      int[] machines,
      Calendar[] ofMachines) {
    this.resources = List.copyOf(resources);
    calendars = new ArrayList<>(List.of(ofMachines));
    calendarOfOption = machines.clone();
    firstNeeds = new int[machines.length + 1];
    List<Need> all = new ArrayList<>();
    Map<Team, Integer> known = new HashMap<>();
    for (int option = 0; option < machines.length && !needs.isEmpty(); option++) {
      List<Need> own = needs.getOrDefault(option, List.of());
      all.addAll(own);
      firstNeeds[option + 1] = all.size();
      calendarOfOption[option] =
          known.computeIfAbsent(new Team(machines[option], own), this::addCalendar);
    }
    neededResources = all.stream().mapToInt(Need::resource).toArray();
    neededCounts = all.stream().mapToInt(Need::count).toArray();
  }

  private int addCalendar(Team team) {
    Calendar own = calendars.get(team.machine);
    Calendar joint =
        team.needs.stream()
            .map(need -> resources.get(need.resource()).calendarFor(need.count()))
            .reduce(own, Calendar::and);
    if (joint.equals(own)) {
      return team.machine;
    }
    calendars.add(joint);
    return calendars.size() - 1;
  }

  public List<Resource> resources() {
    return resources;
  }

  /** Whether no option needs anything. */
  public boolean isEmpty() {
    return neededResources.length == 0;
  }

  public boolean needsAny(int option) {
    return firstNeeds[option] < firstNeeds[option + 1];
  }

  public List<Need> needs(int option) {
    return IntStream.range(firstNeeds[option], firstNeeds[option + 1])
        .mapToObj(need -> new Need(neededResources[need], neededCounts[need]))
        .toList();
  }

  /** The needs of each option, for loops that must not allocate. */
  public Need[][] needsOfOptions() {
    Need[] none = {};
    return IntStream.range(0, calendarOfOption.length)
        .mapToObj(option -> needsAny(option) ? needs(option).toArray(none) : none)
        .toArray(Need[][]::new);
  }

  /** Whether two options need a resource in common. */
  public boolean compete(int option, int other) {
    for (int need = firstNeeds[option]; need < firstNeeds[option + 1]; need++) {
      for (int rival = firstNeeds[other]; rival < firstNeeds[other + 1]; rival++) {
        if (neededResources[need] == neededResources[rival]) {
          return true;
        }
      }
    }
    return false;
  }

  void addTo(Fingerprint hash) {
    hash.add(firstNeeds).add(neededResources).add(neededCounts);
    resources.forEach(resource -> resource.addTo(hash));
  }
}
