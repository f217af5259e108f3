package org.quench.route.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem.Fit;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.points.MapColumns;
import org.quench.points.PointTable;
import org.quench.points.RouteSide;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.TableOptions;

/** Finds a dispatcher's tables: the sheets of a workbook, the files beside it, or the options'. */
public final class RouteTables {
  private static final List<Column> SHOP =
      List.of(
          Column.required("job", "order, work order, auftrag"),
          Column.required("machine", "resource, work center, maschine"));
  private static final List<Column> TELLING =
      List.of(
          Columns.NAME,
          Column.optional("load", "demand, weight"),
          Columns.OPEN,
          Columns.CLOSE,
          Columns.SERVICE,
          Columns.PENALTY);

  /** With a capacity alone, and coordinates that no title names, these stay items to pack. */
  private static final List<Column> ITEMS =
      List.of(Column.required("weight", "size, volume, length, mass, load, gewicht, größe, länge"));

  private static final Pattern DEPOTS = Pattern.compile("(?iu)d[eé]p[oô]ts?|warehouses?");

  private final ISource source;
  private final RouteOptions options;

  public RouteTables(ISource source, RouteOptions options) {
    this.source = source;
    this.options = options;
  }

  /** Places are a routing instance only with a fleet. Without one they are a round trip. */
  public Fit fit() {
    try {
      boolean isNamed =
          options.fleet.get().isPresent() || options.file(RouteSide.VEHICLES).isPresent();
      if (!isNamed && options.capacity.get().isEmpty() && !RouteSide.VEHICLES.isWith(source)) {
        return RouteSide.DISTANCES.beside(source).isPresent() ? Fit.PERHAPS : Fit.NO;
      }
      List<Sheet> sheets = Sheet.allOf(source);
      if (Table.best(sheets, SHOP).isComplete()) {
        return Fit.NO;
      }
      if (isNamed
          || RouteSide.hasFleet(source)
          || options.file(RouteSide.DISTANCES).isPresent()
          || options.capacity.get().isPresent()
              && (RouteSide.hasTitledPoints(sheets) || RouteSide.DISTANCES.isWith(source))) {
        return Fit.YES;
      }
      boolean hasPoints = sheets.stream().anyMatch(sheet -> pointsIn(sheet, options).isPresent());
      if (hasPoints
          && (options.choicesForPlaces().stream().anyMatch(RouteTables::isOfAnAxis)
              || !Table.best(sheets, ITEMS).isComplete())) {
        return Fit.YES;
      }
      return hasPoints || options.capacity.get().isEmpty() ? Fit.PERHAPS : Fit.NO;
    } catch (InputException unreadable) {
      return Fit.NO;
    }
  }

  /**
   * Whether it is a workbook or has a title of a table of places, and so is no damaged text file.
   */
  public boolean mayBeMeant() {
    if (Sheet.isWorkbook(source) || fit() != Fit.NO) {
      return true;
    }
    Sheet sheet = Sheet.allOf(source).get(0);
    Table table = sheet.table(TELLING);
    return table.titles().size() > 1 && TELLING.stream().anyMatch(table::has)
        || RouteSide.hasTitledPoints(List.of(sheet));
  }

  /**
   * Reads them all.
   *
   * @param member the sheet of the places, if the user wrote {@code FILE:SHEET}
   */
  public TableDispatch read(Optional<String> member) {
    Notes notes = new Notes(options);
    List<Sheet> sheets = options.table.allSheetsOf(source);
    Map<RouteSide, Sheet> sides = new EnumMap<>(RouteSide.class);
    for (RouteSide side : RouteSide.values()) {
      find(side, sheets, notes).ifPresent(sheet -> sides.put(side, sheet));
    }
    Sheet places = places(options.table.sheetsOf(source, member), sheets, notes);
    if (!sides.containsKey(RouteSide.VEHICLES)
        && options.capacity.get().isEmpty()
        && options.fleet.get().isEmpty()) {
      throw Faults.about(
          Place.of(source.path()),
          "has no vehicles. Add a sheet \"vehicles\" or the file %s.vehicles.csv, name one with --vehicles, or give --fleet N and --capacity."
              .formatted(SafeText.line(source.stem())),
          new Cure("vehicles", ""),
          new Cure("fleet", ""));
    }
    notes.account.assume(
        "side tables",
        sides.entrySet().stream()
            .map(each -> each.getKey().word() + " (" + shown(each.getValue()) + ")")
            .collect(Collectors.joining(", ")));
    return new Assembly(places, sides, notes).read(source.stem());
  }

  private String shown(Sheet sheet) {
    return sheet.place().file().equals(source.path().toString())
        ? "sheet " + SafeText.quoted(sheet.name())
        : SafeText.line(sheet.place().toString());
  }

  private Optional<Sheet> find(RouteSide side, List<Sheet> sheets, Notes notes) {
    Optional<ISource> named =
        options
            .file(side)
            .map(
                file ->
                    source
                        .sibling(file)
                        .orElseThrow(
                            () ->
                                InputException.of(
                                    Finding.of(
                                        "--%s: there is no file %s."
                                            .formatted(
                                                side.word(), Sources.shownSibling(source, file)),
                                        new Cure(side.word(), "")))));
    if (named.isPresent()) {
      return named.map(file -> sheetIn(file, side));
    }
    List<Sheet> found = new ArrayList<>(side.among(sheets));
    side.beside(source).ifPresent(file -> found.add(sheetIn(file, side)));
    found.stream()
        .skip(1)
        .forEach(
            other ->
                notes.doubt(
                    Question.TABLES,
                    other.place(),
                    "it is not read, since the %s are those of %s.",
                    side.word(),
                    shown(found.get(0))));
    if (found.isEmpty() && side != RouteSide.VEHICLES) {
      Stream.of(source.stem() + "_", source.stem() + "-", source.stem() + " ", "")
          .flatMap(start -> source.sibling(start + side.word() + ".csv").stream())
          .findFirst()
          .ifPresent(
              stray ->
                  notes.doubt(
                      Question.TABLES,
                      Place.of(stray.path()),
                      "it is not read. To use it, name it with --%s.",
                      side.word()));
    }
    return found.stream().findFirst();
  }

  private Sheet sheetIn(ISource file, RouteSide side) {
    List<Sheet> sheets = options.table.allSheetsOf(file);
    return side.among(sheets).stream()
        .findFirst()
        .orElseGet(() -> sheets.stream().min(Comparator.comparing(Sheet::isHidden)).orElseThrow());
  }

  /** The sheet with the most to say about places, among those that are no side tables. */
  private Sheet places(List<Sheet> wanted, List<Sheet> sheets, Notes notes) {
    if (wanted.size() == 1) {
      return wanted.get(0);
    }
    List<Sheet> others = new ArrayList<>(sheets);
    Stream.of(RouteSide.values()).forEach(side -> others.removeAll(side.among(sheets)));
    List<Sheet> placed =
        others.stream().filter(sheet -> pointsIn(sheet, options).isPresent()).toList();
    Sheet best =
        others.stream()
            .min(
                Comparator.comparing(Sheet::isHidden)
                    .thenComparing(sheet -> DEPOTS.matcher(sheet.name()).matches())
                    .thenComparing(sheet -> !placed.contains(sheet))
                    .thenComparingLong(
                        sheet -> -TELLING.stream().filter(sheet.table(TELLING)::has).count()))
            .orElseThrow(
                () ->
                    Faults.about(
                        Place.of(source.path()),
                        "has no sheet of places. Add one with a row for each, depots included."));
    others.stream()
        .filter(sheet -> sheet != best && DEPOTS.matcher(sheet.name()).matches())
        .forEach(
            sheet ->
                notes.doubt(
                    Question.TABLES,
                    sheet.place(),
                    "it is not read. Depots are rows among the places, in %s.",
                    shown(best)));
    TableOptions.doubtSheet(
        best,
        others,
        sheet ->
            !DEPOTS.matcher(sheet.name()).matches()
                && (placed.contains(sheet)
                    || placed.isEmpty()
                        && TELLING.stream().filter(sheet.table(TELLING)::has).count() > 1),
        notes.account);
    return best;
  }

  static boolean isOfAnAxis(String choice) {
    return Columns.AXES.stream().anyMatch(axis -> Layout.names(choice, axis));
  }

  /** Where a sheet has its coordinates. If it has or names only one, the table is incomplete. */
  static Optional<PointTable> pointsIn(Sheet sheet, RouteOptions options) {
    MapColumns columns =
        new MapColumns(
            options.choicesForPlaces().stream()
                .filter(choice -> isOfAnAxis(choice) || choice.startsWith("ignore="))
                .toList());
    PointTable titled = PointTable.byTitles(List.of(sheet), columns, options.table);
    return titled.table().isComplete() || titled.isSettled()
        ? Optional.of(titled)
        : PointTable.byContent(sheet, columns, options.table)
            .or(() -> Optional.of(titled).filter(half -> half.table().missing().size() == 1));
  }
}
