package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quench.tests.routes.Round.ROUTES;
import static org.quench.tests.routes.Round.VAN;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.problem.Verdict;
import org.quench.tests.support.Readings;

/** The workbook and the CSV file of routes, written and read back. */
class DriverSheetsTest {
  @TempDir Path folder;
  private Round round;

  @BeforeEach
  void load() throws IOException {
    round = new Round(folder);
  }

  @Test
  void eachHaltHasItsTimesAndLoads() throws IOException {
    List<String> lines = Files.readAllLines(round.written(ROUTES, "routes.csv"));
    assertThat(lines.get(1)).startsWith("(left out),,Far,,,,,,1,,,,").contains("penalty");
    lines.remove(1);
    assertThat(lines)
        .containsExactly(
            "vehicle,order,stop,arrival,wait,start,departure,window,deliver (kg),pick up (kg),on board (kg),distance,note",
            VAN + " #1,start,Depot,,,,0,,,10,10,,Leaving at 15 loses nothing.",
            VAN + " #1,1,'=Bakery,5,15,20,22,20 to 30,10,,0,5,",
            VAN + " #1,2,Mill <&>,26,,26,27,,,5,5,4,For 007.",
            VAN + " #1,3,007,30,,30,31,,5,,0,3,From Mill <&>.",
            VAN + " #1,end,Depot,39,,,,,,,0,8,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        ROUTES + ";37",
        "vehicle,stop|" + VAN + " 1,=Bakery|" + VAN + " 2,Far|,Mill <&>|,007;238.329338"
      })
  void whatIsWrittenIsReadBack(String routes, double cost) throws IOException {
    for (String name : List.of("routes.csv", "routes.xlsx")) {
      assertThat(round.check(round.written(routes, name))).isEqualTo(new Verdict(cost, List.of()));
    }
  }

  @Test
  void aPlanWithoutRoutesIsReadBackToo() throws IOException {
    Round idle =
        new Round(
            folder,
            "name,x,y,load,penalty\nDepot,0,0,,\nA,30,40,1,7\n",
            "vehicle,start\nvan,Depot\n");
    for (String name : List.of("routes.csv", "routes.xlsx")) {
      assertThat(idle.check(idle.written("vehicle,stop|(left out),A", name)))
          .isEqualTo(new Verdict(7, List.of()));
    }
  }

  @Test
  void anEditOfADriversSheetCounts() throws IOException {
    Path workbook = round.written(ROUTES, "routes.xlsx");
    try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
      assertThat(Files.readString(zip.getPath("xl/workbook.xml")))
          .containsSubsequence("\"overview\"", "\"left out\"", "\"Van _a_b_ #1\"", "\"summary\"");
      Path texts = zip.getPath("xl/sharedStrings.xml");
      Files.writeString(
          texts,
          Files.readString(texts)
              .replace(">=Bakery<", ">was<")
              .replace(">007<", ">=Bakery<")
              .replace(">was<", ">007<"));
    }
    assertThat(round.check(workbook).brokenRules())
        .singleElement()
        .asString()
        .startsWith("\"" + VAN + " #1\" reaches \"007\" (row 5) without its load");
  }

  @Test
  void aVehicleThatIsChangedInTheOverviewAloneIsRemarked() throws IOException {
    Round small =
        new Round(folder, "name,x,y\nDepot,0,0\nA,3,4\n", "vehicle,start\nvan,Depot\nbus,Depot\n");
    Path workbook =
        Readings.writeWorkbook(
            folder.resolve("edited.xlsx"),
            "overview",
            "vehicle,stops|bus,1",
            "van",
            "vehicle,order,stop|van,start,Depot|,1,A");
    assertThat(small.check(workbook).remarks())
        .singleElement()
        .asString()
        .contains("\"overview\", row 2", "fits no driver's sheet");
  }

  @Test
  void aDepotThatIsNoLongerTheVehiclesIsRemarked() {
    Verdict verdict =
        round.check(
            "vehicle,order,stop|"
                + VAN
                + ",start,Old yard|,1,=Bakery|,2,Mill <&>|,3,007|,end,Depot");
    assertThat(verdict.brokenRules()).isEmpty();
    assertThat(verdict.remarks())
        .singleElement()
        .asString()
        .contains("row 2", "starts at \"Depot\", and not at \"Old yard\"");
  }

  @Test
  void aSpreadsheetMaySortAndRespellTheRows() {
    Verdict verdict =
        round.check(
            "Stop;Order;vehicle|7;3;V#1|Depot;end;V#1|=Bakery;1;V#1|Depot;start;V#1|Far;;left out|MILL <&>;2,5;V 1"
                .replace(";V", ";van [a/b]"));
    assertThat(verdict.brokenRules()).isEmpty();
    assertThat(verdict.value()).isEqualTo(37);
    assertThat(verdict.remarks())
        .singleElement()
        .asString()
        .contains("edited.csv, row 2", "the numbers count");
  }

  @Test
  void aRowWithoutANumberFollowsTheOneAbove() {
    assertThat(
            round.check(
                "vehicle,order,stop|" + VAN + ",0,Depot|,1,=Bakery|,,Mill <&>|,2,007|,3,Depot"))
        .isEqualTo(new Verdict(37, List.of()));
  }

  @Test
  void whatIsWrongIsNamedWithItsRow() {
    assertThat(round.check(ROUTES + "|,Fat|Bus,Far").brokenRules())
        .containsExactly(
            "edited.csv, row 5: there is no stop \"Fat\". Did you mean Far?",
            "edited.csv, row 6: there is no vehicle \"Bus\".");
    assertThat(round.check(ROUTES.replace("|,007", "|,Depot|,007")).brokenRules())
        .singleElement()
        .asString()
        .contains("calls at \"Depot\"");
    assertThatThrownBy(() -> round.check("vehicle,order,stop|" + VAN + ",soon,Far"))
        .hasMessageContainingAll("row 2", "\"soon\" is not a number");
    assertThatThrownBy(() -> round.check("vehicle,stop|,Far"))
        .hasMessageContainingAll("row 2", "names no vehicle");
    assertThatThrownBy(() -> round.check("vehicle,order,Kunde|a,1,b"))
        .hasMessageContaining("no column is called stop");
    assertThatThrownBy(() -> round.check("job,machine|a,b"))
        .hasMessageContaining("holds no routes");
  }

  @Test
  void noRouteTakesTheNameOfAnotherVehicleOrOfASheet() throws IOException {
    Round alike =
        new Round(
            folder,
            "name,x,y,load\nDepot,0,0,\nA,0,1,1\nB,0,2,1\nC,0,3,1\n",
            "vehicle,start,count,fixed cost\nvan,Depot,2,10\nvan #1,Depot,1,100\nOverview,Depot,1,1000\n");
    String routes = "vehicle,stop|van,A|van #1,B|Overview,C";
    assertThat(alike.written(routes, "routes.csv")).content().contains("van #2,1,A", "van #1,1,B");
    assertThat(alike.check(alike.written(routes, "routes.xlsx")))
        .isEqualTo(new Verdict(1122, List.of()));
  }

  @Test
  void theUsersOwnColumnsGoAlongAndMisleadNoReading() throws IOException {
    Round own =
        new Round(
            folder,
            "name,x,y,load,Vehicle,Street\nDepot,0,0,,,\nA,3,4,1,bus,=High St\n",
            "vehicle,start\nvan,Depot\n");
    assertThat(own.written("vehicle,stop|van,A", "routes.csv"))
        .content()
        .contains(
            "vehicle,order,stop,Street,arrival,",
            ",note,your Vehicle\n",
            "van,1,A,'=High St,5,",
            ",bus\n");
    assertThat(own.check(own.written("vehicle,stop|van,A", "routes.xlsx")))
        .isEqualTo(new Verdict(10, List.of()));
  }

  @Test
  void manyDriversShareOneSheet() throws IOException {
    Round many =
        new Round(
            folder,
            IntStream.range(0, 300)
                .mapToObj(stop -> "S" + stop + ",0," + (stop + 1) + ",1\n")
                .collect(Collectors.joining("", "name,x,y,load\nDepot,0,0,\n", "")),
            "vehicle,start,count\nvan,Depot,300\n");
    Path workbook =
        many.written(
            IntStream.range(0, 300)
                .mapToObj(stop -> "|van " + stop + ",S" + stop)
                .collect(Collectors.joining("", "vehicle,stop", "")),
            "routes.xlsx");
    assertThat(many.check(workbook)).isEqualTo(new Verdict(300 * 301, List.of()));
    try (FileSystem zip = FileSystems.newFileSystem(workbook)) {
      assertThat(Files.readString(zip.getPath("xl/workbook.xml")))
          .contains("\"routes\"")
          .doesNotContain("van #");
    }
  }
}
