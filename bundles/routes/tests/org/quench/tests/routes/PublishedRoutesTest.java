package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.InputException;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

class PublishedRoutesTest {
  private static final String SOLOMON =
      """
      SMALL

      VEHICLE
      NUMBER     CAPACITY
        2         10

      CUSTOMER
      CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

          0   0    0   0   0  500  0
          1  30    0   4   0  100  5
          2  30   40   5  10  200  5
          3   0   40   6   0   50  5
      """;
  private static final String LI_AND_LIM =
      "2 10 1\n0 0 0 0 0 500 0 0 0\n1 30 0 4 0 100 5 0 2\n2 30 40 -4 0 200 5 1 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"X-n101-k25.vrp, 27591", "R1_10_1.vrp, 53026.1", "C101.txt, 827.3"})
  void acceptsThePublishedSolutions(String name, double cost) {
    Task<?> task = Installed.LAUNCHER.load(Shared.path("cases/routing/" + name).toString());
    Path solution = Shared.path("cases/routing/" + name.replaceFirst("\\..*", ".sol"));
    assertThat(task.instance().check(Sources.read(solution)))
        .isEqualTo(new Verdict(cost, List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "X-n153-k22.vrp, 21220, 0.75",
    "X-n916-k207.vrp, 329179, 0.9",
    "Leuven1.vrp, 192848, 0.8",
    "C1_10_2.vrp, 41337.8, 0.8",
    "C204.txt, 588.1, 0.7",
    "lc103.txt, 91035.35, 0.8"
  })
  void theBoundIsNearTheBestKnownValue(String name, double best, double share) {
    Task<?> task = Installed.LAUNCHER.load(Shared.path("cases/routing/" + name).toString());
    assertThat(task.instance().bestKnown()).hasValue(best);
    assertThat(task.instance().lowerBound()).isBetween(share * best, best);
    assertThat(Fleets.doubts(task)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"usual, 4", "nearest, 4", "dimacs, 4.4", "exact, 4.472136"})
  void roundsAsItIsTold(String rounding, double cost) throws IOException {
    Task<?> task =
        Fleets.load(
            folder,
            "DIMENSION 2\nCAPACITY 1\nEDGE_WEIGHT_TYPE EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 2\nDEMAND_SECTION\n1 0\n2 1",
            Map.of("rounding", rounding));
    assertThat(Fleets.check(task, "Route #1: 1").value()).isEqualTo(cost);
    assertThat(task.instance().reading().assumptions().get("rounding"))
        .startsWith(rounding.replace("usual", "nearest"));
  }

  @Test
  void twoLayoutsOfOneInstanceHaveOneFingerprint() throws IOException {
    String vrplib =
        Fleets.rectangle(
            "VEHICLES: 2/SERVICE_TIME: 5/TIME_WINDOW_SECTION/1 0 500/2 0 100/3 10 200/4 0 50");
    assertThat(Fleets.load(folder, SOLOMON).instance().fingerprint())
        .isEqualTo(Fleets.load(folder, vrplib).instance().fingerprint())
        .isNotEqualTo(
            Fleets.load(folder, vrplib.replace("4 0 50", "4 0 51")).instance().fingerprint());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3 9 0 4 5 9 9 0 6 3 9 9 0",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0"
  })
  void readsAMatrix(String layout, String numbers) throws IOException {
    String text =
        Fleets.rectangle("EDGE_WEIGHT_FORMAT: " + layout + "/EDGE_WEIGHT_SECTION/" + numbers)
            .replace("EUC_2D", "EXPLICIT")
            .replace(": 10", ": 15");
    assertThat(Fleets.check(Fleets.load(folder, text), "Route #1: 1 2 3"))
        .isEqualTo(new Verdict(14, List.of()));
  }

  @Test
  void doubtsATriangleThatIsListedByColumns() throws IOException {
    String head =
        "DIMENSION: 12\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nDEMAND_SECTION\n1 0\n"
            + IntStream.rangeClosed(2, 12)
                .mapToObj(node -> node + " 1\n")
                .collect(Collectors.joining())
            + "EDGE_WEIGHT_SECTION\n";
    String columns =
        IntStream.range(0, 12)
            .flatMap(node -> IntStream.range(1, 12 - node))
            .mapToObj(leg -> leg + " ")
            .collect(Collectors.joining());
    assertThat(Fleets.doubts(Fleets.load(folder, head + columns)))
        .singleElement()
        .asString()
        .contains("line 4", "write LOWER_COL");
    assertThat(Fleets.doubts(Fleets.load(folder, head.replace("ROW", "COL") + columns))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COMMENT: none                            | 200
      DISTANCE: 110                            | 240
      DISTANCE: 120                            | 200
      DISTANCE: 120/SERVICE_TIME: 1            | 240
      VEHICLES_MAX_DURATION: 119               | 240
      VEHICLES_FIXED_COST: 1000                | 2200
      PRIZE_SECTION/1 0/2 0/3 0/4 7            | 127
      VEHICLES: 2/VEHICLES_UNIT_DISTANCE_COST_SECTION/1 3/2 1 | 360
      """)
  void followsEachRule(String more, int optimum) throws IOException {
    assertThat(
            Fleets.solve(Fleets.load(folder, Fleets.rectangle(more)), "auto", 500)
                .objective()
                .intValueExact())
        .isEqualTo(optimum);
  }

  @Test
  void aSolutionSaysWhichDepotsVehicleDrivesARoute() throws IOException {
    String twoDepots = Fleets.RECTANGLE.replace("2 4\n", "2 0\n").replace("1\n-1", "1\n2\n-1");
    assertThat(written(twoDepots))
        .isEqualTo("Route #1 (depot 0): 3\nRoute #2 (depot 1): 2\nCost 160\n");
    assertThat(
            written(twoDepots.replace("EOF", "VEHICLES: 3\nVEHICLES_DEPOT_SECTION\n1 1\n2 1\n3 2")))
        .isEqualTo("Route #1: 3\nRoute #2:\nRoute #3: 2\nCost 160\n");
    assertThat(written(twoDepots.replace("EOF", "VEHICLES: 2\nVEHICLES_DEPOT_SECTION\n1 2\n2 2")))
        .contains(": 2\n", ": 3\n", "Cost 180");
  }

  @Test
  void customersCountFromOneWhereverTheDepotStands() throws IOException {
    Task<?> task =
        Fleets.load(
            folder, Fleets.RECTANGLE.replace("1 0\n2 4", "1 4\n2 0").replace("1\n-1", "2\n-1"));
    assertThat(Fleets.check(task, "Route #1: 1/Route #2: 2/Route #3: 3").value())
        .isEqualTo(60 + 80 + 100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CVRP     | PDPTW                          | line 1: TYPE "PDPTW" is not a kind of routing
      CVRP     | VRPTW                          | has no TIME_WINDOW_SECTION
      EUC_2D   | GEO                            | line 3: EDGE_WEIGHT_TYPE "GEO" is unknown
      CAPACITY | COMMENT                        | has no CAPACITY
      ': 10'   | ': 10 20'                      | line 4: CAPACITY "10 20" is not one number
      3 30 40  | 3 30                           | line 8: it has 2 numbers, but needs 3
      3 5      | 3 -5                           | line 13: the demand "-5" is negative
      4 6      | 3 6                            | line 14: node 3 is already on line 13
      EOF      | BACKHAUL_SECTION/1 0           | line 19: Quench cannot follow the section "BACKHAUL_SECTION"
      EOF      | SCALE: 10                      | line 18: SCALE "10" is a rule
      EOF      | TIME_WINDOW_SECTION/1 0 9/2 8 7/3 0 9/4 0 9 | line 20: the time window closes at 7, before it opens at 8
      EOF      | VEHICLES_MAX_DURATION: 8/TIME_WINDOW_SECTION/1 0 9/2 0 9/3 0 9/4 0 9 | line 18: VEHICLES_MAX_DURATION "8" is a rule
      EOF      | VEHICLES: 1/VEHICLES_DEPOT_SECTION/1 2 | line 20: node "2" is no depot
      """)
  void namesTheLineOfAMistake(String right, String wrong, String message) {
    assertThatThrownBy(
            () -> Fleets.load(folder, Fleets.RECTANGLE.replace(right, wrong.replace('/', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10  200  5   | 300  200  5  | line 12: the time window closes at 200, before it opens at 300
      50  5        | 50           | line 13: it has 6 numbers, but needs 7
      3   0   40   | 2   0   40   | line 13: customer 2 is already on line 12
      5 0 2        | 5 0 7        | line 3: customer 1 names the delivery 7, but there is no such customer
      5 0 2        | 5 0 0        | line 3: customer 1 names neither
      -4           | -3           | line 3: customer 1 has the demand 4, and the delivery 2 on line 4 has -3
      """)
  void namesTheLineOfAMistakeInAListOfCustomers(String right, String wrong, String message) {
    String text = SOLOMON.contains(right) ? SOLOMON : LI_AND_LIM;
    assertThatThrownBy(() -> Fleets.load(folder, text.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPickupComesBeforeItsDeliveryAndAVehicleCostsTenThousand() throws IOException {
    Task<?> task = Fleets.load(folder, LI_AND_LIM);
    assertThat(Fleets.check(task, "Route 1 : 1 2")).isEqualTo(new Verdict(10_120, List.of()));
    assertThat(Fleets.check(task, "Route 1 : 2 1").brokenRules())
        .containsExactly(
            "route 1 reaches customer 2 (line 4) without its load, which is picked up at customer 1 (line 3).");
  }

  @Test
  void doubtsAKeywordThatItDoesNotKnow() throws IOException {
    assertThat(Fleets.doubts(Fleets.load(folder, Fleets.rectangle("VEHICLE : 6"))))
        .singleElement()
        .asString()
        .contains("line 18", "Did you mean VEHICLES?");
  }

  @Test
  void leavesATourToTheTravellingSalesman() throws IOException {
    String tour = Fleets.RECTANGLE.replace("CVRP", "TSP").replaceFirst("(?s)DEMAND.*", "");
    assertThat(Fleets.load(folder, tour).problem().name()).isEqualTo("tsp");
    assertThat(Fleets.load(folder, tour.replace("TYPE : TSP", "")).problem().name())
        .isEqualTo("tsp");
  }

  /** The .sol file of a search, which must pass the check. */
  private String written(String instance) throws IOException {
    Task<?> task = Fleets.load(folder, instance);
    Result<?> result = Fleets.solve(task, "auto", 200);
    result.solution().write(folder);
    String text = Files.readString(folder.resolve("solution.sol"));
    assertThat(Fleets.check(task, text)).isEqualTo(new Verdict(result.value(), List.of()));
    return text;
  }
}
