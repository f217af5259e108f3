package org.quench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quench.analysis.data.ResultTable;
import org.quench.analysis.table.TableReader;
import org.quench.api.component.InputException;
import org.quench.table.Numbers;
import picocli.CommandLine.Option;

/** How {@code report} reads the tables of other tools' results. */
final class ResultTableOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME=TITLE",
      description =
          "Which title a table's column has, such as objective=Cmax. With NAME= alone, it has no such column.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--maximise",
      description =
          "A table's higher values are better. Logs say that of their instances themselves.")
  boolean maximise;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "A table's decimal mark, where 1,500 could be two numbers.")
  Numbers.Mark decimal = Numbers.Mark.AUTO;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a table that is not in UTF-8.")
  @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to read, where several of a workbook would do.")
  @Nullable String sheet;

  /**
   * @throws InputException if a table has mistakes, or there are options and no table
   */
  List<ResultTable> read(List<Path> files) {
    TableReader reader =
        new TableReader(
            columns, decimal, Optional.ofNullable(encoding), Optional.ofNullable(sheet), maximise);
    if (files.isEmpty() && !reader.equals(TableReader.PLAIN)) {
      throw new InputException(
          "--column, --maximise, --decimal, --encoding and --sheet are for a table of results. Name one, or leave them out.");
    }
    return files.stream().map(reader::read).toList();
  }
}
