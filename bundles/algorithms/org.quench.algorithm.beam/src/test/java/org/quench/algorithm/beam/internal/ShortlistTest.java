package org.quench.algorithm.beam.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortlistTest {
  private static final int CHOICES = 7;

  @Test
  void itKeepsTheFirstOfTheBestAndSaysWhetherItDroppedAny() {
    SplittableRandom random = new SplittableRandom(1);
    Shortlist list = new Shortlist(CHOICES);
    for (int round = 0; round < 300; round++) {
      int width = random.nextInt(1, 80);
      int[] guides = random.ints(random.nextInt(200), -20, 24).toArray();
      list.begin(width);
      for (int child = 0; child < guides.length; child++) {
        list.parent = child / CHOICES;
        list.offer(
            child % CHOICES, guides[child] < 20 ? guides[child] / 3f : Float.POSITIVE_INFINITY);
      }
      List<Integer> ranked =
          IntStream.range(0, guides.length)
              .filter(child -> guides[child] < 20)
              .boxed()
              .sorted(Comparator.comparingInt(child -> guides[child]))
              .toList();

      assertThat(
              IntStream.range(0, list.finish())
                  .mapToObj(index -> list.parents[index] * CHOICES + list.choices[index]))
          .containsExactlyElementsOf(ranked.stream().limit(width).toList());
      assertThat(list.hasDropped()).isEqualTo(ranked.size() > width);
    }
  }
}
