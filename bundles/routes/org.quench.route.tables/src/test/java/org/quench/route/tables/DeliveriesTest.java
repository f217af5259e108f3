package org.quench.route.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quench.io.Sources;
import org.quench.route.model.Dispatch;
import org.quench.table.Cell;
import org.quench.table.Sheet;
import org.quench.table.Xlsx;

/**
 * The example workbook is made from {@code examples/csv}. After a change there, this remakes it.
 */
class DeliveriesTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("quench.root", "../../.."), "examples");

  @Test
  void theWorkbookHoldsWhatItsSourcesDo() throws IOException {
    List<Xlsx.Page> pages = new ArrayList<>();
    for (String kind : List.of("", ".vehicles", ".help")) {
      List<List<String>> cells = content(EXAMPLES.resolve("csv/deliveries" + kind + ".csv")).get(0);
      pages.add(
          new Xlsx.Page(
              kind.isEmpty() ? "places" : kind.substring(1),
              cells.get(0),
              cells.stream()
                  .skip(1)
                  .map(
                      row ->
                          row.stream()
                              .<Object>map(
                                  text -> text.matches("-?[0-9.]+") ? new BigDecimal(text) : text)
                              .toList())
                  .toList()));
    }
    Path fresh = Xlsx.write(Files.createTempFile("deliveries", ".xlsx"), pages);
    Path shipped = EXAMPLES.resolve("deliveries.xlsx");
    assertThat(Files.exists(shipped) ? content(shipped) : List.of())
        .as("Copy %s to %s", fresh, shipped)
        .isEqualTo(content(fresh));
    Files.delete(fresh);
  }

  private static List<List<List<String>>> content(Path file) {
    List<List<List<String>>> sheets = new ArrayList<>();
    for (Sheet sheet : Sheet.allOf(Sources.read(file))) {
      List<List<String>> rows = new ArrayList<>();
      sheet
          .table(List.of())
          .forEachShownRow(row -> rows.add(row.cells().stream().map(Cell::text).toList()));
      sheets.add(rows);
    }
    return sheets;
  }

  @Test
  void itNeedsNoOptionAndIsTheSameAsItsSources() {
    Dispatch workbook = read("deliveries.xlsx");
    assertThat(workbook.reading().doubts()).isEmpty();
    assertThat(workbook.loadUnits()).containsExactly("kg", "pallets");
    assertThat(Office.content(workbook.network()))
        .isEqualTo(Office.content(read("csv/deliveries.csv").network()));
  }

  private static Dispatch read(String name) {
    return new RouteTables(Sources.read(EXAMPLES.resolve(name)), new RouteOptions())
        .read(Optional.empty())
        .dispatch();
  }
}
