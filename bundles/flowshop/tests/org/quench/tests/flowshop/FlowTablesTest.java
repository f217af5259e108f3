package org.quench.tests.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quench.api.component.InputException;
import org.quench.frontend.CleanCopy;
import org.quench.launcher.Task;
import org.quench.tests.support.Desk;
import org.quench.tests.support.Installed;
import org.quench.tests.support.Readings;

class FlowTablesTest {
  private static final String PLAIN = "job,M1,M2,M3|A,3,2,2|B,2,1,4|C,4,3,1|D,5,7,6";
  private static final String LONG = "job,machine,duration";

  @TempDir Path folder;

  private static String[] flowShopWith(@Nullable String options) {
    return ("problem flowshop " + (options == null ? "" : options)).strip().split(" ");
  }

  private Task<?> load(String text, @Nullable String options) throws IOException {
    return Readings.load(new Desk(folder).write("shop.csv", text), flowShopWith(options));
  }

  private void assertIsThePlainShop(Task<?> task) throws IOException {
    assertThat(task.instance().fingerprint()).isEqualTo(load(PLAIN, null).instance().fingerprint());
    assertThat(
            CleanCopy.write(task, Files.createTempDirectory(folder, "clean"), Installed.LAUNCHER)
                .written()
                .failures())
        .isEmpty();
  }

  @Test
  void aPlannersMatrixHasItsOptimum() {
    Task<?> task = Readings.field("flow-matrix.csv", "problem", "flowshop");

    assertThat(task.instance().reading().doubts()).isEmpty();
    assertThat(Desk.verified(task, "auto", 500).objective().doubleValue()).isEqualTo(13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Week 12||Order;Zinc;Bath;Rack|A;3,0;2;2|B;2;1;4|C;4;3;1|D;5;7;6!",
        "No.,Order,Customer,Saw,Mill,Paint,Total|1,A,Ash,3,2,2,7|2,B,Elm,2,1,4,7|3,C,Ash,4,3,1,8|4,D,Fir,5,7,6,18|Total,,,14,13,13,40!",
        PLAIN + "|,14,13,13!",
        "job,Zinc,Bath,Rack|A,3.0E+00,2,2|B,2.0E+00,1,4|C,4.0E+00,3,1|D,5.0E+00,7,6!",
        "Saw,Mill,Paint|3,2,2|2,1,4|4,3,1|5,7,6!",
        "Job/Machine,1,2,3|1,3,2,2|2,2,1,4|3,4,3,1|4,5,7,6!",
        "Machine,A,B,C,D|Zinc,3,2,4,5|Bath,2,1,3,7|Rack,2,4,1,6!",
        "Job,1,2,3,4|Machine 1,3,2,4,5|Machine 2,2,1,3,7|Machine 3,2,4,1,6!",
        ",A,B,C,D,Sum|Cutting,3,2,4,5,14|Sewing,2,1,3,7,13|Packing,2,4,1,6,13!",
        ",A,B,C,D|X,3,2,4,5|Y,2,1,3,7|Z,2,4,1,6!jobs-in columns",
        "job,M1 (min),M2 (h),M3 (s)|A,3,0:02,120|B,2,0:01,240|C,4,0:03,60|D,5,0:07,360!",
        "job,M1,M2,M3|,min,s,min|A,3,120,2|B,2,60,4|C,4,180,1|D,5,420,6!",
        "job,Qty,M1,M2,M3|A,2,1.5,1,1|B,1,2,1,4|C,10,0.4,0.3,0.1|D,1,5,7,6!column quantity=Qty",
        "job,M1,Release,M3|A,3,2,2|B,2,1,4|C,4,3,1|D,5,7,6!column machine=Release",
        LONG
            + ",due|A,Z,3,9|A,Y,2,|A,X,2,|B,Z,2,5|B,Y,1,|B,X,4,|C,Z,4,|C,Y,3,|C,X,1,|D,Z,5,|D,Y,7,|D,X,6,!"
      })
  void isReadRightlyWithoutADoubt(String text, @Nullable String options) throws IOException {
    Task<?> task = load(text, options);

    assertThat(task.instance().reading().doubts()).isEmpty();
    assertIsThePlainShop(task);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "job,Qty,M1,M2,M3|A,2,3,2,2|B,1,2,1,4|C,9,4,3,1|D,1,5,7,6!--column quantity=Qty",
        "job,M1,M2,M3,Due date|A,3,2,2,20|B,2,1,4,9|C,4,3,1,30|D,5,7,6,12!\"Due date\" is taken for no machine",
        "job,Prio,M1,M2,M3|A,1,3,2,2|B,3,2,1,4|C,2,4,3,1|D,1,5,7,6!\"Prio\" is taken for no machine",
        "job,M1,M2,M3,Ship|A,3,2,2,2027-03-04|B,2,1,4,2027-03-05|C,4,3,1,|D,5,7,6,!\"Ship\" looks like a rule",
        "job,M1,M2,M3,Glaze|A,3,2,2,4-5|B,2,1,4,ca. 9|C,4,3,1,~3|D,5,7,6,1-2!too few of its cells are times",
        PLAIN + "|Setup,1,1,2!\"Setup\" is taken for no job",
        PLAIN + "|Total Energies,1,1,2!is called like a sum",
        PLAIN + "|,1,1,2!has no name",
        "machine,A,B,C,D|M1,3,2,4,5|M2,2,1,3,7|M3,2,4,1,6|Due,9,9,20,30!the row \"Due\" is taken for no machine",
        ",X,Y,Z|A,3,2,2|B,2,1,4|C,4,3,1|D,5,7,6!--jobs-in"
      })
  void whatIsLeftOutOrGuessedIsADoubt(String text, String words) throws IOException {
    Path file = new Desk(folder).write("doubted.csv", text);

    assertThat(Readings.curableDoubt(file, flowShopWith(null)).text()).contains(words);
    assertIsThePlainShop(Readings.load(file, flowShopWith(null)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "job,M1,M2|A,3,|B,2,1!job \"A\" has no time on machine \"M2\"",
        "job,M1,M2,Promesa|A,3,1,20|B,2,1,9|C,4,2,30!as a sum or a due date has",
        PLAIN + "|All,14,13,13!holds the sums"
      })
  void whatIsPlannedMayBeADoubtToo(String text, String words) throws IOException {
    assertThat(
            Readings.curableDoubt(new Desk(folder).write("shop.csv", text), flowShopWith(null))
                .text())
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "3,2,2|2,1,4|4,3,1!names the machines",
        "job,M1,M2|A,3,x|B,2,1!row 2: duration \"x\" is not a number",
        "job,M1,M2|A,3,1|A,2,1|B,1,1!row 3: job \"A\" comes a second time",
        "job,M1 (h),M2|A,3,1|B,2,1!has no unit",
        "job,machine,lasts|A,X,3|A,Y,1|B,X,2|B,Y,1!no column is called duration",
        LONG
            + "|A,X,3|A,Y,1|B,Y,2|B,X,1!row 4: job \"B\" goes to machine \"Y\" where the first job goes to machine \"X\"",
        LONG + "|A,X,3|A,Y,1|B,X,2!row 4: job \"B\" ends where",
        LONG + "|A,X,3|B,X,2|B,Y,1!row 4: job \"B\" goes on to machine \"Y\"",
        LONG + "|A,X,3|A,Y,1|A,X,2!row 4: job \"A\" comes back to machine \"X\"",
        LONG + ",release|A,X,3,0|B,X,2,4!row 3: a flow shop cannot keep a release",
        LONG + ",operation|A,X,3,1|A,Y,2,1!row 3: a flow shop cannot keep a choice of machines",
        LONG + ",wait|A,X,3,2|A,Y,2,!row 2: a flow shop cannot keep a wait",
        LONG + ",needs|A,X,3,Ann|B,X,2,Ann!row 2: a flow shop cannot keep a need",
        LONG + ",fixed|A,X,3,|B,X,2,7!row 3: a flow shop cannot keep a fixed start",
        LONG + ",after|A,X,3,B|B,X,2,!row 2: a flow shop cannot keep a job that waits"
      })
  void isRefusedWithItsRow(String text, String words) {
    assertThatThrownBy(() -> load(text, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aSideTableIsRefused() throws IOException {
    new Desk(folder).write("shop.setups.csv", "machine,from,to,duration|M1,A,B,4");

    assertThatThrownBy(() -> load(PLAIN, null))
        .hasMessageContaining("shop.setups.csv: a flow shop cannot keep a table of setups");
  }

  @Test
  void aSecondSheetOfTimesIsADoubt() throws IOException {
    Path file =
        Readings.writeWorkbook(
            folder.resolve("weeks.xlsx"), "May", PLAIN, "June", "job,M1,M2|E,1,2|F,3,4");

    assertThat(Readings.curableDoubt(file, flowShopWith(null)).text())
        .contains("\"June\" would do as well");
    assertIsThePlainShop(Readings.load(file, flowShopWith(null)));
  }

  @Test
  void theExampleHasTheResultThatItsPageShows() {
    Task<?> task =
        Readings.load(Installed.HOME.resolve("examples/joinery.csv"), flowShopWith(null));

    assertThat(task.instance().reading().doubts()).isEmpty();
    assertThat(Desk.verified(task, "auto", 3000).objective().doubleValue()).isEqualTo(545);
  }
}
