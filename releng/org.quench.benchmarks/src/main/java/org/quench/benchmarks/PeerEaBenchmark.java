package org.quench.benchmarks;

import java.time.Duration;
import java.util.Locale;
import org.quench.launcher.Launcher;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;

/** Our {@code ea} beside the same EA in Jenetics, on one thread and with the same decoder. */
public final class PeerEaBenchmark {
  private static final int MU = 128;
  private static final String SETUP = "ea(mu=" + MU + ", lambda=" + MU + ", cr=0, unary=1swap)";
  private static final Duration TIME = Duration.ofSeconds(1);
  private static final int ROUNDS = 5;
  private static final long EVALUATIONS = 50_000;

  private PeerEaBenchmark() {}

  public static void main(String[] arguments) {
    Launcher launcher = Distribution.launcher();
    System.out.println(
        "`"
            + SETUP
            + "`, in evaluations per second (best of "
            + ROUNDS
            + " rounds). The last column shows that"
            + " the three are one algorithm: mean makespans after "
            + EVALUATIONS
            + " evaluations.\n");
    System.out.println(
        "| instance | Quench | Jenetics, a gene for each operation | ratio | Jenetics, one `int[]` gene | ratio | makespans |");
    System.out.println("|---|--:|--:|--:|--:|--:|---|");
    EvaluationRateBenchmark.INSTANCES.forEach(instance -> compare(launcher, instance));
  }

  // Every job shop has permutations as its points.
  @SuppressWarnings("unchecked")
  private static void compare(Launcher launcher, String name) {
    Task<int[]> task = (Task<int[]>) EvaluationRateBenchmark.load(launcher, name);
    Plan<int[]> plan = launcher.plan(task, Setup.parse(SETUP));
    double[] rates = new double[3];
    double[] makespans = new double[3];
    for (int seed = 0; seed < ROUNDS; seed++) {
      RunSettings counted = RunSettings.of(Budget.ofEvaluations(EVALUATIONS), seed);
      makespans[0] += plan.run(counted).outcome().end().value() / ROUNDS;
      rates[0] = Math.max(rates[0], EvaluationRateBenchmark.rate(launcher, name, SETUP, TIME));
      for (int peer = 1; peer <= 2; peer++) {
        JeneticsEa ea = new JeneticsEa(task.instance(), MU, peer == 2, seed);
        makespans[peer] += ea.bestAfter(EVALUATIONS) / ROUNDS;
        rates[peer] = Math.max(rates[peer], ea.rate(TIME));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %,.0f | %.2f | %,.0f | %.2f | %.0f, %.0f, %.0f |%n",
        name,
        rates[0],
        rates[1],
        rates[0] / rates[1],
        rates[2],
        rates[0] / rates[2],
        makespans[0],
        makespans[1],
        makespans[2]);
  }
}
