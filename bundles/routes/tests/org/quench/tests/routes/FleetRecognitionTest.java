package org.quench.tests.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.Cure;
import org.quench.api.problem.IInstance;
import org.quench.launcher.Setup;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

class FleetRecognitionTest {
  private static final String PLACES = "name,x,y,load|D,0,0,0|A,3,4,5|B,6,8,7";
  private static final String VEHICLES = "vehicle,start,capacity|van,D,20";
  @TempDir Path folder;

  private Path write(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      emptyValue = "",
      value = {
        PLACES + " > `` > `` > tsp",
        PLACES + " > vehicles > `` > routing",
        PLACES + " > `` > capacity 20 > routing",
        PLACES + " > `` > fleet 2 > routing",
        "name,load|D,0|A,5 > `` > capacity 20 > binpacking",
        "name,load|D,0|A,5 > vehicles > capacity 20 > binpacking",
        "name,load|D,0|A,5 > distances > capacity 20 > routing",
        "name,load|D,0|A,5 > vehicles distances > `` > routing",
        "name,stop_lat,stop_lon,weight|D,52.1,13.1,1|A,52.2,13.2,5 > `` > capacity 20 > binpacking",
        "name,stop_lat,stop_lon,demand|D,52.1,13.1,0|A,52.2,13.2,5 > `` > capacity 20 > routing",
        "name,east,y,load|D,0,0,0|A,3,4,5 > vehicles > column x=east > routing",
        "job,machine,duration|A,Saw,1 > vehicles > `` > jobshop"
      })
  void placesWithAFleetAreRoutes(String rows, String sides, String option, String problem)
      throws IOException {
    if (sides.contains("vehicles")) {
      write("t.vehicles.csv", VEHICLES);
    }
    if (sides.contains("distances")) {
      write("t.distances.csv", "from,to,distance|D,A,3");
    }
    assertThat(
            Readings.load(
                    write("t.csv", rows), option.isEmpty() ? new String[0] : option.split(" "))
                .problem()
                .name())
        .isEqualTo(problem);
  }

  @Test
  void theBuiltInInstanceRefusesARounding() {
    assertThatThrownBy(
            () ->
                Installed.LAUNCHER.load(
                    "fleet-demo", Optional.empty(), Map.of("rounding", "exact"), folder))
        .hasMessageContaining("--rounding is for published files");
  }

  @Test
  void anEmptyFileIsCalledSo() throws IOException {
    write("t.csv", "");
    assertThatThrownBy(
            () ->
                Installed.LAUNCHER.load(
                    "t.csv", Optional.of(Setup.parse("routing")), Map.of(), folder))
        .hasMessageContaining("t.csv is empty.");
  }

  @Test
  void aRoundTripWithLoadsNamesTheCure() throws IOException {
    assertThat(Readings.curableDoubt(write("t.csv", PLACES)).cures())
        .contains(new Cure("fleet", ""));
  }

  @Test
  void sheetsMayComeInAnyOrderAndFilesByAnyName() throws IOException {
    String matrix = "km,D,A,B|D,0,6,11|A,6,0,5|B,11,5,0";
    String times = "min,D,A,B|D,0,7,12|A,7,0,6|B,12,6,0";
    Path book =
        Readings.writeWorkbook(
            folder.resolve("b.xlsx"),
            "Travel times",
            times,
            "Distances",
            matrix,
            "Sheet3",
            VEHICLES,
            "Monday",
            PLACES);
    write("v.csv", VEHICLES);
    write("d.csv", matrix);
    write("m.csv", times);
    IInstance<?> files =
        Readings.load(
                write("t.csv", PLACES),
                "vehicles",
                "v.csv",
                "distances",
                "d.csv",
                "durations",
                "m.csv")
            .instance();
    IInstance<?> sheets = Readings.load(book).instance();
    assertThat(sheets.fingerprint()).isEqualTo(files.fingerprint());
    assertThat(sheets.reading().doubts()).isEmpty();
  }
}
