package org.quench.problem.tsp.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.quench.api.component.InputException;
import org.quench.api.problem.IProblem.Fit;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Sources;
import org.quench.points.LayoutSide;
import org.quench.points.MapColumns;
import org.quench.points.PointTable;
import org.quench.points.RouteSide;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.table.Column;
import org.quench.table.Sheet;
import org.quench.table.Square;
import org.quench.table.Table;
import org.quench.table.TableOptions;

/** Finds out how a CSV file or a workbook gives its cities: as points, or by their distances. */
public final class MapTables {
  /** A table of items or operations may have coordinates too, or a matrix beside it. */
  private static final List<Column> FOREIGN =
      List.of(
          Column.required(
              "machine",
              "resource,work center,maschine,duration,weight,size,volume,length,mass,load,gewicht,größe,länge,cost,kosten"));

  private static final List<Column> JOBS =
      List.of(Column.required("job", "order,work order,production order,auftrag,lot,batch,part"));

  private static final Pattern SPACED =
      Pattern.compile("\\s*+0[.0e+]*+( ++\\d[\\d.e+-]*+){2,}+ *+\n");

  /** The plain files of other problems begin with a count, and QAPLIB's hold squares. */
  private static final Pattern COUNTED =
      Pattern.compile(
          "(?:\\s*+#.*+)*+\\s*+[1-9]\\d*+(?:[\\h,;]++[\\d.]++){0,2}+[\\h,;]*+(?:#.*+)?\n");

  /** A way to read one sheet. */
  interface ILayout {
    Table table();

    Atlas read(String name, Account account);
  }

  private final ISource source;
  private final TableOptions options;

  public MapTables(ISource source, TableOptions options) {
    this.source = Sheet.isWorkbook(source) ? source : withTabs(source);
    this.options = options;
  }

  /** A bare matrix often has mere spaces between its numbers. */
  private static ISource withTabs(ISource source) {
    if (!SPACED.matcher(source.text()).lookingAt()) {
      return source;
    }
    String text = source.text().replaceAll("(?m)^ +| +$", "").replaceAll(" +", "\t");
    return Sources.of(source.path(), text.getBytes(StandardCharsets.UTF_8));
  }

  public Fit fit() {
    try {
      List<Sheet> sheets = options.sheetsToRecognise(source);
      Fit fit = fit(sheets);
      return fit == Fit.YES && (hasFleet() || LayoutSide.isLayout(source)) ? Fit.PERHAPS : fit;
    } catch (InputException unreadable) {
      return Fit.NO;
    }
  }

  /** The user's columns may name coordinates that no title does. */
  private boolean hasFleet() {
    return options.columns().isEmpty()
        ? RouteSide.hasFleet(source)
        : RouteSide.VEHICLES.isWith(source);
  }

  private Fit fit(List<Sheet> sheets) {
    MapColumns columns;
    try {
      columns = new MapColumns(options.columns());
    } catch (InputException columnOfAnotherProblem) {
      // If it is a table of points all the same, reading it will say what is wrong.
      return fitByTitles(PointTable.byTitles(sheets, new MapColumns(List.of()), options).table());
    }
    Fit byTitles = fitByTitles(PointTable.byTitles(sheets, columns, options).table());
    if (byTitles == Fit.YES
        || !Sheet.isWorkbook(source) && COUNTED.matcher(source.text()).lookingAt()) {
      return byTitles;
    }
    List<Sheet> candidates =
        sheets.stream().filter(sheet -> !sheet.name().matches("(?i)set.?ups?|transport")).toList();
    Optional<Sheet> found = find(candidates, columns).map(layout -> layout.table().sheet());
    if (found.isEmpty()) {
      return byTitles;
    }
    boolean isForeign =
        Table.best(sheets, FOREIGN).isComplete()
            || sheets.stream()
                .anyMatch(sheet -> sheet != found.get() && sheet.table(JOBS).isComplete());
    return isForeign ? Fit.PERHAPS : Fit.YES;
  }

  private static Fit fitByTitles(Table table) {
    return table.isComplete() ? Fit.YES : table.missing().size() == 1 ? Fit.PERHAPS : Fit.NO;
  }

  /**
   * Reads the table that fits best.
   *
   * @param member the sheet, if the user wrote {@code FILE:SHEET}
   */
  public Atlas read(Optional<String> member, Account account) {
    List<Sheet> sheets = options.sheetsOf(source, member);
    MapColumns columns = new MapColumns(options.columns());
    PointTable titled = PointTable.byTitles(sheets, columns, options);
    ILayout layout =
        titled.table().isComplete()
            ? layoutOf(titled.table().sheet(), columns).orElse(new CityTable(titled))
            : find(sheets, columns).orElse(new CityTable(titled));
    TableOptions.doubtSheet(
        layout.table().sheet(), sheets, sheet -> layoutOf(sheet, columns).isPresent(), account);
    return layout.read(source.stem(), account);
  }

  private Optional<ILayout> find(List<Sheet> sheets, MapColumns columns) {
    return sheets.stream()
        .sorted(Comparator.comparing(Sheet::isHidden))
        .flatMap(sheet -> layoutOf(sheet, columns).stream())
        .findFirst();
  }

  private Optional<ILayout> layoutOf(Sheet sheet, MapColumns columns) {
    PointTable titled = PointTable.byTitles(List.of(sheet), columns, options);
    Supplier<Optional<ILayout>> asLabelled =
        () -> Square.labelled(sheet).map(matrix -> new DistanceMatrix(matrix, options));
    if (titled.table().isComplete()) {
      // The cities of a matrix may be called X, Y and Z.
      return asLabelled.get().or(() -> Optional.of(new CityTable(titled)));
    }
    return asLabelled
        .get()
        .or(() -> LegTable.of(sheet, columns, options))
        .or(() -> PointTable.byContent(sheet, columns, options).map(CityTable::new))
        .or(() -> Square.of(sheet).map(matrix -> new DistanceMatrix(matrix, options)))
        .or(() -> LegTable.byContent(sheet, columns, options));
  }
}
