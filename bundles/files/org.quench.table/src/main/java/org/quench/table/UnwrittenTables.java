package org.quench.table;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.ISource;

/** Tables in memory, as the CSV files that they would be. */
public final class UnwrittenTables implements ISource {
  private final String stem;
  private final List<CleanTable> tables;
  private final Path path;
  private final String text;

  private UnwrittenTables(String stem, List<CleanTable> tables, CleanTable own) {
    this.stem = stem;
    this.tables = tables;
    path = Path.of(nameOf(stem, own));
    StringBuilder lines = new StringBuilder(String.join(",", own.titles()));
    for (List<Object> row : own.rows()) {
      lines.append(
          row.stream().map(UnwrittenTables::quoted).collect(Collectors.joining(",", "\n", "")));
    }
    text = lines.toString();
  }

  /** The first table, with the others beside it. */
  public static ISource of(String stem, List<CleanTable> tables) {
    return new UnwrittenTables(stem, tables, tables.get(0));
  }

  private static String nameOf(String stem, CleanTable table) {
    return stem + (table.kind().isEmpty() ? "" : "." + table.kind()) + ".csv";
  }

  private static String quoted(Object cell) {
    return '"' + cell.toString().replace("\"", "\"\"") + '"';
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public String stem() {
    return stem;
  }

  @Override
  public ByteBuffer bytes() {
    return StandardCharsets.UTF_8.encode(text);
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Optional<ISource> sibling(String name) {
    return tables.stream()
        .filter(table -> nameOf(stem, table).equals(name))
        .findFirst()
        .map(table -> new UnwrittenTables(stem, tables, table));
  }
}
