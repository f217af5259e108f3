package org.quench.problem.jobshop.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.quench.io.Quantities;

/** What a chart shows, and where: the picture and the page's script share these measures. */
public final class Gantt {
  static final int WIDTH = 1200;
  static final int TOP = 92;
  static final int RIGHT = WIDTH - 28;

  /** Above this, a picture shows how busy the machines are instead of each operation. */
  private static final int MOST_BARS = 50_000;

  private static final int TALLEST_PLOT = 1000;
  private static final int LONGEST_NAME = 24;

  final String title;
  final Bars bars;
  final OptionalLong lowerBound;
  final long makespan;

  /** For each machine, the operations that take time, in order. */
  final int[][] queues;

  final int[] criticalPath;
  final int left;
  final double rowHeight;

  public Gantt(String title, Bars bars, OptionalLong lowerBound) {
    this.title = title;
    this.bars = bars;
    this.lowerBound = lowerBound;
    makespan = Arrays.stream(bars.ends()).max().orElseThrow();
    queues = bars.byMachine(bars.working());
    criticalPath = CriticalPath.of(bars, queues);
    left = 52 + (int) Svg.widthOf(longest(bars.machineNames()));
    int rows = queues.length;
    double comfortable = Math.max(9, Math.min(48, 600 / rows));
    rowHeight = Math.min(comfortable, (double) TALLEST_PLOT / rows);
  }

  static String shortened(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "\u2026";
  }

  static int longest(List<String> names) {
    return Math.min(LONGEST_NAME, names.stream().mapToInt(String::length).max().orElse(0));
  }

  boolean isAggregated() {
    return bars.count() > MOST_BARS;
  }

  /** The time at the right edge. */
  long span() {
    return Math.max(1, makespan);
  }

  double x(double time) {
    return left + time / span() * (RIGHT - left);
  }

  double middle(int machine) {
    return TOP + (machine + 0.5) * rowHeight;
  }

  double barHeight() {
    return rowHeight < 4 ? rowHeight : rowHeight * 0.76;
  }

  double bottom() {
    return TOP + queues.length * rowHeight;
  }

  /** Whether bars are large enough to bear an outline. */
  boolean isRoomy() {
    double work =
        bars.working().mapToDouble(o -> bars.ends()[o] - bars.starts()[o]).average().orElse(0);
    return !isAggregated() && rowHeight >= 12 && x(work) - left >= 6;
  }

  String subtitle() {
    String bound = "";
    if (lowerBound.isPresent()) {
      long least = lowerBound.getAsLong();
      bound =
          least == makespan
              ? ", proven optimal"
              : String.format(
                  Locale.ROOT,
                  ", %.2f%% above the lower bound of %,d",
                  100.0 * (makespan - least) / least,
                  least);
    }
    return String.join(
        " \u00b7 ",
        "Makespan " + Svg.grouped(makespan) + bound,
        Quantities.format(bars.jobNames().size(), "job"),
        Quantities.format(queues.length, "machine"),
        Quantities.format(bars.count(), "operation"));
  }
}
