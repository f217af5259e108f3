package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.InputException;
import org.quench.api.problem.Verdict;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.tests.support.Installed;

class RouteCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      COMMENT:      | Route #1: 1 2 3                     | route 1 carries 15 on the way to customer 1 (line 12), but holds 10.
      COMMENT:      | Route #1: 1 2                       | customer 3 (line 14) is not served.
      COMMENT:      | Route #1: 1 2/Route #2: 3 1         | route 2 serves customer 1 (line 12), which route 1 has served already.
      COMMENT:      | Route #1: 1 0 2/Route #2: 3         | route 1 calls at depot 0 (line 11), where vehicles only start or end.
      COMMENT:      | Route #1: 1 2/Route #2: 3 4         | line 2: there is no customer "4". The last is 3, since the first depot is 0.
      VEHICLES: 2   | Route #1: 1/Route #2: 2/Route #3: 3 | 3 routes need a vehicle, but the fleet has 2.
      DISTANCE: 119 | Route #1: 1 2/Route #2: 3           | route 1 is 120 long, but the limit is 119.
      VEHICLES_MAX_DURATION: 119 | Route #1: 1 2/Route #2: 3 | route 1 is at depot 0 (line 11) at 120, but its hours end at 119.
      TIME_WINDOW_SECTION/1 0 999/2 35 99/3 0 74/4 0 99 | Route #1: 1 2/Route #2: 3 | route 1 reaches customer 2 (line 13) at 75, but that closes at 74.
      COMMENT:      | [{"stops": [1, 2]}, {"stops": [3, "x"]}] | route 2: there is no stop "x".
      """)
  void namesTheBrokenRule(String more, String routes, String rule) throws IOException {
    assertThat(Fleets.check(Fleets.load(folder, Fleets.rectangle(more)), routes).brokenRules())
        .containsExactly(rule);
  }

  @Test
  void aStaleCostIsARemark() throws IOException {
    assertThat(
            Fleets.check(
                Fleets.load(folder, Fleets.RECTANGLE), "Route #1: 0 1 2 0/Route #2: 3/Cost: 190"))
        .isEqualTo(
            new Verdict(
                200, List.of(), List.of("The file says that the cost is 190, but it is 200.")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Route #1: 1 2/3",
        "/Route #1: 1 two",
        "{/\"solution\": [{\"stops\": 1}]}",
        "{/\"solution\": [{\"stops\": [1"
      })
  void refusesWhatIsNoSolution(String text) throws IOException {
    Task<?> task = Fleets.load(folder, Fleets.RECTANGLE);
    assertThatThrownBy(() -> Fleets.check(task, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
  }

  @Test
  void checksItsOwnJson() throws IOException {
    Task<?> task = Installed.LAUNCHER.load("fleet-demo");
    Result<?> result = Fleets.solve(task, "auto", 500);
    String json = new ObjectMapper().writeValueAsString(result.solution().toJson());
    assertThat(Fleets.check(task, json)).isEqualTo(new Verdict(result.value(), List.of()));
    assertThat(json).contains("Its penalty of 60 is less than the ");
    assertThat(Fleets.check(task, json.replace("truck", "truk")).brokenRules())
        .anyMatch(rule -> rule.endsWith("Did you mean truck?"));
  }

  @Test
  void repairsAnOutdatedStart() throws IOException {
    Files.writeString(folder.resolve("old.sol"), "Route #1: 2 9 3 2");
    Task<?> task = Fleets.load(folder, Fleets.RECTANGLE, Map.of("from", "old.sol"));
    assertThat(task.start().orElseThrow().verdict().brokenRules()).hasSize(4);
    assertThat(Fleets.solve(task, "rs", 1).objective().intValueExact()).isEqualTo(200);
    Files.writeString(folder.resolve("old.sol"), "Route #1: 8 9");
    assertThatThrownBy(() -> Fleets.load(folder, Fleets.RECTANGLE, Map.of("from", "old.sol")))
        .hasMessageContaining("no valid solution to start from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 5 | 3 11         | Its load of 11 is more than the largest vehicle holds: 10.
      EOF | DISTANCE: 99 | No vehicle may drive so far: the shortest route to it is 100 long, and the limit is 99.
      EOF | TIME_WINDOW_SECTION/1 0 999/2 0 99/3 0 49/4 0 99  | No vehicle can reach it in time: the earliest arrival is 50, and it closes at 49.
      EOF | TIME_WINDOW_SECTION/1 0 109/2 0 99/3 60 99/4 0 99 | No vehicle can get back in time: it reaches depot 0 at 110 at the earliest, and must be there by 109.
      """)
  void aHopelessStopIsADoubtAndThenABrokenRule(String before, String after, String reason)
      throws IOException {
    Task<?> task = Fleets.load(folder, Fleets.RECTANGLE.replace(before, after.replace('/', '\n')));
    assertThat(Fleets.doubts(task))
        .containsExactly("fleet.txt, line 13: customer 2 cannot be served. " + reason);
    Result<?> result = Fleets.solve(task, "auto", 200);
    assertThat(result.brokenRules())
        .containsExactly("customer 2 (line 13) is not served. " + reason);
    assertThat(result.solution().toJson()).containsEntry("unserved", List.of(2));
    assertThat(result.value()).isBetween(120.0, 140.0);
  }

  @Test
  void aStopThatADetourReachesInTimeIsNoDoubt() throws IOException {
    String text =
        Fleets.rectangle(
                "EDGE_WEIGHT_FORMAT: UPPER_ROW/EDGE_WEIGHT_SECTION/1 99 1 1 1 1/TIME_WINDOW_SECTION/1 0 999/2 0 9/3 0 2/4 0 9")
            .replace("EUC_2D", "EXPLICIT");
    assertThat(Fleets.doubts(Fleets.load(folder, text))).isEmpty();
    assertThat(Fleets.doubts(Fleets.load(folder, text.replace("3 0 2", "3 0 1"))))
        .singleElement()
        .asString()
        .contains("the earliest arrival is 2,");
  }

  @Test
  void saysWhenTheVehiclesAreFullOrOutOfTime() throws IOException {
    assertThat(
            Fleets.solve(Fleets.load(folder, Fleets.rectangle("VEHICLES: 1")), "auto", 200)
                .brokenRules())
        .singleElement()
        .asString()
        .contains("The one vehicle that could serve it is full: its load is ");
    String busy =
        Fleets.rectangle("VEHICLES: 1/TIME_WINDOW_SECTION/1 0 999/2 0 30/3 0 999/4 0 40")
            .replace(": 10", ": 99");
    assertThat(Fleets.solve(Fleets.load(folder, busy), "auto", 200).brokenRules())
        .singleElement()
        .asString()
        .contains("has too little room or time left to be there by ");
  }

  @Test
  void hugeCostsAddUpAsInTheSearch() throws IOException {
    Random random = new Random(1);
    String points =
        IntStream.rangeClosed(1, 30)
            .mapToObj(node -> node + " " + random.nextInt() + " " + random.nextInt() + "\n")
            .collect(Collectors.joining());
    String demands =
        IntStream.rangeClosed(2, 30).mapToObj(node -> node + " 1\n").collect(Collectors.joining());
    Task<?> task =
        Fleets.load(
            folder,
            "DIMENSION: 30\nCAPACITY: 2\nEDGE_WEIGHT_TYPE: EXACT_2D\nNODE_COORD_SECTION\n"
                + points
                + "DEMAND_SECTION\n1 0\n"
                + demands);
    for (String setup : List.of("auto", "rs", "hc", "ea", "sa")) {
      Result<?> result = Fleets.solve(task, setup, 200);
      assertThat(result.solution().check().value()).isEqualTo(result.value());
    }
  }
}
