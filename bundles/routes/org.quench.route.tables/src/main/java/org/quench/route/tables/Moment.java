package org.quench.route.tables;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.quench.time.Unit;

/**
 * An end of a window as it is written.
 *
 * @param value minutes, or a bare number, or for a date the seconds since 1970
 */
record Moment(Moment.Form form, double value, String text) {
  static final double DAY = 1440;

  enum Form {
    /** So long after time zero. */
    ELAPSED,
    CLOCK,
    DATE
  }

  static Moment of(LocalDateTime date, String text) {
    return new Moment(Form.DATE, date.toEpochSecond(ZoneOffset.UTC), text);
  }

  /** Of a date: the midnight before it, in seconds since 1970. */
  double midnight() {
    return Math.floor(value / Unit.DAY.seconds()) * Unit.DAY.seconds();
  }
}
