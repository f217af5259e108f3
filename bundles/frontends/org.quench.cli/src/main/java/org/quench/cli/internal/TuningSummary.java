package org.quench.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import org.quench.analysis.text.Numbers;
import org.quench.api.problem.Measure;
import org.quench.io.Quantities;
import org.quench.tuning.Comparison;
import org.quench.tuning.Tuned;

/** The result of {@code tune} for a person. Its last line is the best setup alone, for scripts. */
final class TuningSummary {
  private TuningSummary() {}

  static void print(Tuned tuned, PrintWriter out) {
    out.println(
        "Raced "
            + Quantities.format(tuned.setups(), "setup")
            + " in "
            + Quantities.format(tuned.runs(), "run")
            + ".");
    if (tuned.tooSlow() > 0) {
      out.println("Dropped " + tuned.tooSlow() + " of them as many times slower than the default.");
    }
    if (tuned.bestFeasible() == 0 && tuned.bestRuns() > 0) {
      out.println(
          "NOT FEASIBLE: no run of the winner kept all hard rules, so it won by its penalties alone. Give each run a larger budget.");
    } else if (tuned.bestFeasible() < tuned.bestRuns()) {
      out.println(
          "The winner was feasible in "
              + tuned.bestFeasible()
              + " of its "
              + Quantities.format(tuned.bestRuns(), "run")
              + ". The others rank behind every feasible run.");
    }
    if (tuned.comparison().isPresent()) {
      out.println("The winner against the default, " + tuned.written() + ", on fresh seeds:");
      out.println();
      print(tuned.comparison().get(), out);
    } else if (tuned.best().equals(tuned.written())) {
      out.println(
          "None beat the default, "
              + tuned.written()
              + ". A larger --budget may find one that does.");
    } else {
      out.println(
          "It ended before any comparison on fresh seeds, so the winner may be no better than the default, "
              + tuned.written()
              + ".");
    }
    out.println();
    out.println("Best setup, for solve --algorithm:");
    boolean worse =
        tuned.comparison().filter(found -> found.finding() == Comparison.Finding.WORSE).isPresent();
    out.println(worse ? tuned.written() : tuned.best());
  }

  private static void print(Comparison comparison, PrintWriter out) {
    Table table = new Table();
    table.add("instance", "pairs", "tuned median", "default median", "wins", "losses");
    for (Comparison.Row row : comparison.rows()) {
      Measure measure = row.instance().task().instance().measure();
      table.add(
          row.instance().name(),
          "" + row.pairs(),
          shown(row.tunedMedian(), measure) + share(row.tunedFeasible(), row.pairs()),
          shown(row.defaultMedian(), measure) + share(row.defaultFeasible(), row.pairs()),
          "" + row.wins(),
          "" + row.losses());
    }
    table.print(out, "  ");
    out.printf(
        Locale.ROOT,
        "%nThe tuned setup won %d and lost %d of %s (sign test, p = %.2g).%n%s%n",
        comparison.wins(),
        comparison.losses(),
        Quantities.format(comparison.pairs(), "pair"),
        comparison.p(),
        switch (comparison.finding()) {
          case BETTER -> "It is significantly better on these instances.";
          case WORSE -> "It is significantly worse: it won the race by luck. Keep the default.";
          case UNDECIDED -> "That shows no significant difference. A larger --budget may find one.";
        });
  }

  private static String shown(double median, Measure measure) {
    return Double.isFinite(median) ? measure.format(median) : "none";
  }

  private static String share(int feasible, int runs) {
    return feasible == runs ? "" : " (" + Numbers.share((double) feasible / runs) + " feasible)";
  }
}
