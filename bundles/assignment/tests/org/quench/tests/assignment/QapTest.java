package org.quench.tests.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.InputException;
import org.quench.api.component.Role;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Verdict;
import org.quench.io.Sources;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;
import org.quench.testkit.Contract;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;
import org.quench.tests.support.Shared;

class QapTest {
  private static final String THREE = "3|0 1 2|3 0 4|5 6 0||0 7 1|2 0 9|4 3 0";

  @TempDir Path folder;

  private static Task<?> published(String name) {
    return Installed.LAUNCHER.load(Shared.path("data/qap/" + name + ".dat").toString());
  }

  private static long[][] matrix(int size, boolean symmetric, int spread, Random random) {
    long[][] matrix = new long[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = symmetric && j < i ? matrix[j][i] : random.nextInt(spread) - spread / 4;
      }
    }
    return matrix;
  }

  private Task<?> load(long[][] a, long[][] b) throws IOException {
    String rows =
        Stream.of(a, b)
            .flatMap(Arrays::stream)
            .map(row -> "|" + Desk.joined(" ", row))
            .collect(Collectors.joining());
    return new Desk(folder).loadAs("qap", a.length + rows);
  }

  private static long leastCost(long[][] a, long[][] b, List<Integer> placed) {
    if (placed.size() == a.length) {
      return IntStream.range(0, a.length * a.length)
          .mapToLong(
              k ->
                  a[k / a.length][k % a.length]
                      * b[placed.get(k / a.length)][placed.get(k % a.length)])
          .sum();
    }
    return IntStream.range(0, a.length)
        .filter(location -> !placed.contains(location))
        .mapToLong(
            next -> leastCost(a, b, Stream.concat(placed.stream(), Stream.of(next)).toList()))
        .min()
        .orElseThrow();
  }

  @Test
  void smallInstancesOfEverySymmetryAreSolvedAndBounded() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 72; round++) {
      int size = 1 + round / 12;
      int spread = new int[] {1, 2, 40}[round / 4 % 3];
      long[][] a = matrix(size, round % 2 == 0, spread, random);
      long[][] b = matrix(size, round % 4 < 2, 40, random);
      Task<?> task = load(a, b);
      long optimum = leastCost(a, b, List.of());
      assertThat(task.instance().lowerBound()).isLessThanOrEqualTo(optimum);
      assertThat(Desk.verified(task, "auto", 1000).objective())
          .isEqualTo(BigDecimal.valueOf(optimum));
    }
  }

  @Test
  void theFastWalkIsExactWithoutAnySymmetry() throws IOException {
    Random random = new Random(2);
    Task<?> task = load(matrix(14, false, 99, random), matrix(14, false, 99, random));
    Contract.of(Installed.LAUNCHER.catalog(), "qap").checkOn(task);
    Contract.of(Installed.LAUNCHER.catalog(), "exchanges").checkOn(task);
  }

  @Test
  void aLargeInstanceIsSearchedInParts() throws IOException {
    Random random = new Random(3);
    Task<?> task = load(matrix(310, false, 9, random), matrix(310, false, 9, random));
    assertThat(Desk.verified(task, "tabu(patience=1)", 300).objective())
        .isLessThan(Desk.verified(task, "hc", 300).objective());
  }

  @ParameterizedTest
  @CsvSource({
    "nug12,578,",
    "bur26a,5426670,",
    "chr25a,3796,",
    "nug30,6124,",
    "sko64,48498,",
    "tai50b,458821517,",
    "tai100a,21052466,",
    "tai40a,3139370,counts from 0",
    "kra30a,88900,the facility of each location"
  })
  void publishedSolutionsHaveTheirCost(String name, long cost, @Nullable String remark) {
    IInstance<?> instance = published(name).instance();
    Verdict verdict = instance.check(Sources.read(Shared.path("data/qap/" + name + ".sln")));
    assertThat(verdict.brokenRules()).isEmpty();
    assertThat(verdict.value()).isEqualTo(cost);
    assertThat(verdict.remarks())
        .hasSize(remark == null ? 0 : 1)
        .allMatch(each -> each.contains(remark));
    assertThat(instance.bestKnown().orElseThrow()).isBetween(instance.lowerBound(), (double) cost);
  }

  @ParameterizedTest
  @CsvSource({"nug12,493", "chr25a,2765", "nug30,4539", "kra30a,68360"})
  void theBoundIsGilmoreAndLawlers(String name, long bound) {
    assertThat(published(name).instance().lowerBound()).isEqualTo(bound);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nug12", "bur26a", "kra30a", "nug30"})
  void autoReachesTheOptimum(String name) {
    Task<?> task = published(name);
    double optimum = task.instance().bestKnown().orElseThrow();
    RunSettings settings = RunSettings.of(Budget.ofEvaluations(1_000_000).withGoal(optimum), 1);
    assertThat(
            Installed.LAUNCHER.plan(task, Setup.of("auto")).run(settings).outcome().end().value())
        .isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({"tai40a, patience=400", "tai50b, patience=30"})
  void autoSearchesBrieflyWhereAFewFlowsDominate(String name, String patience) {
    Task<?> task = Installed.LAUNCHER.load(Shared.path("data/qap/" + name + ".dat").toString());
    assertThat(task.instance().defaultFor(Role.AUTO).orElseThrow()).contains(patience + ",");
  }

  @Test
  void anEditedSolutionIsScoredAnewOrItsFaultsAreNamed() throws IOException {
    Desk desk = new Desk(folder);
    Task<?> task = desk.load(THREE);
    assertThat(desk.check(task, "1, 2, 3")).isEqualTo(new Verdict(89, List.of()));
    Verdict edited = desk.check(task, "3 89|2 1 3");
    assertThat(edited.value()).isEqualTo(84);
    assertThat(edited.remarks()).singleElement().asString().contains("states the cost 89");
    assertThat(desk.check(task, "3 89|2 2 4").brokenRules())
        .containsExactly(
            "Facilities 1 and 2 are both at location 2.",
            "Facility 3 is at location 4, but they go from 1 to 3.",
            "Location 1 is empty.",
            "Location 3 is empty.");
    assertThat(desk.check(task, "3 89|2 1").brokenRules()).contains("Location 3 is empty.");
    assertThatThrownBy(() -> desk.check(task, "4 89|1 2 3 4")).hasMessageContaining("size 4");
  }

  @Test
  void aNoteAfterTheSizeChangesNothing() throws IOException {
    Desk desk = new Desk(folder);
    assertThat(desk.load(THREE.replaceFirst("3", "3 77")).instance().fingerprint())
        .isEqualTo(desk.load(THREE).instance().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "2|0 1|1 0|0 5|5 > line 5: two matrices of size 2 need 8 numbers, but the file has 7",
        "2|0 1|1 0|0 5|5 0|9 > line 6: two matrices of size 2 need 8 numbers, but the file has 9",
        "2|0 1|1 O|0 5|5 0 > line 3: \"O\" is not a whole number",
        "2|0 1|1 0|0 1.5|5 0 > line 4: \"1.5\" is not a whole number",
        "2|0 99999999999|1 0|0 99999999999|5 0 > 2^53",
        "2000000000|1 2 3 4 > more than the limit",
        "4 50|2 4 1 3 > is a solution, not an instance"
      })
  void aBadFileIsExplained(String text, String message) {
    assertThatThrownBy(() -> new Desk(folder).load(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsOutOfStepAndAnEmptyMatrixAreDoubted() throws IOException {
    Desk desk = new Desk(folder);
    assertThat(Readings.doubt(desk.load("3|0 1 2|3 0|5 6 0 4|0 7 1|2 0 9|4 3 0")).message())
        .startsWith("in.txt, line 3: this line has 2 numbers");
    assertThat(Readings.doubt(desk.load("2|0 1|3 0|0 0|0 0")).message())
        .startsWith("in.txt, line 4: this matrix has only zeros");
    for (String name : List.of("bur26a", "kra30a", "nug12", "tai50b")) {
      Task<?> task = Installed.LAUNCHER.load(Shared.path("data/qap/" + name + ".dat").toString());
      assertThat(task.instance().reading().doubts()).isEmpty();
    }
  }
}
