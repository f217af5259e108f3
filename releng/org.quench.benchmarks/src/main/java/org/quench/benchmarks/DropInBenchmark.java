package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** Compares a dropped-in copy of 1swap with the built-in one, in alternating fresh processes. */
public final class DropInBenchmark {
  private static final String COPY =
      """
      import java.util.random.RandomGenerator;
      import org.quench.api.component.Declaration;
      import org.quench.space.permutation.PermutationMove;
      import org.quench.space.permutation.PermutationOperator;

      public final class Copy extends PermutationOperator {
        @Override
        public Declaration declaration() {
          return Declaration.of("copy", "A copy of 1swap.").on(space);
        }

        @Override
        protected PermutationMove drawChange(int[] point, RandomGenerator random) {
          int i = random.nextInt(point.length);
          return move.swap(i, positionWithout(point[i], point, random));
        }
      }
      """;

  private DropInBenchmark() {}

  /** Takes the number of rounds and of evaluations, by default 5 and 5e6. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5;
    String evaluations = arguments.length > 1 ? arguments[1] : "5e6";
    Path folder = Files.createDirectories(Path.of(System.getProperty("quench.scratch"), "dropins"));
    Files.writeString(folder.resolve("Copy.java"), COPY);
    System.out.println("| instance | built-in, ms | dropped in, ms | time ratio |");
    System.out.println("|---|--:|--:|--:|");
    for (String instance : List.of("ta01", "ta41")) {
      long[] builtIn = new long[rounds];
      long[] dropped = new long[rounds];
      for (int round = 0; round < rounds; round++) {
        JsonNode original = solve(instance, "1swap", evaluations, folder);
        JsonNode copy = solve(instance, "copy", evaluations, folder);
        if (!original.get("solution").equals(copy.get("solution"))) {
          throw new IllegalStateException("The copy did not make the same search.");
        }
        builtIn[round] = original.get("millis").asLong();
        dropped[round] = copy.get("millis").asLong();
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %.3f |%n",
          instance,
          median(builtIn),
          median(dropped),
          (double) median(dropped) / median(builtIn));
    }
  }

  private static JsonNode solve(String instance, String operator, String evaluations, Path folder)
      throws IOException, InterruptedException {
    return Distribution.solve(
        "",
        instance,
        "--algorithm=sa(unary=" + operator + ")",
        "--evaluations=" + evaluations,
        "--seed=1",
        "--dropins=" + folder);
  }

  private static long median(long[] values) {
    return LongStream.of(values).sorted().toArray()[values.length / 2];
  }
}
