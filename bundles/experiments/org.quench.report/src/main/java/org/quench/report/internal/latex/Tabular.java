package org.quench.report.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.report.internal.table.Table;

/**
 * A table as a {@code tabular} for booktabs. One that is too wide or too long for a page becomes
 * several, between which a page can end. Its lines are broken here, so their number is known.
 */
public final class Tabular {
  /** Of 10 pt each, which leaves room for a caption on a page of the standard classes. */
  private static final int MOST_LINES = 44;

  private static final int MOST_HEADER_LINES = 9;

  private final Table table;
  private final List<Box> header;
  private final List<List<Box>> rows;
  private final ColumnLayout layout;

  private Tabular(Table table) {
    this.table = table;
    header = table.header().stream().map(entry -> Box.ofText(entry.text())).toList();
    rows = table.rows().stream().map(row -> row.stream().map(Box::of).toList()).toList();
    layout =
        new ColumnLayout(
            header,
            rows,
            table.header().stream().map(entry -> entry.style() == Table.Style.TEXT).toList());
  }

  public static String of(Table table) {
    Tabular tabular = new Tabular(table);
    String body = String.join("\\par\\medskip\n", tabular.tabulars());
    return "% "
        + Glyph.texOf(Letters.of(table.caption()))
        + "\n% Needs \\usepackage{booktabs}.\n"
        + "{\\fontsize{"
        + Box.FONT_SIZE
        + "}{10}\\selectfont\\setlength\\tabcolsep{"
        + tabular.layout.padding()
        + "pt}%\n"
        + (body.contains("\\quenchcyr") ? Letters.CYRILLIC_COMMAND + "%\n" : "")
        + body
        + "}%\n";
  }

  private List<String> tabulars() {
    List<String> tabulars = new ArrayList<>();
    for (SortedMap<Integer, Double> widths : layout.parts()) {
      List<String> head = lines(header, widths, true);
      String alignments =
          widths.keySet().stream().map(this::alignment).collect(Collectors.joining());
      for (List<String> page : pages(widths, MOST_LINES - head.size())) {
        tabulars.add(
            "\\noindent\\begin{tabular}{@{}"
                + alignments
                + "@{}}\n\\toprule\n"
                + String.join("", head)
                + "\\midrule\n"
                + String.join("", page)
                + "\\bottomrule\n\\end{tabular}%\n");
      }
    }
    return tabulars;
  }

  private String alignment(int column) {
    Table.Style style = table.header().get(column).style();
    return style == Table.Style.TEXT ? "l" : style == Table.Style.NUMBER ? "r" : "c";
  }

  /** A row whose first entry is empty belongs to the one above, whose name a new page repeats. */
  private List<List<String>> pages(SortedMap<Integer, Double> widths, int room) {
    List<List<String>> pages = new ArrayList<>();
    List<String> page = new ArrayList<>();
    Box name = rows.get(0).get(0);
    for (List<Box> row : rows) {
      name = row.get(0).glyphs().isEmpty() ? name : row.get(0);
      List<String> lines = lines(row, widths, false);
      if (!page.isEmpty() && page.size() + lines.size() > room) {
        pages.add(page);
        page = new ArrayList<>();
        lines = lines(Stream.concat(Stream.of(name), row.stream().skip(1)).toList(), widths, false);
      }
      for (String line : lines) {
        if (page.size() == room) {
          pages.add(page);
          page = new ArrayList<>();
        }
        page.add(line);
      }
    }
    pages.add(page);
    return pages;
  }

  /** Headings rest on the rule below them, and entries hang from the top of their row. */
  private static List<String> lines(
      List<Box> row, SortedMap<Integer, Double> widths, boolean isHeader) {
    List<List<String>> cells = new ArrayList<>();
    widths.forEach(
        (column, width) -> {
          List<String> lines = row.get(column).lines(width);
          cells.add(isHeader ? shortened(lines) : lines);
        });
    int height = cells.stream().mapToInt(List::size).max().orElse(1);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < height; line++) {
      StringJoiner text = new StringJoiner(" & ", "", " \\\\\n");
      for (List<String> cell : cells) {
        int index = isHeader ? line - (height - cell.size()) : line;
        text.add(index >= 0 && index < cell.size() ? cell.get(index) : "");
      }
      lines.add(text.toString());
    }
    return lines;
  }

  private static List<String> shortened(List<String> lines) {
    if (lines.size() > MOST_HEADER_LINES) {
      lines.subList(MOST_HEADER_LINES / 2, lines.size() - MOST_HEADER_LINES / 2).clear();
      lines.add(MOST_HEADER_LINES / 2, "\\dots{}");
    }
    return lines;
  }
}
