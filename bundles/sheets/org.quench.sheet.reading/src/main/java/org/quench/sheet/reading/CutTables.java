package org.quench.sheet.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Saw;
import org.quench.sheet.model.Stock;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Faults;
import org.quench.table.Length;
import org.quench.table.Mistakes;
import org.quench.table.Sheet;
import org.quench.table.Square;
import org.quench.table.Table;
import org.quench.table.Texts;

/** A table with a row for each part, and the stock that goes with it. */
public final class CutTables {
  private static final Set<String> STOCK_SHEETS =
      Set.of(
          "stock",
          "stocks",
          "stocksheets",
          "sheetstock",
          "sheets",
          "boards",
          "lager",
          "platten",
          "bestand");
  private static final List<String> ENDINGS = List.of(".stock.csv", ".stock.xlsx");

  /** What marks operations, orders of products or places, which may have sizes too. */
  private static final Column FOREIGN =
      Column.required(
          "machine",
          "resource, work center, maschine, operation, duration, due, latitude, lat, coordinates, gps, wkt, capacity");

  private static final Column ORDER = Column.required("order", "job, work order, auftrag");
  private static final Column PRODUCT =
      Column.required("product", "article, item, part, material, sku, artikel, produkt");

  private final ISource source;
  private final CuttingOptions options;

  public CutTables(ISource source, CuttingOptions options) {
    this.source = source;
    this.options = options;
  }

  /** Without stock, it claims only a table that nobody else could read, to say what is missing. */
  public IProblem.Fit fit() {
    if (options.stock.get().isPresent() || options.sheetSize.get().isPresent()) {
      return IProblem.Fit.YES;
    }
    try {
      List<Sheet> all = Sheet.allOf(source);
      List<Sheet> sheets = withoutStock(options.table.sheetsToRecognise(source));
      Table table = Listing.best(sheets, Roles.PARTS, Roles.PARTS.chosen(options.table.columns()));
      if (!Roles.PARTS.hasSides(table) || !hasTwoSides(table)) {
        return IProblem.Fit.NO;
      }
      boolean hasStock =
          stockSheet(all)
                  .filter(
                      sheet ->
                          Roles.STOCK.hasSides(
                              sheet.table(Roles.STOCK.chosen(options.table.columns()))))
                  .isPresent()
              || beside().isPresent();
      return hasStock || isPlainList(table, all) ? IProblem.Fit.YES : IProblem.Fit.NO;
    } catch (InputException ofAnotherProblem) {
      return IProblem.Fit.NO;
    }
  }

  /** A size alone may be that of an item for a bin. */
  private static boolean hasTwoSides(Table table) {
    return Roles.PARTS.measures().stream().filter(table::has).count() > 1
        || table.firstRows().stream()
            .anyMatch(row -> Size.parse(row.text(Roles.PARTS.size), Length::parse).isPresent());
  }

  private static boolean has(List<Sheet> sheets, Column... columns) {
    return Table.best(sheets, List.of(columns)).isComplete();
  }

  /** Times and coordinates show as numbers in any language, and a square may have a B and a D. */
  private static boolean isPlainList(Table table, List<Sheet> sheets) {
    return !has(sheets, FOREIGN)
        && Square.of(table.sheet()).isEmpty()
        && !has(sheets, ORDER, PRODUCT)
        && ColumnContent.of(table).stream()
            .noneMatch(
                column ->
                    column.isLeftOver()
                        && !UnusedColumns.isUsual(column)
                        && (column.isNumeric() || column.kind() == ColumnContent.Kind.TIMES));
  }

  private static boolean isStock(Sheet sheet) {
    return STOCK_SHEETS.contains(Texts.letters(sheet.name()));
  }

  private static List<Sheet> withoutStock(List<Sheet> sheets) {
    Optional<Sheet> stock = stockSheet(sheets);
    return sheets.stream().filter(sheet -> stock.isEmpty() || sheet != stock.get()).toList();
  }

  /** One that is called stock goes before one of boards, which may be the parts. */
  private static Optional<Sheet> stockSheet(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> sheets.size() > 1 && isStock(sheet))
        .min(Comparator.comparing(sheet -> !Texts.letters(sheet.name()).contains("stock")));
  }

  private Optional<ISource> beside() {
    return ENDINGS.stream()
        .flatMap(ending -> source.sibling(source.stem() + ending).stream())
        .findFirst();
  }

  /**
   * Reads the tables, with an account of how.
   *
   * @param member the sheet, if the user wrote {@code FILE:SHEET}
   */
  public Order read(Optional<String> member) {
    Account account = new Account();
    Mistakes mistakes = new Mistakes();
    List<Sheet> sheets = withoutStock(options.table.sheetsOf(source, member));
    List<Sheet> stockSheets = stockSheets(account);
    List<String> choices = choices(sheets, stockSheets);
    Listing parts =
        new Listing(sheets, Roles.PARTS, choices, options.table.decimal(), account, mistakes);
    Supply supply =
        stockSheets.isEmpty()
            ? new Supply(options.sheetSize.get().orElseThrow(() -> withoutSheets(parts)))
            : new Supply(
                new Listing(
                    stockSheets, Roles.STOCK, choices, options.table.decimal(), account, mistakes));
    mistakes.throwIfAny();
    Order order = order(parts, supply, account);
    Rules.requireFit(order);
    return order;
  }

  private Order order(Listing listing, Supply supply, Account account) {
    Mistakes mistakes = new Mistakes();
    Units units = new Units(listing, supply.sizes(), options.kerf(), account);
    List<Materials.Substance> substances = supply.substances(listing);
    Materials materials = new Materials(listing, substances);
    materials.requireStock(mistakes);
    Alignment alignment = new Alignment(listing, supply);
    PartRows rows = new PartRows(listing, alignment, options.rotate(), account);
    List<Part> parts = rows.read(materials, units, mistakes);
    List<Stock> stock =
        supply.kinds(substances, materials, units, alignment.isStockSwapped(), mistakes);
    mistakes.throwIfAny();
    Place place = listing.placeOfTitle(listing.sides.columns().get(0));
    Saw saw =
        new Saw(
            options.kerf().map(kerf -> units.ofKerf(kerf, place)).orElse(BigDecimal.ZERO),
            options.isGuillotine(true));
    Rules.tell(saw, parts, units.notation(), account);
    rows.tell(parts);
    materials.tell(account);
    supply.tell(substances, materials, account);
    UnitDoubts.ofSizes(listing, supply, parts, stock, units.notation(), account);
    for (Listing each : Stream.concat(Stream.of(listing), supply.listing.stream()).toList()) {
      UnitDoubts.ofMixedCells(each, units.notation(), account);
      new UnusedColumns(each, account).doubt();
      each.tell();
    }
    return new Order(
        source.stem(),
        parts,
        stock,
        materials.names(),
        saw,
        units.notation(),
        alignment.isByLength(),
        account.reading());
  }

  /** Empty if {@code --sheet-size} stands for them, or if there are none. */
  private List<Sheet> stockSheets(Account account) {
    Optional<String> named = options.stock.get();
    if (options.sheetSize.get().isPresent()) {
      if (named.isPresent()) {
        throw new InputException(
            "--stock and --sheet-size both say what the sheets are. Leave one of them out.");
      }
      account.assume("stock", "as many sheets of --sheet-size as it takes");
      return List.of();
    }
    Optional<Sheet> own = stockSheet(Sheet.allOf(source));
    if (named.isEmpty() && own.isPresent()) {
      return List.of(own.get());
    }
    Optional<ISource> file = named.isEmpty() ? beside() : source.sibling(named.get());
    if (named.isPresent() && file.isEmpty()) {
      throw InputException.of(
          Finding.of(
              "--stock "
                  + Sources.shownSibling(source, named.get())
                  + " cannot be read: there is no such file.",
              new Cure("stock", "")));
    }
    List<Sheet> sheets = file.map(found -> Sheet.allOf(options.decoded(found))).orElse(List.of());
    return stockSheet(sheets).map(List::of).orElse(sheets);
  }

  /** A column that is to be ignored may stand in either table, without its table being named. */
  private List<String> choices(List<Sheet> ofParts, List<Sheet> ofStock) {
    List<String> choices = new ArrayList<>();
    for (String choice : options.table.columns()) {
      boolean isIgnoring = Texts.letters(choice.split("=", 2)[0]).equals("ignore");
      boolean isInStock = isIgnoring && ignores("stock." + choice, ofStock, Roles.STOCK);
      if (isInStock) {
        choices.add("stock." + choice);
      }
      if (!isInStock || ignores(choice, ofParts, Roles.PARTS)) {
        choices.add(choice);
      }
    }
    return choices;
  }

  private static boolean ignores(String choice, List<Sheet> sheets, Roles roles) {
    if (sheets.isEmpty()) {
      return false;
    }
    Table table =
        Listing.best(sheets, roles, roles.chosen(List.of())).with(roles.chosen(List.of(choice)));
    return IntStream.range(0, table.titles().size()).anyMatch(table::isIgnored);
  }

  private InputException withoutSheets(Listing parts) {
    return Faults.about(
        parts.table.sheet().place(),
        "lists rectangles, but no stock to cut them from. Give the sheets' size, as in --sheet-size 2800x2070, or a table of them: --stock FILE, %s beside it, or a sheet \"stock\" in the workbook. If they are bars of one section, give --capacity, or --problem binpacking."
            .formatted(SafeText.line(source.stem()) + ENDINGS.get(0)),
        new Cure("sheet-size", ""),
        new Cure("stock", ""),
        new Cure("problem", "binpacking"));
  }
}
