package org.quench.route.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.route.model.Dispatch;
import org.quench.route.model.ITimes;
import org.quench.space.route.Network;
import org.quench.space.route.Site;

/** A dispatch's numbers, times and names as cells, in its user's units. */
final class Wording {
  private static final Pattern BARE = Pattern.compile("-?\\d{1,15}(\\.\\d+)?");
  private static final MathContext SMALL = new MathContext(3);

  /** What sums of decimals are off by. */
  private static final double NOISE = 1e-7;

  /** Whether times matter, as they do not in a benchmark file without windows. */
  final boolean hasTimes;

  final boolean hasWindows;
  final boolean hasPickups;

  /** The units in which anything is carried. */
  final int[] units;

  private final Dispatch dispatch;
  private final List<Site> sites;

  Wording(Dispatch dispatch) {
    this.dispatch = dispatch;
    Network network = dispatch.network();
    sites = network.sites();
    hasWindows = sites.stream().anyMatch(site -> site.open() > 0 || Double.isFinite(site.close()));
    hasTimes = hasWindows || !dispatch.isPublished();
    hasPickups =
        sites.stream()
            .anyMatch(
                site -> site.source() != Site.AT_THE_START && !network.isDepot(site.source()));
    units =
        IntStream.range(0, network.units())
            .filter(unit -> sites.stream().anyMatch(site -> site.load()[unit] != 0))
            .toArray();
  }

  Object name(int site) {
    return dispatch.isPublished() ? bare(sites.get(site).name()) : sites.get(site).name();
  }

  /** Empty for a limit that there is not. */
  Object moment(double time) {
    return Double.isFinite(time) ? bare(dispatch.times().moment(time)) : "";
  }

  /** Empty if there is none. In whole minutes, it fits the times that stand beside it. */
  Object waitBetween(double arrival, double start) {
    double wait =
        dispatch.times().areMinutes() ? Math.round(start) - Math.round(arrival) : start - arrival;
    return wait < NOISE ? "" : bare(dispatch.times().length(wait));
  }

  /** The title of a {@link #span}. */
  String ofSpans() {
    return dispatch.times().areMinutes() ? "hours" : "duration";
  }

  /** How long a route takes. */
  Object span(double time) {
    return !hasTimes ? "" : amount(dispatch.times().areMinutes() ? time / 60 : time);
  }

  String window(int site) {
    return window(sites.get(site).open(), sites.get(site).close());
  }

  String window(double open, double close) {
    ITimes times = dispatch.times();
    if (Double.isFinite(close)) {
      return (open > 0 ? times.moment(open) + " to " : "by ") + times.moment(close);
    }
    return open > 0 ? "from " + times.moment(open) : "";
  }

  String ofDistance(String title) {
    return titled(title, dispatch.distanceUnit());
  }

  /** A title for each unit of load. */
  List<String> ofLoads(String title) {
    return IntStream.of(units)
        .mapToObj(unit -> titled(title, dispatch.loadUnits().get(unit)))
        .toList();
  }

  /** A cell for each unit of load, which is empty where there is no limit. */
  List<Object> loads(IntToDoubleFunction load) {
    return IntStream.of(units)
        .mapToDouble(load)
        .<Object>mapToObj(amount -> Double.isFinite(amount) ? rounded(amount, 6) : "")
        .toList();
  }

  /** Such as "12.5 km". */
  String distance(double length) {
    return (amount(length).toPlainString() + " " + dispatch.distanceUnit()).strip();
  }

  /** A distance or a cost: to two decimals, or to three digits if it is small. */
  static BigDecimal amount(double value) {
    return value >= 0.1 ? rounded(value, 2) : rounded(value, 9).round(SMALL);
  }

  private static BigDecimal rounded(double value, int decimals) {
    if (value == (long) value) {
      return BigDecimal.valueOf((long) value);
    }
    BigDecimal digits =
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
    return digits.scale() < 0 ? digits.setScale(0) : digits;
  }

  private static String titled(String title, String unit) {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  /** A bare number becomes one, so that a spreadsheet can sort and add it. */
  private static Object bare(String text) {
    return BARE.matcher(text).matches() ? new BigDecimal(text) : text;
  }
}
