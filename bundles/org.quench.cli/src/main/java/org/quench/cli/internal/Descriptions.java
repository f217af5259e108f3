package org.quench.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Parameter;
import org.quench.api.component.ValueParameter;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Setup;

/** A component's declaration as text and as JSON. */
final class Descriptions {
  static final String AUTO_HELP = "The problem's own choice for the instance, on every core.";

  private Descriptions() {}

  static Map<String, Object> of(IProvider provider) {
    Map<String, Object> json =
        entry(
            provider.name(), provider.kind(), provider.declaration().help(), provider.spaceName());
    json.put(
        "parameters", provider.declaration().parameters().stream().map(Descriptions::of).toList());
    json.put("bundle", provider.bundle());
    json.put("version", provider.version());
    provider.dropIn().ifPresent(file -> json.put("dropIn", file.toString()));
    return json;
  }

  static Map<String, Object> ofAuto() {
    Map<String, Object> json = entry(Setup.AUTO, Kind.ALGORITHM, AUTO_HELP, "any");
    json.put("parameters", List.of());
    return json;
  }

  private static Map<String, Object> entry(String name, Kind kind, String help, String space) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", name);
    json.put("kind", kind.label());
    json.put("help", help);
    json.put("space", space);
    return json;
  }

  private static Map<String, Object> of(Parameter parameter) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", parameter.name());
    json.put("help", parameter.help());
    json.put("range", range(parameter));
    json.put("default", byDefault(parameter));
    return json;
  }

  static String range(Parameter parameter) {
    if (parameter instanceof ComponentParameter<?> slot) {
      return Kind.of(slot.type()).labelWithArticle() + (slot.isOptional() ? ", or none" : "");
    }
    return ((ValueParameter) parameter).range();
  }

  /** Empty if the problem chooses. */
  static Optional<String> byDefault(Parameter parameter) {
    return parameter instanceof ComponentParameter<?> slot
        ? slot.byDefault()
        : Optional.of(((ValueParameter) parameter).text());
  }
}
