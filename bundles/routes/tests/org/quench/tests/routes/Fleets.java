package org.quench.tests.routes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.api.component.Finding;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.tests.support.Installed;

/** Routing instances and their solutions from text. */
final class Fleets {
  /** The depot and the customers 1 to 3 are the corners of a rectangle, 30 by 40. */
  static final String RECTANGLE =
      """
      TYPE : CVRP
      DIMENSION : 4
      EDGE_WEIGHT_TYPE : EUC_2D
      CAPACITY : 10
      NODE_COORD_SECTION
      1 0 0
      2 30 0
      3 30 40
      4 0 40
      DEMAND_SECTION
      1 0
      2 4
      3 5
      4 6
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  private Fleets() {}

  /** The rectangle with further keywords and sections, whose lines end in a slash or a break. */
  static String rectangle(String more) {
    return RECTANGLE.replace("EOF", more.replace('/', '\n') + "\nEOF");
  }

  static Task<?> load(Path folder, String text) throws IOException {
    return load(folder, text, Map.of());
  }

  static Task<?> load(Path folder, String text, Map<String, String> options) throws IOException {
    Files.writeString(folder.resolve("fleet.txt"), text);
    return Installed.LAUNCHER.load("fleet.txt", Optional.empty(), options, folder);
  }

  static Verdict check(Task<?> task, String solution) {
    return task.instance()
        .check(
            Sources.of(
                Path.of("routes"), solution.replace('/', '\n').getBytes(StandardCharsets.UTF_8)));
  }

  static Result<?> solve(Task<?> task, String setup, long evaluations) {
    return Installed.LAUNCHER
        .plan(task, Setup.parse(setup))
        .run(
            RunSettings.of(Budget.ofEvaluations(evaluations), 1)
                .withVerify(true)
                .withInfeasibleKept(true));
  }

  static List<String> doubts(Task<?> task) {
    return task.instance().reading().doubts().stream().map(Finding::message).toList();
  }
}
