package org.quench.shop.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Line;
import org.quench.shop.orders.OrderBook;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Register;

/** Doubts families that change over for free, because no set-up names them. */
record FamilyDoubts(OrderBook book, Register families, Pairs pairs, Doubts doubts) {
  private static final Pattern WILDCARD =
      Pattern.compile("(?i).*\\*.*|any|all|others?|default|alle");

  void check() {
    pairs.unused().entrySet().stream()
        .filter(entry -> WILDCARD.matcher(entry.getKey()).matches())
        .findFirst()
        .ifPresent(
            entry ->
                doubts.raise(
                    Question.GAPS,
                    entry.getValue(),
                    "%s is taken for a family's name, which no order has. If it stands for several, write a row for each pair."
                        .formatted(SafeText.quoted(entry.getKey()))));
    checkSlips();
    Register inSetups = new Register();
    pairs.named().stream()
        .map(Register.Name::label)
        .sorted()
        .forEach(name -> inSetups.add(name, 0));
    pairs.unused().keySet().forEach(name -> inSetups.add(name, 0));
    Likeness<Register.Name> likeness = Likeness.of(inSetups.names(), Register.Name::label);
    Map<Register.Name, Set<Register.Name>> byMachine = new HashMap<>();
    forEachLine(
        (line, family) ->
            byMachine.computeIfAbsent(line.machine(), any -> new HashSet<>()).add(family));
    Set<Register.Name> seen = new HashSet<>(pairs.named());
    forEachLine(
        (line, family) -> {
          boolean changesOver =
              line.machine() != Register.NOBODY
                  && pairs.hasSetups(line.machine().index)
                  && byMachine.getOrDefault(line.machine(), Set.of()).size() > 1;
          if (changesOver && seen.add(family)) {
            raise(line, family.label(), likeness);
          }
        });
  }

  /** A slip in the side table loses the set-up of its row. */
  private void checkSlips() {
    Likeness<Register.Name> known =
        Likeness.of(
            families.names().stream().filter(pairs.named()::contains).toList(),
            Register.Name::label);
    pairs
        .unused()
        .forEach(
            (name, place) ->
                (pairs.repeats(name) ? known.respelt(name) : known.near(name))
                    .ifPresent(
                        near ->
                            doubts.raise(
                                Question.NAMES,
                                place,
                                "no order has the family %s, so this set-up is left out. Did you mean %s?"
                                    .formatted(
                                        SafeText.quoted(name), SafeText.line(near.label())))));
  }

  private void forEachLine(BiConsumer<Line, Register.Name> action) {
    book.forEachFamily((line, family) -> action.accept(line, families.find(family).orElseThrow()));
  }

  private void raise(Line line, String family, Likeness<Register.Name> likeness) {
    Orders orders = book.steps;
    boolean isJob = line.family().isEmpty() && orders.jobNames.find(family).isPresent();
    doubts.raise(
        Question.GAPS,
        orders.table.place(
            line.row(), orders.table.has(Columns.FAMILY) ? Columns.FAMILY : Columns.JOB),
        (isJob
                    ? (book.hasRoutings() ? "product" : "job") + " %s has no family and no set-ups"
                    : "family %s has no set-ups")
                .formatted(SafeText.quoted(family))
            + ", so changing to it or from it takes no time."
            + likeness
                .near(family)
                .map(name -> " Did you mean " + SafeText.line(name.label()) + "?")
                .orElse(" Add its set-ups, with 0 where it needs none."));
  }
}
