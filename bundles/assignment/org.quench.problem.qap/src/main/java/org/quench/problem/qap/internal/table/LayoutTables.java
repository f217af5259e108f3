package org.quench.problem.qap.internal.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.io.Words;
import org.quench.points.LayoutSide;
import org.quench.points.RouteSide;
import org.quench.table.Column;
import org.quench.table.Sheet;
import org.quench.table.Table;

/** Finds a layout's tables among a workbook's sheets and the files beside it. */
public final class LayoutTables {
  final Sheet flows;

  private final ISource source;
  private final LayoutOptions options;
  private final List<Sheet> sheets;
  private final Map<LayoutSide, Sheet> sides = new EnumMap<>(LayoutSide.class);

  /** Takes the SHEET of {@code FILE:SHEET}, which is that of the flows. */
  LayoutTables(ISource source, Optional<String> member, LayoutOptions options) {
    this.source = source;
    this.options = options;
    sheets = options.table.allSheetsOf(source);
    List<Sheet> candidates = options.table.sheetsOf(source, member);
    List<Column> columns = options.columnsOf(LayoutSide.FLOWS);
    Place place =
        LayoutSide.flowsAmong(candidates)
            .orElseGet(() -> Table.best(candidates, columns).sheet())
            .place();
    flows = sheets.stream().filter(sheet -> sheet.place().equals(place)).findFirst().orElseThrow();
    for (LayoutSide side : LayoutSide.SIDES) {
      find(side).ifPresent(sheet -> sides.put(side, sheet));
    }
  }

  /** A lone list of flows fits perhaps, so that its user hears what it lacks. */
  public static IProblem.Fit fit(ISource source, LayoutOptions options) {
    try {
      List<Sheet> sheets = options.table.allSheetsOf(source);
      boolean isList = Table.best(sheets, options.columnsOf(LayoutSide.FLOWS)).isComplete();
      boolean isGiven = LayoutSide.SIDES.stream().anyMatch(side -> options.file(side).isPresent());
      if (!isList && LayoutSide.flowsAmong(sheets).isEmpty() || RouteSide.VEHICLES.isWith(source)) {
        return IProblem.Fit.NO;
      }
      boolean isChosen =
          isList
              && !options.table.columns().isEmpty()
              && LayoutSide.groundOf(source, sheets).isPresent();
      return isGiven || isChosen || LayoutSide.isLayout(source)
          ? IProblem.Fit.YES
          : isList ? IProblem.Fit.PERHAPS : IProblem.Fit.NO;
    } catch (InputException unreadable) {
      return IProblem.Fit.NO;
    }
  }

  /** Whether to read it as a table, and not as a damaged file of QAPLIB's. */
  public static boolean isOne(ISource source, LayoutOptions options) {
    if (Sheet.isWorkbook(source) || fit(source, options) == IProblem.Fit.YES) {
      return true;
    }
    String first = new Words(source, "").text(0);
    return !first.matches("[1-9]\\d*[,;]*")
        && (String.valueOf(source.path().getFileName()).matches("(?i).*\\.[ct]sv(\\.\\w+)?")
            || LayoutSide.flowsAmong(options.table.allSheetsOf(source)).isPresent());
  }

  Optional<Sheet> side(LayoutSide side) {
    return Optional.ofNullable(sides.get(side));
  }

  /** Leaves a side table unread. */
  void drop(LayoutSide side) {
    sides.remove(side);
  }

  private Optional<Sheet> find(LayoutSide side) {
    Optional<String> given = options.file(side);
    if (given.isPresent()) {
      ISource file =
          source
              .sibling(given.get())
              .orElseThrow(
                  () ->
                      InputException.of(
                          Finding.of(
                              "--%s: there is no file %s."
                                  .formatted(
                                      side.word(), Sources.shownSibling(source, given.get())),
                              new Cure(side.word(), ""))));
      return Optional.of(within(file, side));
    }
    return side.among(sheets.stream().filter(sheet -> sheet != flows).toList())
        .or(() -> side.beside(source).map(file -> within(file, side)));
  }

  private Sheet within(ISource file, LayoutSide side) {
    List<Sheet> all = options.table.allSheetsOf(file);
    return side.among(all).orElseGet(() -> Table.best(all, options.columnsOf(side)).sheet());
  }

  /** Says which tables are read, and doubts those that look as if they should be. */
  void tell(Notes notes) {
    notes.account.assume(
        "side tables",
        sides.entrySet().stream()
            .map(
                side ->
                    "%s (%s)"
                        .formatted(
                            side.getKey().word(),
                            sheets.contains(side.getValue())
                                ? "sheet " + SafeText.quoted(side.getValue().name())
                                : side.getValue().place()))
            .collect(Collectors.joining(", ")));
    List<Sheet> unread =
        sheets.stream()
            .filter(
                sheet ->
                    sheet != flows
                        && sides.values().stream()
                            .noneMatch(side -> side.place().equals(sheet.place())))
            .toList();
    notes.account.assume(
        "not read",
        unread.isEmpty() ? "" : "sheet " + Notes.listed(unread.stream().map(Sheet::name).toList()));
    for (Sheet sheet : unread) {
      Optional<LayoutSide> named = LayoutSide.named(sheet.name());
      boolean isReplaced = named.flatMap(options::file).isPresent();
      if (!sheet.isHidden() && !isReplaced && (named.isPresent() || looksLikeATable(sheet))) {
        notes.doubt(
            LayoutOptions.Doubt.TABLES,
            sheet.place(),
            named.equals(Optional.of(LayoutSide.PLACES)) && !sides.containsKey(LayoutSide.PLACES)
                ? "this sheet has no x and y, and is not read: the places are those of the distances. Add both for a true picture."
                : "this sheet is not read, though it looks like a part of the layout. One sheet each is read for flows, distances, places and costs: call it so, and no other.");
      }
    }
    LayoutSide.SIDES.stream()
        .filter(side -> !sides.containsKey(side))
        .forEach(side -> doubtFiles(side, notes));
  }

  private static boolean looksLikeATable(Sheet sheet) {
    return Stream.of(LayoutSide.values())
            .anyMatch(side -> sheet.table(LayoutColumns.of(side)).isComplete())
        || PairMatrix.in(sheet, LayoutSide.COSTS).isPresent();
  }

  private void doubtFiles(LayoutSide side, Notes notes) {
    strayFile(side)
        .ifPresent(
            cure ->
                notes.doubt(
                    LayoutOptions.Doubt.TABLES,
                    Place.of(source.path()),
                    "the file %s beside it is not read. To use it, add %s."
                        .formatted(cure.value(), cure),
                    cure));
  }

  /** The option that would read a file such as {@code site_costs.csv} or {@code costs.csv}. */
  Optional<Cure> strayFile(LayoutSide side) {
    String stem = source.stem();
    return Stream.of(stem + "_", stem + "-", stem + " ", stem.replaceFirst("(?i)flows?$", ""), "")
        .map(start -> start + side.word() + ".csv")
        .flatMap(name -> source.sibling(name).stream())
        .filter(file -> !file.path().equals(source.path()))
        .findFirst()
        .map(file -> new Cure(side.word(), file.path().toString()));
  }
}
