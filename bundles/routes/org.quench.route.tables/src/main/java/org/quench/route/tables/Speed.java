package org.quench.route.tables;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.table.Texts;
import org.quench.time.Unit;

/** A speed as it is written, with the units that it names. */
record Speed(double number, Optional<Length> length, Optional<Unit> per) {
  private static final Pattern RATIO =
      Pattern.compile(
          "(?<!\\p{L})(?:(km|m|mi|miles)(?:[ _]?/ ?|[ _](?:per[ _])?)|/ ?|per[ _])(s|sec|second|min|minute|h|hr|hour|std|d|day)(?!\\p{L})");

  /**
   * With the unit beside the number, or else that of the title.
   *
   * @throws InputException if it is 0, or its unit is unknown
   */
  static Speed of(Cells.Written written, String title) {
    Optional<Speed> own = withUnitIn(written.number(), written.unit());
    if (written.number() < 1e-9) {
      throw new InputException("a speed of 0 gets nowhere. Write one such as 40 km/h.");
    }
    if (own.isEmpty() && !written.unit().isEmpty()) {
      throw new InputException(
          SafeText.quoted(written.unit()) + " is no unit of speed. Use km/h, mph or per min.");
    }
    return own.or(() -> withUnitIn(written.number(), title))
        .orElse(new Speed(written.number(), Optional.empty(), Optional.empty()));
  }

  static boolean isUnit(String text) {
    return withUnitIn(1, text).isPresent();
  }

  private static Optional<Speed> withUnitIn(double number, String text) {
    Matcher ratio =
        RATIO.matcher(Texts.folded(text).replaceAll("kmp?h|kph", " km/h").replace("mph", " mi/h"));
    return ratio.find()
        ? Optional.of(
            new Speed(
                number,
                Length.named(Objects.requireNonNullElse(ratio.group(1), "")),
                Unit.named(ratio.group(2))))
        : Optional.empty();
  }

  /** In that unit of distance for each minute. */
  double perMinute(Optional<Length> unit, Unit otherwise) {
    return Cells.tidy(
            Length.convert(number, length, unit)
                * Unit.HOUR.seconds()
                / per.orElse(otherwise).seconds())
        / 60;
  }
}
