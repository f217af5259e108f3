package org.quench.route.tables;

import java.util.Optional;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.table.Table;
import org.quench.time.Unit;

/** Gives each vehicle its speed in the network's units, and asks where that could be a guess. */
record Speeds(Optional<Length> unit, Times times, Notes notes) {
  /** Nobody drives so few km or miles in an hour, nor so many in a minute. */
  private static final double TOO_SLOW = 3;

  /** How much depends on how long the legs take that have no duration. */
  enum Need {
    NOTHING,
    ARRIVALS,
    WINDOWS
  }

  double of(Fleet.Kind kind, Need need) {
    if (kind.speed().isEmpty()) {
      ask(kind, need);
      return times.haveUnit() && unit.isEmpty()
          ? new Speed(1, unit, notes.options.unit()).perMinute(unit, Unit.MINUTE)
          : 1;
    }
    Speed speed = kind.speed().get();
    if (!times.haveUnit()) {
      if (unit.isPresent() && need == Need.WINDOWS && speed.number() >= TOO_SLOW) {
        notes.account.doubt(
            kind.place(),
            "the times have no unit, so the speed counts for each 1 of them, as if they were hours. Name their unit with --unit min or --unit h.",
            new Cure("unit", "min"),
            new Cure("unit", "h"));
      }
      return speed.number();
    }
    Unit per = unit.isPresent() ? Unit.HOUR : notes.options.unit().orElse(Unit.MINUTE);
    if (speed.per().isEmpty() && need != Need.NOTHING) {
      assume(kind, speed, per);
    }
    // Beside distances in metres, a bare speed is still in km/h.
    Optional<Length> length =
        speed
            .length()
            .or(
                () ->
                    unit.filter(known -> known == Length.METRE && speed.per().isEmpty())
                        .map(metre -> Length.KILOMETRE));
    return new Speed(speed.number(), length, speed.per()).perMinute(unit, per);
  }

  private void assume(Fleet.Kind kind, Speed speed, Unit per) {
    String taken =
        unit.map(length -> length == Length.MILE ? "mph" : "km/h").orElse("per " + per.symbol());
    notes.account.assume("speed", taken);
    if (per == Unit.HOUR
        ? speed.number() < TOO_SLOW && unit.isPresent()
        : speed.number() >= TOO_SLOW) {
      notes.doubt(
          Question.UNITS,
          kind.place(),
          "the speed has no unit, and is taken as %s %s. Write its unit, as in \"speed (km/h)\" or \"speed (per min)\".",
          CleanRoutes.number(speed.number()),
          taken);
    }
  }

  private void ask(Fleet.Kind kind, Need need) {
    Cure cure = new Cure("speed", "");
    String advice =
        " Give the vehicles a column \"speed (km/h)\", or add one such as --speed \"40 km/h\".";
    if (need == Need.WINDOWS && unit.isPresent()) {
      Table table = kind.start().row.table();
      notes.mistakes.add(
          table,
          0,
          Finding.at(
              kind.place(),
              "there is no speed, and without one it is not known how long a leg takes." + advice,
              cure));
    } else if (need != Need.NOTHING
        && (unit.isPresent() || times.haveUnit() && notes.options.unit().isEmpty())) {
      notes.account.doubt(
          kind.place(),
          "there is no speed, so a distance of 1 takes %s.%s"
              .formatted(times.haveUnit() ? "1 min" : "a time of 1", advice),
          cure);
    } else if (need == Need.NOTHING && unit.isPresent() && !times.haveUnit()) {
      notes.account.assume("speed", "none is given, so a leg's time is its length");
    }
  }
}
