package org.quench.tests.packing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.frontend.CleanCopy;
import org.quench.io.Sources;
import org.quench.launcher.Task;
import org.quench.testkit.Contract;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

/** Bin packing with the width of a cut, and with materials. */
class BarsTest {
  private static final String FRAMES =
      "Label,Profile,Length,Qty|leg,tube <b>,2000,2|rail,angle,1000,2|leg,angle,4999,1";
  private static final String[] BY_PROFILE = {
    "capacity", "6000", "column", "material=Profile", "kerf", "2.5"
  };

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return new Desk(folder).write("in.csv", text);
  }

  private static int bins(Task<?> task, String setup, long evaluations) {
    return Desk.verified(task, setup, evaluations).objective().intValueExact();
  }

  private Task<?> load(long[][] materials, String... options) throws IOException {
    StringBuilder table = new StringBuilder("material,length");
    for (int item = 0;
        item < Stream.of(materials).mapToInt(sizes -> sizes.length).max().orElse(0);
        item++) {
      for (int material = 0; material < materials.length; material++) {
        if (item < materials[material].length) {
          table.append("|m" + material + "," + materials[material][item]);
        }
      }
    }
    return Readings.load(
        write(table.toString()),
        Stream.concat(Stream.of("column", "material=material"), Stream.of(options))
            .toArray(String[]::new));
  }

  /** Tries each item in each bar. */
  private static int fewestBars(long[] sizes, int next, List<Long> used, long capacity, long kerf) {
    if (next == sizes.length) {
      return used.size();
    }
    List<Long> more = new ArrayList<>(used);
    more.add(sizes[next]);
    int fewest = fewestBars(sizes, next + 1, more, capacity, kerf);
    for (int bar = 0; bar < used.size(); bar++) {
      List<Long> longer = new ArrayList<>(used);
      longer.set(bar, used.get(bar) + kerf + sizes[next]);
      if (longer.get(bar) <= capacity) {
        fewest = Math.min(fewest, fewestBars(sizes, next + 1, longer, capacity, kerf));
      }
    }
    return fewest;
  }

  @Test
  void smallListsAreSolvedAndBounded() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 48; round++) {
      long kerf = round % 4;
      long[][] materials =
          Stream.generate(() -> random.longs(random.nextInt(1, 8), 5, 31).toArray())
              .limit(1 + round % 3)
              .toArray(long[][]::new);
      int optimum =
          Stream.of(materials).mapToInt(sizes -> fewestBars(sizes, 0, List.of(), 50, kerf)).sum();
      Task<?> task = load(materials, "capacity", "50", "kerf", "" + kerf);
      assertThat(task.instance().lowerBound()).isLessThanOrEqualTo(optimum);
      for (String setup :
          List.of("auto", "tabu", "tabu(neighbourhood=patterns, patience=1e15, rounds=1)")) {
        assertThat(bins(task, setup, 500)).as("%s in round %s", setup, round).isEqualTo(optimum);
      }
    }
  }

  @Test
  void theWalkAndTheOperatorsKeepTheirContracts() throws IOException {
    Random random = new Random(2);
    Task<?> task =
        load(
            Stream.generate(() -> random.longs(25, 20, 70).toArray())
                .limit(3)
                .toArray(long[][]::new),
            "capacity",
            "150",
            "kerf",
            "0.5");
    for (String name : List.of("binpacking", "first-fit", "refill", "patterns")) {
      Contract.of(Installed.LAUNCHER.catalog(), name).checkOn(task);
    }
    for (String setup : List.of("hc", "ea", "sa", "ma", "eda")) {
      assertThat(bins(task, setup, 600)).as(setup).isLessThan(bins(task, setup, 1));
    }
  }

  /** Triples that fill their bars exactly, which first fit misses in every material. */
  @Test
  void twentyMaterialsEachComeOutAsWellAsAlone() throws IOException {
    Random random = new Random(3);
    long[][] materials = new long[20][36];
    for (long[] sizes : materials) {
      for (int item = 0; item < sizes.length; item += 3) {
        sizes[item] = random.nextInt(380, 490);
        sizes[item + 1] = random.nextLong(250, (1000 - sizes[item]) / 2);
        sizes[item + 2] = 1000 - sizes[item] - sizes[item + 1];
      }
    }
    Task<?> task = load(materials, "capacity", "1006", "kerf", "3");
    assertThat(Installed.run(task, "auto", 1, 1).objective().intValueExact())
        .isGreaterThanOrEqualTo(20 * 13);
    assertThat(Installed.run(task, "auto", 300_000, 1).objective().intValueExact())
        .isEqualTo(20 * 12);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1", "0.1001, 2", "'0,1', 1"})
  void noCutIsLostAtTheEndAndDecimalsAreExact(String kerf, int bars) throws IOException {
    assertThat(bins(new Desk(folder).load("3|2.3|0.7|0.7|0.7", "kerf", kerf), "auto", 50))
        .isEqualTo(bars);
    assertThat(bins(new Desk(folder).load("2|2.3|2.3|2.29", "kerf", kerf), "auto", 50))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '^',
      value = {
        "length|23 5/8|23-5/8|1½ > 49 > 1/8 > 3|49|23.625|23.625|1.5 > 0.125",
        "length|2' 6\"|17 7/8 in|3/4\" > 48 7/8 > 1/8\" > 3|48.875|30|17.875|0.75 > 0.125",
        "length (m)|2.5|3.497 > 6 > 3mm > 2|6|2.5|3.497 > 0.003"
      })
  void lengthsAreReadAsAWorkshopWritesThem(
      String table, String capacity, String kerf, String plain, String plainKerf)
      throws IOException {
    Task<?> task = Readings.load(write(table), "capacity", capacity, "kerf", kerf);
    assertThat(task.instance().fingerprint())
        .isEqualTo(new Desk(folder).load(plain, "kerf", plainKerf).instance().fingerprint());
    assertThat(bins(task, "auto", 50)).isOne();
  }

  @Test
  void onlyAKerfOrASecondMaterialChangesTheFingerprint() throws IOException {
    Path file = write("Profile,Grade,Length|a,x,2000|b,x,1000");
    Function<List<String>, String> fingerprint =
        more ->
            Readings.load(
                    file,
                    Stream.concat(Stream.of("capacity", "6000"), more.stream())
                        .toArray(String[]::new))
                .instance()
                .fingerprint();
    assertThat(fingerprint.apply(List.of()))
        .isEqualTo(fingerprint.apply(List.of("kerf", "0.0", "column", "material=Grade")))
        .isNotIn(
            fingerprint.apply(List.of("kerf", "3")),
            fingerprint.apply(List.of("column", "material=Profile")));
  }

  @Test
  void everyResultNamesTheMaterialsAndTheCuts() throws IOException {
    Task<?> task = Readings.load(write(FRAMES), BY_PROFILE);
    ISolution solution = Desk.verified(task, "auto", 50).solution();
    List<Path> files = solution.write(folder);
    assertThat(task.instance().reading().doubts()).isEmpty();
    assertThat(task.instance().summary())
        .isEqualTo("5 items of 2 materials, capacity 6000, kerf 2.5");
    assertThat(solution.toJson()).containsEntry("materials", List.of("tube <b>", "angle", "angle"));
    assertThat(solution.facts())
        .containsEntry("filled", "10999 of 18000, with 12.5 for the cuts and 6988.5 to spare")
        .containsEntry("by material", "1 of \"tube <b>\", 2 of \"angle\"");
    assertThat(files.get(0))
        .content()
        .startsWith("bin,material,item,name,size\n1,tube <b>,1,leg,2000\n");
    assertThat(task.instance().check(Sources.read(files.get(0))))
        .isEqualTo(new Verdict(3, List.of()));
    for (String picture :
        List.of(
            Files.readString(files.get(1)),
            Installed.LAUNCHER.draw("run", solution.toLogText()).orElseThrow())) {
      assertThat(picture)
          .contains("3 bins", "cuts of 2.5", "tube &lt;b&gt;: 1 bin", "angle: 2 bins");
    }
    assertThat(
            CleanCopy.write(task, folder.resolve("clean"), Installed.LAUNCHER).written().failures())
        .isEmpty();
  }

  @Test
  void aLogKeepsItsForm() {
    assertThat(
            Installed.LAUNCHER
                .draw(
                    "run",
                    "bins of 6000, kerf 3\nmaterial oak\n1:2000 2:2000\nmaterial pine\n3:900")
                .orElseThrow())
        .contains("2 bins of capacity 6000", "cuts of 3", "pine: 1 bin", "#3: 900");
  }

  @Test
  void anEditedTableIsCheckedAndRepaired() throws IOException {
    Path file = write(FRAMES);
    Task<?> task = Readings.load(file, BY_PROFILE);
    Desk desk = new Desk(folder);
    assertThat(
            desk.check(
                task,
                "bar,name,material|1,leg,angle|2,leg,Tube <b>|2,leg,tube <b>|3,rail,|3,rail,"))
        .isEqualTo(new Verdict(3, List.of()));
    assertThat(desk.check(task, "bin,item|A,1|A,3|A,2|B,4|B,5").brokenRules())
        .containsExactly(
            "Bin A mixes materials: item 1 (\"leg\") is of \"tube <b>\", and item 3 (\"rail\") of \"angle\".",
            "Bin B holds 6001.5 with its cuts, which is 1.5 more than the capacity 6000.");
    Task<?> started =
        Readings.load(
            file,
            Stream.concat(Stream.of(BY_PROFILE), Stream.of("from", "solution.txt"))
                .toArray(String[]::new));
    assertThat(bins(started, "auto", 1)).isEqualTo(4);
    assertThat(bins(started, "auto", 50)).isEqualTo(3);
  }

  @Test
  void aColumnOfMaterialsIsCuredByNamingIt() throws IOException {
    assertThat(Readings.curableDoubt(write(FRAMES), "capacity", "6000").cures())
        .containsExactly(
            new Cure("column", "material=Profile"), new Cure("column", "ignore=Profile"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Profile,Grade,Length|tube,S235,900|tube,S355,900 > 3 > into the column of the materials too",
        "Profile,Length|tube 40x40,900|Tube 40 x 40,900 > 3 > row 3: \"Tube 40 x 40\" and \"tube 40x40\" are taken for two",
        "Profile,Length|tube,900 > 400 > another unit",
        "Profile,Length,Kerf|tube,900,3 > '' > cuts take no room"
      })
  void whatMayBeMeantOtherwiseIsDoubted(String text, String kerf, String doubt) throws IOException {
    List<String> options =
        new ArrayList<>(List.of("capacity", "6000", "column", "material=Profile"));
    options.addAll(kerf.isEmpty() ? List.of() : List.of("kerf", kerf));
    assertThat(Readings.curableDoubt(write(text), options.toArray(String[]::new)).message())
        .contains(doubt);
  }

  @Test
  void aColumnThatFollowsFromTheMaterialAndAPriceRaiseNoDoubt() throws IOException {
    Task<?> task =
        Readings.load(
            write("Profile,Grade,Length,Price|tube,S235,900,4.5|flat,S355,900,3.5"), BY_PROFILE);
    assertThat(task.instance().reading().doubts()).isEmpty();
    assertThat(
            Readings.load(write("name,length,price|a,900,4.5"), "capacity", "6000", "kerf", "3")
                .problem()
                .name())
        .isEqualTo("binpacking");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Profile,Length|tube,900|,800 > 3 > row 3: material is missing",
        "Profile,Length|tube,900 > -1 > is negative",
        "Profile,Length|tube,900 > wide > --kerf \"wide\" is not a",
        "Profile,Length|tube,900 > 0.00000000000000001 > Round to fewer digits"
      })
  void aMistakeIsExplained(String text, String kerf, String message) {
    assertThatThrownBy(
            () ->
                Readings.load(
                    write(text), "capacity", "6000", "column", "material=Profile", "kerf", kerf))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
