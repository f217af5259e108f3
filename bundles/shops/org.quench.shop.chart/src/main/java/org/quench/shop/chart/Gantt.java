package org.quench.shop.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.io.Quantities;
import org.quench.shop.model.Schedule;
import org.quench.time.Clock;

/** What a chart shows, and where that is in the picture. */
public final class Gantt {
  /** What keeps a schedule from being as good as its makespan says. */
  public enum Caveat {
    NONE,
    /** Its shop's files may mean something else. */
    DOUBTED,
    INFEASIBLE
  }

  static final int WIDTH = 1200;
  static final int TOP = 92;
  static final int RIGHT = WIDTH - 28;

  /** Above this, a picture shows how busy the machines are instead of each operation. */
  private static final int MOST_BARS = 50_000;

  private static final int TALLEST_PLOT = 1000;
  private static final int LONGEST_NAME = 24;

  final String title;
  final Bars byMachine;

  /** With a lane in place of each machine. */
  final Bars bars;

  final Details details;
  final Fold fold;

  /** What all jobs' names begin with, which a narrow bar leaves out. */
  final String prefix;

  final OptionalLong lowerBound;
  final long makespan;

  /** For each lane, the operations that take time, in order. */
  final int[][] queues;

  final int[] criticalPath;

  /** Of each job, or -1, if there are due dates. */
  private final int[] lastOperations;

  /** The latest first. */
  final List<Integer> lateJobs;

  final int left;
  final double rowHeight;

  /** The time at the left edge. Work that has already begun may lie before 0. */
  final long origin;

  private final long machines;
  private final long span;
  private final Caveat caveat;

  boolean isLocked;

  public Gantt(String title, Bars bars, OptionalLong lowerBound) {
    this(title, bars, Details.NONE, lowerBound, Caveat.NONE);
  }

  public Gantt(Schedule schedule, OptionalLong lowerBound, Caveat caveat) {
    this(schedule.shop().name(), Bars.of(schedule), Details.of(schedule), lowerBound, caveat);
  }

  private Gantt(
      String title, Bars byMachine, Details details, OptionalLong lowerBound, Caveat caveat) {
    this.byMachine = byMachine;
    this.details = details;
    prefix = prefixOf(byMachine.jobNames());
    Lanes lanes = Lanes.of(byMachine);
    this.caveat = caveat;
    this.title = title;
    bars = lanes.bars();
    machines =
        byMachine.machineNames().stream().filter(name -> !name.equals(Bars.NO_MACHINE)).count();
    origin = Math.min(0, Arrays.stream(bars.starts()).min().orElseThrow());
    this.lowerBound = lowerBound;
    makespan = Arrays.stream(bars.ends()).reduce(0, Math::max);
    queues = lanes.queues();
    criticalPath = CriticalPath.of(bars, queues);
    long[] dues = bars.backdrop().dues();
    span = Math.max(spanOf(makespan, dues), bars.marks().now());
    fold = Fold.of(byMachine, span - origin);
    int[][] routes = dues.length == 0 ? new int[0][] : bars.byJob(IntStream.range(0, bars.count()));
    int[] last =
        Stream.of(routes)
            .mapToInt(route -> route.length == 0 ? -1 : route[route.length - 1])
            .toArray();
    lastOperations = last;
    lateJobs =
        IntStream.range(0, last.length)
            .filter(job -> lateness(job) > 0)
            .boxed()
            .sorted(Comparator.comparingLong(job -> -lateness(job)))
            .toList();
    left = 52 + (int) Svg.widthOf(longest(bars.machineNames()));
    int rows = queues.length;
    double comfortable = Math.max(9, Math.min(48, 600 / rows));
    rowHeight = Math.min(comfortable, (double) TALLEST_PLOT / rows);
  }

  /** Has its model tell a page that no operation can be changed on its own. */
  public Gantt lockedIf(boolean condition) {
    isLocked = condition;
    return this;
  }

  /** It leaves two letters of each name, and takes three or more. */
  private static String prefixOf(List<String> names) {
    String first = names.get(0);
    int length = names.size() == 1 ? 0 : first.length();
    for (String name : names) {
      length = Math.min(length, name.length() - 2);
      while (length > 0
          && !(name.regionMatches(0, first, 0, length)
              && !Character.isLowSurrogate(name.charAt(length)))) {
        length--;
      }
    }
    // Half a word would read as another word.
    while (length > 0
        && Character.isLetter(first.charAt(length - 1))
        && Character.isLetter(first.charAt(length))) {
      length--;
    }
    return length < 3 ? "" : first.substring(0, length);
  }

  boolean hasPast() {
    return bars.marks().now() > 0 || origin < 0;
  }

  boolean hasDueDates() {
    return lastOperations.length > 0;
  }

  long lateness(int job) {
    long due = bars.backdrop().due(job);
    long end = lastOperations[job] < 0 ? due : bars.ends()[lastOperations[job]];
    return end > due ? end - due : 0;
  }

  /** It explains the makespan, which a plan for due dates is not about. */
  boolean showsCriticalPath() {
    return !hasDueDates() || lowerBound.isPresent();
  }

  static String shortened(String name) {
    return shortened(name, LONGEST_NAME);
  }

  static String shortened(String text, int letters) {
    return text.codePointCount(0, text.length()) <= letters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "\u2026";
  }

  static int longest(List<String> names) {
    return Math.min(LONGEST_NAME, names.stream().mapToInt(String::length).max().orElse(0));
  }

  boolean isAggregated() {
    return bars.count() > MOST_BARS;
  }

  /** The time at the right edge. */
  long span() {
    return span;
  }

  /** Makes room for the due dates that follow the last end closely. */
  static long spanOf(long makespan, long[] dues) {
    return Arrays.stream(dues)
        .filter(due -> due <= makespan + makespan / 16)
        .reduce(Math.max(1, makespan), Math::max);
  }

  double x(double time) {
    return left + (fold.position(time) - origin) / openLength() * (RIGHT - left);
  }

  /** The time from edge to edge, less what is folded. */
  double openLength() {
    return fold.position(span) - origin;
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
    return !isAggregated() && rowHeight >= 12 && work / openLength() * (RIGHT - left) >= 6;
  }

  String subtitle() {
    return String.join(
        " \u00b7 ",
        "Makespan " + length(makespan) + quality(),
        Quantities.format(bars.jobNames().size(), "job")
            + (lastOperations.length == 0 ? "" : ", " + lateJobs.size() + " late"),
        (machines == 0 ? "" : Quantities.format(machines, "machine") + " \u00b7 ")
            + Quantities.format(bars.count(), "operation"));
  }

  private String quality() {
    long least = lowerBound.orElse(-1);
    if (caveat == Caveat.INFEASIBLE) {
      return ", NOT FEASIBLE";
    } else if (least == makespan) {
      return ", proven optimal"
          + (caveat == Caveat.DOUBTED ? " as read, but the reading is in doubt" : "");
    }
    return least <= 0
        ? ""
        : String.format(
            Locale.ROOT,
            ", %.2f%% above the lower bound of %s",
            100.0 * (makespan - least) / least,
            length(least));
  }

  private String length(long ticks) {
    return bars.clock().equals(Clock.PLAIN) ? Svg.grouped(ticks) : bars.clock().length(ticks);
  }
}
