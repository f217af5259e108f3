package org.quench.shop.chart;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quench.shop.model.Resources;

/**
 * The interactive chart's style sheet and modules. A server offers them in one folder, and its page
 * links {@code chart.css} and imports {@code chart.js}.
 */
public final class ChartFiles {
  private static final Pattern NAME = Pattern.compile("[a-z]+\\.(js|css)");

  /** It begins with plain text and not with ^, so that the search can skip most of a module. */
  private static final Pattern IMPORT = Pattern.compile("\nimport \\{[^}]*} from \"\\./(.+)\";\r?");

  private ChartFiles() {}

  /** Empty if there is no file of that name. */
  public static Optional<String> text(String name) {
    return NAME.matcher(name).matches() && ChartFiles.class.getResource("web/" + name) != null
        ? Optional.of(Resources.text(ChartFiles.class, "web/" + name))
        : Optional.empty();
  }

  /**
   * A module after all that it imports, as one script, since a page from a disk may import nothing.
   * So no two modules may use the same name at their top level.
   */
  static String joined(String name) {
    Map<String, String> modules = new LinkedHashMap<>();
    collect(name, modules);
    return String.join("\n", modules.values());
  }

  private static void collect(String name, Map<String, String> modules) {
    if (!modules.containsKey(name)) {
      String text = "\n" + text(name).orElseThrow();
      IMPORT.matcher(text).results().forEach(found -> collect(found.group(1), modules));
      modules.put(
          name, IMPORT.matcher(text).replaceAll("").replace("\nexport ", "\n").substring(1));
    }
  }
}
