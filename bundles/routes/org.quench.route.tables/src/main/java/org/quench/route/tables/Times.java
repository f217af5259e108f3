package org.quench.route.tables;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.time.Amount;
import org.quench.time.Dates;
import org.quench.time.Unit;

/** Reads the times of all tables. They come out in minutes, unless none has a unit. */
final class Times {
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("(?i)\\d.*(:\\d\\d|[ap]\\.?m\\.?|uhr)( ?h)?");
  private static final Pattern ONE_COLON = Pattern.compile("\\d+:\\d\\d");

  /** 0830, 8.30, and the share of a day that a spreadsheet stores for 8:30. */
  private static final Pattern LOST_CLOCK = Pattern.compile("0\\d{3}|0?[.,]\\d{8,}");

  private static final Pattern DOTTED_CLOCK = Pattern.compile("\\d\\d?[.,](15|3|30|45)");

  /** The days from 2020 to 2050, as a spreadsheet counts them. */
  private static final int FIRST_DAY = 43_831;

  private static final int LAST_DAY = 55_153;
  private static final int LONGEST_LIKELY_SERVICE = 300;

  final Dates dates;
  private final Notes notes;
  private final Optional<Unit> given;
  private final Optional<Boolean> hasSecondsAfterColon;
  private Optional<Finding> firstBare = Optional.empty();
  private String firstWithUnit = "";
  private double firstMidnight = Double.POSITIVE_INFINITY;
  private double lastMidnight = Double.NEGATIVE_INFINITY;
  private double startMinute;
  private boolean hasClocks;
  private boolean isColonDoubted;

  /** Where a time stands, and the unit that its title gives bare numbers. */
  record Source(Row row, Column column, String meaning, Optional<Unit> titled, Numbers numbers) {
    Place place() {
      return row.table().place(row.number(), column);
    }
  }

  Times(Notes notes) {
    this.notes = notes;
    dates = new Dates(notes.options.dates.get());
    given = notes.options.unit();
    hasSecondsAfterColon = notes.options.hasSecondsAfterColon();
  }

  /** The unit of time among the words of a title. */
  static Optional<Unit> unitIn(String title) {
    return LoadKind.words(title).stream()
        .flatMap(word -> Unit.named(word).stream())
        .filter(unit -> unit != Unit.DAY || title.matches("(?i).*[(\\[]d(ays?)?[)\\]].*"))
        .findFirst();
  }

  double length(Source source) {
    Cell cell = source.row.filled(source.column);
    double length = amount(cell, source, " is no length of time. Write it as 15, 15 min or 0:15.");
    if (cell.text().indexOf(':') < 0
        || cell.kind() == Cell.Kind.TIME
            && source.titled.isEmpty()
            && length < LONGEST_LIKELY_SERVICE
        || !ONE_COLON.matcher(cell.text()).matches()) {
      return length;
    }
    boolean isSuspect =
        source
                .titled
                .map(unit -> unit.compareTo(Unit.HOUR) < 0)
                .orElse(source.meaning.equals("service"))
            && length >= (source.titled.isPresent() ? 1 : LONGEST_LIKELY_SERVICE);
    if (hasSecondsAfterColon.isEmpty() && isSuspect && !isColonDoubted) {
      isColonDoubted = true;
      notes.account.doubt(
          source.place(),
          "%s %s is taken for hours and minutes. Say which it is with --colon h:mm or --colon m:ss."
              .formatted(source.meaning, cell.quoted()),
          new Cure("colon", "h:mm"),
          new Cure("colon", "m:ss"));
    }
    return hasSecondsAfterColon.orElse(false) ? length / 60 : length;
  }

  Moment moment(Cell cell, Source source) {
    String text = cell.text();
    Optional<LocalDateTime> date =
        text.length() < "1.1.27".length() ? Optional.empty() : dates.parse(text, source.meaning);
    if (date.isPresent()) {
      Moment moment = Moment.of(date.get(), text);
      firstMidnight = Math.min(firstMidnight, moment.midnight());
      lastMidnight = Math.max(lastMidnight, moment.midnight());
      noteUnit(cell, source);
      return moment;
    }
    boolean isClock = TIME_OF_DAY.matcher(text).matches();
    OptionalLong second = isClock ? Dates.secondOfDay(text) : OptionalLong.empty();
    hasClocks |= isClock;
    if (second.isPresent()) {
      noteUnit(cell, source);
      return new Moment(Moment.Form.CLOCK, second.getAsLong() / 60.0, text);
    }
    double value =
        amount(
            cell, source, " is neither a time nor a date. Write it as 08:30 or 2027-03-04 08:30.");
    doubtBare(cell, source);
    return new Moment(isClock ? Moment.Form.CLOCK : Moment.Form.ELAPSED, value, text);
  }

  private void doubtBare(Cell cell, Source source) {
    Optional<Unit> unit = source.titled.or(() -> given);
    String text = cell.text();
    double day = text.matches("\\d{5}([.,]\\d+)?") ? Double.parseDouble(text.substring(0, 5)) : 0;
    if (LOST_CLOCK.matcher(text).matches()
        || unit.equals(Optional.of(Unit.HOUR)) && DOTTED_CLOCK.matcher(text).matches()
        || unit.filter(known -> known != Unit.SECOND).isPresent()
            && day >= FIRST_DAY
            && day <= LAST_DAY) {
      notes.doubt(
          Question.TIMES,
          source.place(),
          "%s %s counts as a plain number, but looks like a time of day or a date. Write those as 08:30 or 2027-03-04 08:30.",
          source.meaning,
          cell.quoted());
    }
  }

  private double amount(Cell cell, Source source, String otherwise) {
    Optional<BigDecimal> bare =
        cell.amount().isPresent() ? Optional.empty() : source.numbers.parse(cell, source.meaning);
    Optional<Amount> written =
        bare.isPresent()
            ? Optional.empty()
            : Optional.of(
                Amount.parse(cell, source.numbers, source.meaning)
                    .orElseThrow(
                        () ->
                            new InputException(source.meaning + " " + cell.quoted() + otherwise)));
    double number =
        bare.isPresent() ? bare.get().doubleValue() : written.orElseThrow().value().doubleValue();
    if (number < 0 || number > 1e15) {
      throw new InputException(
          source.meaning
              + " "
              + cell.quoted()
              + (number < 0
                  ? " is negative. Write 0 or more."
                  : " is above the limit of 10^15. Leave it empty for no limit."));
    }
    Optional<Unit> unit = written.flatMap(Amount::unit).or(source::titled).or(() -> given);
    if (unit.isPresent()) {
      noteUnit(cell, source);
      return unit.get() == Unit.MINUTE ? number : number * unit.get().seconds() / 60;
    } else if (number > 0 && firstBare.isEmpty()) {
      firstBare = Optional.of(Finding.at(source.place(), source.meaning + " " + cell.quoted()));
    }
    return number;
  }

  private void noteUnit(Cell cell, Source source) {
    if (firstWithUnit.isEmpty()) {
      noteUnit(source.meaning + " " + cell.quoted() + " (" + source.place() + ")");
    }
  }

  /** Notes something that has a unit of time, so that the bare numbers need one too. */
  void noteUnit(String what) {
    firstWithUnit = firstWithUnit.isEmpty() ? what : firstWithUnit;
  }

  boolean haveUnit() {
    return given.isPresent() || !firstWithUnit.isEmpty();
  }

  /** Fixes time zero, once all times are read. */
  ShownTimes settle() {
    notes.options.start.get().ifPresent(this::startAt);
    firstBare
        .filter(bare -> haveUnit())
        .ifPresent(
            bare ->
                notes.mistakes.add(
                    new Finding(
                        bare.place(),
                        "%s has no unit, which matters because of %s. Add --unit min or --unit h, or write the title as \"service (min)\"."
                            .formatted(bare.text(), firstWithUnit),
                        List.of(new Cure("unit", "min"), new Cure("unit", "h")))));
    Optional<LocalDateTime> zero =
        Double.isFinite(firstMidnight)
            ? Optional.of(LocalDateTime.ofEpochSecond((long) firstMidnight, 0, ZoneOffset.UTC))
            : Optional.empty();
    ShownTimes shown = new ShownTimes(haveUnit(), hasClocks, zero);
    notes.account.assume("time zero", zero.isPresent() ? shown.moment(startMinute) : "");
    given.ifPresent(unit -> notes.account.assume("unit", "bare times are in " + unit.symbol()));
    return shown;
  }

  private void startAt(String text) {
    noteUnit("--start");
    OptionalLong second =
        TIME_OF_DAY.matcher(text).matches() ? Dates.secondOfDay(text) : OptionalLong.empty();
    if (second.isPresent()) {
      hasClocks = true;
      startMinute = second.getAsLong() / 60.0;
      return;
    }
    Moment start =
        Moment.of(
            dates
                .parse(text, "--start")
                .orElseThrow(
                    () ->
                        RouteOptions.wrong(
                            notes.options.start,
                            "is neither a time nor a date. Write it as 06:00 or \"2027-03-01 06:00\".")),
            text);
    firstMidnight = start.midnight();
    startMinute = (start.value() - firstMidnight) / 60;
  }

  /** Whether a time of day could belong to any of several days. */
  boolean spanDays() {
    return lastMidnight > firstMidnight;
  }

  /** Before this, no vehicle leaves. */
  double start() {
    return startMinute;
  }

  /** After {@link #settle}. */
  double sinceZero(Moment moment) {
    return switch (moment.form()) {
      case DATE -> (moment.value() - firstMidnight) / 60;
      case CLOCK -> moment.value();
      case ELAPSED -> startMinute + moment.value();
    };
  }
}
