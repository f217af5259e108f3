package org.quench.report.internal.latex;

import java.util.List;
import java.util.stream.Collectors;
import org.quench.analysis.text.Words;
import org.quench.report.internal.figure.Figure;
import org.quench.report.internal.table.Table;

/** A document for pdflatex that shows each table and figure, for an author to copy from. */
public final class Paper {
  /** The name of its file. */
  public static final String NAME = "paper.tex";

  /** Leaves room for a heading and a caption, in points. */
  private static final double HIGHEST_FIGURE = 570;

  /** In points for each pixel. Below the first, the letters of a figure are hard to read. */
  private static final double SMALL_SCALE = 0.45;

  private static final double NATURAL_SCALE = 0.75;

  private static final String PREAMBLE =
      """
      %% Compile it in its folder: pdflatex paper.tex
      %% The next report replaces this file, so edit a copy.
      \\documentclass{article}
      \\usepackage[a4paper, textwidth=%spt, textheight=700pt, centering]{geometry}
      \\usepackage{booktabs, graphicx}
      \\usepackage[font=small, justification=raggedright, singlelinecheck=false]{caption}
      %s
      \\raggedbottom
      \\begin{document}
      \\raggedright
      """;

  private final StringBuilder body = new StringBuilder();

  public void section(String heading) {
    body.append("\n\\section*{").append(Letters.prose(Words.shortened(heading, 120))).append("}\n");
  }

  public void paragraph(String text) {
    body.append(paragraphOf(text));
  }

  private static String paragraphOf(String text) {
    return text.isEmpty() ? "" : "\n" + Letters.prose(text) + "\\par\\smallskip\n";
  }

  /** Not in a float: those of a large report would be too many, and a long table needs pages. */
  public void table(Table table) {
    body.append("\n\\par\\bigskip\\begin{minipage}{\\linewidth}\\captionsetup{position=top}\n")
        .append(caption("table", table.caption()))
        .append("\\end{minipage}\\par\\nopagebreak\n{\\centering\\input{tables/")
        .append(table.name())
        .append(".tex}\\par}\\bigskip\n");
  }

  /** Takes its size in pixels. A very wide one is turned on its side. */
  public void figure(Figure figure, double width, double height) {
    double upright = scale(width, height);
    boolean turned = upright < SMALL_SCALE && scale(height, width) > 1.2 * upright;
    body.append(
            "\n\\par\\bigskip\\begin{minipage}{\\linewidth}\\centering\n\\includegraphics[width=")
        .append((int) Math.max(1, width * (turned ? scale(height, width) : upright)))
        .append(turned ? "pt, angle=90" : "pt")
        .append("]{figures/")
        .append(figure.name())
        .append(".pdf}\n")
        .append(caption("figure", figure.caption()))
        .append("\\end{minipage}\\par\\medskip\n");
  }

  private static double scale(double width, double height) {
    return Math.min(
        NATURAL_SCALE, Math.min((ColumnLayout.WIDTH - 1) / width, HIGHEST_FIGURE / height));
  }

  private static String caption(String kind, String text) {
    return "\\captionof{" + kind + "}[]{" + Letters.prose(text) + "}\n";
  }

  /** The whole document. The summary is known last, and comes first. */
  public String toTex(String title, List<String> summary) {
    String text =
        "{\\LARGE "
            + Letters.prose(title)
            + "\\par}\\bigskip\n"
            + summary.stream().map(Paper::paragraphOf).collect(Collectors.joining())
            + body;
    return PREAMBLE.formatted(ColumnLayout.WIDTH, Letters.CYRILLIC_COMMAND)
        + text
        + (text.contains("\\texttt{[U+")
            ? paragraphOf(
                "Letters that the fonts lack are shown by their Unicode numbers. To avoid that, give those setups and instances other names.")
            : "")
        + "\n\\end{document}\n";
  }
}
