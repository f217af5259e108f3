package org.quench.report.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.report.internal.table.Table;

/** An entry of a table, which can be broken into lines. Widths are in points. */
record Box(List<Glyph> glyphs, boolean bold) {
  static final int FONT_SIZE = 8;

  private static final double BOLDER = 1.17;
  private static final Pattern POWER = Pattern.compile("(.*\\d)e(-\\d+)");
  private static final Set<String> BREAKS_AFTER = Set.of(" ", ",", ";", "\\_", "(", "-", "/");

  static Box of(Table.Entry entry) {
    boolean bold = entry.style() == Table.Style.BEST;
    if (entry.style() == Table.Style.TEXT) {
      return new Box(Letters.of(entry.text()), bold);
    }
    String text = entry.text().replaceFirst("^-(?=\\d)", "−");
    Matcher power = POWER.matcher(text);
    if (!power.matches()) {
      return new Box(Letters.of(text), bold);
    }
    List<Glyph> glyphs = new ArrayList<>(Letters.of(power.group(1)));
    glyphs.add(
        new Glyph("${}\\cdot 10^{" + power.group(2) + "}$", 2.3 + 0.47 * power.group(2).length()));
    return new Box(glyphs, bold);
  }

  static Box ofText(String text) {
    return new Box(Letters.of(text), false);
  }

  double width() {
    return widthOf(glyphs);
  }

  double longestWord() {
    double longest = 0;
    int start = 0;
    for (int end = 0; end <= glyphs.size(); end++) {
      if (end == glyphs.size() || glyphs.get(end).equals(Glyph.SPACE)) {
        longest = Math.max(longest, widthOf(glyphs.subList(start, end)));
        start = end + 1;
      }
    }
    return longest;
  }

  /** The TeX of each line. They end at a space or at punctuation, where one is near. */
  List<String> lines(double width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < glyphs.size()) {
      int end = endOfLine(start, width);
      String tex = Glyph.texOf(glyphs.subList(start, end)).strip();
      lines.add(bold ? "\\textbf{" + tex + "}" : tex);
      start = end;
    }
    return lines;
  }

  private int endOfLine(int start, double width) {
    int end = start + 1;
    while (end < glyphs.size()
        && (glyphs.get(end).equals(Glyph.SPACE)
            || widthOf(glyphs.subList(start, end + 1)) <= width)) {
      end++;
    }
    if (end == glyphs.size()) {
      return end;
    }
    for (int at = end; at > start + 1; at--) {
      if (glyphs.get(at - 1).equals(Glyph.SPACE)
          && (at > (start + end) / 2 || longestWord() <= width)) {
        return at;
      }
    }
    for (int at = end; at > (start + end) / 2 + 1; at--) {
      if (BREAKS_AFTER.contains(glyphs.get(at - 1).tex())) {
        return at;
      }
    }
    return end;
  }

  private double widthOf(List<Glyph> some) {
    return Glyph.widthOf(some) * FONT_SIZE * (bold ? BOLDER : 1);
  }
}
