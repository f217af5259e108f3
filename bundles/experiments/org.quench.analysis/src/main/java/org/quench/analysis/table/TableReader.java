package org.quench.analysis.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quench.analysis.data.ResultTable;
import org.quench.analysis.data.ResultTable.Entry;
import org.quench.analysis.data.Status;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.log.RunLog;
import org.quench.table.CodePage;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.TableOptions;
import org.quench.table.Vocabulary;

/**
 * Reads a table with a row for each run.
 *
 * @param columns what the user says of them, such as {@code objective=Cmax}
 * @param maximised whether the user says that higher is better
 */
public record TableReader(
    List<String> columns,
    Numbers.Mark decimal,
    Optional<String> encoding,
    Optional<String> sheet,
    boolean maximised) {
  public static final TableReader PLAIN =
      new TableReader(List.of(), Numbers.Mark.AUTO, Optional.empty(), Optional.empty(), false);

  private static final Pattern NAME =
      Pattern.compile("(?is).*\\.((csv|tsv|tab|txt|dat)(\\.(gz|xz|bz2))?|xls[xm]?|ods)");
  private static final Pattern DIGEST =
      Pattern.compile(
          "(?i)((grand )?totals?|sum|mean|average|avg|median|summe|gesamt|mittelwert)[.:]?");
  private static final Vocabulary DIGESTS = new Vocabulary("mean, average, avg, median");
  private static final Set<String> UNTELLING =
      Set.of("result", "value", "obj", "best", "solution", "f", "y");

  /** Whether the file is meant as such a table, and not as a log or an archive of logs. */
  public static boolean takes(Path file) {
    String name = String.valueOf(file.getFileName());
    return NAME.matcher(name).matches() && !RunLog.isLogName(name) && !Files.isDirectory(file);
  }

  /**
   * @throws InputException with every mistake, each at its row and column
   */
  public ResultTable read(Path file) {
    // A report gets passed on, so it does not say where the table was.
    Path name = Objects.requireNonNullElse(file.getFileName(), file);
    ISource source =
        CodePage.apply(Sources.read(file, Files.isReadable(file) ? name : file), encoding);
    List<Column> wanted = Column.chosen(Columns.ALL, columns);
    List<Sheet> sheets = new TableOptions("objective=Cmax").sheetsOf(source, sheet);
    Table table =
        Table.best(sheets, wanted)
            .requireColumns(
                "Give each run a row, and name a column of another title with --column, as in --column objective=Cmax.");
    Account account = new Account();
    List<Entry> entries =
        entries(table, new Rows(table, source.stem(), decimal, maximised), account);
    table.tell(account);
    TableOptions.doubtSheet(
        table.sheet(), sheets, other -> other.table(wanted).isComplete(), account);
    doubtColumns(table, account);
    String title = table.titles().get(table.indexOf(Columns.OBJECTIVE)).toLowerCase(Locale.ROOT);
    return new ResultTable(
        name.toString(),
        title.isEmpty() || UNTELLING.contains(title) ? "objective" : title,
        entries,
        account.reading());
  }

  private static List<Entry> entries(Table table, Rows rows, Account account) {
    Mistakes mistakes = new Mistakes();
    List<Entry> entries = new ArrayList<>();
    List<Integer> digests = new ArrayList<>();
    List<Integer> unexplained = new ArrayList<>();
    List<Integer> unmarked = new ArrayList<>();
    table.forEachRow(
        mistakes,
        row -> {
          if (isDigest(row)) {
            digests.add(row.number());
            return;
          }
          Entry entry = rows.read(row);
          entries.add(entry);
          if (entry.status() == Status.FEASIBLE
              && table.has(Columns.FEASIBLE)
              && row.cell(Columns.FEASIBLE).isEmpty()) {
            unmarked.add(row.number());
          }
          if (Rows.isUnexplained(row)) {
            unexplained.add(row.number());
          }
        });
    mistakes.throwIfAny();
    if (entries.isEmpty()) {
      throw Faults.about(
          table.sheet().place(), "has no rows under its header. Give each run a row.");
    }
    doubtRows(table, digests, "sums up others, and is left out", "", account);
    doubtRows(
        table,
        unexplained,
        "has no objective, and counts as a failed run",
        " Remove the rows of runs that were never done.",
        account);
    doubtRows(
        table,
        unmarked,
        "does not say whether it is feasible, and is taken to be",
        " Fill it in.",
        account);
    return entries;
  }

  /** A setup may well be called "mean", but neither an instance nor a seed. */
  private static boolean isDigest(Row row) {
    String instance = row.text(Columns.INSTANCE);
    return DIGEST.matcher(instance.isEmpty() ? row.firstText() : instance).matches()
        || DIGEST.matcher(row.text(Columns.SEED)).matches();
  }

  private static void doubtRows(
      Table table, List<Integer> rows, String predicate, String cure, Account account) {
    if (!rows.isEmpty()) {
      account.doubt(
          table.place(rows.get(0), Columns.OBJECTIVE),
          "this row "
              + predicate
              + (rows.size() == 1
                  ? "."
                  : ", like " + Quantities.format(rows.size() - 1, "more row") + ".")
              + cure);
    }
  }

  private static void doubtColumns(Table table, Account account) {
    for (Column column : List.of(Columns.INSTANCE, Columns.OBJECTIVE, Columns.SETUP)) {
      if (table.has(column) && !table.isSettled(column) && !table.rivals(column).isEmpty()) {
        String taken = table.nameOf(table.indexOf(column));
        String rival = table.nameOf(table.rivals(column).get(0));
        account.doubt(
            table.placeOfTitle(table.indexOf(column)),
            "column %s is taken for the %s, but %s could be it too. Say which with %s or %s."
                .formatted(
                    SafeText.quoted(taken),
                    column.name(),
                    SafeText.quoted(rival),
                    column.cure(taken),
                    column.cure(rival)),
            column.cure(taken),
            column.cure(rival));
      }
    }
    int objective = table.indexOf(Columns.OBJECTIVE);
    if (DIGESTS.isIn(table.titles().get(objective))
        || table.titles().stream().anyMatch("runs"::equalsIgnoreCase)) {
      account.doubt(
          table.placeOfTitle(objective),
          "column %s seems to sum up several runs, but each row counts as a single one. For a fair test, give each run a row."
              .formatted(SafeText.quoted(table.nameOf(objective))));
    }
  }
}
