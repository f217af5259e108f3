package org.quench.shop.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.shop.draft.Listing;
import org.quench.shop.matrix.TimeGrid.Strip;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.shop.orders.Question;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Row;
import org.quench.table.Texts;
import org.quench.time.Unit;

/** Keeps the jobs and machines of a matrix, and tells of each row and column that is neither. */
final class MatrixSieve {
  private static final List<String> ROLES = List.of("job", "machine", "quantity", "ignore");

  /** With fewer, a sum or a count may be chance. */
  private static final int EVIDENCE = 3;

  final List<Strip> jobs;
  final List<Strip> machines;
  final Optional<Strip> quantity;

  /** Where the jobs have theirs. */
  final List<Strip> others = new ArrayList<>();

  /** Among the jobs, it says each machine's unit. */
  final Optional<Strip> units;

  private final TimeGrid grid;
  private final Doubts doubts;
  private final List<String> choices;
  private final List<Strip> named;

  /** With the choices of {@code --column}. */
  MatrixSieve(TimeGrid grid, boolean hasJobsInRows, List<String> choices, Doubts doubts) {
    this.grid = grid;
    this.doubts = doubts;
    this.choices = choices;
    jobs = new ArrayList<>(hasJobsInRows ? grid.rows : grid.columns);
    List<Strip> across = hasJobsInRows ? grid.columns : grid.rows;
    machines = new ArrayList<>(across);
    choices.forEach(this::requireKnownRole);
    named = chosen("machine", machines);
    quantity = chosen("quantity", machines).stream().findFirst();
    quantity.ifPresent(machines::remove);
    List<Strip> ignored =
        chosen("ignore", Stream.concat(jobs.stream(), machines.stream()).toList());
    jobs.removeAll(ignored);
    machines.removeAll(ignored);
    units = jobs.stream().filter(this::holdsUnits).findFirst();
    units.ifPresent(jobs::remove);
    List<Strip> totals =
        Stream.concat(jobs.stream(), machines.stream()).filter(this::isCalledSum).toList();
    jobs.removeAll(totals);
    machines.removeAll(totals);
    jobs.removeIf(job -> !isJob(job));
    machines.removeIf(machine -> !isMachine(machine));
    totals.forEach(this::leaveOutSum);
    across.stream()
        .filter(strip -> !machines.contains(strip) && !totals.contains(strip))
        .forEach(others::add);
    doubtUntitledFacts();
  }

  /** The titles that {@code --column} gives for a role. */
  static List<String> titles(List<String> choices, String role) {
    return choices.stream()
        .map(choice -> choice.split("=", 2))
        .filter(
            parts ->
                parts.length == 2 && Texts.letters(parts[0]).equals(role) && !parts[1].isBlank())
        .map(parts -> parts[1])
        .toList();
  }

  private void requireKnownRole(String choice) {
    if (!ROLES.contains(Texts.letters(choice.split("=", 2)[0])) && !choice.endsWith("=")) {
      throw wrongChoice(
          choice,
          "is not for a matrix of times, which knows %s. If each operation has a row, name its job, machine and duration."
              .formatted(String.join(", ", ROLES)));
    }
  }

  private List<Strip> chosen(String role, List<Strip> among) {
    return titles(choices, role).stream()
        .map(
            title ->
                among.stream()
                    .filter(strip -> strip.isCalled(title))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            wrongChoice(
                                role + "=" + title,
                                "names none of %s. Correct it, or leave it out."
                                    .formatted(
                                        Listing.of(
                                            among.stream()
                                                .map(Strip::name)
                                                .map(SafeText::quoted))))))
        .toList();
  }

  private InputException wrongChoice(String choice, String text) {
    return InputException.of(
        Finding.at(
            grid.table.place(grid.table.headerRow()),
            "--column " + SafeText.quoted(choice) + " " + text,
            new Cure("column", "")));
  }

  private List<Cell> filled(Strip strip, List<Strip> across) {
    return grid.cells(strip, across).stream()
        .filter(cell -> !Cells.isNothing(cell) || cell.kind() == Cell.Kind.FORMULA)
        .toList();
  }

  private boolean holdsUnits(Strip job) {
    List<Cell> cells = filled(job, machines);
    return cells.stream().noneMatch(TimeGrid::isTime)
        && cells.stream().anyMatch(cell -> Unit.named(cell.text()).isPresent());
  }

  private boolean isCalledSum(Strip strip) {
    return !named.contains(strip)
        && (MatrixLabels.isSum(strip.label())
            || new Row(grid.table, 0, List.of(Cell.of(strip.label()))).looksLikeTotal());
  }

  /** "Total Energies" may be a customer, and a row without a name may be a job. */
  private void leaveOutSum(Strip strip) {
    boolean isAmongJobs = strip.isRow() == jobs.stream().anyMatch(Strip::isRow);
    boolean isSurely = MatrixLabels.isSum(strip.label()) && !Texts.letters(strip.label()).isEmpty();
    List<Strip> across = isAmongJobs ? machines : jobs;
    if (isSurely || isSumOf(strip, isAmongJobs ? jobs : machines, across)) {
      doubts.assume(
          "sums",
          (strip.label().isEmpty() ? "row " + strip.place().line().orElse(0) : strip.describe())
              + ", left out");
    } else if (filled(strip, across).stream().anyMatch(TimeGrid::isTime)) {
      doubts.raise(
          Question.NAMES,
          strip.place(),
          (strip.label().isEmpty()
                  ? "the row has no name"
                  : strip.describe() + " is called like a sum")
              + " and is left out, but it is not the sum of the others. To plan it, give it a name of its own.");
    }
  }

  private boolean isSumOf(Strip sum, List<Strip> parts, List<Strip> across) {
    return across.stream()
        .allMatch(other -> Math.abs(number(sum, other) - sum(parts, sum, other)) < 1e-6);
  }

  private double sum(List<Strip> parts, Strip without, Strip other) {
    return parts.stream()
        .filter(part -> part != without)
        .mapToDouble(part -> number(part, other))
        .sum();
  }

  /** Good enough to see a sum. It is NaN for what is no plain number or h:mm. */
  private double number(Strip one, Strip other) {
    Cell cell = grid.cell(one, other);
    try {
      return Cells.isNothing(cell)
          ? 0
          : Stream.of(cell.text().replace(',', '.').split(":"))
              .mapToDouble(Double::parseDouble)
              .reduce(0, (high, low) -> 60 * high + low);
    } catch (NumberFormatException noNumber) {
      return Double.NaN;
    }
  }

  private boolean isJob(Strip job) {
    if (MatrixLabels.isFactOfMachines(job.label())) {
      doubt(
          job,
          "is taken for no job, and the plan does not follow it: a flow shop has nothing but one time for each job on each machine. If it is a job, rename it.");
      return false;
    } else if (grid.cells(job, machines).stream()
        .noneMatch(cell -> TimeGrid.isTime(cell) || Matrix.isDash(cell))) {
      doubt(job, "has no times, and is left out. If it is a job, fill them in.");
      return false;
    }
    return true;
  }

  private boolean isMachine(Strip strip) {
    List<Cell> cells = filled(strip, jobs);
    long times = cells.stream().filter(TimeGrid::isTime).count();
    boolean isFact = MatrixLabels.isFactOfJobs(strip.label());
    if (named.contains(strip)
        || !isFact
            && (2 * times > cells.size()
                || MatrixLabels.kindOf(strip.label()) < 0 && strip.label().matches(".*[0-9]"))) {
      return true;
    }
    Cure asMachine = Columns.MACHINE.cure(strip.name());
    boolean isRule =
        Stream.of(Columns.STATUS, Columns.AFTER, Columns.FAMILY)
                .anyMatch(rule -> rule.wordings().contains(Texts.letters(strip.label())))
            || Hint.PRIORITY.isIn(strip.label())
            || Hint.RULE.isIn(strip.label())
            || cells.stream().anyMatch(TimeGrid::isDate);
    if (isFact
        && MatrixLabels.isNumbering(strip.label())
        && !isRule
        && !Hint.QUANTITY.isIn(strip.label())) {
      return false;
    } else if (times > 0 && Hint.QUANTITY.isIn(strip.label())) {
      doubtQuantity(strip, cells);
    } else if (times > 0 && isFact) {
      doubt(
          strip,
          "is taken for no machine, and the plan does not follow it: a flow shop only ends as early as it can. If it is a machine, add "
              + asMachine
              + ".",
          asMachine);
    } else if (times > 0 || !isRule && mayHoldTimes(strip, cells)) {
      doubt(
          strip,
          "is taken for no machine, as too few of its cells are times. If it is one, correct them.");
    } else if (isRule && !cells.isEmpty()) {
      doubt(
          strip,
          "looks like a rule, and the plan does not follow it: a flow shop only ends as early as it can.");
    } else if (cells.isEmpty()
        && !isFact
        && MatrixLabels.kindOf(strip.label()) < 0
        && grid.cells(strip, jobs).stream().allMatch(Cell::isEmpty)) {
      doubt(strip, "has no times, and is left out. If it is a machine, fill them in.");
    }
    return false;
  }

  /** Such as "45-50" or "ca. 45", under a title that promises no codes or remarks. */
  private static boolean mayHoldTimes(Strip strip, List<Cell> cells) {
    return 2
                * cells.stream()
                    .filter(cell -> cell.text().chars().anyMatch(Character::isDigit))
                    .count()
            > cells.size()
        && MatrixLabels.kindOf(strip.label()) <= 0
        && Stream.of(Hint.ARTICLE, Hint.REMARK, Hint.WORK, Hint.DATA)
            .noneMatch(hint -> hint.isIn(strip.label()));
  }

  private void doubtQuantity(Strip strip, List<Cell> cells) {
    if (!cells.stream().allMatch(cell -> cell.text().equals("1"))) {
      Cure cure = Columns.QUANTITY.cure(strip.name());
      doubt(
          strip,
          "is not used, so each time is that of a whole job. If the times are for one piece, add "
              + cure
              + ".",
          cure);
    }
  }

  /** Where a title says nothing, the numbers may. They stay in the plan. */
  private void doubtUntitledFacts() {
    if (jobs.size() < EVIDENCE || machines.size() < EVIDENCE) {
      return;
    }
    Strip last = jobs.get(jobs.size() - 1);
    if (isSumOf(last, jobs, machines)) {
      doubts.raise(
          Question.NAMES,
          last.place(),
          last.describe()
              + " is planned as a job, but holds the sums of the others. If it is none, remove it.");
    }
    for (Strip strip : machines) {
      if (named.contains(strip) || MatrixLabels.kindOf(strip.label()) < 0) {
        continue;
      }
      boolean counts =
          jobs.size() > EVIDENCE
              && IntStream.range(0, jobs.size())
                  .allMatch(at -> number(strip, jobs.get(at)) == at + 1);
      if (counts
          || jobs.stream().allMatch(job -> number(strip, job) > sum(machines, strip, job) - 1e-6)) {
        Cure cure = Columns.MACHINE.cure(strip.name());
        doubt(
            strip,
            "is planned as a machine, but %s. If it is one, add %s."
                .formatted(
                    counts
                        ? "only counts the jobs"
                        : "has at least the time of all the others together, as a sum or a due date has",
                    cure),
            cure);
      }
    }
  }

  private void doubt(Strip strip, String text, Cure... uses) {
    Cure ignore = Column.ignoring(strip.name());
    List<Cure> cures = new ArrayList<>(List.of(uses));
    cures.add(ignore);
    doubts.raise(
        strip.place(),
        "%s %s If it does not matter, add %s.".formatted(strip.describe(), text, ignore),
        cures.toArray(new Cure[0]));
  }
}
