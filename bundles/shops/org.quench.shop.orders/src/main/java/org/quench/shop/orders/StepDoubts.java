package org.quench.shop.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.io.Likeness;
import org.quench.table.Cell;
import org.quench.table.Numbers;
import org.quench.table.State;
import org.quench.table.Table;

/** Doubts the order of a job's rows, and which of them are alternatives. */
public record StepDoubts(Orders orders, Carried carried, Doubts doubts) {
  private static final int USUAL_GAP = 10;
  private static final Pattern RANK =
      Pattern.compile(
          "(?i)primary|secondary|main|preferred|standard|default|backup|fallback|alt(\\.|ern\\p{L}+)?");

  /** Whether each job has one step alone, although some have several rows. */
  private boolean neverChanges() {
    return orders.jobs.stream().anyMatch(StepDoubts::hasSeveralRows)
        && orders.lines().noneMatch(line -> line.step().isEmpty())
        && orders.jobs.stream()
            .allMatch(
                job -> job.lines.stream().map(line -> line.step().text()).distinct().count() <= 1)
        && !orders.table.isSettled(Columns.OPERATION);
  }

  private static boolean hasSeveralRows(Job job) {
    return !job.lines.isEmpty()
        && job.lines.get(0).row() != job.lines.get(job.lines.size() - 1).row();
  }

  /** Where the real steps stand, if the column that was taken for them never changes. */
  public Optional<Integer> replacement() {
    if (!neverChanges()) {
      return Optional.empty();
    }
    return orders
        .leftOver()
        .boxed()
        .filter(index -> changesInAJob(index) && (isTitledAsSteps(index) || goesInTens(index)))
        .min(Comparator.comparing(index -> !isTitledAsSteps(index)));
  }

  /** Says that the {@link #replacement} was taken: as a doubt, if only its numbers spoke for it. */
  public void explain(int index, Doubts account) {
    Table table = orders.table;
    int constant = table.indexOf(orders.step);
    String text =
        "%s never changes within a job, so %s is taken for the steps"
            .formatted(Doubts.title(table, constant), Doubts.title(table, index));
    Cure taken = Columns.OPERATION.cure(table.nameOf(index));
    Cure other = Columns.OPERATION.cure(table.nameOf(constant));
    if (isTitledAsSteps(index)) {
      account.assume("steps", text);
    } else {
      account.raise(
          table.placeOfTitle(index),
          "%s. Confirm it with %s, or add %s if a job's rows are alternatives."
              .formatted(text, taken, other),
          taken,
          other);
    }
  }

  private boolean isTitledAsSteps(int index) {
    String title = orders.table.titles().get(index);
    return Hint.STEP.isIn(title)
        && Stream.of(Hint.TIME, Hint.QUANTITY, Hint.DATA, Hint.REMARK, Hint.STATUS)
            .noneMatch(hint -> hint.isIn(title));
  }

  private List<Long> numbers(Job job, int index) {
    return job.lines.stream()
        .map(line -> carried.cell(job, line, index).text())
        .map(text -> Numbers.isDigits(text) ? Long.parseLong(text) : -1L)
        .toList();
  }

  /** Whether it holds whole numbers alone, and not the same in all rows of each job. */
  private boolean changesInAJob(int index) {
    boolean changes = false;
    for (Job job : orders.jobs) {
      long previous = -1;
      for (Line line : job.lines) {
        String text = carried.cell(job, line, index).text();
        if (!Numbers.isDigits(text)) {
          return false;
        }
        long number = Long.parseLong(text);
        changes |= previous >= 0 && number != previous;
        previous = number;
      }
    }
    return changes;
  }

  private boolean goesInTens(int index) {
    return !isTitledOtherwise(index) && countsBy(index, USUAL_GAP);
  }

  private boolean isTitledOtherwise(int index) {
    String title = orders.table.titles().get(index);
    return Stream.of(Hint.TIME, Hint.SETUP, Hint.QUANTITY, Hint.DATA, Hint.PRIORITY)
        .anyMatch(hint -> hint.isIn(title));
  }

  private boolean countsBy(int index, long gap) {
    return orders.jobs.stream()
        .map(job -> numbers(job, index).stream().distinct().sorted().toList())
        .allMatch(all -> IntStream.range(0, all.size()).allMatch(i -> all.get(i) == (i + 1) * gap));
  }

  /** Whether the column there numbers the steps of each job. */
  boolean numbersSteps(int index) {
    return changesInAJob(index)
        && (isTitledAsSteps(index)
            || goesInTens(index)
            || !isTitledOtherwise(index) && countsBy(index, 1));
  }

  public void check(List<Operation> operations) {
    Table table = orders.table;
    boolean isDoubted = checkAlternatives(operations);
    if (!isDoubted && neverChanges()) {
      Cure none = Columns.OPERATION.cure("");
      doubts.raise(
          Question.ALTERNATIVES,
          table.placeOfTitle(table.indexOf(orders.step)),
          "%s never changes within a job, so its rows are alternatives and only one of them is planned. If they follow each other, number them, or add %s."
              .formatted(Doubts.title(table, table.indexOf(orders.step)), none),
          none);
    }
    if (!table.isSettled(Columns.OPERATION)) {
      orders.leftOver().filter(this::numbersSteps).forEach(index -> checkOrder(index, operations));
    }
  }

  /** Another column of steps must not put a job's operations in another order. */
  private void checkOrder(int index, List<Operation> operations) {
    Table table = orders.table;
    boolean hasSteps = table.has(orders.step);
    if (hasSteps && !isTitledAsSteps(index)) {
      return;
    }
    for (int at = 1; at < operations.size(); at++) {
      Operation before = operations.get(at - 1);
      Operation next = operations.get(at);
      long rise = number(next, index) - number(before, index);
      if (before.job() == next.job() && (rise < 0 || rise == 0 && !hasSteps)) {
        Cure cure = Columns.OPERATION.cure(table.nameOf(index));
        doubts.unused(
            table,
            index,
            "looks like steps, and does not put row %s after row %s as the plan does. To follow it, add %s."
                .formatted(next.options().get(0).row(), before.options().get(0).row(), cure),
            cure);
        return;
      }
    }
  }

  private long number(Operation operation, int index) {
    return Long.parseLong(carried.cell(operation.job(), operation.options().get(0), index).text());
  }

  private boolean checkAlternatives(List<Operation> operations) {
    List<Operation> choices =
        operations.stream().filter(each -> each.options().size() > 1).toList();
    List<String> titles = orders.table.titles();
    List<Integer> telling =
        orders
            .leftOver()
            .boxed()
            .sorted(
                Comparator.comparing(
                    index -> !isTitledAsSteps(index) && !Hint.WORK.isIn(titles.get(index))))
            .toList();
    for (int index : choices.isEmpty() ? List.<Integer>of() : telling) {
      if (!namesTheWork(index)) {
        continue;
      }
      for (Operation operation : choices) {
        Line first = operation.options().get(0);
        Function<Line, Cell> cell = line -> carried.cell(operation.job(), line, index);
        for (Line other : operation.options()) {
          if (differ(work(cell.apply(first), first), work(cell.apply(other), other))) {
            raiseDifferent(operation, other, cell.apply(first), cell.apply(other), index);
            return true;
          }
        }
      }
    }
    return false;
  }

  /** By its title, or because it holds texts that are no remarks. */
  private boolean namesTheWork(int index) {
    String title = orders.table.titles().get(index);
    if (Hint.REMARK.isIn(title) || Hint.STATUS.isIn(title) || Hint.DATA.isIn(title)) {
      return false;
    }
    return isTitledAsSteps(index)
        || Hint.ARTICLE.isIn(title)
        || orders.table.rivals(Columns.JOB).contains(index)
        || Hint.WORK.isIn(title)
        || carried.cells(index).allMatch(cell -> cell.isEmpty() || isWords(cell.text()));
  }

  private static boolean isWords(String text) {
    return State.of(text).isEmpty()
        && !RANK.matcher(text).matches()
        && 2 * text.chars().filter(Character::isLetter).count() > text.length();
  }

  /** Without the machine's name, since "Mill on M1" and "Mill on M2" are the same work. */
  private static List<String> work(Cell cell, Line line) {
    List<String> words = new ArrayList<>(Likeness.tokens(cell.text()));
    List<String> machine = Likeness.tokens(line.machine().label());
    int at = Collections.indexOfSubList(words, machine);
    if (at >= 0 && words.size() > machine.size()) {
      words.subList(at, at + machine.size()).clear();
    }
    return words;
  }

  private static boolean differ(List<String> a, List<String> b) {
    return !a.containsAll(b) && !b.containsAll(a);
  }

  private void raiseDifferent(Operation operation, Line other, Cell one, Cell another, int index) {
    boolean areSteps = numbersSteps(index);
    Cure cure = Columns.OPERATION.cure(areSteps ? orders.table.nameOf(index) : "");
    doubts.raise(
        Question.ALTERNATIVES,
        orders.table.place(other.row()).inColumn(index + 1),
        "%s and %s of row %s are both %s, so they are alternatives and only one is planned. If both are needed, give each its own number, or add %s to follow %s."
            .formatted(
                another.quoted(),
                one.quoted(),
                operation.options().get(0).row(),
                operation.describe(),
                cure,
                areSteps ? "that column" : "the rows' order"),
        cure);
  }
}
