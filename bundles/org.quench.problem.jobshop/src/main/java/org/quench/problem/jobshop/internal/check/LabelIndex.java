package org.quench.problem.jobshop.internal.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.quench.io.SafeText;

/** Finds the job or the machine that a cell names. */
final class LabelIndex {
  static final int UNKNOWN = -1;

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  LabelIndex(int count, IntFunction<Object> label) {
    for (int index = 0; index < count; index++) {
      String text = label.apply(index).toString();
      exact.put(ScheduleCsv.cell(label.apply(index)), index);
      loose.merge(loosely(text), index, (one, other) -> UNKNOWN);
    }
  }

  int indexOf(String cell) {
    int index = exact.getOrDefault(cell, UNKNOWN);
    return index != UNKNOWN ? index : loose.getOrDefault(loosely(SafeText.fromCell(cell)), UNKNOWN);
  }

  /** What is left when a spreadsheet has made 7 of 007, or a person has changed the case. */
  private static String loosely(String label) {
    long[] numbers = WholeNumbers.readings(label.strip());
    return numbers.length > 0 ? Long.toString(numbers[0]) : label.strip().toLowerCase(Locale.ROOT);
  }
}
