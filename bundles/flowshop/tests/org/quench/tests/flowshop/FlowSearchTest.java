package org.quench.tests.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;

/** Holds the bound and the searches against all orders of tiny shops. */
class FlowSearchTest {
  @TempDir Path folder;

  @Test
  void theBoundHoldsAndEachSearchReachesTheOptimum() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 90; round++) {
      int machines = random.nextInt(1, 6);
      int longest = round % 3 == 0 ? 3 : 100;
      int[][] times =
          Stream.generate(
                  () ->
                      random
                          .ints(machines, -longest / 8, longest)
                          .map(time -> Math.max(0, time))
                          .toArray())
              .limit(random.nextInt(1, 8))
              .toArray(int[][]::new);
      Task<?> task = load(times);
      double optimum = best(times, 0, new int[machines]);
      String shop = Arrays.deepToString(times);

      assertThat(task.instance().lowerBound())
          .as(shop)
          .isBetween(machines <= 2 ? optimum : taillardsBound(times), optimum);
      for (String setup : List.of("auto", "beam", "rr")) {
        Result<?> result = Desk.verified(task, setup, setup.equals("beam") ? 100_000 : 2000);
        assertThat(result.objective().doubleValue()).as("%s on %s", setup, shop).isEqualTo(optimum);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sa", "hc2", "sa(unary=1swap)", "hc(unary=nswap)", "tabu(neighbourhood=moves)"})
  void aMoveIsScoredAsItsWholeOrderIs(String setup) {
    assertThat(
            Desk.verified(Installed.LAUNCHER.load("flow021"), setup, 5000).outcome().improvements())
        .hasSizeGreaterThan(5);
  }

  private Task<?> load(int[][] times) throws IOException {
    return new Desk(folder)
        .loadAs(
            "flowshop",
            times.length
                + " "
                + times[0].length
                + Stream.of(times)
                    .map(
                        job ->
                            IntStream.range(0, job.length)
                                .mapToObj(machine -> machine + " " + job[machine])
                                .collect(Collectors.joining(" ", "|", "")))
                    .collect(Collectors.joining()));
  }

  private static int best(int[][] times, int placed, int[] ends) {
    int best = Integer.bitCount(placed) == times.length ? ends[ends.length - 1] : Integer.MAX_VALUE;
    for (int job = 0; job < times.length; job++) {
      if ((placed >> job & 1) == 0) {
        int[] next = ends.clone();
        for (int machine = 0; machine < next.length; machine++) {
          next[machine] =
              Math.max(next[machine], machine == 0 ? 0 : next[machine - 1]) + times[job][machine];
        }
        best = Math.min(best, best(times, placed | 1 << job, next));
      }
    }
    return best;
  }

  private static double taillardsBound(int[][] times) {
    int machines = times[0].length;
    int longestJob = Stream.of(times).mapToInt(job -> Arrays.stream(job).sum()).max().orElseThrow();
    return IntStream.range(0, machines)
        .map(
            machine ->
                least(times, 0, machine)
                    + Stream.of(times).mapToInt(job -> job[machine]).sum()
                    + least(times, machine + 1, machines))
        .reduce(longestJob, Math::max);
  }

  private static int least(int[][] times, int from, int to) {
    return Stream.of(times).mapToInt(job -> Arrays.stream(job, from, to).sum()).min().orElseThrow();
  }
}
