package org.quench.problem.jobshop.internal.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.quench.io.SafeText;

/** Finds the job or the machine that a cell names. */
final class LabelIndex {
  static final int UNKNOWN = -1;

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  LabelIndex(int count, IntFunction<Object> labels) {
    for (int index = 0; index < count; index++) {
      Object label = labels.apply(index);
      exact.put(ScheduleCsv.cell(label), index);
      loose.merge(looseForms(label.toString()).get(0), index, (one, other) -> UNKNOWN);
    }
  }

  int indexOf(String cell) {
    Integer index = exact.get(cell);
    return index != null
        ? index
        : looseForms(SafeText.fromCell(cell)).stream()
            .filter(loose::containsKey)
            .mapToInt(form -> loose.getOrDefault(form, UNKNOWN))
            .findFirst()
            .orElse(UNKNOWN);
  }

  /** What is left when a spreadsheet has made 7 of 007, or a person has changed the case. */
  private static List<String> looseForms(String label) {
    long[] numbers = WholeNumbers.readings(label.strip());
    return numbers.length > 0
        ? Arrays.stream(numbers).mapToObj(Long::toString).toList()
        : List.of(label.strip().toLowerCase(Locale.ROOT));
  }
}
