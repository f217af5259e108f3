package org.quench.space.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineupTest {
  @Test
  void eachInsertionIsTheBestByThePlainMakespan() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 60; round++) {
      int jobs = random.nextInt(1, 12);
      int machines = random.nextInt(1, 6);
      int longest = round % 2 == 0 ? 4 : FlowShopSpace.longestTime(jobs, machines);
      int[][] times =
          Stream.generate(() -> random.ints(machines, 0, longest + 1).toArray())
              .limit(jobs)
              .toArray(int[][]::new);
      Lineup lineup = new Lineup(new FlowShopSpace(times));
      List<Integer> out = new ArrayList<>(IntStream.range(0, jobs).boxed().toList());
      List<Integer> order = new ArrayList<>();
      for (int step = 0; step < 60; step++) {
        if (out.isEmpty() || !order.isEmpty() && random.nextInt(3) == 0) {
          int position = random.nextInt(order.size());
          out.add(lineup.remove(position));
          assertThat(out).endsWith(order.remove(position));
        } else {
          int job = out.remove(random.nextInt(out.size()));
          long least = least(times, order, job);
          assertThat(
                  (long)
                      lineup.insert(
                          job, random.nextBoolean() ? (int) least : Integer.MAX_VALUE, random))
              .isEqualTo(least);
          order.add(lineup.positionOf(job), job);
          assertThat(makespan(times, order)).isEqualTo(least);
        }
      }
      assertThat((long) lineup.makespan()).isEqualTo(makespan(times, order));
    }
  }

  private static long least(int[][] times, List<Integer> order, int job) {
    long least = Long.MAX_VALUE;
    for (int position = 0; position <= order.size(); position++) {
      List<Integer> longer = new ArrayList<>(order);
      longer.add(position, job);
      least = Math.min(least, makespan(times, longer));
    }
    return least;
  }

  private static long makespan(int[][] times, List<Integer> order) {
    long[] ends = new long[times[0].length + 1];
    for (int job : order) {
      for (int machine = 1; machine < ends.length; machine++) {
        ends[machine] = Math.max(ends[machine], ends[machine - 1]) + times[job][machine - 1];
      }
    }
    return ends[ends.length - 1];
  }
}
