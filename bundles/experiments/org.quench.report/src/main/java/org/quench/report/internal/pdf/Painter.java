package org.quench.report.internal.pdf;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;
import org.quench.io.SafeText;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Paints the elements of an SVG drawing on a page whose units are the drawing's. */
final class Painter {
  private static final Pattern TRANSFORM = Pattern.compile("(\\w+)\\s*\\(([^)]*)\\)");
  private static final Set<String> UNSEEN = Set.of("title", "desc", "metadata", "script", "defs");

  /** How far the control points of a quarter circle lie from its ends, in radii. */
  private static final float QUARTER = 0.5523f;

  private final PDPageContentStream content;
  private final Ink ink;
  private final Lettering lettering;
  private final float[] size;

  Painter(PDPageContentStream content, Ink ink, Lettering lettering, float[] size) {
    this.content = content;
    this.ink = ink;
    this.lettering = lettering;
    this.size = size;
  }

  /** The width and the height. */
  static float[] sizeOf(Element root) throws UnprintableException {
    float[] box = PathData.numbers(root.getAttribute("viewBox"));
    float[] size =
        box.length == 4
            ? new float[] {box[2], box[3]}
            : PathData.numbers(root.getAttribute("width") + " " + root.getAttribute("height"));
    if (size.length != 2 || !(size[0] > 0 && size[1] > 0)) {
      throw new UnprintableException("no size");
    }
    return size;
  }

  void paint(Element element, Style outer) throws IOException {
    String name = element.getTagName();
    if (UNSEEN.contains(name)) {
      return;
    }
    Style style = outer.of(element);
    content.saveGraphicsState();
    for (Matcher step = TRANSFORM.matcher(element.getAttribute("transform")); step.find(); ) {
      content.transform(matrix(step.group(1), PathData.numbers(step.group(2))));
    }
    switch (name) {
      case "svg", "g", "a" -> paintGroup(element, style);
      case "text" -> lettering.write(element, style, across(element, "x"), down(element, "y"));
      default -> paintShape(element, style);
    }
    content.restoreGraphicsState();
  }

  private void paintGroup(Element group, Style style) throws IOException {
    if (group.getTagName().equals("svg")) {
      float[] box = PathData.numbers(group.getAttribute("viewBox"));
      boolean isNested = group.getParentNode() instanceof Element;
      content.transform(Matrix.getTranslateInstance(across(group, "x"), down(group, "y")));
      if (box.length == 4) {
        float scale = isNested && group.hasAttribute("width") ? across(group, "width") / box[2] : 1;
        content.transform(new Matrix(scale, 0, 0, scale, -box[0] * scale, -box[1] * scale));
      }
    }
    for (Node child = group.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        paint(inner, style);
      }
    }
  }

  private static Matrix matrix(String kind, float[] by) throws UnprintableException {
    return switch (kind + by.length) {
      case "translate1" -> Matrix.getTranslateInstance(by[0], 0);
      case "translate2" -> Matrix.getTranslateInstance(by[0], by[1]);
      case "scale1", "scale2" -> Matrix.getScaleInstance(by[0], by[by.length - 1]);
      case "rotate1" -> Matrix.getRotateInstance(Math.toRadians(by[0]), 0, 0);
      case "rotate3" ->
          Matrix.getTranslateInstance(-by[1], -by[2])
              .multiply(Matrix.getRotateInstance(Math.toRadians(by[0]), by[1], by[2]));
      case "matrix6" -> new Matrix(by[0], by[1], by[2], by[3], by[4], by[5]);
      default -> throw new UnprintableException("the transformation " + kind);
    };
  }

  private void paintShape(Element shape, Style style) throws IOException {
    String name = shape.getTagName();
    if (name.equals("path") && shape.getAttribute("d").isBlank()) {
      return;
    }
    ink.take(style);
    switch (name) {
      case "path" -> PathData.trace(shape.getAttribute("d"), content);
      case "polyline" -> PathData.trace("M" + shape.getAttribute("points"), content);
      case "polygon" -> PathData.trace("M" + shape.getAttribute("points") + "Z", content);
      case "rect" ->
          content.addRect(
              across(shape, "x"), down(shape, "y"), across(shape, "width"), down(shape, "height"));
      case "circle" -> traceEllipse(shape, across(shape, "r"), across(shape, "r"));
      case "ellipse" -> traceEllipse(shape, across(shape, "rx"), down(shape, "ry"));
      case "line" -> {
        content.moveTo(across(shape, "x1"), down(shape, "y1"));
        content.lineTo(across(shape, "x2"), down(shape, "y2"));
      }
      default -> throw new UnprintableException("the element " + SafeText.quoted(name));
    }
    finish(
        style.fills() && !name.equals("line"),
        style.strokes(),
        style.text("fill-rule").equals("evenodd"));
  }

  private void finish(boolean fills, boolean strokes, boolean evenOdd) throws IOException {
    if (fills && strokes && evenOdd) {
      content.fillAndStrokeEvenOdd();
    } else if (fills && strokes) {
      content.fillAndStroke();
    } else if (fills && evenOdd) {
      content.fillEvenOdd();
    } else if (fills) {
      content.fill();
    } else if (strokes) {
      content.stroke();
    } else {
      // PDFBox ends a path unpainted only as a clip, which lasts no longer than this element.
      content.clip();
    }
  }

  private void traceEllipse(Element shape, float wide, float high) throws IOException {
    float x = across(shape, "cx");
    float y = down(shape, "cy");
    content.moveTo(x + wide, y);
    for (int side : new int[] {1, -1}) {
      float dx = side * wide;
      float dy = side * high;
      content.curveTo(x + dx, y + QUARTER * dy, x + QUARTER * dx, y + dy, x, y + dy);
      content.curveTo(x - QUARTER * dx, y + dy, x - dx, y + QUARTER * dy, x - dx, y);
    }
    content.closePath();
  }

  private float across(Element element, String name) {
    return length(element.getAttribute(name), size[0]);
  }

  private float down(Element element, String name) {
    return length(element.getAttribute(name), size[1]);
  }

  private static float length(String text, float whole) {
    if (text.endsWith("%")) {
      return Float.parseFloat(text.replace("%", "")) * whole / 100;
    }
    return text.isEmpty() ? 0 : Float.parseFloat(text.replace("px", ""));
  }
}
