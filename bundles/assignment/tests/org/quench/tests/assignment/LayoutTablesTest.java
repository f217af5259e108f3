package org.quench.tests.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.Cure;
import org.quench.api.component.InputException;
import org.quench.frontend.CleanCopy;
import org.quench.launcher.Task;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

class LayoutTablesTest {
  private static final String FLOWS = "from,to,amount|Saw,Mill,10|Mill,Paint,2.5|Paint,Mill,1";
  private static final String DISTANCES = "from,to,distance|A,B,3|A,C,7|B,C,4";
  private static final String COSTS = "facility,A,B,C|Saw,5,6,0.25|Mill,1,2,3|Paint,9,no,8";

  /** Saw at A, Mill at B and Paint at C: 30 + 14 for the flows, and 5 + 2 + 8. */
  private static final String OPTIMUM = "59";

  @TempDir Path folder;

  /** Writes the flows, and each side table in place of the usual one. An empty text removes it. */
  private Path write(String flows, String... sides) throws IOException {
    Map<String, String> tables =
        new HashMap<>(Map.of("distances", DISTANCES, "costs", COSTS, "places", ""));
    for (int index = 0; index < sides.length; index += 2) {
      tables.put(sides[index], sides[index + 1]);
    }
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Path file = new Desk(folder).write("site." + table.getKey() + ".csv", table.getValue());
      if (table.getValue().isEmpty()) {
        Files.delete(file);
      }
    }
    return new Desk(folder).write("site.csv", flows);
  }

  private Path with(String kind, String text) throws IOException {
    return kind.equals("flows")
        ? write(text)
        : kind.equals("places")
            ? write(FLOWS, "distances", "", kind, text)
            : write(FLOWS, kind, text);
  }

  private static BigDecimal optimum(Task<?> task) {
    return Desk.verified(task, "auto", 200).objective();
  }

  private void assertClean(Task<?> task) throws IOException {
    assertThat(task.instance().reading().doubts()).isEmpty();
    assertThat(
            CleanCopy.write(task, Files.createTempDirectory(folder, "clean"), Installed.LAUNCHER)
                .written()
                .failures())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "flows > Nach;Von;Fahrten|Mill;Paint;1|Paint;Mill;2,5|Mill;Saw;10",
        "flows > Product,From dept,To dept,Forklift runs|a,Saw,Mill,4|b,Saw,Mill,6|a,Mill,Paint,2.5|a,Paint,Mill,1|Total,,,13.5",
        "flows > From/To,Paint,Saw,Mill|Saw,,-,10|Mill,2.5,0,x|Paint,,,1",
        "flows > Trips a day||,Saw,Mill,Paint,Total|Saw,0,10,0,10|Mill,0,0,2.5,2.5|Paint,0,1,0,1|Total,0,11,2.5,13.5",
        "flows > ,Saw,Mill,Paint,Remarks|Saw,0,10,0,by crane|Mill,0,0,2.5,|Paint,0,1,0,rework",
        "flows > ,1,2,3|Saw,-,10,0|Mill,0,-,2.5|Paint,0,1,-",
        "distances > ,C,A,B|A,7,0,3|B,4,3,0|C,0,7,4",
        "distances > m,A,B,C|A,0,3 m,7 m|B,,0,4 m|C,,,0|Source: survey",
        "distances > ,A,B,C|A,0,0,0|B,3,0,0|C,7,4,0",
        "distances > ,A,B|B,3,|C,7,4",
        "places > Plot,X (m),Y (m)|C,5.6,4.2|A,0,0|B,2.4,1.8",
        "costs > Plot,Paint,Saw,Mill,Total|C,8,0.25,3,11.25|A,9,5,1,15|B,x,6,2,8",
        "costs > Building,Plot,Price|Saw,A,€5|Saw,B,€6|Saw,C,€0.25|Mill,A,€1|Mill,B,€2|Mill,C,€3|Paint,A,€9|Paint,B,n/a|Paint,C,€8"
      })
  void everyFormGivesTheSameLayout(String kind, String text) throws IOException {
    String usual = Readings.load(write(FLOWS)).instance().fingerprint();
    Task<?> task = Readings.load(with(kind, text));
    assertThat(task.instance().fingerprint()).isEqualTo(usual);
    assertThat(optimum(task)).isEqualTo(OPTIMUM);
    assertClean(task);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Flows > from/to,Saw,Mill,Paint|Saw,0,10,0|Mill,0,0,2.5|Paint,0,1,0",
        "Sheet1 > from,to,weight|Saw,Mill,10|Mill,Paint,2.5|Paint,Mill,1"
      })
  void aWorkbookHoldsAllTables(String sheet, String flows) throws IOException {
    Task<?> task =
        Readings.load(
            Readings.writeWorkbook(
                folder.resolve("book.xlsx"),
                "Plots",
                "name,x,y|A,0,0|B,9,0|C,9,9",
                "Plot costs",
                COSTS,
                sheet,
                flows,
                "Distances (m)",
                DISTANCES,
                "Notes",
                "by Friday"));
    assertThat(optimum(task)).isEqualTo(OPTIMUM);
    assertThat(task.instance().reading().assumptions()).containsKeys("coordinates", "not read");
    assertClean(task);
  }

  @Test
  void optionsNameTheFilesAndTheColumns() throws IOException {
    Desk desk = new Desk(folder);
    desk.write("ways.csv", "Mistä,Mihin,Matka|A,B,3|A,C,7|B,C,4");
    desk.write("prices.csv", COSTS);
    Task<?> task =
        Readings.load(
            desk.write("in.csv", FLOWS),
            "distances",
            "ways.csv",
            "costs",
            "prices.csv",
            "column",
            "distances.from=Mistä",
            "column",
            "distances.to=Mihin");
    assertThat(optimum(task)).isEqualTo(OPTIMUM);
    assertThatThrownBy(
            () -> Readings.load(desk.write("in.dat", "2|0 3|3 0|0 5|5 0"), "costs", "prices.csv"))
        .hasMessageContaining("takes no --costs");
  }

  @ParameterizedTest
  @CsvSource({"straight, 14.1421", "rectilinear, 20"})
  void theMetricIsAnOption(String metric, String cost) throws IOException {
    Task<?> task =
        Readings.load(
            write(
                "from,to,amount|Saw,Mill,1",
                "distances",
                "",
                "costs",
                "",
                "places",
                "name,x,y|A,0,0|B,10,10|C,-20,20"),
            "metric",
            metric);
    assertThat(optimum(task)).isEqualTo(cost);
    assertClean(task);
  }

  @Test
  void emptyCostsAndMirroredFlowsMeanWhatTheUserSays() throws IOException {
    Path pinned = write(FLOWS, "costs", "facility,place,cost|Mill,C,1");
    assertThat(optimum(Readings.load(pinned, "empty-costs", "zero"))).isEqualTo("44");
    assertThat(optimum(Readings.load(pinned, "empty-costs", "forbidden"))).isEqualTo("65.5");
    Path mirrored = write("from,to,amount|Saw,Mill,10|Mill,Saw,10|Mill,Paint,3.5|Paint,Mill,3.5");
    assertThat(optimum(Readings.load(mirrored, "mirrored", "once"))).isEqualTo(OPTIMUM);
    assertThat(optimum(Readings.load(mirrored, "mirrored", "twice"))).isEqualTo("103");
    assertClean(Readings.load(mirrored, "mirrored", "once"));
  }

  @Test
  void endlessDecimalsAreRoundedOpenly() throws IOException {
    Task<?> task = Readings.load(write("from,to,amount|Saw,Mill,0.3333333333333333", "costs", ""));
    assertThat(optimum(task)).isEqualTo("0.999999999");
    assertThat(task.instance().reading().assumptions())
        .containsEntry("rounding", "flows to 9 decimals");
    assertClean(task);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "flows > from,to,amount|Saw,Mill,10|Mil,Paint,2 > row 3: facility \"Mil\" is nearly \"Mill\"",
        "flows > from,to,amount|Saw,Mill,10|MILL,Paint,2 > is taken for the same as",
        "flows > from,to,trips,Rate|Saw,Mill,10,1.5|Mill,Paint,2,4 > only the amount counts",
        "flows > from,to,trips,Status|Saw,Mill,10,open|Mill,Paint,2,cancelled > row 3: column \"Status\"",
        "flows > from,to,amount|Saw,Mill,10|Mill,Saw,10 > counts twice",
        "flows > ,Saw,Mill,Paint,Area|Saw,0,10,0,50|Mill,0,0,2,70|Paint,0,1,0,20 > \"Area\" counts as a facility, but has a column and no row",
        "flows > ,Saw,Mill,Paint,All|Saw,0,10,3,13|Mill,1,0,2,3|Paint,1,1,0,2|All,2,11,5,18 > \"All\" counts as a name, but holds the sums",
        "costs > facility,A,B,C,D|Saw,5,,1,2|Mill,1,2,3,4 > row 2: \"Saw\" has no cost at \"B\"",
        "costs > facility,A,B,C,D|Saw,5,6,1,2|Piant,1,2,3,4 > \"Piant\" is nearly \"Paint\"",
        "costs > facility,A,B,C,D|Saw,5,6,1,2|Paint shop,1,2,3,4 > \"Paint shop\" has costs and no flows",
        "places > name,x,y,Area|A,0,0,90|B,1,0,50|C,2,0,70|D,3,0,20 > places.ignore=Area",
        "places > name,x,y|A,0,0|B,1,0|C,1,0|D,3,0 > row 4: \"C\" lies at the same point",
        "distances > from,to,distance|A,B,3|B,A,4|A,C,1|A,D,1|B,C,1|B,D,1|C,D,1 > the way back is used",
        "distances > from,to,distance|A,B,0|A,C,1|A,D,1|B,C,1|B,D,1|C,D,1 > from \"A\" to \"B\" is 0"
      })
  void whatMayBeMeantOtherwiseIsDoubted(String kind, String text, String doubt) throws IOException {
    Path file =
        write(
            kind.equals("flows") ? text : FLOWS,
            "distances",
            "",
            "places",
            "name,x,y|A,0,0|B,1,0|C,2,0|D,3,0",
            "costs",
            "facility,A,B,C,D|Saw,1,2,3,4",
            kind,
            text);
    Files.deleteIfExists(folder.resolve("site.flows.csv"));
    assertThat(Readings.curableDoubt(file).message()).contains(doubt);
  }

  @Test
  void aTableThatIsNotReadIsDoubted() throws IOException {
    Path file = write(FLOWS, "costs", "");
    new Desk(folder).write("site_costs.csv", COSTS);
    assertThat(Readings.curableDoubt(file).cures()).contains(new Cure("costs", "site_costs.csv"));
    Path book =
        Readings.writeWorkbook(
            folder.resolve("book.xlsx"), "flows", FLOWS, "distances", DISTANCES, "Hinnat", COSTS);
    assertThat(Readings.curableDoubt(book).message())
        .contains("sheet \"Hinnat\": this sheet is not read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "flows > from,to,amount|Saw,Mill,10|Paint,Store,1 > there are 4 facilities",
        "flows > from,to,amount|Saw,Mill,10|Paint,Mil,1 > \"Mil\" is nearly \"Mill\"",
        "flows > ,Saw,Mill,Coating|Saw,0,1,2|Mill,1,0,2|Paint,3,1,0 > \"Coating\" counts as a facility, but has a column and no row",
        "flows > from,to,amount|Saw,Mill,many > row 2: amount \"many\" is not a number",
        "flows > from,to,amount|Saw,Mill, > row 2: amount is missing",
        "flows > from,to,amount|Saw,,3 > row 2: to is missing",
        "flows > from,to,amount|Saw,Mill,0 > has no flow",
        "flows > from,to,amount|Saw,Mill,1e15 > 10^15",
        "flows > ,Saw,Mill,Paint|Saw,0,1,2|Mill,1,0,2|Mill,3,0,2 > row 4: \"Mill\" stands twice",
        "distances > from,to,distance|A,B,3|A,C,7 > the distance from \"B\" to \"C\" is missing",
        "distances > from,to,distance|A,B,3|A,C,7|B,C,4|A,B,5 > row 5: the distance from \"A\" to \"B\" is given twice",
        "distances > from,to,distance|A,B,-3|A,C,7|B,C,4 > is negative",
        "distances > from,to,distance|Lot 1,Lot 2,3|Lot1,Lot 3,7|Lot 2,Lot 3,4 > \"Lot1\" is nearly \"Lot 1\"",
        "distances > '' > --distances or --places",
        "places > name,east,north|A,0,0 > --column places.x=TITLE",
        "places > name,x,y|A,0,0|a,1,1 > row 3: place \"a\" is listed twice",
        "costs > facility,A,B,D|Saw,1,2,3 > there is no place \"D\"",
        "costs > facility,A,B,C|Saw,no,no,no > \"Saw\" is forbidden at every place",
        "costs > facility,A,B,C|Saw,1,no,no|Mill,1,no,no > \"Mill\", \"Saw\" are allowed only at \"A\"",
        "costs > facility,place,cost|Saw,A,1|Saw,A,no > is given twice"
      })
  void aMistakeIsExplained(String kind, String text, String message) {
    assertThatThrownBy(() -> Readings.load(with(kind, text), "problem", "qap"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTourStaysATour() throws IOException {
    String matrix = ",A,B,C|A,0,3,7|B,3,0,4|C,7,4,0";
    String points = "name,x,y|A,0,0|B,9,0|C,9,9";
    assertThat(
            List.of(
                Readings.load(write(FLOWS + "|Paint,Saw,4", "distances", "", "costs", "")),
                Readings.load(write(matrix, "costs", "")),
                Readings.load(write(DISTANCES, "distances", "", "costs", "", "places", points)),
                Readings.load(
                    Readings.writeWorkbook(
                        folder.resolve("trip.xlsx"),
                        "places",
                        points,
                        "distances",
                        matrix,
                        "minutes",
                        matrix))))
        .allMatch(task -> task.problem().name().equals("tsp"));
  }
}
