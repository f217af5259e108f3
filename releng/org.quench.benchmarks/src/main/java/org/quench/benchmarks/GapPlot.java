package org.quench.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;

/** Mean gap against time for several solvers, both on logarithmic axes, as SVG. */
final class GapPlot {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00");
  private static final double[] TICKS = {0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500};
  private static final double LEAST = 0.1;
  private static final double LARGEST_GAP = 100;
  private static final int LEFT = 64;
  private static final int TOP = 16;
  private static final int WIDTH = 520;
  private static final int HEIGHT = 300;
  private static final int SAMPLES = 120;

  private final StringBuilder svg = new StringBuilder();
  private final double seconds;
  private int curves;

  GapPlot(double seconds) {
    this.seconds = seconds;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 364' width='720' font-family='sans-serif' font-size='13'>");
    add("<rect width='720' height='364' fill='#fff'/>");
    for (double tick : TICKS) {
      String label = BigDecimal.valueOf(tick).stripTrailingZeros().toPlainString();
      if (tick <= seconds) {
        add(
            "<path d='M%.1f %dv%d' stroke='#ddd'/><text x='%1$.1f' y='%d' text-anchor='middle'>%s</text>",
            x(tick), TOP, HEIGHT, TOP + HEIGHT + 18, label);
      }
      if (tick <= LARGEST_GAP) {
        add(
            "<path d='M%d %.1fh%d' stroke='#ddd'/><text x='%d' y='%2$.1f' dy='4' text-anchor='end'>%s</text>",
            LEFT, y(tick), WIDTH, LEFT - 6, label);
      }
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>seconds of search</text>",
        LEFT + WIDTH / 2, TOP + HEIGHT + 40);
    add(
        "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>mean gap to the best known value (%%)</text>",
        TOP + HEIGHT / 2);
  }

  /** The curve begins where every run has a schedule, and so the mean is finite. */
  void addCurve(String name, DoubleUnaryOperator gapAtSeconds) {
    StringJoiner points = new StringJoiner(" ");
    for (int sample = 0; sample <= SAMPLES; sample++) {
      double time = LEAST * Math.pow(seconds / LEAST, (double) sample / SAMPLES);
      double gap = gapAtSeconds.applyAsDouble(time);
      if (gap <= LARGEST_GAP) {
        points.add(String.format(Locale.ROOT, "%.1f,%.1f", x(time), y(gap)));
      }
    }
    String colour = COLOURS.get(curves++ % COLOURS.size());
    double last = gapAtSeconds.applyAsDouble(Double.POSITIVE_INFINITY);
    add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2.5'/>", points, colour);
    add(
        "<text x='%d' y='%.1f' dy='4' fill='%s' font-weight='bold'>%s %.2f%%</text>",
        LEFT + WIDTH + 8, y(last), colour, name, last);
  }

  void write(Path file) throws IOException {
    Files.writeString(file, svg + "</svg>\n");
  }

  private double x(double time) {
    return LEFT + WIDTH * Math.log(time / LEAST) / Math.log(seconds / LEAST);
  }

  private static double y(double gap) {
    return TOP
        + HEIGHT
            * Math.log(LARGEST_GAP / Math.max(LEAST, Math.min(LARGEST_GAP, gap)))
            / Math.log(LARGEST_GAP / LEAST);
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
