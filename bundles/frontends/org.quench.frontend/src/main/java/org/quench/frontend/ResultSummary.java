package org.quench.frontend;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.process.Outcome;
import org.quench.process.Progress;

/** The result of {@code solve} for a person. */
public final class ResultSummary {
  private static final int RULES_SHOWN = 10;

  /** A fact under its heading, which is empty if it continues the line before. */
  public record Line(String heading, String text) {
    public Line {
      heading = SafeText.line(heading);
      text = SafeText.line(text);
    }

    /** A line for each text, the first with the heading. */
    public static List<Line> under(String heading, List<?> texts) {
      return IntStream.range(0, texts.size())
          .mapToObj(index -> new Line(index == 0 ? heading : "", String.valueOf(texts.get(index))))
          .toList();
    }
  }

  private ResultSummary() {}

  public static List<Line> of(Result<?> result, List<Path> files) {
    Task<?> task = result.plan().task();
    List<Line> reading = ReadingSummary.of(task.instance().reading());
    List<Line> lines = new ArrayList<>(List.of(ReadingSummary.instance(task)));
    lines.addAll(reading);
    lines.addAll(search(result));
    lines.addAll(result.isFeasible() ? quality(result) : brokenRules(result));
    // A solution may tell of the reading too, for the files that it writes.
    result.solution().facts().entrySet().stream()
        .map(fact -> new Line(fact.getKey(), fact.getValue()))
        .filter(fact -> reading.stream().noneMatch(told -> told.heading().equals(fact.heading())))
        .forEach(lines::add);
    lines.addAll(Line.under("written", files));
    return lines;
  }

  private static List<Line> search(Result<?> result) {
    Task<?> task = result.plan().task();
    List<Line> lines = new ArrayList<>();
    task.start().ifPresent(start -> lines.add(start(start, task.instance().measure())));
    if (!result.settings().budget().allowsSearch()) {
      lines.add(new Line("search", "none: the solution is as it was given"));
      return lines;
    }
    Progress end = result.outcome().end();
    lines.add(
        new Line(
            "setup",
            result.plan().isAuto()
                ? "auto (--json and the log spell it out)"
                : result.plan().setup().toString()));
    lines.add(new Line("seed", Long.toString(result.settings().seed())));
    lines.add(
        new Line(
            "search",
            Quantities.format(end.evaluations(), "evaluation")
                + " in "
                + Quantities.format(Duration.ofMillis(end.millis()))
                + " on "
                + Quantities.format(result.settings().threads(), "thread")
                + ", "
                + ending(result.outcome().ending())));
    return lines;
  }

  private static Line start(Start<?> start, Measure measure) {
    Verdict verdict = start.verdict();
    return new Line(
        "from",
        start.file()
            + " ("
            + (verdict.isValid()
                ? measure.name() + " " + measure.format(verdict.value())
                : "not valid")
            + ")");
  }

  private static List<Line> quality(Result<?> result) {
    IInstance<?> instance = result.plan().task().instance();
    Measure measure = instance.measure();
    double value = result.outcome().end().value();
    String proof =
        result.isOptimal() ? " (" + Warnings.caveat(result).orElse("proven optimal") + ")" : "";
    List<Line> lines =
        new ArrayList<>(List.of(new Line(measure.name(), measure.format(value) + proof)));
    if (Double.isFinite(instance.lowerBound())) {
      lines.add(
          new Line(
              measure.maximised() ? "upper bound" : "lower bound",
              result.refutesBound()
                  ? measure.format(instance.lowerBound()) + " (WRONG)"
                  : comparison(measure, value, instance.lowerBound())));
      Warnings.wrongBound(result).ifPresent(text -> lines.add(new Line("", text)));
    }
    instance
        .bestKnown()
        .ifPresent(known -> lines.add(new Line("best known", comparison(measure, value, known))));
    return lines;
  }

  /** Such a value is not compared with a bound, which it might well beat. */
  private static List<Line> brokenRules(Result<?> result) {
    Measure measure = result.plan().task().instance().measure();
    List<String> all = result.brokenRules();
    List<String> shown = new ArrayList<>(all.subList(0, Math.min(RULES_SHOWN, all.size())));
    if (all.size() > RULES_SHOWN) {
      shown.add("... and more, which --json lists.");
    }
    List<Line> lines =
        new ArrayList<>(
            List.of(new Line(measure.name(), measure.format(result.value()) + " (NOT FEASIBLE)")));
    lines.addAll(Line.under("broken rules", shown));
    return lines;
  }

  private static String comparison(Measure measure, double value, double reference) {
    String shown = measure.format(reference);
    if (value == reference) {
      return shown + " (reached)";
    }
    if (value < reference) {
      return shown + " (beaten)";
    }
    return reference == 0
        ? shown
        : String.format(
            Locale.ROOT, "%s (gap %.2f%%)", shown, 100 * (value - reference) / Math.abs(reference));
  }

  private static String ending(Outcome.Ending ending) {
    return switch (ending) {
      case LOWER_BOUND -> "stopped at the bound";
      case GOAL -> "stopped at the goal";
      case EVALUATIONS -> "stopped at the evaluation limit";
      case TIME -> "stopped at the time limit";
      case CANCELLED -> "interrupted";
      case FINISHED -> "until the algorithm ended";
    };
  }
}
