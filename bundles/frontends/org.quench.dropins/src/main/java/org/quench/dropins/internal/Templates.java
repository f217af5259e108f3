package org.quench.dropins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.quench.dropins.Template;

/** The texts of new components. A line that starts with {@code +} is for projects alone. */
public final class Templates {
  private Templates() {}

  /** The template, with each {@code {{key}}} replaced. */
  public static String fill(String template, Map<String, String> values, boolean forProject) {
    String text = read(template).replaceAll(forProject ? "(?m)^\\+" : "(?m)^\\+.*\\R", "");
    for (Map.Entry<String, String> value : values.entrySet()) {
      text = text.replace("{{" + value.getKey() + "}}", value.getValue());
    }
    return text;
  }

  /** Whether a class of this name would hide one that the template needs. */
  public static boolean mentions(Template template, String type) {
    String code =
        (read(template + ".java") + read("test.java"))
            .replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*|\"[^\"\\n]*\"", "");
    return Pattern.compile("(?<![\\w{])" + type + "\\b").matcher(code).find();
  }

  private static String read(String template) {
    try (InputStream text =
        Templates.class.getResourceAsStream("/templates/" + template + ".txt")) {
      return new String(Objects.requireNonNull(text, template).readAllBytes(), UTF_8);
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }
}
