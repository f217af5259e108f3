package org.quench.analysis.data;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the instance that another tool means, which may write it as {@code data/TA01.txt}. */
final class InstanceNames {
  private static final Pattern FOLDER = Pattern.compile(".*[/\\\\]");
  private static final Pattern ENDING =
      Pattern.compile("(?<=.)\\.[a-z][a-z0-9]{0,5}(\\.(gz|xz|bz2))?$");

  private final Set<String> ours;
  private final Map<String, List<String>> byCase;
  private final Map<String, List<String>> byStem;

  InstanceNames(Collection<String> ours) {
    this.ours = Set.copyOf(ours);
    byCase = ours.stream().collect(Collectors.groupingBy(InstanceNames::folded));
    byStem = ours.stream().collect(Collectors.groupingBy(InstanceNames::stem));
  }

  /** Empty if none fits, or several do. */
  Optional<String> find(String theirs) {
    if (ours.contains(theirs)) {
      return Optional.of(theirs);
    }
    // One of the two may have an ending. With two different ones they are different files.
    return Stream.of(
            byCase.getOrDefault(folded(theirs), List.of()),
            byCase.getOrDefault(stem(theirs), List.of()),
            byStem.getOrDefault(folded(theirs), List.of()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0));
  }

  private static String folded(String name) {
    return FOLDER
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
        .replaceFirst("");
  }

  static String stem(String name) {
    return ENDING.matcher(folded(name)).replaceFirst("");
  }
}
