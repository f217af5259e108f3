package org.quench.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.InputException;
import org.quench.dropins.internal.NewFiles;
import org.quench.dropins.internal.Templates;
import org.quench.io.SafeText;
import org.quench.launcher.Setup;

/** Writes a working component for its author to change. It never overwrites a file. */
public final class Starter {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,59}");

  private final Template template;
  private final String name;
  private final Map<String, String> values;

  /**
   * A starter for the component that setups will call {@code name}.
   *
   * @throws InputException if a component cannot have that name
   */
  public Starter(Template template, String name) {
    if (!NAME.matcher(name).matches()
        || name.equals(Setup.AUTO)
        || name.equals(ComponentParameter.NONE)) {
      throw new InputException(
          SafeText.quoted(name)
              + " cannot name a component. Use up to 60 of A-Z, a-z, 0-9, - and _, and neither"
              + " auto nor none.");
    }
    this.template = template;
    this.name = name;
    String type = className();
    values = Map.of("name", name, "Class", type, "package", "custom." + packageName(type));
  }

  /** The arguments of a command that runs the component. */
  public String example() {
    return switch (template) {
      case OPERATOR -> "solve ta01 --algorithm \"sa(unary=" + name + ")\" --time 2s";
      case ALGORITHM -> "solve ta01 --algorithm " + name + " --time 2s";
      case FUNCTION -> "solve \"" + name + "(n=4)\" --time 2s";
      case PROBLEM -> "solve " + name + "-demo --time 2s";
    };
  }

  /** Writes a single Java file into the folder, and returns it. */
  public Path writeDropIn(Path folder) throws IOException {
    Path file = fileIn(folder);
    NewFiles.write(Map.of(file, Templates.fill(template + ".java", values, false).getBytes(UTF_8)));
    return file;
  }

  /** A Maven project of the same component. */
  public MavenProject project() {
    byte[] source = Templates.fill(template + ".java", values, true).getBytes(UTF_8);
    String type = value("Class");
    return new MavenProject(name, value("package"), type, source, List.of(type), List.of());
  }

  /** Where {@link #writeDropIn} writes. */
  public Path fileIn(Path folder) {
    return folder.resolve(value("Class") + ".java");
  }

  private String value(String key) {
    return String.valueOf(values.get(key));
  }

  /** The name in camel case, with its kind added if it is no identifier or the template uses it. */
  private String className() {
    String plain = camelCase(name);
    String kind = camelCase(template.toString());
    if (Character.isDigit(plain.charAt(0))) {
      return kind + plain;
    }
    return Templates.mentions(template, plain) ? "My" + plain + kind : plain;
  }

  private String packageName(String type) {
    String lower = type.toLowerCase(Locale.ROOT);
    return SourceVersion.isName(lower) ? lower : lower + template;
  }

  private static String camelCase(String words) {
    return Pattern.compile("(?:^|[-_]+)(.?)")
        .matcher(words)
        .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
  }
}
