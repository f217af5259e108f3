package org.quench.problem.qap.internal.picture;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quench.io.SafeText;
import org.quench.problem.qap.internal.model.Figures;

/** Draws a layout with attributes alone: no id and no style sheet, so that a page can hold many. */
public final class PlanSvg {
  private static final int MARGIN = 36;
  private static final int HEADING = 72;
  private static final int LONGEST_TITLE = 80;
  private static final double LETTER = 6.8;
  private static final double THICKEST = 11;

  /** How far a flow may bend, in its lengths. The straightest that passes under no box is taken. */
  private static final double[] BENDS = {0, 0.15, -0.15, 0.3, -0.3, 0.45, -0.45, 0.6, -0.6};

  private static final int SAMPLES = 24;
  private static final String INK = "#1b2430";
  private static final String MUTED = "#566170";
  private static final String FLOW = "#d9680f";

  /** A parabola between the middles of two boxes. */
  private record Curve(double[] x, double[] y) {
    double x(double along) {
      return at(x, along);
    }

    double y(double along) {
      return at(y, along);
    }

    private static double at(double[] axis, double along) {
      return (1 - along) * (1 - along) * axis[0]
          + 2 * along * (1 - along) * axis[1]
          + along * along * axis[2];
    }
  }

  private final SitePlan plan;
  private final Boxes boxes;
  private final List<double[]> labels = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  private PlanSvg(SitePlan plan) {
    this.plan = plan;
    boxes = new Boxes(plan.plots());
  }

  public static String of(String title, SitePlan plan) {
    return new PlanSvg(plan).draw(SafeText.xml(shortened(title, LONGEST_TITLE)));
  }

  private String draw(String title) {
    long width = Math.round(boxes.mapWidth) + 2 * MARGIN;
    long height = Math.round(boxes.mapHeight) + 2 * MARGIN + HEADING;
    print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"11\" fill=\"%s\">",
        width, height, INK);
    print(
        "<title>%s</title><rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>", title, width, height);
    print("<text x=\"%d\" y=\"28\" font-size=\"16\" font-weight=\"bold\">%s</text>", MARGIN, title);
    print(
        "<text x=\"%d\" y=\"47\" font-size=\"12\" fill=\"%s\">%s</text>", MARGIN, MUTED, caption());
    print("<text x=\"%d\" y=\"63\" font-size=\"12\" fill=\"%s\">%s</text>", MARGIN, MUTED, note());
    print("<g transform=\"translate(%d %d)\" text-anchor=\"middle\">", MARGIN, HEADING + MARGIN);
    List<Curve> curves = plan.flows().stream().map(this::curveOf).toList();
    IntStream.range(0, curves.size())
        .forEach(flow -> drawFlow(plan.flows().get(flow), curves.get(flow)));
    IntStream.range(0, plan.plots().size()).forEach(this::drawPlot);
    IntStream.range(0, curves.size())
        .forEach(flow -> drawAmount(plan.flows().get(flow), curves.get(flow)));
    return out.append("</g>\n</svg>\n").toString();
  }

  private String caption() {
    long taken = plan.plots().stream().filter(plot -> !plot.facility().isEmpty()).count();
    return String.format(
        Locale.ROOT,
        "%,d facilities on %,d places, cost %s. The lines are the heaviest flows, both directions added.",
        taken,
        plan.plots().size(),
        plan.cost());
  }

  private String note() {
    if (!plan.isSurveyed()) {
      return "The places have no coordinates: they are drawn about as far apart as their distances say.";
    }
    return "The places lie at their coordinates, with y upwards"
        + (boxes.areNudged ? ", but close ones are moved apart." : ".");
  }

  private Curve curveOf(SitePlan.Flow flow) {
    return DoubleStream.of(BENDS)
        .mapToObj(bend -> bent(flow, bend))
        .min(Comparator.comparingLong(this::hiddenPoints))
        .orElseThrow();
  }

  private Curve bent(SitePlan.Flow flow, double bend) {
    double x1 = boxes.x[flow.one()];
    double y1 = boxes.y[flow.one()];
    double x2 = boxes.x[flow.other()];
    double y2 = boxes.y[flow.other()];
    return new Curve(
        new double[] {x1, (x1 + x2) / 2 + bend * (y2 - y1), x2},
        new double[] {y1, (y1 + y2) / 2 - bend * (x2 - x1), y2});
  }

  /** Those under other boxes than its own two. One off the picture counts as many. */
  private long hiddenPoints(Curve curve) {
    long hidden = 0;
    for (int sample = 1; sample < SAMPLES; sample++) {
      double x = curve.x((double) sample / SAMPLES);
      double y = curve.y((double) sample / SAMPLES);
      boolean isAtAnEnd =
          IntStream.of(0, 2)
              .anyMatch(
                  end ->
                      Math.abs(x - curve.x[end]) < boxes.width / 2 + THICKEST
                          && Math.abs(y - curve.y[end]) < boxes.height / 2 + THICKEST);
      double outside =
          Math.max(Math.max(-x, x - boxes.mapWidth), Math.max(-y, y - boxes.mapHeight));
      hidden +=
          outside > MARGIN - THICKEST
              ? SAMPLES
              : !isAtAnEnd && boxes.cover(x, y, THICKEST / 2, THICKEST / 2) ? 1 : 0;
    }
    return hidden;
  }

  private void drawFlow(SitePlan.Flow flow, Curve curve) {
    double share = flow.amount().doubleValue() / plan.flows().get(0).amount().doubleValue();
    print(
        "<path d=\"M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f\" fill=\"none\" stroke=\"%s\" stroke-opacity=\"0.6\" stroke-width=\"%.1f\"><title>%s</title></path>",
        curve.x[0],
        curve.y[0],
        (curve.x[0] + 2 * curve.x[1]) / 3,
        (curve.y[0] + 2 * curve.y[1]) / 3,
        (curve.x[2] + 2 * curve.x[1]) / 3,
        (curve.y[2] + 2 * curve.y[1]) / 3,
        curve.x[2],
        curve.y[2],
        FLOW,
        Math.max(1, THICKEST * share),
        SafeText.xml(
            plan.plots().get(flow.one()).facility()
                + " and "
                + plan.plots().get(flow.other()).facility()
                + ": "
                + flow.amount().toPlainString()));
  }

  /** As near to the middle as there is room, and otherwise not at all. */
  private void drawAmount(SitePlan.Flow flow, Curve curve) {
    String text = Figures.plain(flow.amount().round(new MathContext(6))).toPlainString();
    double half = LETTER * text.length() / 2 + 2;
    for (double along : new double[] {0.5, 0.4, 0.6, 0.3, 0.7}) {
      double x = curve.x(along);
      double y = curve.y(along);
      if (!boxes.cover(x, y, half, 7)
          && labels.stream()
              .noneMatch(
                  other ->
                      Math.abs(other[0] - x) < half + other[2] && Math.abs(other[1] - y) < 15)) {
        labels.add(new double[] {x, y, half});
        print(
            "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"14\" fill=\"#fff\" fill-opacity=\"0.85\"/>",
            x - half, y - 7, 2 * half);
        print("<text x=\"%.1f\" y=\"%.1f\" fill=\"#8a3f05\">%s</text>", x, y + 4, text);
        return;
      }
    }
  }

  private void drawPlot(int index) {
    SitePlan.Plot plot = plan.plots().get(index);
    boolean isEmpty = plot.facility().isEmpty();
    double x = boxes.x[index];
    double y = boxes.y[index];
    print(
        "<g><title>%s</title><rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s/>",
        SafeText.xml(plot.place() + ": " + (isEmpty ? "empty" : plot.facility())),
        x - boxes.width / 2,
        y - boxes.height / 2,
        boxes.width,
        boxes.height,
        isEmpty
            ? "fill=\"none\" stroke=\"#8893a1\" stroke-dasharray=\"4 3\""
            : "fill=\"#dce9f8\" stroke=\"#2563c9\"");
    int letters = (int) ((boxes.width - 4) / LETTER);
    List<String> lines = isEmpty ? List.of() : wrapped(plot.facility(), letters);
    double baseline = y + 4 - 6.5 * lines.size();
    for (String line : lines) {
      print(
          "<text x=\"%.1f\" y=\"%.1f\" font-weight=\"bold\">%s</text>",
          x, baseline, SafeText.xml(line));
      baseline += 13;
    }
    print(
        "<text x=\"%.1f\" y=\"%.1f\" font-size=\"10\" fill=\"%s\">%s</text></g>",
        x, baseline, MUTED, SafeText.xml(shortened(plot.place(), letters + 1)));
  }

  /** In one line or two. */
  private static List<String> wrapped(String name, int letters) {
    if (name.codePointCount(0, name.length()) <= letters) {
      return List.of(name);
    }
    int space = name.lastIndexOf(' ', letters);
    int cut = space > 0 ? space : name.offsetByCodePoints(0, letters - 1);
    return List.of(
        name.substring(0, cut) + (space > 0 ? "" : "-"),
        shortened(name.substring(cut).strip(), letters));
  }

  private void print(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String shortened(String text, int letters) {
    return text.codePointCount(0, text.length()) <= letters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
  }
}
