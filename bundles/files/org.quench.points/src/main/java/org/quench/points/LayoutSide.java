package org.quench.points;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.problem.ISource;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Matrix;
import org.quench.table.Sheet;
import org.quench.table.Square;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.table.Vocabulary;

/** The tables of a factory's layout. A tour has places and distances too, and gives way to it. */
public enum LayoutSide {
  /** The main table. */
  FLOWS(
      "flow, flows, trips, traffic, from to chart, fluss, flüsse, materialfluss, transporte, flux, flujo, flussi"),
  COSTS("cost, costs, rent, kosten, coût, coûts, costes, costos, costi"),
  DISTANCES("distance, entfernung, distanz, abstand, abstände, distancia, distanze, afstand"),
  PLACES(
      "place, plot, location, site, coordinates, positions, standort, plätze, grundstück, koordinaten, emplacement, parcel, ubicacion");

  public static final List<LayoutSide> SIDES = List.of(DISTANCES, PLACES, COSTS);

  private static final String THINGS =
      "facility, department, dept, building, machine, station, place, plot, location";

  public static final Column FROM =
      Column.required(
          "from",
          "origin, source, sender, von, quelle, de, desde, da, van, "
              + THINGS.replaceAll("\\w+", "from $0, $0 1, $0 a"));
  public static final Column TO =
      Column.required(
          "to",
          "destination, target, receiver, nach, ziel, senke, vers, hasta, destino, naar, "
              + THINGS.replaceAll("\\w+", "to $0, $0 2, $0 b"));
  public static final Column AMOUNT =
      Column.required(
          "amount",
          "flow, flows, trips, loads, pallets, moves, frequency, traffic, quantity, qty, volume, weight, load, tons, tonnes, units, count, menge, fluss, fahrten, transporte, paletten, anzahl, flux, quantité, flujo, cantidad, flusso");

  private final Vocabulary names;

  LayoutSide(String names) {
    this.names = new Vocabulary(names);
  }

  /** As in its option, and in the name of its file. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What a sheet of this name holds. "Plot costs" are costs. */
  public static Optional<LayoutSide> named(String sheet) {
    return Stream.of(values()).filter(side -> side.names.isIn(sheet)).findFirst();
  }

  /** The sheet that is called so. One that is visible, and called just so, goes first. */
  public Optional<Sheet> among(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> named(sheet.name()).equals(Optional.of(this)))
        .min(
            Comparator.comparing(Sheet::isHidden)
                .thenComparing(sheet -> !Texts.letters(sheet.name()).equals(word())));
  }

  /** The file such as {@code NAME.costs.csv}. The flows may be in {@code NAME.flows.csv}. */
  public Optional<ISource> beside(ISource source) {
    String own = String.valueOf(source.path().getFileName()).substring(source.stem().length());
    String stem = source.stem().replaceFirst("(?i)\\.flows$", "");
    return Stream.of(word(), name().charAt(0) + word().substring(1), name())
        .flatMap(
            kind ->
                Stream.of(own, ".csv", ".CSV", ".xlsx", ".xls", ".ods")
                    .distinct()
                    .map(ending -> stem + "." + kind + ending))
        .flatMap(name -> source.sibling(name).stream())
        .findFirst();
  }

  /** The sheet that is called so, or else one of no other kind that holds pairs. */
  public static Optional<Sheet> flowsAmong(List<Sheet> sheets) {
    return FLOWS
        .among(sheets)
        .filter(LayoutSide::holdsPairs)
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> named(sheet.name()).isEmpty() && holdsPairs(sheet))
                    .min(Comparator.comparing(Sheet::isHidden)))
        .or(() -> FLOWS.among(sheets));
  }

  private static boolean holdsPairs(Sheet sheet) {
    return sheet.table(List.of(FROM, TO)).isComplete() || Square.of(sheet).isPresent();
  }

  /** The distances or the places that go with a file of these sheets. */
  public static Optional<Sheet> groundOf(ISource source, List<Sheet> sheets) {
    return Stream.of(DISTANCES, PLACES)
        .flatMap(
            side ->
                side
                    .among(sheets)
                    .or(() -> side.beside(source).map(file -> Sheet.allOf(file).get(0)))
                    .stream())
        .findFirst();
  }

  /** Whether it has places or distances, and pairs that cannot be more of those, such as times. */
  public static boolean isLayout(ISource source) {
    List<Sheet> sheets = Sheet.allOf(source);
    Optional<Sheet> ground = groundOf(source, sheets);
    Optional<Sheet> pairs =
        ground.flatMap(any -> flowsAmong(sheets)).filter(LayoutSide::holdsPairs);
    if (pairs.isEmpty() || RouteSide.VEHICLES.isWith(source)) {
      return false;
    }
    Table list = pairs.get().table(List.of(FROM, TO, AMOUNT));
    Optional<Matrix> matrix =
        list.has(FROM) && list.has(TO) ? Optional.empty() : Square.of(pairs.get());
    boolean isSaid =
        list.isComplete()
            || Stream.of(
                    pairs.get().name(),
                    source.stem(),
                    matrix.map(each -> each.corner().text()).orElse(""))
                .anyMatch(FLOWS.names::isIn);
    List<String> names =
        matrix
            .map(each -> each.table().firstRows().stream().map(each::label))
            .orElseGet(() -> list.firstRows().stream().map(row -> row.cell(FROM)))
            .map(Cell::text)
            .filter(name -> !name.isEmpty())
            .toList();
    return isSaid
        || !names.isEmpty() && !mentionsAny(ground.get(), names)
        || matrix.isPresent()
            && (COSTS.beside(source).isPresent() || COSTS.among(sheets).isPresent());
  }

  private static boolean mentionsAny(Sheet sheet, List<String> names) {
    Set<String> unseen = names.stream().map(Texts::letters).collect(Collectors.toSet());
    int count = unseen.size();
    for (Table table : Table.guesses(sheet, List.of())) {
      table.forEachShownRow(
          row -> row.cells().forEach(cell -> unseen.remove(Texts.letters(cell.text()))));
    }
    return unseen.size() < count;
  }
}
