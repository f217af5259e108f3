package org.quench.problem.jobshop.internal.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.quench.io.SafeText;

/** Finds the job or the machine that a cell names. */
final class LabelIndex {
  static final int UNKNOWN = -1;

  private final WholeNumbers numbers;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  LabelIndex(int count, IntFunction<Object> labels, WholeNumbers numbers) {
    this.numbers = numbers;
    for (int index = 0; index < count; index++) {
      Object label = labels.apply(index);
      exact.put(ScheduleCsv.cell(label), index);
      loose.merge(loosely(label.toString()), index, (one, other) -> UNKNOWN);
    }
  }

  int indexOf(String cell) {
    int index = exact.getOrDefault(cell, UNKNOWN);
    return index != UNKNOWN ? index : loose.getOrDefault(loosely(SafeText.fromCell(cell)), UNKNOWN);
  }

  /** What is left when a spreadsheet has made 7 of 007, or a person has changed the case. */
  private String loosely(String label) {
    OptionalLong number = numbers.read(label.strip());
    return number.isPresent()
        ? Long.toString(number.getAsLong())
        : label.strip().toLowerCase(Locale.ROOT);
  }
}
