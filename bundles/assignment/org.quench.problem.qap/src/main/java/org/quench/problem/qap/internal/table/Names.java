package org.quench.problem.qap.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.table.Texts;

/**
 * The facilities or the places. They are put in the order of their names, so that the order of the
 * rows and the form of the tables make no difference.
 */
public final class Names {
  static final int MOST = 2000;

  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");

  /** A name where it stands. */
  record Label(String text, Place place) {
    String quoted() {
      return SafeText.quoted(text);
    }
  }

  private final String noun;
  private final Notes notes;
  private final Map<String, Label> byKey = new LinkedHashMap<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private List<String> sorted = List.of();

  Names(String noun, Notes notes) {
    this.noun = noun;
    this.notes = notes;
  }

  /** What is the same in all ways to write one name. */
  public static String key(String name) {
    return Texts.folded(SafeText.fromCell(name));
  }

  void add(Label label) {
    Label known = byKey.putIfAbsent(key(label.text), label);
    if (byKey.size() > MOST) {
      throw InputException.of(
          Finding.at(
              label.place,
              "with this %s there are more than 2,000, which is the limit.".formatted(noun)));
    } else if (known != null && !spaced(known.text).equals(spaced(label.text))) {
      notes.doubt(
          LayoutOptions.Doubt.NAMES,
          label.place,
          "%s %s is taken for the same as %s. Spell them alike, or rename one if they are two."
              .formatted(noun, label.quoted(), known.quoted()));
    }
  }

  private static String spaced(String text) {
    return text.replaceAll("\\s+", " ");
  }

  boolean has(String name) {
    return byKey.containsKey(key(name));
  }

  /** Its names so far, but for these. */
  List<String> besides(List<Label> labels) {
    Map<String, Label> others = new LinkedHashMap<>(byKey);
    labels.forEach(label -> others.remove(key(label.text)));
    return others.values().stream().map(Label::text).toList();
  }

  /** Ends the adding. Plot 2 comes before plot 10. */
  void sort() {
    Map<String, String> padded = new HashMap<>();
    byKey
        .keySet()
        .forEach(
            key ->
                padded.put(
                    key,
                    DIGITS
                            .matcher(key)
                            .replaceAll(
                                digits -> "0".repeat(18 - digits.group().length()) + digits.group())
                        + "\n"
                        + key));
    sorted =
        byKey.values().stream()
            .map(Label::text)
            .sorted(Comparator.comparing(name -> padded.getOrDefault(key(name), "")))
            .toList();
    sorted.forEach(name -> indices.put(key(name), indices.size()));
  }

  List<String> all() {
    return sorted;
  }

  int count() {
    return sorted.size();
  }

  /** It is -1 for an unknown name. */
  int indexOf(String name) {
    return indices.getOrDefault(key(name), -1);
  }

  /** Where it is first named. */
  Label label(int index) {
    return Objects.requireNonNull(byKey.get(key(sorted.get(index))));
  }

  static boolean areAnyNear(List<String> names) {
    Likeness<String> earlier = new Likeness<>(name -> name, true);
    for (String name : names) {
      if (earlier.near(name).filter(other -> !Likeness.areTwoTrades(name, other)).isPresent()) {
        return true;
      }
      earlier.add(name);
    }
    return false;
  }

  /** Each name that is nearly an earlier one. */
  List<Finding> nearMisses() {
    Likeness<Label> earlier = new Likeness<>(Label::text, true);
    List<Finding> found = new ArrayList<>();
    for (Label label : byKey.values()) {
      earlier
          .near(label.text)
          .filter(other -> !Likeness.areTwoTrades(label.text, other.text))
          .ifPresent(
              other ->
                  found.add(
                      Finding.at(
                          label.place,
                          "%s %s is nearly %s, but counts as another. If they are the same, spell them alike."
                              .formatted(noun, label.quoted(), other.quoted()))));
      earlier.add(label);
    }
    return found;
  }
}
