package org.quench.shop.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.shop.matrix.IMatrices;
import org.quench.shop.matrix.TimeMatrix;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.LateRule;
import org.quench.shop.orders.Layout;
import org.quench.shop.orders.Layouts;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Register;
import org.quench.table.CodePage;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;

/** Finds a shop's tables: its operations, and its side tables among sheets and files. */
final class ShopTables {

  /**
   * A side table.
   *
   * @param matrix present if it is written as one
   * @param machine the one that its name gives it to, or nothing
   */
  record Found(Side side, Table table, Optional<Matrix> matrix, String machine) {}

  /** With a row for each operation, unless there are matrices or routings. */
  final Table orders;

  /** Its column of products is called job. */
  final Optional<Table> routings;

  final Optional<IMatrices> matrices;
  final List<Found> sides = new ArrayList<>();

  boolean isEncodingAssumed;

  private final ISource source;
  private final ShopOptions options;
  private final List<Sheet> sheets;
  private final Mistakes mistakes;

  ShopTables(
      ISource source,
      ShopOptions options,
      Optional<String> sheetName,
      Layouts layouts,
      Mistakes mistakes,
      Doubts doubts) {
    this.source = source;
    this.options = options;
    this.mistakes = mistakes;
    sheets = open(source);
    for (Side side : Side.values()) {
      if (side != Side.ROUTINGS) {
        attempt(
            () ->
                find(side)
                    .filter(table -> isUsable(side, table, doubts))
                    .ifPresent(table -> add(side, table, "")));
      }
    }
    OrderSheets.Found found =
        new OrderSheets(source, sheets, layouts)
            .find(sheetName, routingsSheet(layouts), isGiven(Side.ROUTINGS));
    matrices =
        (found.orders().isComplete() || found.routings().isPresent())
                && options.durations.get().isEmpty()
            ? Optional.empty()
            : findMatrices(sheetName, layouts);
    boolean hasResources = sides.stream().anyMatch(each -> each.side() == Side.RESOURCES);
    Function<Layout, Layout> sifted =
        layout ->
            LateRule.sift(layout, found.orders().table(), hasResources, options.decimal(), doubts);
    orders =
        matrices.isPresent()
            ? matrices.get().table()
            : sifted
                .apply(OrderSheets.withoutMass(found.orders()))
                .table()
                .requireColumns(cure(found));
    routings =
        found
            .routings()
            .filter(any -> matrices.isEmpty())
            .map(sifted)
            .map(ShopTables::withProductsAsJobs);
    sides.removeIf(each -> each.table().sheet() == orders.sheet());
  }

  private Optional<IMatrices> findMatrices(Optional<String> sheetName, Layouts layouts) {
    Optional<IMatrices> pair = RouteMatrices.find(source, sheets, options).map(found -> found);
    if (pair.isPresent() || !options.isFlowShop()) {
      return pair;
    }
    List<Sheet> candidates =
        sheetName
            .map(name -> List.of(new OrderSheets(source, sheets, layouts).named(name)))
            .orElseGet(
                () ->
                    sheets.stream()
                        .filter(
                            sheet ->
                                !sheet.isHidden()
                                    && sides.stream()
                                        .noneMatch(side -> side.table().sheet() == sheet))
                        .toList());
    return TimeMatrix.find(
        candidates,
        layouts,
        new TimeMatrix.Wishes(options.column.all(), options.hasJobsInRows()),
        mistakes);
  }

  private String cure(OrderSheets.Found found) {
    boolean namesProducts =
        found.routings().isEmpty()
            && found.orders().table().with(List.of(Columns.JOB, Columns.PRODUCT)).isComplete();
    return "Name another title as in --column job=Auftrag."
        + (options.isFlowShop()
            ? " Or give each job a row, under a row of titles that names the machines."
            : "")
        + (namesProducts && !found.orders().table().has(Columns.MACHINE)
            ? " If each order has one row, add its product's operations with --routings FILE."
            : "");
  }

  private static Table withProductsAsJobs(Layout layout) {
    Table table =
        layout.table().requireColumns("Name another title as in --column routings.product=TITLE.");
    List<Column> columns = new ArrayList<>(layout.columns());
    columns.set(
        0,
        Column.chosen(List.of(Columns.JOB), List.of("job=#" + (table.indexOf(Columns.PRODUCT) + 1)))
            .get(0));
    return table.with(columns);
  }

  private Optional<String> given(Side side) {
    return Objects.requireNonNull(options.sides.get(side)).get();
  }

  private boolean isGiven(Side side) {
    return given(side).isPresent();
  }

  /** One that has the name and the titles by chance is passed over, with a doubt. */
  private boolean isUsable(Side side, Table table, Doubts doubts) {
    if (!side.mayBeOther() || isGiven(side)) {
      return true;
    } else if (!table.isComplete()) {
      return false;
    }
    Column column = side == Side.HOLIDAYS ? SideColumns.DATE : SideColumns.HOW_MANY;
    List<Row> rows =
        table.firstRows().stream().filter(row -> !Cells.isNothing(row.cell(column))).toList();
    if (rows.isEmpty() || rows.stream().anyMatch(row -> Assets.isLikeCount(row.text(column)))) {
      return true;
    }
    doubts.raise(
        Question.TABLES,
        table.place(rows.get(0).number(), column),
        "%s is no %s, so this table is not read as %s. Correct it to plan with it."
            .formatted(rows.get(0).cell(column).quoted(), column.name(), side.word()));
    doubts.explain(table.sheet().place());
    return false;
  }

  /** By the names alone. */
  static boolean hasRoutings(ISource source, List<Sheet> sheets, ShopOptions options) {
    return Objects.requireNonNull(options.sides.get(Side.ROUTINGS)).get().isPresent()
        || sheetOf(sheets, Side.ROUTINGS).isPresent()
        || beside(source, Side.ROUTINGS).isPresent();
  }

  private Optional<Sheet> routingsSheet(Layouts layouts) {
    Function<ISource, Sheet> within =
        file -> {
          List<Sheet> all = open(file);
          return sheetOf(all, Side.ROUTINGS)
              .or(
                  () ->
                      all.stream()
                          .filter(sheet -> layouts.routings(sheet).isComplete())
                          .findFirst())
              .orElse(all.get(0));
        };
    return given(Side.ROUTINGS)
        .map(file -> within.apply(named(source, Side.ROUTINGS.word(), file)))
        .or(() -> sheetOf(sheets, Side.ROUTINGS))
        .or(() -> beside(source, Side.ROUTINGS).map(within));
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException wrong) {
      wrong.mistakes().forEach(mistakes::add);
    }
  }

  private void add(Side side, Table table, String machine) {
    if (table.isBlank()) {
      return;
    }
    Optional<Matrix> matrix =
        side.hasPairs() && !table.isComplete() ? PairMatrix.in(table.sheet()) : Optional.empty();
    if (matrix.isEmpty()) {
      table.requireColumns(
          "Name another title as in --column %s.%s=TITLE."
              .formatted(side.word(), side.columns.get(1).name()));
    }
    sides.add(new Found(side, table, matrix, machine));
  }

  /**
   * Adds the sheets such as "setups Saw".
   *
   * @param alsoFiles such as orders.setups.Saw.csv
   */
  void findMachineSetups(Register machines, boolean alsoFiles) {
    if (isGiven(Side.SETUPS)) {
      return;
    }
    List<Column> columns = options.columnsOf(Side.SETUPS);
    for (Sheet sheet : unread()) {
      Side.SETUPS
          .restOf(sheet.name())
          .filter(
              rest ->
                  !sheet.isHidden()
                      && machines.find(rest).isPresent()
                      && holdsPairs(sheet, columns))
          .ifPresent(machine -> attempt(() -> add(Side.SETUPS, sheet.table(columns), machine)));
    }
    for (String machine : alsoFiles ? machines.labels() : List.<String>of()) {
      attempt(
          () ->
              Stream.of(".", "-", "_")
                  .filter(mark -> !machine.contains("/") && !machine.contains("\\"))
                  .flatMap(
                      mark ->
                          source
                              .sibling(source.stem() + ".setups" + mark + machine + ".csv")
                              .stream())
                  .findFirst()
                  .ifPresent(
                      file -> add(Side.SETUPS, tableIn(file, Side.SETUPS, columns), machine)));
    }
  }

  private static boolean holdsPairs(Sheet sheet, List<Column> columns) {
    return sheet.table(columns).isComplete() || PairMatrix.in(sheet).isPresent();
  }

  private List<Sheet> open(ISource file) {
    isEncodingAssumed |= options.encoding.get().isEmpty() && CodePage.isAssumed(file);
    return options.sheetsOf(file);
  }

  /** The file that an option names. */
  static ISource named(ISource source, String option, String file) {
    return source
        .sibling(file)
        .orElseThrow(
            () ->
                InputException.of(
                    Finding.of(
                        "--%s: there is no file %s."
                            .formatted(option, Sources.shownSibling(source, file)),
                        new Cure(option, ""))));
  }

  private Optional<Table> find(Side side) {
    List<Column> columns = options.columnsOf(side);
    Optional<String> given = given(side);
    if (given.isPresent()) {
      return Optional.of(tableIn(named(source, side.word(), given.get()), side, columns));
    }
    return sheetOf(sheets, side)
        .map(sheet -> sheet.table(columns))
        .or(() -> beside(source, side).map(file -> tableIn(file, side, columns)))
        .or(
            () ->
                sheets.stream()
                    .filter(
                        sheet ->
                            side.hasPairs()
                                && !sheet.isHidden()
                                && side.restOf(sheet.name()).equals(Optional.of("")))
                    .filter(sheet -> holdsPairs(sheet, columns))
                    .findFirst()
                    .map(sheet -> sheet.table(columns)));
  }

  static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private static Optional<ISource> beside(ISource source, Side side) {
    String own = String.valueOf(source.path().getFileName()).substring(source.stem().length());
    String word = side.word();
    return Stream.of(word, capitalised(word), word.toUpperCase(Locale.ROOT))
        .flatMap(
            kind ->
                Stream.of(own, ".csv", ".CSV", ".xlsx", ".xlsm", ".xls", ".ods")
                    .map(ending -> source.stem() + "." + kind + ending))
        .flatMap(name -> source.sibling(name).stream())
        .findFirst();
  }

  private Table tableIn(ISource file, Side side, List<Column> columns) {
    List<Sheet> all = open(file);
    return sheetOf(all, side)
        .map(sheet -> sheet.table(columns))
        .orElseGet(() -> Table.best(all, columns));
  }

  private static Optional<Sheet> sheetOf(List<Sheet> sheets, Side side) {
    return sheets.stream()
        .filter(sheet -> Side.named(sheet.name()).equals(Optional.of(side)))
        .findFirst();
  }

  /** Such as {@code setups (sheet "Set-ups"), downtime (orders.downtime.csv)}. */
  String sideTablesUsed() {
    StringJoiner used = new StringJoiner(", ").setEmptyValue("none");
    routings.ifPresent(table -> used.add(describe(Side.ROUTINGS, table.sheet())));
    sides.forEach(found -> used.add(describe(found.side(), found.table().sheet())));
    return used.toString();
  }

  private String describe(Side side, Sheet sheet) {
    return side.word()
        + " ("
        + (sheets.contains(sheet) ? "sheet " + SafeText.quoted(sheet.name()) : sheet.place())
        + ")";
  }

  /** The names of the workbook's other sheets, or nothing. */
  String sheetsNotRead() {
    return OrderSheets.namesOf(sheets.stream().filter(sheet -> !read().contains(sheet)));
  }

  private List<Sheet> read() {
    List<Sheet> read =
        new ArrayList<>(matrices.map(IMatrices::sheets).orElse(List.of(orders.sheet())));
    sides.forEach(found -> read.add(found.table().sheet()));
    routings.ifPresent(table -> read.add(table.sheet()));
    return read;
  }

  /** The workbook's other sheets, but for those that an option has read or replaced. */
  List<Sheet> unread() {
    Set<Place> read = read().stream().map(Sheet::place).collect(Collectors.toSet());
    return sheets.stream()
        .filter(sheet -> !read.contains(sheet.place()))
        .filter(sheet -> Side.named(sheet.name()).flatMap(this::given).isEmpty())
        .toList();
  }
}
