package org.quench.route.tables;

import java.nio.file.Path;
import java.util.Optional;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.io.SafeText;

/** When a place or a vehicle opens and closes, as it is written. */
record Window(Optional<Moment> open, Optional<Moment> close, Place place) {
  static final Window ALWAYS =
      new Window(Optional.empty(), Optional.empty(), Place.of(Path.of("")));

  /** A window that opens so late and closes so early is a night's. */
  private static final double EVENING = 17 * 60;

  private static final double MORNING = 8 * 60;

  record Span(double open, double close) {}

  /** In the network's times, once those are settled. */
  Span settle(Times times, Notes notes) {
    double from = open.map(times::sinceZero).orElse(0.0);
    double to = close.map(times::sinceZero).orElse(Double.POSITIVE_INFINITY);
    if (is(open, Moment.Form.DATE) && is(close, Moment.Form.CLOCK)) {
      to += Math.floor(from / Moment.DAY) * Moment.DAY;
    } else if (times.spanDays() && (is(open, Moment.Form.CLOCK) || is(close, Moment.Form.CLOCK))) {
      notes.doubt(
          Question.TIMES,
          place,
          "a time without a date holds on the first day alone, but the dates span several. Write the date too.");
    }
    if (close
        .filter(moment -> moment.form() == Moment.Form.DATE && !moment.text().contains(":"))
        .isPresent()) {
      notes.doubt(
          Question.TIMES,
          place,
          "close %s is a date alone, which means 00:00. Write the time of day too.",
          SafeText.quoted(close.get().text()));
    }
    return new Span(
        Math.max(0, from), open.isPresent() && to < from ? nextDay(from, to, notes) : to);
  }

  private double nextDay(double from, double to, Notes notes) {
    Moment end = close.orElseThrow();
    String opens = SafeText.quoted(open.orElseThrow().text());
    boolean isClock = end.form() == Moment.Form.CLOCK && from - to < Moment.DAY;
    if (isClock && from % Moment.DAY >= EVENING && end.value() > 0 && end.value() <= MORNING) {
      notes.doubt(
          Question.TIMES,
          place,
          "the window closes at %s, before it opens at %s, and is taken to go over midnight. Write 26:00 for 02:00 of the next day, in other rows too.",
          SafeText.quoted(end.text()),
          opens);
    } else if (!isClock || end.value() > 0) {
      notes.mistakes.add(
          Finding.at(
              place,
              "the window closes at %s, before it opens at %s. Correct one of them.%s"
                  .formatted(
                      SafeText.quoted(end.text()),
                      opens,
                      isClock ? " For 02:00 of the next day, write 26:00." : "")));
    }
    return to + Moment.DAY;
  }

  private static boolean is(Optional<Moment> moment, Moment.Form form) {
    return moment.isPresent() && moment.get().form() == form;
  }
}
