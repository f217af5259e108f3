package org.quench.shop.tables;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.shop.draft.Listing;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.shop.orders.Job;
import org.quench.shop.orders.Line;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Readers;
import org.quench.shop.orders.Rules;
import org.quench.shop.tables.TimeGrid.Strip;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.time.Amount;
import org.quench.time.Time;
import org.quench.time.TimeCells;
import org.quench.time.Unit;

/**
 * A flow shop as its times alone, with a row for each job and a column for each machine, or the
 * other way round.
 *
 * @param rivals the other sheets that would do as well
 */
record TimeMatrix(TimeGrid grid, ShopOptions options, List<Sheet> rivals) implements IMatrices {

  /**
   * In the first of these sheets that has one. A table that has a column of machines, and not one
   * row for each job, is none.
   */
  static Optional<IMatrices> find(List<Sheet> sheets, ShopOptions options, Mistakes mistakes) {
    List<Matrix> found =
        sheets.stream()
            .flatMap(sheet -> Matrix.of(sheet).stream())
            .filter(matrix -> TimeGrid.suits(matrix) && !listsOperations(matrix, options))
            .toList();
    return found.stream()
        .findFirst()
        .map(
            matrix ->
                new TimeMatrix(
                    new TimeGrid(
                        matrix,
                        MatrixSieve.titles(options.column.all(), "job").stream().findFirst(),
                        mistakes),
                    options,
                    found.stream().skip(1).map(other -> other.table().sheet()).toList()));
  }

  private static boolean listsOperations(Matrix matrix, ShopOptions options) {
    Table table = options.layouts().operations(matrix.table().sheet()).table();
    List<String> jobs = table.firstRows().stream().map(row -> row.text(Columns.JOB)).toList();
    return table.has(Columns.JOB)
        && table.has(Columns.MACHINE)
        && 4 * Set.copyOf(jobs).size() <= 3 * jobs.size();
  }

  /** None of its titles has the meaning that it would have in other orders. */
  @Override
  public Table table() {
    return grid.table.with(List.of());
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(grid.table.sheet());
  }

  @Override
  public Orders read(Readers readers, Optional<Boolean> areLists, Doubts doubts) {
    boolean hasJobsInRows = options.hasJobsInRows().orElseGet(() -> grid.hasJobsInRows(doubts));
    MatrixSieve sieve = new MatrixSieve(grid, hasJobsInRows, options.column.all(), doubts);
    if (sieve.jobs.isEmpty() || sieve.machines.isEmpty()) {
      readers.mistakes().throwIfAny();
      throw Faults.about(
          grid.table.sheet().place(),
          "has no machine with times. Give it a row for each job and a column for each machine, or the columns job, machine and duration.");
    }
    Orders orders = new Orders(table());
    new Filling(grid, sieve, orders, readers, doubts).fill();
    orders.finish(Optional.of(false), doubts);
    tell(sieve, hasJobsInRows, doubts);
    return orders;
  }

  private void tell(MatrixSieve sieve, boolean hasJobsInRows, Doubts doubts) {
    Map<String, String> roles = new HashMap<>();
    grid.side.ifPresent(column -> roles.put(column.name(), hasJobsInRows ? "job" : "machine"));
    (hasJobsInRows ? sieve.machines : sieve.jobs)
        .forEach(strip -> roles.put(strip.name(), hasJobsInRows ? "machine" : "job"));
    sieve
        .quantity
        .filter(strip -> !strip.isRow())
        .ifPresent(strip -> roles.put(strip.name(), "quantity"));
    doubts.tell(grid.table, name -> roles.getOrDefault(name, ""));
    doubts.assume(
        "layout",
        (hasJobsInRows
                ? "a row for each job, and a column for each machine"
                : "a column for each job, and a row for each machine")
            + (grid.side.isEmpty() ? "; the rows have no names, and count from 1" : ""));
    doubts.assume(
        "route",
        Listing.of(
            sieve.machines.stream()
                .map(strip -> SafeText.line(MatrixLabels.withoutUnit(strip.label())))));
    sieve.quantity.ifPresent(
        strip ->
            doubts.assume(
                "quantity",
                "each time is for one piece, and counts as often as "
                    + strip.describe()
                    + " says"));
    if (!hasJobsInRows) {
      doubts.assume(
          "other rows",
          Listing.ending(
              Listing.of(
                  sieve.others.stream()
                      .filter(strip -> !sieve.quantity.equals(Optional.of(strip)))
                      .map(strip -> SafeText.quoted(strip.name()))),
              " (not used)"));
    }
    if (!rivals.isEmpty()) {
      doubts.raise(
          grid.table.sheet().place(),
          "only this sheet is read, but %s would do as well. Name the one that you mean with --sheet."
              .formatted(OrderSheets.namesOf(rivals.stream())),
          Stream.concat(sheets().stream(), rivals.stream())
              .map(sheet -> new Cure("sheet", sheet.name()))
              .toList()
              .toArray(new Cure[0]));
    }
  }

  /** Makes an operation of each cell. */
  private static final class Filling {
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
                      sieve.machines.stream()
                          .map(machine -> grid.column(sieve.jobs.get(0), machine)),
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
          sieve.machines.stream()
              .map(machine -> MatrixLabels.withoutUnit(machine.label()))
              .toList();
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
}
