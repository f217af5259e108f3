package org.quench.problem.qap.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.io.SafeText;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.problem.qap.internal.model.Layout;

/**
 * All that a picture needs of a layout. It is also what a log stores.
 *
 * @param isSurveyed whether the coordinates are the user's, and not worked out from distances
 * @param flows the heaviest, in falling order
 */
public record SitePlan(boolean isSurveyed, String cost, List<Plot> plots, List<Flow> flows) {
  private static final int MOST_FLOWS = 40;
  private static final int FEWEST_FLOWS = 10;
  private static final MathContext DIGITS = new MathContext(12);
  private static final String NUMBER = "(-?\\d{1,120}(?:\\.\\d{1,120})?)";
  private static final Pattern HEAD =
      Pattern.compile("layout by (coordinates|distances), cost " + NUMBER);
  private static final Pattern PLACE = Pattern.compile("place " + NUMBER + " " + NUMBER + " (.+)");
  private static final Pattern FACILITY = Pattern.compile("facility (.+)");
  private static final Pattern FLOW = Pattern.compile("flow (\\d{1,9}) (\\d{1,9}) " + NUMBER);

  /** A place with its facility, whose name is empty if it has none. */
  public record Plot(String place, String facility, double x, double y) {}

  /** What goes between two of the plots, in both directions together. */
  public record Flow(int one, int other, BigDecimal amount) {}

  /** Takes the place of each facility. */
  public static SitePlan of(Layout layout, int[] places, BigDecimal cost) {
    int count = layout.places().size();
    double[][] axes =
        layout
            .site()
            .map(
                site ->
                    Stream.of(site.x(), site.y())
                        .map(axis -> axis.stream().mapToDouble(BigDecimal::doubleValue).toArray())
                        .toArray(double[][]::new))
            .orElseGet(() -> Embedding.of(layout.distances(), count));
    List<String> holders = new ArrayList<>(Collections.nCopies(count, ""));
    IntStream.range(0, places.length)
        .forEach(facility -> holders.set(places[facility], layout.facilities().get(facility)));
    List<Plot> plots =
        IntStream.range(0, count)
            .mapToObj(
                place ->
                    new Plot(
                        layout.places().get(place),
                        holders.get(place),
                        axes[0][place],
                        axes[1][place]))
            .toList();
    return new SitePlan(
        layout.site().isPresent(), cost.toPlainString(), plots, heaviest(layout.flows(), places));
  }

  private static List<Flow> heaviest(Figures flows, int[] places) {
    int most = Math.max(FEWEST_FLOWS, Math.min(MOST_FLOWS, 3 * places.length / 2));
    Comparator<Flow> byAmount = Comparator.comparing(Flow::amount);
    PriorityQueue<Flow> kept = new PriorityQueue<>(byAmount);
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < i; j++) {
        BigDecimal amount = flows.get(i, j).add(flows.get(j, i));
        if (amount.signum() > 0) {
          kept.add(new Flow(places[j], places[i], Figures.plain(amount)));
        }
        if (kept.size() > most) {
          kept.remove();
        }
      }
    }
    return kept.stream().sorted(byAmount.reversed()).toList();
  }

  /** A facility's line follows that of its place. A flow counts the places from 1. */
  public String toLogText() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add("layout by " + (isSurveyed ? "coordinates" : "distances") + ", cost " + cost);
    for (Plot plot : plots) {
      lines.add("place " + digits(plot.x) + " " + digits(plot.y) + " " + SafeText.line(plot.place));
      if (!plot.facility.isEmpty()) {
        lines.add("facility " + SafeText.line(plot.facility));
      }
    }
    flows.forEach(
        flow ->
            lines.add(
                "flow "
                    + (flow.one + 1)
                    + " "
                    + (flow.other + 1)
                    + " "
                    + flow.amount.toPlainString()));
    return lines.toString();
  }

  private static String digits(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Empty if the text is not that of {@link #toLogText}. */
  public static Optional<SitePlan> parse(String logged) {
    Matcher head = HEAD.matcher(logged.strip().lines().findFirst().orElse(""));
    SitePlan plan =
        head.matches()
            ? new SitePlan(
                head.group(1).equals("coordinates"),
                head.group(2),
                new ArrayList<>(),
                new ArrayList<>())
            : null;
    return Optional.ofNullable(plan)
        .filter(
            read -> logged.strip().lines().skip(1).allMatch(read::take) && !read.plots.isEmpty());
  }

  private boolean take(String line) {
    Matcher parts = PLACE.matcher(line);
    if (parts.matches()) {
      return plots.add(
          new Plot(
              parts.group(3),
              "",
              Double.parseDouble(parts.group(1)),
              Double.parseDouble(parts.group(2))));
    } else if (parts.usePattern(FACILITY).matches() && !plots.isEmpty()) {
      Plot last = plots.remove(plots.size() - 1);
      return plots.add(new Plot(last.place, parts.group(1), last.x, last.y));
    } else if (!parts.usePattern(FLOW).matches()) {
      return false;
    }
    Flow flow =
        new Flow(
            Integer.parseInt(parts.group(1)) - 1,
            Integer.parseInt(parts.group(2)) - 1,
            new BigDecimal(parts.group(3)));
    return Math.min(flow.one, flow.other) >= 0
        && Math.max(flow.one, flow.other) < plots.size()
        && flow.amount.signum() > 0
        && flows.add(flow);
  }
}
