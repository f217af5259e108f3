package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quench.log.LogNames;
import org.quench.process.Outcome;

/** Writes made-up logs, so that a test knows every number that a report should show. */
final class Logs {
  private static final String TEMPLATE =
      """
      # ALGORITHM_SETUP
      # algorithm: %1$s
      # END_ALGORITHM_SETUP
      # BEGIN_LOG
      %4$s;1;0
      %3$s;%5$d;%6$d
      # END_OF_LOG
      # BEGIN_SETUP
      # OBJECTIVE_FUNCTION: %2$s
      # MAX_FES: 1000
      # MAX_TIME: 9223372036854775807
      # GOAL_F: -Infinity
      # RANDOM_SEED: 0x%7$x
      # FORMAT_VERSION: 1
      # SETUP: hc(unary=1swap)
      # THREADS: 1
      # RANDOM_GENERATOR: any
      # PROBLEM: jobshop
      # INSTANCE_SOURCE: demo
      # INSTANCE_HASH: aaaa
      # MEASURE: makespan
      # MAXIMISED: false
      # LOWER_BOUND_F: -Infinity
      # COMPONENT(hc): 0.1.0 1111
      # ENDING: %8$s
      # FIRST_THREAD_FES: 1000
      # END_SETUP
      # BEGIN_STATE
      # CONSUMED_FES: 1000
      # LAST_IMPROVEMENT_FE: %5$d
      # CONSUMED_TIME: 100
      # LAST_IMPROVEMENT_TIME: %6$d
      # BEST_F: %3$s
      # END_STATE
      # BEST_Y
      # END_BEST_Y
      """;

  private final Path folder;
  private int files;

  Logs(Path folder) {
    this.folder = folder;
  }

  /**
   * Run k, from 1, has the seed k and finds its value after 10k of 1,000 evaluations and k of 100
   * ms.
   */
  List<Path> add(String label, String instance, double... values) throws IOException {
    Files.createDirectories(folder);
    List<Path> written = new ArrayList<>();
    for (int run = 1; run <= values.length; run++) {
      double value = values[run - 1];
      written.add(
          Files.writeString(
              folder.resolve("log" + files++ + "_0x" + run + ".txt"),
              String.format(
                  Locale.ROOT,
                  TEMPLATE,
                  label,
                  instance,
                  value,
                  value + 50,
                  10 * run,
                  run,
                  run,
                  Outcome.Ending.values()[0])));
    }
    return written;
  }

  /** Lets these runs end on a solution that breaks a rule, whatever their values. */
  static void breakRules(List<Path> logs) throws IOException {
    edit(
        logs,
        "# FIRST_THREAD_FES",
        "# FEASIBLE: false\n# BROKEN_RULE(1): Too few.\n# FIRST_THREAD_FES");
  }

  /** Leaves the note of a failed run. */
  void fail(String label, String instance, long seed) throws IOException {
    Files.writeString(
        folder.resolve(LogNames.file(label, instance, seed).replace(".txt", ".failed")),
        "run 1 of " + label + " on " + instance + ", seed " + seed + "\nIt threw.\n");
  }

  static double[] from(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }

  static void edit(List<Path> logs, String from, String to) throws IOException {
    for (Path log : logs) {
      String text = Files.readString(log);
      assertThat(text).contains(from);
      Files.writeString(log, text.replace(from, to));
    }
  }
}
