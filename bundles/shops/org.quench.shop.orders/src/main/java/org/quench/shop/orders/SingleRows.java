package org.quench.shop.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quench.api.component.Place;
import org.quench.shop.draft.Listing;
import org.quench.table.Column;
import org.quench.table.Row;

/** Doubts what single rows say, each kind at its first row. */
final class SingleRows {
  private record Doubt(Question question, String text) {}

  private static final Doubt WITH_NOTHING =
      new Doubt(
          Question.GAPS,
          "the row has no machine and needs nothing, so it only takes time, and at any hour. Fill in one of them.");
  private static final Doubt SUM =
      new Doubt(
          Question.NAMES,
          "the row is taken for a sum, and is not planned. If it is work, give its job another name.");
  private static final Doubt CONFIRMED =
      new Doubt(
          Question.STATUS,
          "what is confirmed is taken for done, and is not planned. If only the order is confirmed, write open.");

  private final Map<Doubt, Place> firsts = new LinkedHashMap<>();
  private final Map<Place, String> sums = new LinkedHashMap<>();
  private final List<Integer> sumRows = new ArrayList<>();

  /** Of any row, which may name a product or needs and yet be taken for a sum. */
  void note(Row row, boolean isTakenForSum) {
    if (isTakenForSum && !row.text(Columns.PRODUCT).equals(row.firstText())) {
      note(SUM, row, Columns.JOB);
    } else if (row.text(Columns.STATUS).equalsIgnoreCase("confirmed")) {
      note(CONFIRMED, row, Columns.STATUS);
    }
  }

  /** Of a row without work that begins like a sum, and so is left out. */
  void noteSum(Row row) {
    sums.put(row.table().place(row.number(), Columns.JOB), row.text(Columns.JOB));
    sumRows.add(row.number());
  }

  void noteWithNothing(Row row) {
    note(WITH_NOTHING, row, row.table().has(Columns.MACHINE) ? Columns.MACHINE : Columns.NEEDS);
  }

  private void note(Doubt doubt, Row row, Column column) {
    firsts.putIfAbsent(doubt, row.table().place(row.number(), column));
  }

  /** A sum may well be a step or the heading of a job that has other rows. */
  void raise(Doubts doubts, Register jobs) {
    sums.forEach(
        (place, job) -> {
          if (!job.isEmpty() && jobs.find(job).isPresent()) {
            firsts.putIfAbsent(SUM, place);
          }
        });
    doubts.assume(
        "sums",
        Listing.ending(Listing.of(sumRows.stream().map(row -> "row " + row)), ": not planned"));
    firsts.forEach((doubt, place) -> doubts.raise(doubt.question, place, doubt.text));
  }
}
