package org.quench.tests.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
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
import org.quench.tests.support.Shared;

/** A cut list as people save it gives the right parts, or a message that names the doubt. */
class CutListReadingTest {
  private static final String BOARD = "length,width|2800,2070";

  @TempDir Path folder;

  /** Options are such as {@code kerf:3 cuts:free}. */
  private static String[] options(@Nullable String text) {
    return text == null
        ? new String[0]
        : Stream.of(text.split(" "))
            .flatMap(option -> Stream.of(option.split(":", 2)))
            .toArray(String[]::new);
  }

  private Path write(String parts, @Nullable String stock) throws IOException {
    return new Workshop(folder)
        .write(parts, stock == null ? "" : stock.equals("board") ? BOARD : stock);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      name,width,height|a,600,400 > > sheet-size:2800x2070 > a,600,400,1,yes > 2800x2070,2800,2070
      Length,Width,Qty,Material,Label,Enabled|600,400,2,MDF,a,true|9,9,1,MDF,b,false > Length,Width,Qty,Material,Label,Enabled|2440,1220,3,mdf,,true > > a,600,400,2,yes,MDF > 2440x1220,2440,1220,3,MDF
      No.;Designation;Quantity;Cutting length;Cutting width;Length;Width;Thickness;Material name;Edge Length 1|A;side;2;~ 610 mm;410 mm;600 mm;400 mm;18 mm;Oak;ABS > > sheet-size:280x207cm > side,610,410,2,yes,Oak, 18 mm thick,ABS > 2800x2070,2800,2070,Oak, 18 mm thick
      Teil;Länge (cm);Breite;Stück;Maserung|Tür;71,6;39,6;2 Stk;ja|Summe;;;2; > Länge (mm);Breite (mm);Preis|2800;2070;45,90 € > > Tür,71.6,39.6,2,no > 280x207,280,207,45.9
      part,length,width|a,23 5/8,11-1/2"|b,2' 6",½|c,3/4 in,23¼ > > sheet-size:4x8ft > a,23.625,11.5,1,yes|b,30,0.5,1,yes|c,0.75,23.25,1,yes > 96x48,96,48
      part,length_in,width_in|a,24,12 > length (mm),width (mm)|2440,1219.2 > > a,24,12,1,yes > 96.0625x48,96.0625,48
      part,length,width|a,24 in,300 mm > board > > a,609.6,300,1,yes > 2800x2070,2800,2070
      part,length,width,unit|a,60,40,cm|b,500,300,mm > board > > a,600,400,1,yes|b,500,300,1,yes > 2800x2070,2800,2070
      part,size,pcs|a,600x400,2|b,700 × 300,1 > size|2800 x 2070 > > a,600,400,2,yes|b,700,300,1,yes > 2800x2070,2800,2070
      part,size|a,600x400x18|b,6 x 700 x 300 > > sheet-size:2800x2070 > a,600,400,1,yes,18 thick|b,700,300,1,yes,6 thick > 2800x2070,2800,2070,
      length,width,height|600,400,18|700,300,6 > length,width,thickness|2800,2070,18|2440,1220,6 > > 600,400,1,yes,18 thick|700,300,1,yes,6 thick > 2800x2070,2800,2070,18 thick|2440x1220,2440,1220,6 thick
      length,width,height|600,18,400 > board > > 600,400,1,yes,18 thick > 2800x2070,2800,2070,18 thick
      length,width,thickness,material|600,400,18,MDF > name,length,width,material|s,2800,2070,MDF 18mm|s,2800,2070,MDF 6mm > > 600,400,1,yes,MDF, 18 thick > s,2800,2070,MDF, 18 thick|s (2),2800,2070,MDF 6mm
      length,width,material|600,400,oak|500,300,MDF > name,length,width,count|Oak,2500,1250,2|MDF,2800,2070,unlimited > > 600,400,1,yes,oak|500,300,1,yes,MDF > Oak,2500,1250,2,oak|MDF,2800,2070,,MDF
      length,width|600,400 > length,width,material|2800,2070,oak > > 600,400,1,yes,oak > 2800x2070,2800,2070,oak
      length,width,grain|2400,400,yes > width,height|1220,2440 > > 2400,400,1,no > 2440x1220,2440,1220
      length,width,grain|600,400,width|600,400,L|600,400,none|600,400, > board > rotate:no > 400,600,1,no|600,400,1,no|600,400,1,yes|600,400,1,no > 2800x2070,2800,2070
      width,height,grain|400,700,vertical > > sheet-size:2800x2070 > 700,400,1,no > 2800x2070,2800,2070
      length,width,can rotate|600,400,0|600,400,TRUE > board > > 600,400,1,no|600,400,1,yes > 2800x2070,2800,2070
      name,length,width,qty|a,600,400,1|a,500,300,0|a,400,300,2|Total,1000,700,3 > board > > a,600,400,1,yes|a,400,300,2,yes > 2800x2070,2800,2070
      length,width,Top band,Left band|600,400,x,|500,400,0,ABS > board > > 600,400,1,yes,Top band|500,400,1,yes,Left band: ABS > 2800x2070,2800,2070
      length (mm),width (mm)|600,400 > length,width,Price (€/m²)|2000,1000,10.5 > > 600,400,1,yes > 2000x1000,2000,1000,21
      A,C|600,400 > P,R|2800,2070 > problem:cutting column:length=A column:width=C column:stock.length=P column:stock.width=R > 600,400,1,yes > 2800x2070,2800,2070
      """)
  void aListIsUnderstood(
      String parts,
      @Nullable String stock,
      @Nullable String options,
      String cleanParts,
      String cleanStock)
      throws IOException {
    Task<?> task = Readings.load(write(parts, stock), options(options));
    assertThat(task.problem().name()).isEqualTo("cutting");
    assertThat(Workshop.understood(task, 0)).isEqualTo(cleanParts);
    assertThat(Workshop.understood(task, 1)).isEqualTo(cleanStock);
    assertThat(task.instance().reading().doubts()).isEmpty();
    new Workshop(folder).assertRoundTrip(task);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      length,width,grain|600,400,yes > width,height|2800,2070 > > a part's length lies along the sheet's width
      width,height,rotate|600,400,no > board > > a part's width lies along the sheet's width
      width,height,grain|400,700,yes > > sheet-size:2800x2070 > lies along the sheet's longer side
      length,width,grain direction|600,400,v > board > > does not say which
      length,width,rotate|600,400,x|600,400, > board > > is empty and may be turned too
      length,width,material|600,400,Birch|600,400,Brich > > sheet-size:2800x2070 > "Brich" counts as a material of its own
      length,width,material|600,400,MDF 18|600,400,MDF-18 > > sheet-size:2800x2070 > "MDF-18" counts
      length,width,material|600,400,oak|600,400, > > sheet-size:2800x2070 > it names no material
      length,width,thickness|600,400,18|600,400, > > sheet-size:2800x2070 > it has no thickness
      length,width,material|600,400,oak|600,400,MDF > board > > the stock names none
      length,width,material|600,400,oak > length,width,material|2800,2070,oak|900,900, > > no part goes on it
      length,width,colour|600,400,red|600,400,blue > board > > count as one material
      length,width,Zahl|600,400,4|500,400,2 > board > > each row is one part
      length,width,qty,sets|600,400,4,2 > board > > not multiplied
      length,width,texture|600,400,1 > board > > keeps no part from being turned
      length,width,status|600,400,done|600,400,open > board > > is cut like all others
      length,height,Zahl,qty|600,18,400,1|2000,18,300,1 > board > > looks like a thickness
      length,width|600,400 > length,width,trim|2800,2070,10 > > all sizes count as they are listed
      length,width|600,400 > length,width,cost|2800,2070,45|900,900, > > its area counts as one
      length,width|60,40|72,56 > board > > Are they in another unit?
      length,width|600,400|720,560|1.200,400 > board > > hundreds of times shorter
      length,width|60 cm,40 cm|72,56 > length (mm),width (mm)|2800,2070 > > has no unit though others have
      name,length,width,qty|18 mm oak,,,|a,600,400,1 > board > > is taken for a heading
      """)
  void aDoubtIsNamed(String parts, @Nullable String stock, @Nullable String options, String doubt)
      throws IOException {
    assertThat(Readings.curableDoubt(write(parts, stock), options(options)).text()).contains(doubt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      name,width,height|a,600,400 > > > lists rectangles, but no stock
      name,length,width,qty|a,600,400,2 > > kerf:3 > lists rectangles, but no stock
      name,size|a,600x400 > > > lists rectangles, but no stock
      name,length,thickness|a,600,18 > > sheet-size:2800x2070 > no columns for both sides
      length,width,height|600,400,300 > board > > none is a thickness in every row
      length,width,height|600,400,18|18,400,600 > board > > none is a thickness in every row
      size|600x400|600x400x300 > board > > row 3: size "600x400x300" is not the size of a rectangle
      length,width|23,04-Mar > board > > row 2: width "04-Mar" is a date
      length,width|23,1/1/2002 > board > > is a date
      length,width|235/8,12 > board > > length "235/8" is not a length
      length,width|600,0 > board > > is not above 0
      length,width|600, > board > > width is missing
      length,width,qty|600,400,1.5 > board > > is no count
      length,width,qty|600,400,999999999999 > board > > more than 200,000 parts
      length,width,grain,rotate|600,400,yes,yes > board > > Correct one of them
      length,width,rotate|600,400,90 > board > > is neither yes nor no
      name,length,width|top,3000,600 > board > > row 2: part "top" (3000 x 600) fits no sheet, even if it is turned
      name,length,width,grain|top,600,2400,yes > board > > Turned, it would fit 2800 x 2070
      length,width|2000,600 > length,width,count|2800,2070,0|900,900,1 > > the count of "2800x2070" is 0
      length,width,material|600,400,Brich > length,width,material|2800,2070,Birch > > Did you mean Birch?
      length,width,material|600,400,oak|600,400, > length,width,material|2800,2070,oak > > row 3: it names no material
      length,width|600,400 > length,width,thickness|2800,2070,18|2800,2070,6 > > does not say how thick
      length,width,thickness|600,400,18|600,400,6 > length,width,count|2800,2070,2 > > these sheets are counted
      length,width|600,400 > > sheet-size:2800 > is no size
      length,width|600,400 > board > kerf:thin > is no width of a cut
      length,width|600,400 > > stock:gone.csv > there is no such file
      """)
  void aMistakeIsExplained(
      String parts, @Nullable String stock, @Nullable String options, String message) {
    assertThatThrownBy(() -> Readings.load(write(parts, stock), options(options)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aKerfInAnotherUnitIsDoubtedOrConverted() throws IOException {
    Path file = write("length,width|23 5/8,12", null);
    assertThat(Readings.doubt(Readings.load(file, "sheet-size", "96x48", "kerf", "3")).cures())
        .containsExactly(new Cure("kerf", "3mm"));
    assertThat(Readings.load(file, "sheet-size", "96x48", "kerf", "3mm").instance().cleanOptions())
        .containsEntry("kerf", "0.125in");
  }

  @Test
  void aWorkbookBringsItsStock() throws IOException {
    Path file =
        Readings.writeWorkbook(
            folder.resolve("job.xlsx"),
            "Stock",
            "length,width,count|2800,2070,4",
            "Parts",
            "length,width|600,400");
    assertThat(Workshop.understood(Readings.load(file), 1)).isEqualTo("2800x2070,2800,2070,4");
  }

  @Test
  void withACapacityTheSameListIsOfBars() throws IOException {
    assertThat(
            Readings.load(write("length,width|600,40", BOARD), "capacity", "6000").problem().name())
        .isEqualTo("binpacking");
  }

  @Test
  void aClassFileHasHeightsFirstAndIsTheSameAsItsTable() throws IOException {
    Task<?> task = Readings.load(new Desk(folder).write("one.2bp", "1|2|1 1|10 20|3 15|4 6"));
    Task<?> table =
        new Workshop(folder)
            .load(
                "name,width,height|a,15,3|b,6,4",
                "",
                "sheet-size",
                "20x10",
                "cuts",
                "free",
                "rotate",
                "no");
    assertThat(task.instance().fingerprint()).isEqualTo(table.instance().fingerprint());
    new Workshop(folder).assertRoundTrip(task);
    assertThatThrownBy(
            () -> Readings.load(new Desk(folder).write("cut.2bp", "1|3|1 1|10 20|3 15|4 6")))
        .hasMessageContaining("ends after 2 of its 3 items");
  }

  @Test
  void aMemberOfACollectionHasItsBestKnownValue() {
    String collection = Shared.path("cases/sheets/Class_10.2bp").toString();
    assertThat(Installed.LAUNCHER.load(collection + ":19").instance().bestKnown()).hasValue(8);
    assertThatThrownBy(() -> Installed.LAUNCHER.load(collection))
        .hasMessageContaining("50 instances");
    Path file = Shared.path("cases/sheets/cl08_100_01.2bp");
    assertThat(Readings.load(file, "cuts", "guillotine", "rotate", "yes").instance().bestKnown())
        .hasValue(24);
    assertThat(Readings.load(file, "rotate", "yes").instance().bestKnown()).isEmpty();
  }
}
