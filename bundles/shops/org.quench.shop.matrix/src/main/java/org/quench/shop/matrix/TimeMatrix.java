package org.quench.shop.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.io.SafeText;
import org.quench.shop.draft.Listing;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Layouts;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Readers;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Sheet;
import org.quench.table.Table;

/**
 * A flow shop as its times alone, with a row for each job and a column for each machine, or the
 * other way round.
 */
public final class TimeMatrix implements IMatrices {
  /**
   * What the user has said.
   *
   * @param columns the choices of {@code --column}
   */
  public record Wishes(List<String> columns, Optional<Boolean> hasJobsInRows) {}

  private final TimeGrid grid;
  private final Wishes wishes;

  /** The other sheets that would do as well. */
  private final List<Sheet> rivals;

  private TimeMatrix(TimeGrid grid, Wishes wishes, List<Sheet> rivals) {
    this.grid = grid;
    this.wishes = wishes;
    this.rivals = rivals;
  }

  /**
   * In the first of these sheets that has one. A table that has a column of machines, and not one
   * row for each job, is none.
   */
  public static Optional<IMatrices> find(
      List<Sheet> sheets, Layouts layouts, Wishes wishes, Mistakes mistakes) {
    List<Matrix> found =
        sheets.stream()
            .flatMap(sheet -> Matrix.of(sheet).stream())
            .filter(matrix -> TimeGrid.suits(matrix) && !listsOperations(matrix, layouts))
            .toList();
    return found.stream()
        .findFirst()
        .map(
            matrix ->
                new TimeMatrix(
                    new TimeGrid(
                        matrix,
                        MatrixSieve.titles(wishes.columns(), "job").stream().findFirst(),
                        mistakes),
                    wishes,
                    found.stream().skip(1).map(other -> other.table().sheet()).toList()));
  }

  private static boolean listsOperations(Matrix matrix, Layouts layouts) {
    Table table = layouts.operations(matrix.table().sheet()).table();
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
    boolean hasJobsInRows = wishes.hasJobsInRows().orElseGet(() -> grid.hasJobsInRows(doubts));
    MatrixSieve sieve = new MatrixSieve(grid, hasJobsInRows, wishes.columns(), doubts);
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
              .formatted(Listing.of(rivals.stream().map(Sheet::name).map(SafeText::quoted))),
          Stream.concat(sheets().stream(), rivals.stream())
              .map(sheet -> new Cure("sheet", sheet.name()))
              .toList()
              .toArray(new Cure[0]));
    }
  }
}
