package org.quench.shop.matrix;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.shop.matrix.TimeGrid.Strip;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.shop.orders.Job;
import org.quench.shop.orders.Line;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Readers;
import org.quench.shop.orders.Rules;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.time.Amount;
import org.quench.time.Time;
import org.quench.time.TimeCells;
import org.quench.time.Unit;

/** Makes an operation of each cell of a matrix. */
final class Filling {
  private final TimeGrid grid;
  private final MatrixSieve sieve;
  private final Orders orders;
  private final Readers readers;
  private final Doubts doubts;
  private final Numbers numbers;
  private final TimeCells times;
  private final List<Optional<Unit>> units;
  private final List<String> names;

  Filling(TimeGrid grid, MatrixSieve sieve, Orders orders, Readers readers, Doubts doubts) {
    this.grid = grid;
    this.sieve = sieve;
    this.orders = orders;
    this.readers = readers;
    this.doubts = doubts;
    numbers =
        readers.numbers(
            grid.table,
            Stream.concat(
                    sieve.machines.stream().map(machine -> grid.column(sieve.jobs.get(0), machine)),
                    sieve.jobs.stream().map(job -> grid.column(job, sieve.machines.get(0))))
                .distinct()
                .toList());
    times = readers.times(grid.table, numbers);
    Optional<Unit> common = grid.unit();
    units =
        sieve.machines.stream()
            .map(
                machine ->
                    Hint.unitOf(machine.label())
                        .or(
                            () ->
                                sieve.units.flatMap(
                                    strip -> Unit.named(grid.cell(strip, machine).text())))
                        .or(() -> common))
            .toList();
    names =
        sieve.machines.stream().map(machine -> MatrixLabels.withoutUnit(machine.label())).toList();
  }

  void fill() {
    orders.unit = Set.copyOf(units).size() == 1 ? units.get(0) : Optional.empty();
    List<Strip> copied = sieve.others.stream().filter(strip -> !strip.isRow()).toList();
    orders.carry(
        copied.stream()
            .mapToInt(strip -> grid.table.indexOf(grid.column(strip, sieve.jobs.get(0))))
            .toArray());
    for (Strip strip : sieve.jobs) {
      Row first = grid.row(strip, sieve.machines.get(0));
      readers
          .mistakes()
          .attempt(first, () -> add(strip, first.number(), grid.cells(strip, copied)));
    }
  }

  private void add(Strip strip, int row, List<Cell> copied) {
    String label = strip.isRow() ? strip.label() : MatrixLabels.withoutUnit(strip.label());
    int known = orders.jobs.size();
    Job job = orders.job(label, row, name -> new Job(name, row, Cell.EMPTY, copied));
    if (orders.jobs.size() == known) {
      throw InputException.of(
          Finding.at(
              strip.place(),
              "job %s comes a second time. Give each job a name of its own. If each operation has a row, name the columns, as in --column machine=TITLE --column duration=TITLE."
                  .formatted(SafeText.quoted(label))));
    }
    Optional<BigFraction> pieces = sieve.quantity.map(quantity -> pieces(strip, quantity));
    for (int at = 0; at < names.size(); at++) {
      Strip machine = sieve.machines.get(at);
      Row line = grid.row(strip, machine);
      Optional<Unit> unit =
          units.get(at).or(() -> strip.isRow() ? Optional.empty() : Hint.unitOf(strip.label()));
      Optional<Time> time =
          takesNoTime(strip, machine)
              ? Optional.empty()
              : readers
                  .mistakes()
                  .value(line, () -> time(line, grid.column(strip, machine), unit, pieces));
      Cell step = Cell.of(Integer.toString(at + 1));
      orders.add(
          job,
          grid.place(strip, machine),
          names.get(at),
          name ->
              new Line(
                  line.number(),
                  step,
                  name,
                  time.isPresent() ? time.get() : null,
                  Optional.empty(),
                  Cell.EMPTY,
                  copied,
                  true,
                  Rules.NONE));
    }
  }

  private Time time(Row row, Column column, Optional<Unit> unit, Optional<BigFraction> pieces) {
    return pieces.isEmpty()
        ? times.duration(row, column, unit)
        : readers
            .scale()
            .sum(List.of(), Optional.of(times.perPiece(row, column, unit)), pieces.get());
  }

  private BigFraction pieces(Strip job, Strip quantity) {
    Cell cell = grid.cell(job, quantity);
    return ColumnContent.pieces(cell).stream()
        .mapToObj(BigDecimal::valueOf)
        .findFirst()
        .or(() -> numbers.parse(cell, "quantity"))
        .filter(count -> count.signum() > 0)
        .map(count -> Amount.of(count).value())
        .orElseThrow(
            () ->
                InputException.of(
                    Finding.at(
                        grid.place(job, quantity),
                        "quantity "
                            + cell.quoted()
                            + " is no number above 0. Correct it, or remove the job.")));
  }

  private boolean takesNoTime(Strip job, Strip machine) {
    Cell cell = grid.cell(job, machine);
    if (cell.isEmpty()) {
      doubts.raise(
          Question.GAPS,
          grid.place(job, machine),
          "job %s has no time on machine %s, which is taken for 0. Fill it in, or write 0."
              .formatted(SafeText.quoted(job.label()), SafeText.quoted(machine.label())));
    }
    return Cells.isNothing(cell);
  }
}
