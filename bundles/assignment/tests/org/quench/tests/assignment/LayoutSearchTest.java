package org.quench.tests.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quench.launcher.Task;
import org.quench.testkit.Contract;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

/** Base costs, forbidden places and empty ones, against trying every layout. */
class LayoutSearchTest {
  @TempDir Path folder;

  /** In hundredths, tenths and thousandths. A cost of -1 forbids its place. */
  private record Drawn(long[][] flows, long[][] distances, long[][] costs) {
    static Drawn at(Random random, int facilities, int places, int spread, double forbidden) {
      Drawn drawn =
          new Drawn(
              new long[facilities][facilities],
              new long[places][places],
              new long[facilities][places]);
      Stream.of(drawn.flows).forEach(row -> Arrays.setAll(row, to -> random.nextInt(spread)));
      Stream.of(drawn.distances)
          .forEach(row -> Arrays.setAll(row, to -> 1 + random.nextInt(spread)));
      Stream.of(drawn.costs)
          .forEach(
              row ->
                  Arrays.setAll(
                      row,
                      place ->
                          random.nextDouble() < forbidden ? -1 : random.nextInt(spread * spread)));
      drawn.flows[0][1]++;
      return drawn;
    }

    /** In thousandths, or else {@code Long.MAX_VALUE}. */
    long leastCost(List<Integer> placed) {
      int next = placed.size();
      long least = next == flows.length ? 0 : Long.MAX_VALUE;
      for (int place = 0; place < distances.length && next < flows.length; place++) {
        long rest =
            placed.contains(place) || costs[next][place] < 0
                ? Long.MAX_VALUE
                : leastCost(Stream.concat(placed.stream(), Stream.of(place)).toList());
        if (rest < Long.MAX_VALUE) {
          for (int other = 0; other < next; other++) {
            rest +=
                flows[next][other] * distances[place][placed.get(other)]
                    + flows[other][next] * distances[placed.get(other)][place];
          }
          least = Math.min(least, rest + costs[next][place]);
        }
      }
      return least;
    }
  }

  private Task<?> load(Drawn drawn) throws IOException {
    Desk desk = new Desk(folder);
    desk.write("site.distances.csv", "from,to,distance" + rows(drawn.distances, "p", "p", 1));
    desk.write("site.costs.csv", "facility,place,cost" + rows(drawn.costs, "f", "p", 3));
    return Readings.load(desk.write("site.csv", "from,to,amount" + rows(drawn.flows, "f", "f", 2)));
  }

  private static String rows(long[][] cells, String first, String second, int decimals) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < cells[i].length; j++) {
        rows.append(
            "|"
                + first
                + i
                + ","
                + second
                + j
                + ","
                + (cells[i][j] < 0 ? "no" : BigDecimal.valueOf(cells[i][j], decimals)));
      }
    }
    return rows.toString();
  }

  @Test
  void smallLayoutsAreSolvedAndBoundedOrRefused() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 72; round++) {
      int facilities = 2 + round % 4;
      // With few different numbers, some places and facilities differ in their costs alone.
      Drawn drawn =
          Drawn.at(
              random,
              facilities,
              facilities + round / 4 % 3,
              round / 12 % 2 == 0 ? 2 : 40,
              round / 24 * 0.3);
      long optimum = drawn.leastCost(List.of());
      if (optimum == Long.MAX_VALUE) {
        assertThatThrownBy(() -> load(drawn)).hasMessageContaining("Allow");
        refused++;
        continue;
      }
      Task<?> task = load(drawn);
      assertThat(task.instance().lowerBound()).isLessThanOrEqualTo(optimum / 1000.0);
      assertThat(Desk.verified(task, "auto", 1000).objective())
          .as("round %s", round)
          .isEqualByComparingTo(BigDecimal.valueOf(optimum, 3));
    }
    assertThat(refused).isBetween(1, 20);
  }

  @Test
  void theFastSwapsAreExact() throws IOException {
    Task<?> task = load(Drawn.at(new Random(2), 11, 14, 99, 0));
    Contract.of(Installed.LAUNCHER.catalog(), "qap").checkOn(task);
    Contract.of(Installed.LAUNCHER.catalog(), "exchanges").checkOn(task);
  }

  @Test
  void theBooksAlgorithmsKeepOffTheForbiddenPlaces() throws IOException {
    Task<?> task = load(Drawn.at(new Random(3), 10, 12, 99, 0.3));
    for (String setup : List.of("hc", "ea", "sa", "ma", "eda", "tabu")) {
      assertThat(Desk.verified(task, setup, 3000).solution().check().brokenRules())
          .as(setup)
          .isEmpty();
    }
  }

  @Test
  void placesThatDifferOnlyInTheirCostsAreSwapped() throws IOException {
    long[][] costs = {{9, 9, 9, 1}, {9, 9, 1, 9}, {9, 1, 9, 9}};
    long[][] alike = Stream.generate(() -> new long[] {1, 1, 1, 1}).limit(4).toArray(long[][]::new);
    Task<?> task = load(new Drawn(new long[][] {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}}, alike, costs));
    assertThat(Desk.verified(task, "tabu", 6).objective()).isEqualByComparingTo("0.009");
    assertThat(task.instance().lowerBound()).isEqualTo(0.009);
  }
}
