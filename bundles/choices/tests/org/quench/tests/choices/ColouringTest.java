package org.quench.tests.choices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.launcher.Task;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;
import org.quench.tests.support.Solving;

class ColouringTest {
  private static final String KITE = "p edge 4 4|e 1 2|e 2 3|e 1 3|e 3 4";

  @TempDir Path folder;

  private Task<?> load(String text, int colours) throws IOException {
    return new Desk(folder).load(text, "colours", Integer.toString(colours));
  }

  @Test
  void smallGraphsAreSolvedAndBounded() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 42; round++) {
      int vertices = 1 + round / 6;
      int colours = 1 + round % 3;
      double density = round % 2 == 0 ? 0.5 : 0.9;
      List<int[]> edges =
          IntStream.range(0, vertices * vertices)
              .mapToObj(pair -> new int[] {pair / vertices, pair % vertices})
              .filter(edge -> edge[0] < edge[1] && random.nextDouble() < density)
              .toList();
      Task<?> task =
          load(
              "p edge "
                  + vertices
                  + " "
                  + edges.size()
                  + edges.stream()
                      .map(edge -> "|e " + (edge[0] + 1) + " " + (edge[1] + 1))
                      .collect(Collectors.joining()),
              colours);
      long optimum = fewestConflicts(edges, new int[vertices], 0, colours);
      assertThat(task.instance().lowerBound()).isLessThanOrEqualTo(optimum);
      assertThat(Desk.verified(task, "auto", 300).objective())
          .isEqualTo(BigDecimal.valueOf(optimum));
    }
  }

  private static long fewestConflicts(List<int[]> edges, int[] point, int next, int colours) {
    if (next == point.length) {
      return edges.stream().filter(edge -> point[edge[0]] == point[edge[1]]).count();
    }
    long fewest = Long.MAX_VALUE;
    for (point[next] = 0; point[next] < colours; point[next]++) {
      fewest = Math.min(fewest, fewestConflicts(edges, point, next + 1, colours));
    }
    return fewest;
  }

  @Test
  void theQueensNeedNineColoursAndTheirRanksBoundFewer() throws IOException {
    Solving solving = new Solving(Installed.LAUNCHER, folder);
    Task<?> demo = solving.load("colouring-demo");
    assertThat(demo.instance().summary()).isEqualTo("64 vertices, 728 edges, 9 colours");
    assertThat(Desk.verified(demo, "auto", 50_000).isOptimal()).isTrue();
    Task<?> tight = solving.load("colouring-demo", "colours", "7");
    assertThat(tight.instance().lowerBound())
        .isBetween(16.0, Desk.verified(tight, "auto", 2000).value());
    assertThat(load(KITE, 2).instance().lowerBound()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "c FILE: kite.col|c|p col 4 4||e 2\t1 |c half|e 3 2|e 3 1|  e 4 3 > ",
        "p edges 4 8 3|e 1 2|e 2 1|e 2 3|e 3 2|e 1 3|e 3 1|e 3 4|e 4 3 > ",
        "p edge 4 4|e 1 2|e 1 2|e 2 3|e 1 3|e 3 4 > ",
        "e 1 2|e 2 3|e 1 3|e 3 4 > ",
        "p edge 4 5|e 1 2|e 2 2|e 2 3|e 1 3|e 3 4 > line 3: this edge joins a vertex to itself",
        "p edge 4 8|e 1 2|e 2 3|e 1 3|e 3 4 > halve its number",
        "p edge 4 7|e 1 2|e 2 3|e 1 3|e 3 4 > Is it cut off?",
        "p edge 3 4|e 1 2|e 2 3|e 1 3|e 3 4 > line 5: this edge has vertex 4",
        "p edge 4 4|e 0 1|e 1 2|e 0 2|e 2 3 > 1 is added to every vertex",
        "p edge 4 4|e 1 2 7|e 2 3 1|e 1 3 1|e 3 4 1 > weights of edges",
        "p edge 4 4|n 1 5|n 2 5|e 1 2|e 2 3|e 1 3|e 3 4 > weights of vertices"
      })
  void aFileAsPeopleHaveItIsTheCleanGraph(String text, @Nullable String doubt) throws IOException {
    Task<?> task = load(text, 3);
    assertThat(task.instance().fingerprint()).isEqualTo(load(KITE, 3).instance().fingerprint());
    if (doubt == null) {
      assertThat(task.instance().reading().doubts()).isEmpty();
    } else {
      assertThat(Readings.doubt(task).message()).contains(doubt);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "p edge 2 1|e 1 > line 2: \"e 1\" lacks a number",
        "p edge 2 1|e 1 x > line 2: \"x\" is not a whole number",
        "p edge 2 1|e 1 -2 > line 2: -2 is negative",
        "p edge 2 1|1 2 > line 2: \"1 2\" is neither an edge nor a comment",
        "p edge 3 2|e 1 2 e 2 3 > more than one edge",
        "p edge 2 1|e 0 2 > a vertex 0 and a vertex 2",
        "p edge 2 1|e 1 2|p edge 2 1 > line 3: this is a second header",
        "p band 2 1|e 1 2 > no header of a graph",
        "p edge 2 1|e 1 2|f 1 2 > fixed in advance",
        "p edge 9999999999 1 > past the limit",
        "p edge 0 0 > there is no vertex"
      })
  void aBadFileIsExplained(String text, String message) {
    assertThatThrownBy(() -> load(text, 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileNeedsTheNumberOfColours() {
    assertThatThrownBy(() -> new Desk(folder).load(KITE))
        .hasMessageContaining("--colours NUMBER")
        .isInstanceOfSatisfying(
            InputException.class,
            refused ->
                assertThat(refused.mistakes().get(0).cures())
                    .containsExactly(new Cure("colours", "")));
  }

  @Test
  void aSolutionIsScoredAnewOrItsFaultsAreNamed() throws IOException {
    Desk desk = new Desk(folder);
    Task<?> task = load(KITE, 3);
    for (String text :
        List.of(
            "vertex;colour|4;2|1;1|2;2|3;2",
            "1|2|2|2",
            "[0, 1, 1, 1]",
            "s col 2|l 1 1|l 2 2|l 3 2|l 4 2")) {
      assertThat(desk.check(task, text).brokenRules()).as(text).isEmpty();
      assertThat(desk.check(task, text).value()).as(text).isEqualTo(2);
      assertThat(desk.check(task, text).remarks())
          .last()
          .asString()
          .contains("no proper colouring");
    }
    assertThat(desk.check(task, "1 1|1 2|2 4|3 1|5 1").brokenRules())
        .containsExactly(
            "Vertex 1 is listed more than once.",
            "There is no vertex 5: they go from 1 to 4.",
            "Vertex 2 has colour 4, but they go from 1 to 3.",
            "Vertex 4 has no colour.");
  }

  @Test
  void aColouringWithOneColourTooManyIsAStart() throws IOException {
    Desk desk = new Desk(folder);
    desk.write("four.txt", "1 2 4 3");
    assertThat(
            Desk.verified(desk.load(KITE, "colours", "3", "from", "four.txt"), "1rs", 1)
                .objective())
        .isOne();
  }
}
