package org.quench.itemlists;

import java.util.List;
import java.util.Optional;
import org.quench.api.component.InputException;
import org.quench.api.problem.IProblem.Fit;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.SafeText;
import org.quench.points.RouteSide;
import org.quench.table.Column;
import org.quench.table.ColumnContent;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.TableOptions;

/** A CSV or XLSX table with a row for each item, or for each kind of item. */
public final class ItemTable {

  private static final Column ORDER =
      Column.required(
          "order",
          "job, work order, wo, production order, manufacturing order, shop order, auftrag, fertigungsauftrag");

  private static final Column PRODUCT =
      Column.required("product", "article, item, part, material, sku, artikel, produkt");

  private static final Column FROM = Column.required("from", "origin, source, von");
  private static final Column TO = Column.required("to", "destination, target, nach");

  /** What marks operations or places, which may have a weight too. */
  private static final Column FOREIGN =
      Column.required(
          "machine",
          "resource,work center,maschine,duration,x,latitude,lat,latitud,breitengrad,easting,coordinates,gps,wkt");

  private static final Column WIDTH = Column.required("width", "breite");
  private static final Column HEIGHT = Column.required("height", "höhe");
  private static final Column ACROSS =
      Column.required(
          "width",
          "height, depth, cut width, cutting width, width in, w, b, h, breite, höhe, tiefe, largeur, ancho, larghezza, largura, breedte");

  private final ISource source;
  private final ItemOptions options;
  private final boolean withProfit;

  /** A table of items that each have a profit, or of items that must all be packed. */
  public ItemTable(ISource source, ItemOptions options, boolean withProfit) {
    this.source = source;
    this.options = options;
    this.withProfit = withProfit;
  }

  /** A table with profits is a knapsack, and one without is bin packing. */
  public Fit fit() {
    try {
      List<Sheet> sheets = options.table().sheetsToRecognise(source);
      Fit fit = fit(sheets);
      return fit == Fit.YES && areDeliveries(sheets) ? Fit.PERHAPS : fit;
    } catch (InputException unreadable) {
      // Who gives a capacity should hear what is wrong with the workbook.
      boolean isMeant = !withProfit && options.hasCapacity() && Sheet.isWorkbook(source);
      return isMeant ? Fit.PERHAPS : Fit.NO;
    }
  }

  /** With places, a capacity is that of a vehicle. */
  private boolean areDeliveries(List<Sheet> sheets) {
    return !withProfit
            && options.hasCapacity()
            && (RouteSide.hasTitledPoints(sheets) || RouteSide.DISTANCES.isWith(source))
        || RouteSide.hasFleet(source);
  }

  private Fit fit(List<Sheet> sheets) {
    boolean hasProfits = !options.hasKerf() && fits(sheets, true);
    if (!(withProfit ? hasProfits : !hasProfits && fits(sheets, false))) {
      // Who gives a capacity has items, and should hear which column is missing.
      boolean isLikely =
          lacksOnlyWeights(sheets) ? withProfit : !withProfit && options.hasCapacity();
      boolean areBars =
          isLikely
              && !withProfit
              && !hasProfits
              && has(sheets, WIDTH, HEIGHT)
              && !has(sheets, FOREIGN);
      return areBars ? Fit.YES : isLikely ? Fit.PERHAPS : Fit.NO;
    }
    boolean isMeant = options.hasCapacity() || has(sheets, Column.required("capacity", ""));
    if (isMeant || has(sheets, FOREIGN)) {
      return isMeant ? Fit.YES : Fit.NO;
    } else if (has(sheets, ORDER, PRODUCT) || has(sheets, FROM, TO) || areRectangles(sheets)) {
      // A shop's orders have weights too, and so have the flows between its departments.
      return Fit.PERHAPS;
    }
    // In other languages, the columns of operations and places go unseen.
    boolean isPlain = has(sheets, ItemColumns.USUAL_WEIGHT) || !options.table().columns().isEmpty();
    return isPlain ? Fit.YES : Fit.PERHAPS;
  }

  /** They are cut from sheets, unless a capacity says that they are bars. */
  private static boolean areRectangles(List<Sheet> sheets) {
    Column size = ItemColumns.USUAL_WEIGHT;
    return has(sheets, size, ACROSS)
        || Table.best(sheets, List.of(size)).firstRows().stream()
            .anyMatch(row -> row.text(size).matches("(?iu)\\d.*[x×*] ?\\d.*"));
  }

  private static boolean has(List<Sheet> sheets, Column... columns) {
    return Table.best(sheets, List.of(columns)).isComplete();
  }

  private boolean fits(List<Sheet> sheets, boolean profit) {
    try {
      return Table.best(sheets, ItemColumns.of(profit, options.table().columns()).all())
          .isComplete();
    } catch (InputException columnOfAnotherProblem) {
      return false;
    }
  }

  private static boolean lacksOnlyWeights(List<Sheet> sheets) {
    return has(sheets, Column.required("profit", "value"), Column.required("name", "item"));
  }

  /**
   * Reads the table, with an account of how.
   *
   * @param member the sheet, if the user wrote {@code FILE:SHEET}
   * @param isGuess whether the problem was chosen by the file's looks, and not by the user
   */
  public Items read(Optional<String> member, boolean isGuess) {
    List<Sheet> sheets = options.table().sheetsOf(source, member);
    ItemColumns titled = ItemColumns.of(withProfit, options.table().columns());
    Table table =
        Table.best(sheets, titled.all())
            .requireColumns("Name a column of another title with --column NAME=TITLE.");
    Account account = new Account();
    TableOptions.doubtSheet(
        table.sheet(), sheets, sheet -> sheet.table(titled.all()).isComplete(), account);
    List<ColumnContent> contents = ColumnContent.of(table);
    ItemColumns columns = byContent(table, titled, contents, account);
    if (columns != titled) {
      table = table.with(columns.all());
      contents = ColumnContent.of(table);
    }
    ColumnDoubts doubts = new ColumnDoubts(table, columns, contents, account);
    columns.profit().filter(profit -> isGuess).ifPresent(doubts::ofTheProblem);
    doubts.ofUnusedColumns(options.hasKerf());
    doubts.ofNames();
    Items items =
        new ItemRows(table, columns, options, account)
            .read(source.stem(), contents.get(table.indexOf(columns.weight())));
    table.tell(account);
    return items;
  }

  /** Takes what titles alone cannot tell: "amount" may be money, and "size" may be 40x40. */
  private static ItemColumns byContent(
      Table table, ItemColumns titled, List<ColumnContent> contents, Account account) {
    ItemColumns columns = titled;
    ColumnContent size = contents.get(table.indexOf(titled.weight()));
    List<Integer> numeric =
        table.rivals(titled.weight()).stream().filter(at -> contents.get(at).isNumeric()).toList();
    if (numeric.size() == 1 && (size.filled() == 0 || Materials.areSections(size))) {
      columns = columns.taking(titled.weight(), numeric.get(0));
    }
    List<ColumnContent> counts =
        contents.stream().filter(ColumnContent::isLeftOver).filter(Counts::areIn).toList();
    Column quantity = ItemColumns.QUANTITY;
    if (!table.has(quantity) && !table.isSettled(quantity) && counts.size() == 1) {
      columns = columns.taking(quantity, counts.get(0).index());
      account.assume(
          "quantity",
          SafeText.quoted(counts.get(0).title()) + " says how many there are of each row");
    }
    return columns;
  }
}
