package org.quench.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * {@code sa} with no parameters for 10 s, beside the book's tuned annealing after three minutes.
 */
public final class AnnealingBenchmark {
  private static final List<Integer> BOOK_MEDIANS = List.of(673, 946, 2994, 985);
  private static final int RUNS = 5;

  private AnnealingBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Markdown.header("instance", "runs", "median", "book", "difference");
    for (int i = 0; i < Instances.BOOK.size(); i++) {
      String name = Instances.BOOK.get(i);
      int[] ends = new int[RUNS];
      for (int run = 0; run < RUNS; run++) {
        ends[run] =
            Distribution.solve(
                    "", Instances.locate(name), "--algorithm", "sa", "--seed", "" + (run + 1))
                .get("objective")
                .asInt();
      }
      Arrays.sort(ends);
      int book = BOOK_MEDIANS.get(i);
      Markdown.row(
          "%s | %s | %d | %d | %+.2f%%",
          name, Arrays.toString(ends), ends[RUNS / 2], book, Instances.gap(ends[RUNS / 2], book));
    }
  }
}
