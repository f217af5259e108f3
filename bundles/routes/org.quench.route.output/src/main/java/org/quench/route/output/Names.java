package org.quench.route.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quench.io.SafeText;
import org.quench.table.Texts;

/** Finds a name again after a person has typed it or a spreadsheet has saved it. */
final class Names {
  private static final int SEVERAL = -1;
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  Names(List<String> names) {
    for (int index = 0; index < names.size(); index++) {
      exact.putIfAbsent(names.get(index), index);
      loose.merge(key(names.get(index)), index, (one, other) -> SEVERAL);
    }
  }

  /** Its index. Empty if none is called so, or if it could be several. */
  Optional<Integer> find(String written) {
    String name = exact.containsKey(written) ? written : SafeText.fromCell(written);
    Integer index = exact.containsKey(name) ? exact.get(name) : loose.get(key(name));
    return index == null || index == SEVERAL ? Optional.empty() : Optional.of(index);
  }

  private static String key(String name) {
    String folded = Texts.folded(name).strip();
    return folded.startsWith("0") ? LEADING_ZEROS.matcher(folded).replaceFirst("") : folded;
  }
}
