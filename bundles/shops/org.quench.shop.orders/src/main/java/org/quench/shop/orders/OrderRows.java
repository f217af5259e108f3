package org.quench.shop.orders;

import static org.quench.shop.orders.Columns.DUE;
import static org.quench.shop.orders.Columns.DURATION;
import static org.quench.shop.orders.Columns.FAMILY;
import static org.quench.shop.orders.Columns.JOB;
import static org.quench.shop.orders.Columns.MACHINE;
import static org.quench.shop.orders.Columns.OPERATION;
import static org.quench.shop.orders.Columns.RELEASE;
import static org.quench.shop.orders.Columns.STEP;
import static org.quench.shop.orders.Columns.WEIGHT;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.shop.model.Routes;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;
import org.quench.time.Amount;
import org.quench.time.Time;
import org.quench.time.TimeCells;
import org.quench.time.Timescale;
import org.quench.time.Unit;

/** Reads a table with a row for each operation, or for each order if it has products. */
public final class OrderRows {
  private static final List<Column> TIMES =
      List.of(
          DURATION,
          RELEASE,
          DUE,
          Columns.WAIT,
          Columns.SETUP,
          Columns.PER_PIECE,
          Columns.RATE,
          Columns.FIXED,
          Columns.REMAINING);

  private final Table table;
  private final Orders orders;
  private final Numbers numbers;
  private final TimeCells times;
  private final Mistakes mistakes;
  private final Map<Cell, Cell> shared = new HashMap<>();
  private final Timescale scale;
  private final Register unwanted = new Register();
  private Optional<Register> wanted = Optional.empty();
  private boolean isPassingOver;
  private final SingleRows rowDoubts = new SingleRows();
  private @Nullable Job current;
  private int rows;

  public OrderRows(Table table, Readers readers) {
    this.table = table;
    orders = new Orders(table);
    mistakes = readers.mistakes();
    numbers =
        readers.numbers(
            table, Stream.concat(TIMES.stream(), Stream.of(WEIGHT, Columns.QUANTITY)).toList());
    times = readers.times(table, numbers);
    scale = readers.scale();
    Workload.readUnits(table, times, mistakes);
  }

  /** Reads the rows of these products, each of which is taken for a job. */
  Orders readRoutings(Register products, Optional<Boolean> areLists, Doubts doubts) {
    wanted = Optional.of(products);
    read(areLists, doubts);
    unwanted.names().forEach(orders.passedOver::add);
    orders.jobNames.names().forEach(orders.passedOver::add);
    return orders;
  }

  public Orders read(Optional<Boolean> areLists, Doubts doubts) {
    table.forEachRow(mistakes, this::read);
    orders.finish(areLists, doubts);
    orders.unit = Workload.unit(table, times);
    for (Job job : orders.jobs) {
      if (job.lines.isEmpty() && !job.isFlawed) {
        Cells.refuse(
            mistakes,
            table,
            job.firstRow,
            MACHINE,
            job.describe() + " has no machine and duration. Fill them in, or remove the row.");
      }
    }
    rowDoubts.raise(doubts, orders.jobNames);
    if (table.has(Columns.RATE)) {
      doubts.assume(
          "rate",
          "pieces in 1 "
              + times.unit(Columns.RATE).orElse(Unit.HOUR).symbol()
              + ", with each time rounded up to a second");
    }
    doubts.tell(table, this::role);
    return orders;
  }

  /** Of two titles that name the operation, only one counts. */
  private String role(String found) {
    if (wanted.isPresent() && found.equals(JOB.name())) {
      return Columns.PRODUCT.name();
    } else if (found.equals(orders.step.name())) {
      return OPERATION.name();
    }
    return found.equals(OPERATION.name()) || found.equals(STEP.name()) ? "" : found;
  }

  /** Whether it is an operation or an order, and no heading or sum. */
  static boolean hasWork(Row row) {
    return !isNothing(row, MACHINE) || namesWork(row) && !isSum(row);
  }

  private static boolean namesWork(Row row) {
    return !isNothing(row, Columns.NEEDS) || !isNothing(row, Columns.PRODUCT);
  }

  /** A customer in the first column may be called Total. */
  private static boolean isSum(Row row) {
    return row.looksLikeTotal()
        && (row.cell(JOB).isEmpty() || row.text(JOB).equals(row.firstText()));
  }

  private void read(Row row) {
    boolean hasWork = hasWork(row);
    rowDoubts.note(row, !hasWork && namesWork(row));
    if (!hasWork && row.looksLikeTotal()) {
      rowDoubts.noteSum(row);
      return;
    } else if (!hasWork && Columns.ORDERS.stream().allMatch(column -> isNothing(row, column))) {
      return;
    }
    String time = row.text(Workload.mainColumn(table));
    if (!hasWork && rows == 0 && Unit.named(time).isPresent() && !time.matches(".*\\d.*")) {
      TIMES.forEach(column -> times.readUnit(row, column));
      return;
    } else if (passesOver(row)) {
      return;
    }
    if (rows++ == Routes.MOST_OPERATIONS) {
      mistakes.stop(table.place(row.number()) + ": " + Routes.TOO_MANY);
    }
    if (rows == 1) {
      chooseColumns(row);
    }
    if (table.has(Columns.PRODUCT)) {
      readOrder(row);
      return;
    }
    Job job = jobOf(row);
    readFacts(job, row);
    // A job may begin with a row of its own, for its name and dates.
    if (job.firstRow == row.number()
        && Stream.of(MACHINE, DURATION, Columns.SETUP, Columns.PER_PIECE, Columns.RATE, orders.step)
            .allMatch(column -> isNothing(row, column))) {
      job.rules = Rules.read(row, times, mistakes);
    } else {
      readLine(job, row);
    }
  }

  /** The routings of all products may well hold slips in some that nobody has ordered. */
  private boolean passesOver(Row row) {
    if (wanted.isPresent() && !row.cell(JOB).isEmpty()) {
      isPassingOver = wanted.get().find(row.text(JOB)).isEmpty();
      if (isPassingOver) {
        unwanted.add(row.text(JOB), row.number());
      }
    }
    return isPassingOver;
  }

  /** Its one line only carries its cells. */
  private void readOrder(Row row) {
    Cells.filled(row, JOB);
    Job job = jobOf(row);
    if (job.firstRow != row.number()) {
      throw InputException.of(
          Finding.at(
              table.place(row.number(), JOB),
              "%s is already in row %s. With routings an order has one row: give each its own name."
                  .formatted(job.describe(), job.firstRow)));
    }
    readFacts(job, row);
    job.product = mistakes.value(row, () -> Cells.filled(row, Columns.PRODUCT).text()).orElse("");
    job.rules = Rules.read(row, times, mistakes);
    if (table.has(Columns.QUANTITY) && job.quantity.isEmpty()) {
      Cells.refuse(
          mistakes,
          table,
          row.number(),
          Columns.QUANTITY,
          "quantity is missing. Fill it in, or remove the row.");
    }
    job.lines.add(
        new Line(
            row.number(),
            Cell.EMPTY,
            Register.NOBODY,
            null,
            cooling(row),
            job.family,
            job.others,
            true,
            Rules.NONE));
  }

  private static boolean isNothing(Row row, Column column) {
    return Cells.isNothing(row.cell(column));
  }

  private void chooseColumns(Row first) {
    if (!Numbers.isDigits(first.text(OPERATION)) && Numbers.isDigits(first.text(STEP))) {
      orders.step = STEP;
    }
    Set<Integer> known =
        Stream.of(JOB, orders.step, MACHINE, DURATION, RELEASE, DUE, WEIGHT, FAMILY, Columns.NEEDS)
            .map(table::indexOf)
            .collect(Collectors.toSet());
    List<String> titles = table.titles();
    orders.carried =
        IntStream.range(0, titles.size())
            .filter(index -> !known.contains(index) && !titles.get(index).isEmpty())
            .toArray();
  }

  /** An empty cell continues the job above it. */
  private Job jobOf(Row row) {
    Job job = current;
    if (job == null || !row.cell(JOB).isEmpty()) {
      job =
          orders.job(
              Cells.filled(row, JOB).text(),
              row.number(),
              name -> new Job(name, row.number(), row.cell(FAMILY), others(row)));
      job.isProduct = wanted.isPresent();
      current = job;
    }
    return job;
  }

  private void readFacts(Job job, Row row) {
    if (!isNothing(row, Columns.QUANTITY)) {
      job.quantity =
          Optional.of(
              mistakes
                  .value(row, () -> Cells.at(row, Columns.QUANTITY, () -> quantity(row)))
                  .orElse(BigFraction.ZERO));
    }
    if (!isNothing(row, RELEASE)) {
      mistakes.attempt(
          row, () -> Job.note(job.releases, row, RELEASE, () -> times.moment(row, RELEASE)));
    }
    if (!isNothing(row, DUE)) {
      mistakes.attempt(row, () -> Job.note(job.dues, row, DUE, () -> times.moment(row, DUE)));
    }
    if (!isNothing(row, WEIGHT)) {
      mistakes.attempt(
          row,
          () -> Job.note(job.weights, row, WEIGHT, () -> Cells.at(row, WEIGHT, () -> weight(row))));
    }
  }

  private BigFraction quantity(Row row) {
    Cell cell = row.cell(Columns.QUANTITY);
    OptionalLong pieces =
        Numbers.isDigits(cell.text()) ? OptionalLong.empty() : ColumnContent.pieces(cell);
    BigDecimal quantity =
        pieces.isPresent()
            ? BigDecimal.valueOf(pieces.getAsLong())
            : numbers.read(row, Columns.QUANTITY);
    if (quantity.signum() < 0) {
      throw new InputException("quantity " + cell.quoted() + " is negative. Write 0 or more.");
    }
    return Amount.of(quantity).value();
  }

  /** A routing's depends on the order, if it goes by the piece. */
  private Optional<Time> duration(Job job, Row row) {
    if (!Workload.isIn(table)) {
      return mistakes.value(row, () -> times.length(row, DURATION));
    }
    Optional<Workload> workload = mistakes.value(row, () -> Workload.read(row, times));
    Optional<Time> duration = workload.flatMap(work -> work.duration(job.quantity, scale));
    if (workload.isPresent() && wanted.isPresent()) {
      orders.workloads.put(row.number(), workload.get());
    } else if (workload.isPresent() && duration.isEmpty()) {
      Cells.refuse(
          mistakes,
          table,
          row.number(),
          Columns.QUANTITY,
          "quantity is missing. Fill it in, or remove the row.");
    }
    return duration;
  }

  private Optional<Time> cooling(Row row) {
    return isNothing(row, Columns.WAIT)
        ? Optional.empty()
        : mistakes.value(row, () -> times.length(row, Columns.WAIT));
  }

  private BigFraction weight(Row row) {
    BigDecimal weight = numbers.read(row, WEIGHT);
    if (weight.signum() < 0) {
      throw new InputException(
          "weight " + row.cell(WEIGHT).quoted() + " is negative. Write 0 or more.");
    }
    return Amount.of(weight).value();
  }

  private void readLine(Job job, Row row) {
    Optional<Time> duration = duration(job, row);
    Rules rules = Rules.read(row, times, mistakes);
    boolean hasNone =
        table.has(Columns.NEEDS)
            && isNothing(row, MACHINE)
            && row.cell(MACHINE).kind() != Cell.Kind.FORMULA;
    Optional<Cell> machine =
        hasNone ? Optional.of(Cell.EMPTY) : mistakes.value(row, () -> Cells.filled(row, MACHINE));
    if (hasNone
        && rules.or(job.rules).needs().isEmpty()
        && !row.text(Workload.mainColumn(table)).equals("0")) {
      rowDoubts.noteWithNothing(row);
    }
    Optional<Cell> named =
        mistakes.value(
            row, () -> row.cell(FAMILY).isEmpty() ? Cell.EMPTY : Cells.filled(row, FAMILY));
    if (machine.isEmpty()) {
      job.isFlawed = true;
      return;
    }
    int number = row.number();
    Cell step = share(row.cell(orders.step));
    Optional<Time> cooling = cooling(row);
    Cell family = share(named.orElse(Cell.EMPTY));
    List<Cell> others = others(row);
    boolean namesJob = row.cell(JOB).isOwn();
    orders.add(
        job,
        table.place(number, MACHINE),
        share(machine.get()).text(),
        name ->
            new Line(
                number,
                step,
                name,
                duration.isPresent() ? duration.get() : null,
                cooling,
                family,
                others,
                namesJob,
                rules));
  }

  private List<Cell> others(Row row) {
    int[] carried = orders.carried;
    return carried.length == 0 ? List.of() : Arrays.stream(carried).mapToObj(row::cell).toList();
  }

  private Cell share(Cell cell) {
    return shared.computeIfAbsent(cell, same -> same);
  }
}
