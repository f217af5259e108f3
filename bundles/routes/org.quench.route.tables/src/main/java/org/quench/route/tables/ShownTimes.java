package org.quench.route.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.quench.route.model.ITimes;

/**
 * Times in the form in which the tables have them.
 *
 * @param areMinutes false if they are bare numbers
 * @param zero the midnight from which they count, if there are dates
 */
record ShownTimes(boolean areMinutes, boolean areOfTheDay, Optional<LocalDateTime> zero)
    implements ITimes {
  private static final DateTimeFormatter READABLE =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm", Locale.ENGLISH);
  private static final double MOST_MINUTES = 1e9;

  @Override
  public String moment(double time) {
    if (!(Math.abs(time) < MOST_MINUTES) || zero.isEmpty() && !areOfTheDay) {
      return length(time);
    }
    long minutes = Math.round(time);
    return zero.map(midnight -> READABLE.format(midnight.plusMinutes(minutes)))
        .orElseGet(() -> clock(minutes));
  }

  private static String clock(long minutes) {
    // A large plan has 100,000 of these, and a formatter would take a second over them.
    return (minutes < 600 ? "0" : "")
        + minutes / 60
        + (minutes % 60 < 10 ? ":0" : ":")
        + minutes % 60;
  }

  @Override
  public String length(double time) {
    return Double.isFinite(time)
        ? BigDecimal.valueOf(time)
                .setScale(areMinutes ? 1 : 2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
            + (areMinutes ? " min" : "")
        : "unlimited";
  }

  /** A moment as a cell from which it is read again exactly. */
  Object cell(double time) {
    long seconds = Math.round(60 * time);
    if (zero.isEmpty() && !areOfTheDay || seconds / 60.0 != time || time > MOST_MINUTES) {
      return CleanRoutes.number(time);
    }
    return zero.map(midnight -> midnight.plusSeconds(seconds).toString().replace('T', ' '))
        .orElseGet(
            () ->
                clock(seconds / 60)
                    + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60)));
  }

  String titled(String name) {
    return areMinutes ? name + " (min)" : name;
  }
}
