package org.quench.report.internal.pdf;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.quench.io.SafeText;

/** Sets a page's colours, opacities and strokes from a style. */
final class Ink {
  private static final Map<String, String> NAMED =
      Map.of(
          "black", "#000", "white", "#fff", "red", "#f00", "green", "#008000", "blue", "#00f",
          "yellow", "#ff0", "orange", "#ffa500", "gray", "#808080", "grey", "#808080", "silver",
          "#c0c0c0");
  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}){1,2}");
  private static final List<String> CAPS = List.of("butt", "round", "square");
  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  private final PDPageContentStream content;
  private final Map<List<Float>, PDExtendedGraphicsState> opacities = new HashMap<>();

  Ink(PDPageContentStream content) {
    this.content = content;
  }

  void take(Style style) throws IOException {
    if (style.fills()) {
      float[] fill = colour(style.text("fill"));
      content.setNonStrokingColor(fill[0], fill[1], fill[2]);
    }
    if (style.strokes()) {
      stroke(style.text("stroke"), style.number("stroke-width"));
      content.setLineCapStyle(CAPS.indexOf(style.text("stroke-linecap")));
      content.setLineJoinStyle(JOINS.indexOf(style.text("stroke-linejoin")));
      if (!style.text("stroke-dasharray").equals("none")) {
        content.setLineDashPattern(PathData.numbers(style.text("stroke-dasharray")), 0);
      }
    }
    float ofFill = style.opacity() * style.number("fill-opacity");
    float ofStroke = style.opacity() * style.number("stroke-opacity");
    if (ofFill < 1 || ofStroke < 1) {
      content.setGraphicsStateParameters(
          opacities.computeIfAbsent(
              List.of(ofFill, ofStroke),
              both -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(ofFill);
                state.setStrokingAlphaConstant(ofStroke);
                return state;
              }));
    }
  }

  void stroke(String colour, float width) throws IOException {
    float[] stroke = colour(colour);
    content.setStrokingColor(stroke[0], stroke[1], stroke[2]);
    content.setLineWidth(width);
  }

  private static float[] colour(String written) throws UnprintableException {
    String hex = NAMED.getOrDefault(written, written);
    if (!HEX.matcher(hex).matches()) {
      throw new UnprintableException("the colour " + SafeText.quoted(written));
    }
    int digits = hex.length() / 3;
    float[] parts = new float[3];
    for (int part = 0; part < parts.length; part++) {
      parts[part] =
          Integer.parseInt(hex, 1 + part * digits, 1 + (part + 1) * digits, 16)
              / (digits == 1 ? 15f : 255f);
    }
    return parts;
  }
}
