package org.quench.time;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.SafeText;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;

/**
 * Reads the times of one table. The message of an InputException names no place, and its data the
 * cell.
 */
public final class TimeCells {
  private final Table table;
  private final Numbers numbers;
  private final Dates dates;
  private final Timescale scale;
  private final Map<String, Optional<Unit>> units = new HashMap<>();
  private final Map<String, Map<Cell, Time>> known = new HashMap<>();

  public TimeCells(Table table, Numbers numbers, Dates dates, Timescale scale) {
    this.table = table;
    this.numbers = numbers;
    this.dates = dates;
    this.scale = scale;
  }

  /** Of the column's bare numbers, if its title or a row of units says so. */
  public Optional<Unit> unit(Column column) {
    return units.computeIfAbsent(column.name(), name -> table.unit(column).flatMap(Unit::named));
  }

  /** Takes the column's unit from a row of units. */
  public void readUnit(Row row, Column column) {
    Unit.named(row.text(column)).ifPresent(unit -> units.put(column.name(), Optional.of(unit)));
  }

  /** Takes the column's unit from what else its title says. */
  public void assumeUnit(Column column, Unit unit) {
    units.put(column.name(), Optional.of(unit));
  }

  /** A length that only counts in a {@link Timescale#sum}. */
  public Time part(Row row, Column column) {
    Time time = length(row, column);
    time.isPart = true;
    return time;
  }

  /** Such a part for one piece, for which 1:30 is seldom an hour and a half. */
  public Time perPiece(Row row, Column column) {
    Time time = length(row, column);
    if (!time.isPart && unit(column).isEmpty()) {
      scale.colons.note(time, Optional.of(Unit.MINUTE));
    }
    time.isPart = true;
    return time;
  }

  /** The same from pieces an hour, or in the column's unit. */
  public Time rate(Row row, Column column) {
    return once(
        row,
        column,
        cell -> {
          BigDecimal rate = numbers.read(row, column);
          if (rate.signum() <= 0) {
            throw new InputException(
                column.name() + " " + cell.quoted() + " makes no piece. Write more than 0.");
          }
          Amount pace =
              new Amount(
                  Amount.of(rate).value().reciprocal(),
                  unit(column).or(() -> Optional.of(Unit.HOUR)),
                  false);
          Time time = new Time(pace, false, row, column, column.name());
          time.isPart = true;
          time.isPace = true;
          return time;
        });
  }

  public Time length(Row row, Column column) {
    return once(row, column, cell -> length(row, column, column.name(), unit(column)));
  }

  /** A cell of a matrix, whose column's title is a name and says nothing of the unit. */
  public Time duration(Row row, Column column, Optional<Unit> unit) {
    if (row.cell(column).isEmpty()) {
      throw InputException.of(
          Finding.at(
              table.place(row.number(), column),
              "duration is missing under " + SafeText.quoted(column.name()) + ". Fill it in."));
    }
    return placed(row, column, () -> scale.add(length(row, column, "duration", unit)));
  }

  /** The same for one piece. */
  public Time perPiece(Row row, Column column, Optional<Unit> unit) {
    Time time = duration(row, column, unit);
    if (unit.isEmpty()) {
      scale.colons.note(time, Optional.of(Unit.MINUTE));
    }
    time.isPart = true;
    return time;
  }

  private Time length(Row row, Column column, String meaning, Optional<Unit> unit) {
    Cell cell = row.filled(column);
    Amount amount =
        amount(cell, meaning, " is not a number. Write it as 1.5, 1,5, 1:30 or 90 min.").orIn(unit);
    if (amount.value().signum() < 0) {
      throw new InputException(meaning + " " + cell.quoted() + " is negative. Write 0 or more.");
    }
    Time time = new Time(scale.colons.meant(cell, amount, unit), false, row, column, meaning);
    scale.colons.note(time, unit);
    return time;
  }

  /** A date, or a time since time zero. */
  public Time moment(Row row, Column column) {
    return once(
        row,
        column,
        cell -> {
          Optional<LocalDateTime> date =
              Numbers.isDigits(cell.text())
                  ? Optional.empty()
                  : dates.parse(cell.text(), column.name());
          Amount amount =
              date.map(Time::since1970)
                  .orElseGet(
                      () ->
                          amount(
                                  cell,
                                  column.name(),
                                  " is neither a date nor a time. Write it as 2027-03-04 14:30, or as 12.5 from the start.")
                              .orIn(unit(column)));
          return new Time(amount, date.isPresent(), row, column, column.name());
        });
  }

  /** As the time since midnight. */
  public Time timeOfDay(Row row, Column column) {
    return once(
        row,
        column,
        cell -> {
          long seconds =
              Dates.secondOfDay(cell.text())
                  .orElseThrow(
                      () ->
                          new InputException(
                              column.name()
                                  + " "
                                  + cell.quoted()
                                  + " is no time of day. Write it as 06:00 or 22:30."));
          return new Time(
              new Amount(BigFraction.of(seconds), Optional.of(Unit.SECOND), false),
              false,
              row,
              column,
              column.name());
        });
  }

  private Amount amount(Cell cell, String meaning, String otherwise) {
    return Amount.parse(cell, numbers, meaning)
        .orElseThrow(() -> new InputException(meaning + " " + cell.quoted() + otherwise));
  }

  private Time once(Row row, Column column, Function<Cell, Time> reader) {
    return placed(
        row,
        column,
        () ->
            known
                .computeIfAbsent(column.name(), name -> new HashMap<>())
                .computeIfAbsent(row.filled(column), cell -> scale.add(reader.apply(cell))));
  }

  private Time placed(Row row, Column column, Supplier<Time> reader) {
    try {
      return reader.get();
    } catch (InputException wrong) {
      Place place = table.place(row.number(), column);
      throw InputException.of(
          String.valueOf(wrong.getMessage()),
          wrong.mistakes().stream().map(mistake -> mistake.orAt(place)).toList());
    }
  }
}
