package org.quench.analysis.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.analysis.data.Effort;
import org.quench.analysis.data.ResultTable.Entry;
import org.quench.analysis.data.Status;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;
import org.quench.table.Texts;

/** Makes runs of the rows of one table. */
final class Rows {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)");
  private static final Pattern WITH_COLONS =
      Pattern.compile("(\\d{1,6}):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?)");
  private static final Pattern IN_MILLIS =
      Pattern.compile("(?i:(.*[^a-z])?ms|.*milli(s|seconds))|.*Ms");
  private static final Pattern FAR_EXPONENT =
      Pattern.compile("[-+]?\\d([.,]\\d+)?[eE][-+]?[0-2]\\d\\d");

  private final Table table;
  private final String label;
  private final boolean maximised;
  private final Numbers numbers;

  /** The label is for a table that names no setups. */
  Rows(Table table, String label, Numbers.Mark decimal, boolean maximised) {
    this.table = table;
    this.label = label;
    this.maximised = maximised;
    numbers =
        new Numbers(table, decimal, List.of(Columns.OBJECTIVE, Columns.PENALISED, Columns.TIME));
  }

  /**
   * @throws InputException with the cell's place as data
   */
  Entry read(Row row) {
    String instance = name(row, Columns.INSTANCE);
    String setup = table.has(Columns.SETUP) ? name(row, Columns.SETUP) : label;
    double value = in(row, Columns.OBJECTIVE, this::objective);
    Status status = status(row, value);
    if (status != Status.FEASIBLE) {
      double penalised = in(row, Columns.PENALISED, this::number);
      value =
          table.has(Columns.PENALISED) && status == Status.FAILED
              ? Double.POSITIVE_INFINITY
              : penalised;
    }
    return new Entry(
        table.place(row.number(), Columns.OBJECTIVE),
        instance,
        setup,
        row.text(Columns.SEED).replaceFirst("^(\\d+)[.,]0$", "$1"),
        status,
        value,
        maximised ? Optional.of(true) : in(row, Columns.DIRECTION, Rows::direction),
        effort(row, Columns.LAST_GAIN_EVALUATIONS, Columns.LAST_GAIN_TIME),
        effort(row, Columns.EVALUATIONS, Columns.TIME),
        effort(row, Columns.EVALUATION_LIMIT, Columns.TIME_LIMIT));
  }

  /** Whether nothing in the row says why it has no result. */
  static boolean isUnexplained(Row row) {
    return Stream.of(Columns.OBJECTIVE, Columns.STATUS, Columns.FEASIBLE, Columns.VIOLATIONS)
        .allMatch(column -> row.cell(column).isEmpty());
  }

  private String name(Row row, Column column) {
    return in(row, column, cell -> SafeText.fromCell(row.filled(column).text()));
  }

  /** Any column that speaks against a run is believed. */
  private Status status(Row row, double value) {
    List<Status> said =
        Stream.of(
                in(row, Columns.STATUS, Rows::status),
                in(row, Columns.FEASIBLE, this::feasibility),
                in(row, Columns.VIOLATIONS, this::violations),
                StatusWords.statusIn(row.cell(Columns.OBJECTIVE)))
            .flatMap(Optional::stream)
            .toList();
    Status worst =
        said.stream()
            .max(Comparator.naturalOrder())
            .orElse(Double.isNaN(value) ? Status.FAILED : Status.FEASIBLE);
    if (worst == Status.FEASIBLE && Double.isNaN(value)) {
      return in(
          row,
          Columns.OBJECTIVE,
          cell -> {
            throw new InputException(
                "the run is said to be feasible, but has no value. Fill it in, or call the run failed.");
          });
    }
    return worst;
  }

  private static Optional<Status> status(Cell cell) {
    Optional<Status> status = StatusWords.statusIn(cell);
    if (status.isEmpty() && !StatusWords.isSilent(cell)) {
      throw unknown(cell, Columns.STATUS, "feasible, optimal, infeasible, failed or timeout");
    }
    return status;
  }

  private Optional<Status> feasibility(Cell cell) {
    Optional<Status> status =
        cell.text().matches("[01]([.,]0+)?")
            ? Optional.of(cell.text().startsWith("1") ? Status.FEASIBLE : Status.INFEASIBLE)
            : StatusWords.statusIn(cell);
    if (status.isEmpty() && !StatusWords.isSilent(cell)) {
      throw unknown(cell, Columns.FEASIBLE, "true, false, 1 or 0");
    }
    return status;
  }

  private Optional<Status> violations(Cell cell) {
    boolean any = StatusWords.isYes(cell) || !StatusWords.isNo(cell) && Math.abs(number(cell)) > 0;
    return any ? Optional.of(Status.INFEASIBLE) : Optional.empty();
  }

  private static Optional<Boolean> direction(Cell cell) {
    String word = Texts.letters(cell.text());
    if (!cell.isEmpty() && !word.startsWith("min") && !word.startsWith("max")) {
      throw unknown(cell, Columns.DIRECTION, "min or max");
    }
    return cell.isEmpty() ? Optional.empty() : Optional.of(word.startsWith("max"));
  }

  private double objective(Cell cell) {
    return StatusWords.statusIn(cell).filter(status -> status != Status.FEASIBLE).isPresent()
        ? Double.NaN
        : number(cell);
  }

  private double number(Cell cell) {
    return number(cell, numbers);
  }

  /** NaN if the cell says that there is none. */
  private static double number(Cell cell, Numbers numbers) {
    if (cell.kind() == Cell.Kind.FORMULA || cell.isError()) {
      throw new InputException(
          "its formula has no value. Correct it in a spreadsheet, and save the file.");
    } else if (FAR_EXPONENT.matcher(cell.text()).matches()) {
      return Double.parseDouble(cell.text().replace(',', '.'));
    }
    Optional<BigDecimal> number = numbers.parse(cell, "the number");
    if (number.isEmpty() && !StatusWords.isSilent(cell)) {
      throw new InputException(
          cell.quoted() + " is not a number. Write it as 12, 1.5 or 1,5, or leave the cell empty.");
    }
    return number.isPresent() ? number.get().doubleValue() : Double.NaN;
  }

  private Effort effort(Row row, Column evaluations, Column time) {
    return new Effort(
        in(row, evaluations, cell -> spent(cell, number(cell, numbers.likelyWhole()))),
        in(row, time, cell -> spent(cell, millis(cell, time))));
  }

  private static double spent(Cell cell, double amount) {
    if (amount < 0) {
      throw new InputException(
          cell.quoted() + " is negative. If it is not known, leave the cell empty.");
    }
    return amount;
  }

  private double millis(Cell cell, Column column) {
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    Matcher clock = WITH_COLONS.matcher(cell.text());
    if (clock.matches()) {
      long minutes = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
      return 1000 * (60 * minutes + Double.parseDouble(clock.group(3).replace(',', '.')));
    }
    Matcher parts = WITH_UNIT.matcher(cell.text());
    boolean hasUnit = parts.matches();
    String title = table.titles().get(table.indexOf(column));
    String unit =
        hasUnit
            ? parts.group(2)
            : table.unit(column).orElse(IN_MILLIS.matcher(title).matches() ? "ms" : "s");
    double perUnit =
        switch (Texts.letters(unit)) {
          case "ms", "msec", "millis", "milliseconds" -> 1;
          case "s", "sec", "secs", "second", "seconds" -> 1000;
          case "m", "min", "mins", "minutes" -> 60_000;
          case "h", "hr", "hrs", "hours" -> 3_600_000;
          default -> throw unknown(Cell.of(unit), column, "a time in ms, s, min or h");
        };
    double amount = number(hasUnit ? Cell.of(parts.group(1)) : cell);
    return Double.isNaN(amount)
        ? amount
        : BigDecimal.valueOf(amount).multiply(BigDecimal.valueOf(perUnit)).doubleValue();
  }

  private static InputException unknown(Cell cell, Column column, String expected) {
    return InputException.of(
        Finding.of(
            "%s is not understood. Write %s, or do without the column with %s."
                .formatted(cell.quoted(), expected, column.cure("")),
            column.cure("")));
  }

  private <T> T in(Row row, Column column, Function<Cell, T> reading) {
    return Faults.inCell(
        row,
        column,
        () -> {
          try {
            return reading.apply(row.cell(column));
          } catch (InputException wrong) {
            throw wrong.at("column " + SafeText.quoted(table.nameOf(table.indexOf(column))));
          }
        });
  }
}
