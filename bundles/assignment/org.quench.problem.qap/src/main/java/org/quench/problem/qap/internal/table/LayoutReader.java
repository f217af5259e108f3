package org.quench.problem.qap.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.Account;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.points.LayoutSide;
import org.quench.problem.qap.internal.model.BaseCosts;
import org.quench.problem.qap.internal.model.Figures;
import org.quench.problem.qap.internal.model.Layout;
import org.quench.problem.qap.internal.model.Site;
import org.quench.table.Faults;
import org.quench.table.Sheet;

/** Reads a layout from its tables: the flows, the places or their distances, and any base costs. */
public final class LayoutReader {
  private final ISource source;
  private final LayoutOptions options;
  private final Notes notes;
  private final LayoutTables tables;
  private final Names facilities;
  private final Names places;

  private LayoutReader(
      ISource source, Optional<String> member, LayoutOptions options, Account account) {
    this.source = source;
    this.options = options;
    notes = new Notes(account, options);
    tables = new LayoutTables(source, member, options);
    facilities = new Names("facility", notes);
    places = new Names("place", notes);
  }

  /**
   * The layout, with an account of how it was read.
   *
   * @param member the sheet of the flows, if the user wrote {@code FILE:SHEET}
   */
  public static Layout read(
      ISource source, Optional<String> member, LayoutOptions options, Account account) {
    return new LayoutReader(source, member, options, account).read();
  }

  private Layout read() {
    IPairs flowTable = pairs(tables.flows, LayoutSide.FLOWS);
    requireGround();
    Optional<IPairs> ways =
        tables.side(LayoutSide.DISTANCES).map(sheet -> pairs(sheet, LayoutSide.DISTANCES));
    Optional<Coordinates> points =
        tables.side(LayoutSide.PLACES).map(sheet -> new Coordinates(sheet, options, notes));
    name(flowTable, facilities);
    ways.ifPresent(table -> name(table, places));
    points.ifPresent(table -> table.labels().forEach(places::add));
    Optional<Costs> costTable =
        tables
            .side(LayoutSide.COSTS)
            .map(sheet -> new Costs(pairs(sheet, LayoutSide.COSTS), facilities, places, notes));
    costTable.ifPresent(this::addFacilitiesOf);
    facilities.sort();
    places.sort();
    requireEnoughPlaces();

    Optional<Site> site =
        points.flatMap(
            table ->
                table.site(
                    places,
                    ways.isPresent() ? Optional.empty() : Optional.of(options.metric.get())));
    Figures distances =
        ways.isPresent()
            ? new Distances(ways.get(), places, notes).read(options)
            : points.orElseThrow().distances(site.orElseThrow(), places);
    if (ways.isPresent() && points.isPresent()) {
      notes.account.assume(
          "coordinates",
          site.isPresent()
              ? "only for the picture, since distances are given"
              : "not used, since some places have none");
    }
    BaseCosts costs =
        costTable
            .map(table -> table.read(facilities, places, options))
            .orElseGet(() -> BaseCosts.free(facilities.count(), places.count()));
    Figures flows =
        new Flows(flowTable, facilities, options, notes).read(!costs.amounts().isZero());
    boolean areRounded =
        Precision.fit(flows, distances, costs, Place.of(source.path()), notes.account);

    flowTable.tell();
    ways.ifPresent(IPairs::tell);
    points.ifPresent(Coordinates::tell);
    costTable.ifPresent(Costs::tell);
    tables.tell(notes);
    return new Layout(
        source.stem(),
        facilities.all(),
        places.all(),
        flows,
        distances,
        costs,
        site.map(known -> areRounded ? new Site(known.x(), known.y(), Optional.empty()) : known));
  }

  private IPairs pairs(Sheet sheet, LayoutSide side) {
    return IPairs.of(sheet, side, options, notes);
  }

  private static void name(IPairs table, Names names) {
    Stream.concat(table.firsts().stream(), table.seconds().stream())
        .sorted(Comparator.comparingInt(label -> label.place().line().orElse(0)))
        .forEach(names::add);
  }

  private void addFacilitiesOf(Costs table) {
    List<Names.Label> idle =
        table.facilities().stream().filter(label -> !facilities.has(label.text())).toList();
    List<String> free = facilities.besides(table.facilities());
    table.facilities().forEach(facilities::add);
    if (!idle.isEmpty()) {
      notes.account.assume(
          "no flows",
          Notes.listed(idle.stream().map(Names.Label::text).toList()) + ": placed by cost alone");
    }
    if (!idle.isEmpty() && !free.isEmpty() && facilities.nearMisses().isEmpty()) {
      notes.doubtName(
          idle.get(0).place(),
          "%s has costs and no flows, and counts as a further facility. If it is one of those without costs (%s), call it so."
              .formatted(idle.get(0).quoted(), Notes.listed(free)));
    }
  }

  private void requireGround() {
    if (tables.side(LayoutSide.DISTANCES).isPresent()) {
      // Beside distances, a sheet of places may well hold only their descriptions.
      if (options.file(LayoutSide.PLACES).isEmpty()
          && tables
              .side(LayoutSide.PLACES)
              .filter(
                  sheet ->
                      sheet
                              .table(options.columnsOf(LayoutSide.PLACES))
                              .missing()
                              .containsAll(List.of("x", "y"))
                          && !sheet.name().isEmpty())
              .isPresent()) {
        tables.drop(LayoutSide.PLACES);
      }
    } else if (tables.side(LayoutSide.PLACES).isEmpty()) {
      List<Cure> cures =
          Stream.of(LayoutSide.DISTANCES, LayoutSide.PLACES)
              .map(side -> tables.strayFile(side).orElse(new Cure(side.word(), "")))
              .toList();
      throw Faults.about(
          Place.of(source.path()),
          "has flows, but no places to put their facilities. Add a table of distances, or of places with x and y: as a sheet of that name, as %1$s.distances.csv or %1$s.places.csv, or with %2$s or %3$s."
              .formatted(SafeText.line(source.stem()), cures.get(0), cures.get(1)),
          cures.toArray(Cure[]::new));
    }
  }

  private void requireEnoughPlaces() {
    facilities
        .nearMisses()
        .forEach(slip -> notes.doubtName(slip.place().orElseThrow(), slip.text()));
    if (facilities.count() > places.count()) {
      notes.mistakes.add(
          Finding.at(
              Place.of(source.path()),
              String.format(
                  Locale.ROOT,
                  "there are %,d facilities (%s), but only %s, and a place holds one. Add places, or join facilities.",
                  facilities.count(),
                  Notes.listed(facilities.all()),
                  Quantities.format(places.count(), "place"))));
      notes.oddNames.forEach(notes.mistakes::add);
      notes.mistakes.throwIfAny();
    }

    int spare = places.count() - facilities.count();
    notes.account.assume(
        "places", spare == 0 ? "" : spare + (spare == 1 ? " stays" : " stay") + " empty");
  }
}
