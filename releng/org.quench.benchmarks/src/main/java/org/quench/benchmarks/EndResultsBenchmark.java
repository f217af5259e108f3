package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.quench.launcher.Launcher;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;

/**
 * Compares final makespans with those of the book's own program, row by row, and ends with status 1
 * if any differ. The runs are seeded and count evaluations, so the table is the same on every
 * machine. An argument picks the rows whose setup contains it.
 */
public final class EndResultsBenchmark {
  private static final double LEAST_P = 0.0001;

  private EndResultsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Launcher launcher = Distribution.launcher();
    List<String[]> rows =
        Files.readAllLines(Distribution.shared("reference/end-results.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .filter(cells -> arguments.length == 0 || cells[2].contains(arguments[0]))
            .toList();
    System.out.println(
        "| instance | setup | evaluations | book's median | our median | p | passes |");
    System.out.println("|---|---|--:|--:|--:|--:|---|");
    int passed = 0;
    for (String[] row : rows) {
      passed += compare(launcher, row) ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT, "%n%d of %d rows pass at p >= %.4f.%n", passed, rows.size(), LEAST_P);
    System.exit(passed > 0 && passed == rows.size() ? 0 : 1);
  }

  private static boolean compare(Launcher launcher, String[] row) {
    Task<?> task =
        launcher.load(Distribution.shared("data/jobshop/plain/" + row[0] + ".txt").toString());
    Plan<?> plan = launcher.plan(task, Setup.parse(row[2]));
    Budget budget = Budget.ofEvaluations(Long.parseLong(row[1]));
    double[] book = Stream.of(row[3].split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] ours = new double[book.length];
    Arrays.setAll(ours, seed -> plan.run(RunSettings.of(budget, seed)).outcome().end().value());
    double p =
        MannWhitneyUTest.withDefaults().with(PValueMethod.ASYMPTOTIC).test(book, ours).getPValue();
    Median median = Median.withDefaults();
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %s | %.0f | %.0f | %.4f | %s |%n",
        row[0],
        row[2],
        row[1],
        median.evaluate(book),
        median.evaluate(ours),
        p,
        p >= LEAST_P ? "yes" : "NO");
    return p >= LEAST_P;
  }
}
