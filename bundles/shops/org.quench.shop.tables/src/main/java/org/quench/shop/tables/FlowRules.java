package org.quench.shop.tables;

import java.util.function.Function;
import java.util.function.Predicate;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.shop.draft.Draft;
import org.quench.shop.draft.Step;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.OrderBook;
import org.quench.table.Column;
import org.quench.table.Mistakes;

/** Refuses, each at its place, what a shop's tables say and a flow shop cannot keep. */
record FlowRules(ShopTables tables, OrderBook book, Draft draft, Mistakes mistakes) {

  /** Throws for a shop that is not plain. */
  void refuse() {
    first(
        step -> step.ways().size() > 1,
        step -> step.ways().get(1).row().placeOfDuration(),
        "a choice of machines");
    first(
        step -> step.order().release() > 0,
        step -> placeOf(step, Columns.RELEASE),
        "a release after the start");
    first(step -> step.cooling() > 0, FlowRules::placeOf, "a wait");
    first(
        step -> !step.after().isEmpty(),
        step -> step.after().get(0).place(),
        "a job that waits for another");
    first(
        step -> step.pin().isPresent(), step -> step.pin().orElseThrow().place(), "a fixed start");
    first(
        step -> !step.ways().get(0).needs().items().isEmpty(),
        step -> step.ways().get(0).row().placeOfNeeds(),
        "a need of people or tools");
    tables.sides.forEach(
        found -> refuse(found.table().sheet().place(), "a table of " + found.side().word()));
    if (mistakes.isEmpty()) {
      refuse(draft.file(), "a rule beside routes and times");
    }
    mistakes.throwIfAny();
  }

  private void first(Predicate<Step> breaks, Function<Step, Place> place, String rule) {
    draft.steps().stream()
        .filter(breaks)
        .findFirst()
        .ifPresent(step -> refuse(place.apply(step), rule));
  }

  private void refuse(Place place, String rule) {
    mistakes.add(
        Finding.at(
            place,
            "a flow shop cannot keep " + rule + ". Take it out, or use --problem jobshop.",
            new Cure("problem", "jobshop")));
  }

  static Place placeOf(Step step) {
    return step.ways().get(0).row().placeOfDuration().inColumn(0);
  }

  private Place placeOf(Step step, Column column) {
    int row = book.orders.jobNames.find(step.order().label().toString()).orElseThrow().firstRow();
    return book.orders.table.place(row, column);
  }
}
