package org.quench.report.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.analysis.text.Numbers;
import org.quench.analysis.text.Words;

/** Maps values to a side of a plot, and names some of them. */
public record Axis(String title, double from, double to, boolean logarithmic, List<Tick> ticks) {
  private static final int MOST_TICKS = 7;
  private static final double WIDEST_CATEGORY = 230;

  /**
   * @param exponent raised behind the label; mostly empty
   */
  public record Tick(double value, String label, String exponent) {
    double width() {
      return Svg.widthOf(label + exponent);
    }
  }

  /** Covers the range with a little room, and marks round numbers. */
  public static Axis linear(String title, double least, double most) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    double room = most - least > size * 1e-12 ? (most - least) * 0.04 : size == 0 ? 1 : size * 0.01;
    double from = least - room;
    double to = most + room;
    int power = (int) Math.floor(Math.log10((to - from) / MOST_TICKS));
    BigDecimal step =
        Stream.of(1, 2, 5, 10)
            .map(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(power).stripTrailingZeros())
            .filter(candidate -> (to - from) / candidate.doubleValue() <= MOST_TICKS)
            .findFirst()
            .orElse(BigDecimal.ONE.scaleByPowerOfTen(power + 1));
    List<Tick> ticks = new ArrayList<>();
    BigDecimal tick = BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; tick.doubleValue() <= to; tick = tick.add(step)) {
      ticks.add(
          new Tick(
              tick.doubleValue(),
              power < -6 ? Numbers.exact(tick.doubleValue()) : tick.toPlainString(),
              ""));
    }
    return new Axis(title, from, to, false, ticks);
  }

  /** Covers a positive range, and marks powers of ten. */
  public static Axis logarithmic(String title, double least, double most) {
    int first = (int) Math.floor(Math.log10(least));
    double to = Math.max(most, Math.pow(10, first + 1)) * 1.15;
    int last = (int) Math.floor(Math.log10(to));
    if (last - first <= 2 && first >= -3 && last <= 5) {
      return narrow(title, least, to, first);
    }
    boolean plain = first >= -3 && last <= 3;
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power += 1 + (last - first) / 10) {
      BigDecimal value = BigDecimal.ONE.scaleByPowerOfTen(power);
      ticks.add(
          new Tick(
              value.doubleValue(),
              plain ? value.toPlainString() : "10",
              plain ? "" : String.valueOf(power).replace('-', '−')));
    }
    return new Axis(title, Math.pow(10, first) / 1.15, to, true, ticks);
  }

  /** Too few powers of ten to read values by, so 2 and 5 times each are marked too. */
  private static Axis narrow(String title, double least, double to, int firstPower) {
    List<Tick> ticks =
        IntStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500)
            .mapToObj(
                factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(firstPower).doubleValue())
            .filter(value -> value > least / 2.5 && value <= to)
            .map(value -> new Tick(value, Numbers.exact(value), ""))
            .toList();
    return new Axis(title, Math.min(least, ticks.get(0).value()) / 1.1, to, true, ticks);
  }

  /** Logarithmic if the range is positive and spans decades. */
  public static Axis fitting(String title, double least, double most) {
    return least > 0 && most > 100 * least
        ? logarithmic(title, least, most)
        : linear(title, least, most);
  }

  /** Label k stands at the value k. */
  public static Axis categories(String title, List<String> labels) {
    List<Tick> ticks =
        IntStream.range(0, labels.size())
            .mapToObj(
                index ->
                    new Tick(
                        index,
                        Svg.fitted(
                            letters -> Words.shortened(labels.get(index), letters),
                            WIDEST_CATEGORY),
                        ""))
            .toList();
    return new Axis(title, -0.5, labels.size() - 0.5, false, ticks);
  }

  /** Marks exactly these rising values, of which there are at least two. */
  public static Axis marking(String title, double[] values) {
    double least = values[0];
    double most = values[values.length - 1];
    List<Tick> ticks =
        DoubleStream.of(values)
            .mapToObj(value -> new Tick(value, Numbers.brief(value).replace(".0e", "e"), ""))
            .toList();
    if (least > 0 && most >= 10 * least) {
      double room = Math.pow(most / least, 0.05);
      return new Axis(title, least / room, most * room, true, ticks);
    }
    double room = (most - least) * 0.05;
    return new Axis(title, least - room, most + room, false, ticks);
  }

  public Axis reversed() {
    return new Axis(title, to, from, logarithmic, ticks);
  }

  /**
   * From 0 at the start of the axis to 1 at its end. A logarithmic one has all that is lower, 0
   * too, at its start.
   */
  double fraction(double value) {
    return logarithmic
        ? (value > from ? Math.log(value) - Math.log(from) : 0) / (Math.log(to) - Math.log(from))
        : (value - from) / (to - from);
  }

  double widestLabel() {
    return ticks.stream().mapToDouble(Tick::width).max().orElse(0);
  }
}
