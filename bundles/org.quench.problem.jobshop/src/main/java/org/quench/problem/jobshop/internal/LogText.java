package org.quench.problem.jobshop.internal;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quench.problem.jobshop.internal.model.Groups;
import org.quench.problem.jobshop.internal.model.Schedule;
import org.quench.space.shop.ShopSpace;

/** A schedule as the book's logs hold it: a row for each machine, of job, start and end. */
final class LogText {
  private static final String OPENING =
      "new aitoa.examples.jssp.JSSPCandidateSolution(new int[][] {";

  private LogText() {}

  static String of(Schedule schedule) {
    ShopSpace space = schedule.shop().space();
    int[] all = IntStream.range(0, space.operations()).toArray();
    StringJoiner rows = new StringJoiner(",\n", OPENING + "\n", "})");
    for (int[] queue : Groups.byTime(all, space.machines(), space::machine, schedule::start)) {
      rows.add(
          Arrays.stream(queue)
              .mapToObj(o -> space.job(o) + ", " + schedule.start(o) + ", " + schedule.end(o))
              .collect(Collectors.joining(", ", "{ ", "}")));
    }
    return rows.toString();
  }
}
