package org.quench.report.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quench.analysis.text.Words;
import org.quench.io.SafeText;
import org.quench.report.internal.figure.Figure;
import org.quench.report.internal.latex.Paper;
import org.quench.report.internal.latex.Tabular;
import org.quench.report.internal.output.Page.Section;
import org.quench.report.internal.pdf.Printer;
import org.quench.report.internal.pdf.UnprintableException;
import org.quench.report.internal.table.Table;

/** Writes the files of tables and figures, and gives each its place in the paper. */
final class Exhibits {
  private final ReportFolder folder;
  private final Printer printer;
  private final Paper paper = new Paper();
  private final Map<String, List<String>> unprinted = new LinkedHashMap<>();
  private long figureCharacters;

  Exhibits(ReportFolder folder, Printer printer) {
    this.folder = folder;
    this.printer = printer;
  }

  /** Returns the sections that have something to show. */
  List<Section> save(String heading, List<Section> sections) throws IOException {
    paper.section(heading);
    for (Section section : sections) {
      paper.paragraph(section.text());
      for (Table table : section.tables()) {
        save(table);
      }
      for (Figure figure : section.figures()) {
        save(figure);
      }
    }
    return sections.stream().filter(section -> !section.isEmpty()).toList();
  }

  void save(Table table) throws IOException {
    folder.write("tables/" + table.name() + ".tex", Tabular.of(table));
    paper.table(table);
  }

  private void save(Figure figure) throws IOException {
    String file = "figures/" + figure.name();
    folder.write(file + ".svg", figure.svg());
    figureCharacters += figure.svg().length();
    try {
      Printer.Print print = printer.print(figure.svg());
      folder.write(file + ".pdf", print.pdf());
      paper.figure(figure, print.width(), print.height());
    } catch (UnprintableException foreign) {
      unprinted
          .computeIfAbsent(String.valueOf(foreign.getMessage()), reason -> new ArrayList<>())
          .add(file + ".svg");
    }
  }

  /** Of all SVG so far. */
  long figureCharacters() {
    return figureCharacters;
  }

  /** Why figures have no PDF. */
  List<String> faults() {
    return unprinted.entrySet().stream()
        .map(
            entry ->
                "There is no PDF of %s, whose drawing has %s. Convert it with another tool."
                    .formatted(Words.list(entry.getValue()), entry.getKey()))
        .map(SafeText::line)
        .toList();
  }

  void writePaper(String title, List<String> summary) throws IOException {
    folder.write(Paper.NAME, paper.toTex(title, summary));
  }
}
