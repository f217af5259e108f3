package org.quench.tests.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells and titles that look like something else than they are. */
class LookalikesTest {
  @TempDir Path path;

  @Test
  void aRowThatIsLeftOutAsASumIsNamed() throws IOException {
    Folder folder = new Folder(path).write("job,machine,needs,duration / A,x,,2 / Total,,,7");
    assertThat(folder.load().instance().reading().assumptions())
        .containsEntry("sums", "row 3: not planned");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      50 | | | Customer,Order,Product,Quantity / Total Energies,1,P,10 / Acme,2,P,10 / Total,,,20 // shop.routings.csv: product,machine,setup,per piece / P,x,5,2
      2 | taken for a sum | | job,product / A,P / Sum 2,P // shop.routings.csv: product,machine,duration / P,x,2
      2 | taken for a sum | | job,machine,needs,duration / Total,x,,2 / Total,,,5
      2 | taken for a sum | | job,machine,duration,release / Total,,,9 / Total,x,2,
      2 | | | job,machine,duration / A,x,2 / Total,,2
      4 | only one "Total" | | job,machine,duration / A,Total,2 / B,Total,2 // shop.resources.csv: resource,count / Total,2
      4 | only one "Sum" | | job,machine,duration,needs / A,x,2,Sum / B,y,2,Sum // shop.resources.csv: resource,count / Sum,2
      5 | | | Customer,job,machine,needs,duration / Total Energies,A,,Fitter,2 / Acme,B,,Fitter,3
      2 | | | job,machine,duration / A,Total station,2 / B,Total station,2 // shop.resources.csv: resource,count / Total station,2 / Total,2
      3 | "Bohren" and "Sägen" | | Auftrag;Vorgang;Arbeitsplatz;Dauer;Kurztext / 1;10;A;2;Sägen / 1;10;B;3;Bohren / 1;20;C;1;
      3 | "Sewing" and "Cutting" | | job,op,machine,time,Process / 1,10,A,2,Cutting / 1,10,B,3,Sewing / 1,20,C,1,
      7 | versions of product "P" | | job,product / A,P // shop.routings.csv: product,Version,op,machine,duration / P,1,10,x,5 / P,2,20,y,2
      5 | looks like counts | | job,machine,time,Units / A,x,2,1205 / B,x,3,4512
      5 | looks like counts | | job,machine,time,Quantity (kg) / A,x,2,120 / B,x,3,45
      5 | looks like counts | | job,machine,time,Customer order qty / A,x,2,10 / B,x,3,8
      5 | set-up times | | job,machine,time,Tool change / A,x,2,10 / B,x,3,25
      5 | state of the work | | job,machine,time,Finished on,due / A,x,2,2027-03-01,5 / B,x,3,,5
      3 | confirmed is taken for done | now 0 | job,machine,time,status / A,x,2,Confirmed / B,x,3,Planned
      3 | one more machine | | job,machine,time / A,M1 M2,3 / B,M1,1 / C,M2,1
      3 | one more machine | | job,machine,time / A,M1-M3,3 / B,M1,1 / C,M3,1
      3 | If several will do | | job,machine,time / A,any,3 / B,x,1
      3 | "Weldng" is nearly | | job,machine,time / A,Welding,2 / B,Weldng,3
      2 | Did you mean Blue? | | job,machine,time,family / A,x,1,Red / B,x,1,Blue // shop.setups.csv: from,to,time / Red,Blue,5 / Bleu,Red,5
      5 | | | job,machine,time / A,Sawing,2 / B,Sawing,3 / C,Sewing,1
      5 | | | Order,Line,State,Werkstoff,Account,Machine,Duration / A,1,TX,1.4301,120,Saw,2 / B,2,NV,1.0038,455,Saw,3
      5 | only copied | | job,op,machine,time,predecessor / 1,1,x,2, / 1,2,y,3,1 / 2,1,y,1, / 2,2,x,1,1
      5 | only copied | | job,op,machine,time,predecessor / 1001,10,x,2,0 / 1001,20,y,3,10
      5 | only copied | | ID,job,machine,time,predecessor / 1,1,x,2, / 2,1,y,3,1 / 3,2,y,1, / 4,2,x,1,3
      5 | only copied | | job,machine,time,after / A,Saw,2, / A,Mill,3,Saw
      3 | only copied | | job,machine,time,after / A,Saw,2,Deburr / B,Mill,3,Clean
      5 | | | job,machine,time,after / 1,x,2,0 / 2,y,3,1
      6 | | | job,op,machine,time,after / 1,1,x,5, / 2,1,y,1, / 2,2,y,1,1
      5 | only copied | | job,machine,time,fixed / A,x,2,150.00 / B,x,3,150.00
      2 | "yes" is no count | | job,machine,time / A,x,2 // shop.resources.csv: machine,available / x,yes
      2 | is no date | unit h; start 2027-03-01 | job,machine,time / A,x,2 // shop.holidays.csv: name,date / Ann,in May
      2 | | unit h; start 2027-03-01 | job,machine,time / A,x,2 // shop.holidays.csv: Employee,From,To / Ann,2027-03-01,2027-03-05
      8 | planned without it | unit h; start 2027-03-01 | job,machine,time / A,x,2 // shop.shifts.csv: days,start,end,headcount / Mon,06:00,14:00,12 / Tue,06:00,14:00,9
      7 | | from was.csv; now 1 | job,machine,time / A,x,0 / B,x,2 // was.csv: job,operation,machine,start,end / A,0,x,0,5 / B,0,x,5,7
      2 | read in min | unit min | job,machine,Durée (heures) / A,x,2
      2 | | unit h | job,machine,Durée (heures) / A,x,2
      2 | If it is a date | | job,machine,time,due / A,x,2,20270304
      10 | time of day | unit h; start 2027-03-01 06:00 | job,machine,time,release / A,x,2,08:00
      20 | changes the times | | job,machine,qty,per piece,Scrap % / A,x,10,2,5
      2 | counts of people | | job,machine,time,Operators / A,x,2,2 / B,y,2,1
      2 | one more person | | job,machine,time,needs / A,x,2,Ann+Bob / B,y,2,Bob
      3 | may be times | | job,machine,time / A,x,2 / B,x,3 // shop.resources.csv: machine,available / x,480
      2 | | | job,op,machine,time,Type,Bin / A,1,Laser,2,Primary,12 / A,1,LaserB,3,Secondary,12 / A,2,Laser,0,Primary,7
      """)
  void givesItsMakespanAndAtMostOneDoubt(
      double makespan, @Nullable String says, @Nullable String options, String files)
      throws IOException {
    Folder folder = new Folder(path).write(files).with(options);
    assertThat(folder.doubts())
        .hasSize(says == null ? 0 : 1)
        .allMatch(doubt -> doubt.text().contains(String.valueOf(says)));
    assertThat(folder.best()).isEqualTo(makespan);
    folder.doubts().forEach(doubt -> folder.with(doubt.cures().get(doubt.cures().size() - 1)));
    assertThat(folder.doubts()).isEmpty();
  }
}
