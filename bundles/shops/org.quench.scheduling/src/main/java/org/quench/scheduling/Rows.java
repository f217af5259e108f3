package org.quench.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quench.api.problem.CleanTable;

/** A table that grows, and knows what each of its rows is about. */
final class Rows {
  /** The number of the row below the titles. */
  private static final int FIRST = 2;

  final String kind;
  final List<String> titles;
  private final List<List<Object>> rows = new ArrayList<>();
  private final List<String> subjects = new ArrayList<>();

  /** The kind is that of a {@link CleanTable}. */
  Rows(String kind, List<String> titles) {
    this.kind = kind;
    this.titles = titles;
  }

  void add(String subject, List<Object> cells) {
    subjects.add(subject);
    rows.add(cells);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Of the row that a spreadsheet gives this number. */
  Optional<String> subject(int row) {
    return row >= FIRST && row - FIRST < subjects.size()
        ? Optional.of(subjects.get(row - FIRST))
        : Optional.empty();
  }

  CleanTable table() {
    return new CleanTable(kind, titles, rows);
  }
}
