package org.quench.report.internal.pdf;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/**
 * The properties that an element has or inherits.
 *
 * @param opacity the product of its own and those of the groups around it
 */
record Style(Map<String, String> properties, float opacity) {
  static final Style INITIAL =
      new Style(
          Map.ofEntries(
              Map.entry("fill", "#000"),
              Map.entry("fill-opacity", "1"),
              Map.entry("fill-rule", "nonzero"),
              Map.entry("stroke", "none"),
              Map.entry("stroke-opacity", "1"),
              Map.entry("stroke-width", "1"),
              Map.entry("stroke-dasharray", "none"),
              Map.entry("stroke-linecap", "butt"),
              Map.entry("stroke-linejoin", "miter"),
              Map.entry("font-size", "16"),
              Map.entry("font-weight", "normal"),
              Map.entry("text-anchor", "start"),
              Map.entry("dominant-baseline", "auto")),
          1);

  private static final Pattern UNKNOWN =
      Pattern.compile("style|clip-path|mask|filter|display|visibility|marker.*");

  Style of(Element element) throws UnprintableException {
    Map<String, String> own = new HashMap<>(properties);
    float ownOpacity = opacity;
    NamedNodeMap attributes = element.getAttributes();
    for (int index = 0; index < attributes.getLength(); index++) {
      String name = attributes.item(index).getNodeName();
      String value = element.getAttribute(name).strip();
      if (own.containsKey(name)) {
        own.put(name, value);
      } else if (name.equals("opacity")) {
        ownOpacity *= Float.parseFloat(value);
      } else if (UNKNOWN.matcher(name).matches()) {
        throw new UnprintableException("the attribute " + name);
      }
    }
    return new Style(own, ownOpacity);
  }

  String text(String name) {
    return properties.getOrDefault(name, "");
  }

  float number(String name) {
    return Float.parseFloat(text(name).replace("px", ""));
  }

  boolean fills() {
    return !text("fill").equals("none");
  }

  boolean strokes() {
    return !text("stroke").equals("none") && number("stroke-width") > 0;
  }
}
