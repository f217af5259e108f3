package org.quench.report.internal.latex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shares the width of a page among a table's columns, and splits those that do not fit. */
final class ColumnLayout {
  /** In points, like all widths here: that of the text of LaTeX's standard classes. */
  static final int WIDTH = 345;

  /** On each side of a column, unless there is room for more. */
  private static final int PADDING = 3;

  private static final int MOST_PADDING = 6;

  /** Text and headings are wrapped down to this width before the table is split. */
  private static final double NARROWEST_TEXT = 64;

  private static final double WIDEST_NUMBER = 130;

  private final double[] least;
  private final double[] wanted;
  private final int keys;

  /** The first columns up to the labels name each row, and so are in each part. */
  ColumnLayout(List<Box> header, List<List<Box>> rows, List<Boolean> isText) {
    least = new double[header.size()];
    wanted = new double[header.size()];
    for (int column = 0; column < least.length; column++) {
      int index = column;
      double body = rows.stream().mapToDouble(row -> row.get(index).width()).max().orElse(0);
      Box heading = header.get(column);
      least[column] =
          Math.max(
              Math.min(body, isText.get(column) ? NARROWEST_TEXT : WIDEST_NUMBER),
              Math.min(heading.longestWord(), NARROWEST_TEXT));
      wanted[column] = Math.max(body, heading.width());
    }
    int end = isText.indexOf(true) + 1;
    while (end < least.length && isText.get(end)) {
      end++;
    }
    keys = end;
  }

  /**
   * For each part, the width of each of its columns. The parts are as few and as even as can be.
   */
  List<SortedMap<Integer, Double>> parts() {
    List<List<Integer>> parts = split(WIDTH);
    for (int width = WIDTH - 5;
        parts.size() > 1 && width > 0 && split(width).size() == parts.size();
        width -= 5) {
      parts = split(width);
    }
    return parts.stream().map(this::widths).toList();
  }

  /** A table that fits without any wrapping gets as much as it has room for. */
  int padding() {
    double spare = WIDTH - DoubleStream.of(wanted).sum();
    return (int) Math.max(PADDING, Math.min(MOST_PADDING, spare / (2 * (wanted.length - 1))));
  }

  private List<List<Integer>> split(int width) {
    List<List<Integer>> parts = new ArrayList<>();
    int next = keys;
    do {
      List<Integer> part = new ArrayList<>(IntStream.range(0, keys).boxed().toList());
      while (next < least.length
          && (part.size() == keys || needOf(part) + least[next] + 2 * PADDING <= width)) {
        part.add(next++);
      }
      parts.add(part);
    } while (next < least.length);
    return parts;
  }

  /** The outer columns have no padding on the outside. */
  private double needOf(List<Integer> part) {
    return part.stream().mapToDouble(column -> least[column] + 2 * PADDING).sum() - 2 * PADDING;
  }

  /** What is to spare goes to the labels first, and to the modest before the greedy. */
  private SortedMap<Integer, Double> widths(List<Integer> part) {
    SortedMap<Integer, Double> widths = new TreeMap<>();
    double spare = Math.max(0, WIDTH - needOf(part));
    for (List<Integer> group : List.of(part.subList(0, keys), part.subList(keys, part.size()))) {
      int waiting = group.size();
      for (int column :
          group.stream()
              .sorted(Comparator.comparingDouble(each -> wanted[each] - least[each]))
              .toList()) {
        double share = spare / waiting--;
        double width =
            wanted[column] - least[column] <= share ? wanted[column] : least[column] + share;
        widths.put(column, width);
        spare = Math.max(0, spare - (width - least[column]));
      }
    }
    return widths;
  }
}
