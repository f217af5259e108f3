package org.quench.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The gist of a report, for a front end that lays it out itself. Numbers are as users know them,
 * and written as the report writes them.
 *
 * @param scope such as "42 runs of 2 setups on 1 instance"
 * @param warnings what makes the comparison unfair, and each log that is not counted
 */
public record Summary(
    String scope,
    List<String> conclusions,
    List<String> warnings,
    List<InstanceRow> instances,
    List<TestRow> tests) {

  /** An instance, with the setup of the best median first. */
  public record InstanceRow(String name, List<SetupRow> setups) {}

  /** The runs of a setup on one instance, the best first, and the statistics of their results. */
  public record SetupRow(
      String label, String best, String median, String mean, String sd, List<RunRow> runs) {}

  /** One run. For a failed one, the log is the note that says why. */
  public record RunRow(String seed, String objective, Path log) {}

  /**
   * The test of two setups on one instance.
   *
   * @param winner empty unless the difference is significant
   */
  public record TestRow(
      String instance, String a, String b, String p, String adjustedP, Optional<String> winner) {}
}
