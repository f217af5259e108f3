package org.quench.tests.packing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quench.api.component.InputException;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.launcher.Result;
import org.quench.launcher.Task;
import org.quench.process.Outcome;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Shared;

class BinPackingTest {
  private static final String TABLE = "Item;Length (m);Qty|shelf;1,2;2|=door <b>;2,1;1|Total;3,3;3";

  private static final String PATTERNS = "tabu(neighbourhood=patterns, patience=1e15, rounds=1)";

  @TempDir Path folder;

  private Task<?> load(long capacity, long... sizes) throws IOException {
    return new Desk(folder)
        .loadAs("binpacking", sizes.length + "|" + capacity + "|" + Desk.joined("|", sizes));
  }

  /** For each set of items, the least room that they take if bins are filled one by one. */
  private static long fewestBins(long capacity, long[] sizes) {
    long[] used = new long[1 << sizes.length];
    for (int set = 1; set < used.length; set++) {
      used[set] = Long.MAX_VALUE;
      for (int item = 0; item < sizes.length; item++) {
        if ((set >> item & 1) == 1) {
          long before = used[set ^ 1 << item];
          long room = capacity - before % capacity;
          used[set] = Math.min(used[set], before + sizes[item] + (sizes[item] > room ? room : 0));
        }
      }
    }
    return Math.max(1, (used[used.length - 1] + capacity - 1) / capacity);
  }

  @Test
  void smallInstancesAreSolvedAndBounded() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 104; round++) {
      int capacity = new int[] {1, 12, 60, 100}[round % 4];
      int most = round % 3 == 0 ? capacity : capacity / 2;
      long[] sizes = random.longs(1 + round % 13, round % 5 * most / 9, most + 1).toArray();
      Task<?> task = load(capacity, sizes);
      long optimum = fewestBins(capacity, sizes);
      assertThat(task.instance().lowerBound()).isLessThanOrEqualTo(optimum);
      for (String setup : List.of("auto", "tabu", PATTERNS)) {
        assertThat(Desk.verified(task, setup, 500).objective())
            .as("%s on %s in %s", setup, Arrays.toString(sizes), capacity)
            .isEqualTo(BigDecimal.valueOf(optimum));
      }
    }
  }

  @Test
  void theBoundSeesMoreThanTheTotal() throws IOException {
    assertThat(load(100, 34, 34, 34, 34, 34).instance().lowerBound()).isEqualTo(3);
    assertThat(load(100, 70, 70, 70, 35, 35).instance().lowerBound()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"u120", "u250", "u500", "u1000", "t60", "t120", "t249", "t501"})
  void autoProvesFalkenauersInstancesOptimal(String name) {
    Task<?> task =
        Installed.LAUNCHER.load(
            Shared.path("data/binpacking/Falkenauer_" + name + "_00.txt").toString());
    Result<?> result = Installed.run(task, "auto", 200_000, 1);
    assertThat(result.outcome().ending()).isEqualTo(Outcome.Ending.LOWER_BOUND);
    assertThat(task.instance().bestKnown()).hasValue(result.outcome().end().value());
  }

  @ParameterizedTest
  @CsvSource({"Hard28_BPP13, 67", "N4W2B1R3, 100", "Waescher_TEST0014, 23"})
  void patternsPackNearlyPerfectFits(String name, int bins) {
    Task<?> task = Installed.LAUNCHER.load(Shared.path("cases/hard/" + name + ".txt").toString());
    assertThat(Installed.run(task, PATTERNS, 200_000, 1).objective().intValueExact())
        .isEqualTo(bins);
  }

  @Test
  void autoPacksALongListOfFewSizesOptimally() throws IOException {
    Task<?> task = load(150, new Random(3).longs(30_000, 20, 101).toArray());
    assertThat(Installed.run(task, "auto", 10_000, 1).isOptimal()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"20000, 300, 400", "3000, 100000, 260"})
  void onASmallBudgetAutoIsAsGoodAsTradesAlone(int items, int patience, int largest)
      throws IOException {
    Task<?> task = load(1000, new Random(5).longs(items, 100, largest + 1).toArray());
    String trades = "tabu(tenure=2, patience=" + patience + ", nullary=first-fit)";
    for (int evaluations : new int[] {200, 1000}) {
      assertThat(Installed.run(task, "auto", evaluations, 1).objective())
          .isLessThanOrEqualTo(Installed.run(task, trades, evaluations, 1).objective());
    }
  }

  /** Only two of these fit into a bin, which their total does not show. */
  @Test
  void patternsEndWhenNoBinCanBeSaved() throws IOException {
    Result<?> result =
        Desk.verified(load(100, 45, 44, 43, 42, 41, 40, 39, 38, 37, 25), PATTERNS, 1000);
    assertThat(result.objective().intValueExact()).isEqualTo(5);
    assertThat(result.outcome().end().evaluations()).isLessThan(1000);
  }

  @Test
  void patternsFitAlsoFromRoundedSizesAndFromASample() throws IOException {
    long capacity = 1_000_000_000_007L;
    Task<?> task = load(capacity, new Random(4).longs(16, 0, capacity / 2).toArray());
    double start = Desk.verified(task, "tabu", 1).objective().doubleValue();
    for (String setup : List.of(PATTERNS, "tabu(neighbourhood=patterns(sizes=8))")) {
      assertThat(Desk.verified(task, setup, 200).objective().doubleValue()).isLessThan(start);
    }
  }

  @Test
  void aLargeInstanceIsSearchedInParts() throws IOException {
    Task<?> task = load(150, new Random(2).longs(6000, 20, 101).toArray());
    double bound = task.instance().lowerBound();
    assertThat(Desk.verified(task, "auto", 1).objective().doubleValue()).isGreaterThan(bound + 15);
    assertThat(Desk.verified(task, "auto", 2000).objective().doubleValue()).isLessThan(bound + 5);
    assertThat(Desk.verified(task, "tabu(patience=50)", 1500).objective().doubleValue())
        .isLessThan(Desk.verified(task, "tabu", 1).objective().doubleValue() - 200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 4.5|1.2|1.2|2.1",
        "3|4,5|1,2 1,20 2,1",
        "1| u3_00| 4.5 3 1|1.2|1.2|2.1",
        "name,size,capacity|a,1.2 m,4.5|b,1.2m,|c,2.1 m,"
      })
  void everyLayoutGivesTheSameInstance(String text) throws IOException {
    Desk desk = new Desk(folder);
    assertThat(desk.load(text).instance().fingerprint())
        .isEqualTo(desk.load(TABLE, "capacity", "4.5").instance().fingerprint())
        .isEqualTo(desk.loadAs("binpacking", "2|4.5|1.2 2|2.1 1").instance().fingerprint());
  }

  @Test
  void decimalsAddUpExactly() throws IOException {
    assertThat(Desk.verified(new Desk(folder).load("2|0.3|0.1|0.2"), "auto", 9).objective())
        .isOne();
  }

  @Test
  void aMemberOfACollectionGoesByNameOrNumber() throws IOException {
    Path file = new Desk(folder).write("all.txt", "2|a|10 1 1|5|b|9 2 2|5|5");
    assertThat(Installed.LAUNCHER.load(file + ":b").instance().summary())
        .isEqualTo("2 items, capacity 9");
    assertThat(Installed.LAUNCHER.load(file + ":1").instance().name()).isEqualTo("a");
    assertThatThrownBy(() -> Installed.LAUNCHER.load(file.toString()))
        .hasMessageContaining("(a, b)");
  }

  @Test
  void namesStayTextInTheTableAndThePicture() throws IOException {
    Task<?> task = new Desk(folder).load(TABLE, "capacity", "3.3");
    ISolution solution = Desk.verified(task, "auto", 9).solution();
    List<Path> files = solution.write(folder);
    assertThat(files.get(0))
        .hasContent("bin,item,name,size\n1,3,'=door <b>,2.1\n1,1,shelf,1.2\n2,2,shelf,1.2\n");
    assertThat(files.get(1)).content().contains("door &lt;b&gt;: 2.1").doesNotContain("<b>");
    assertThat(Installed.LAUNCHER.draw("run", solution.toLogText()).orElseThrow())
        .contains("2 bins of capacity 3.3", "#3: 2.1");
  }

  @Test
  void anEditedTableIsCheckedByNumberOrByName() throws IOException {
    Desk desk = new Desk(folder);
    Task<?> task = desk.load(TABLE, "capacity", "3");
    assertThat(desk.check(task, "Name;Bin|Shelf;van|'=door <b>;roof|shelf;VAN"))
        .isEqualTo(new Verdict(2, List.of()));
    assertThat(
            desk.check(task, "bin,item,name|A,3,|A,1,|B,1,|B,4,|B,,sofa|C,3,shelf|,2,")
                .brokenRules())
        .containsExactly(
            "Row 5: there is no item 4. They go from 1 to 3.",
            "Row 6: there is no item \"sofa\".",
            "Row 7: item 3 (\"=door <b>\") is not \"shelf\". Correct one of the two cells, or empty it.",
            "Bin A holds 3.3, which is 0.3 more than the capacity 3.",
            "Item 1 (\"shelf\") is in bin A, and again in bin B.",
            "Item 2 (\"shelf\") is in no bin.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "3|10|4|5 > line 4: the file ends after 2 of its 3 items",
        "2|10|4|5|6 > line 5: \"6\" follows the last of 2 items",
        "2|10|4|11 > line 4: size 11 is more than the capacity 10",
        "2|10|4|-5 > line 4: size -5 is negative",
        "2|ten|4|5 > line 2: capacity \"ten\" is not a number",
        "2|2000|1,500|5 > line 3: size \"1,500\" could be two numbers",
        "2|10|4|0.30000000000000004 > Round to fewer digits",
        "9000000000|10|4|5 > more than the limit",
        "name,size,capacity|a,1 m,5|b,2 cm,5 > row 3: size \"2 cm\" does not have the unit",
        "name,size|a,1 > Give it as --capacity",
        "name,size,capacity|a,1,5|b,big,5 > row 3: size \"big\" is not a number",
        "name,size,capacity|a,1,5|b,1,6 > row 3: capacity 6 differs",
        "name,size,capacity,quantity|a,1,5,1e9 > row 2: there are more than 2,000,000 items"
      })
  void aBadFileIsExplained(String text, String message) {
    assertThatThrownBy(() -> new Desk(folder).load(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
