package org.quench.report.internal.latex;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A letter as TeX sets it.
 *
 * @param width at least what it takes in Computer Modern of 8 pt, in that size's ems
 */
record Glyph(String tex, double width) {
  static final Glyph SPACE = new Glyph(" ", 0.36);

  static double widthOf(List<Glyph> glyphs) {
    return glyphs.stream().mapToDouble(Glyph::width).sum();
  }

  static String texOf(List<Glyph> glyphs) {
    return glyphs.stream().map(Glyph::tex).collect(Collectors.joining());
  }
}
