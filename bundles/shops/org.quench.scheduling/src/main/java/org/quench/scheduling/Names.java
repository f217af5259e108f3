package org.quench.scheduling;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.table.Texts;

/** Admits only names that a table keeps as they are, and apart from each other. */
final class Names {
  private static final Pattern UNSEEN = Pattern.compile("^ | $|  |[\\p{C}\\p{Z}&&[^ ]]");
  private static final Pattern NUMBERED = Pattern.compile("(.*\\S) ?# ?[0-9]+");
  private static final Set<String> NOTHING = Set.of("none", "n/a");

  private final Map<String, String> taken = new HashMap<>();
  private final Map<String, String> numberedByKind = new HashMap<>();

  String add(String kind, String name) {
    String key = Texts.nameKey(name);
    if (Texts.letters(name).isEmpty() || NOTHING.contains(key)) {
      throw refusal(kind, name, "a table would take it for an empty cell");
    } else if (UNSEEN.matcher(name).find()) {
      throw refusal(kind, name, "it has stray spaces or invisible characters");
    }
    String other = taken.putIfAbsent(key, name);
    if (other != null) {
      throw refusal(kind, name, SafeText.quoted(other) + " is there already");
    }
    return name;
  }

  /** A schedule calls the second of several lathes {@code Lathe #2}. */
  String addAsset(String kind, String name) {
    Optional<String> stem = kindOf(name).map(Texts::nameKey);
    String other =
        stem.filter(taken::containsKey).isPresent()
            ? taken.get(stem.get())
            : numberedByKind.get(Texts.nameKey(name));
    if (other != null) {
      throw refusal(kind, name, "a schedule could not tell it from " + SafeText.quoted(other));
    }
    add(kind, name);
    stem.ifPresent(key -> numberedByKind.put(key, name));
    return name;
  }

  /** {@code Lathe} of {@code Lathe #2}. */
  static Optional<String> kindOf(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return numbered.matches() ? Optional.of(name.substring(0, numbered.end(1))) : Optional.empty();
  }

  boolean has(String name) {
    return taken.containsKey(Texts.nameKey(name));
  }

  private static InputException refusal(String kind, String name, String reason) {
    return new InputException(
        "%s cannot name a %s: %s. Choose another name."
            .formatted(SafeText.quoted(name), kind, reason));
  }
}
