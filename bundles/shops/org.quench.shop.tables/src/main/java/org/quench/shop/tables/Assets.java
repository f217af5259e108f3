package org.quench.shop.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.CleanTable;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.shop.draft.Listing;
import org.quench.shop.draft.Needs;
import org.quench.shop.draft.Spot;
import org.quench.shop.draft.Station;
import org.quench.shop.draft.UnitName;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Line;
import org.quench.shop.orders.OrderBook;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Register;
import org.quench.shop.orders.Rules;
import org.quench.space.plant.PlantBuilder;
import org.quench.space.plant.Resource;
import org.quench.table.Cell;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Table;
import org.quench.table.Texts;

/**
 * The machines, people and tools of a shop, and how many there are of each. Side tables know them
 * by their places in {@link #names}, which begin with the orders' machines.
 */
final class Assets {
  private static final Pattern UNLIMITED =
      Pattern.compile("unlimited|infinite|infinity|inf|no limit|any|unbegrenzt|illimit[ée]e?|∞");
  private static final Pattern EITHER = Pattern.compile("(?iu).+ (or|oder|ou|/|\\|) .+");

  private static final int HOURS_OF_A_SHIFT = 8;

  final Register names = new Register();

  private final Register listed = new Register();
  private final List<Integer> listedCounts = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();
  private final BitSet areMachines = new BitSet();
  private final Map<String, Needs> needs = new HashMap<>();
  private final Map<String, Place> unlisted = new LinkedHashMap<>();
  private final CountSums sums = new CountSums();
  private final Mistakes mistakes;
  private final Doubts doubts;
  private Optional<Table> table = Optional.empty();
  private Likeness<Register.Name> likeness = new Likeness<>(Register.Name::label, true);
  private Spot nowhere = Spot.EVERY;

  Assets(Mistakes mistakes, Doubts doubts) {
    this.mistakes = mistakes;
    this.doubts = doubts;
  }

  /** Reads the side table, before anything else. */
  void readCounts(Table resources, Numbers numbers) {
    table = Optional.of(resources);
    resources.forEachRow(
        mistakes,
        row -> {
          if (sums.takes(row)
              || row.cell(SideColumns.RESOURCE).isEmpty()
                  && row.cell(SideColumns.HOW_MANY).isEmpty()) {
            return;
          }
          String text = Cells.filled(row, SideColumns.RESOURCE).text();
          int count =
              UNLIMITED.matcher(Texts.folded(row.text(SideColumns.HOW_MANY))).matches()
                  ? Resource.UNLIMITED
                  : mistakes
                      .value(
                          row, () -> count(row, numbers, 1, "Write a whole number, or unlimited."))
                      .orElse(Resource.UNLIMITED);
          Register.Name name = listed.add(text, row.number());
          if (name.index == listedCounts.size()) {
            listedCounts.add(count);
          } else if (listedCounts.get(name.index) != count) {
            Cells.refuse(
                mistakes,
                resources,
                row.number(),
                SideColumns.HOW_MANY,
                "row %s gives %s another count. Keep one of them."
                    .formatted(name.firstRow(), SafeText.quoted(text)));
          }
        });
    likeness = Likeness.of(listed.names(), Register.Name::label);
    checkHours(resources);
  }

  /** What is "available" of a machine is as often its hours or minutes. */
  private void checkHours(Table resources) {
    int index = resources.indexOf(SideColumns.HOW_MANY);
    if (!resources.isSettled(SideColumns.HOW_MANY)
        && Texts.letters(resources.titles().get(index)).startsWith("available")
        && listedCounts.stream()
            .anyMatch(count -> count >= HOURS_OF_A_SHIFT && count < Resource.UNLIMITED)) {
      Cure cure = Side.RESOURCES.own(SideColumns.HOW_MANY.cure(resources.nameOf(index)));
      doubts.raise(
          resources.placeOfTitle(index),
          "%s is taken for how many there are, but may be times. If it is that count, add %s. Otherwise rename it."
              .formatted(Doubts.title(resources, index), cure),
          cure);
    }
  }

  /** Whether a cell could be meant as a count. */
  static boolean isLikeCount(String text) {
    return text.chars().anyMatch(Character::isDigit)
        || UNLIMITED.matcher(Texts.folded(text)).matches();
  }

  boolean hasCounts() {
    return table.isPresent();
  }

  /** The row's count. One beyond any use is as good as unlimited. */
  static int count(Row row, Numbers numbers, int ifEmpty, String cure) {
    Cell cell = row.cell(SideColumns.COUNT);
    if (Cells.isNothing(cell)) {
      return ifEmpty;
    }
    return Cells.at(
        row,
        SideColumns.COUNT,
        () ->
            numbers
                .parse(cell, SideColumns.COUNT.name())
                .filter(number -> number.signum() >= 0 && number.stripTrailingZeros().scale() <= 0)
                .map(number -> number.min(BigDecimal.valueOf(Resource.UNLIMITED - 1)).intValue())
                .orElseThrow(
                    () ->
                        new InputException(
                            "count "
                                + cell.quoted()
                                + " is no number of people or things. "
                                + cure)));
  }

  /** Takes the machines and needs of the orders. */
  void add(OrderBook book) {
    Orders steps = book.steps;
    List<Register.Name> machines = steps.machines.names();
    machines.forEach(machine -> names.add(machine.label(), machine.firstRow()));
    spots.addAll(Collections.nCopies(machines.size(), Spot.EVERY));
    if (steps.lines().anyMatch(line -> line.machine() == Register.NOBODY)) {
      nowhere = station("", Resource.UNLIMITED);
    }
    for (Register.Name machine : machines) {
      Place place = steps.table.place(machine.firstRow(), Columns.MACHINE);
      Optional<UnitName> unit =
          UnitName.of(machine.label())
              .filter(
                  each ->
                      listed.find(machine.label()).isEmpty()
                          && Station.areNumbered(listedCount(each.kind())));
      Spot spot = unit.isPresent() ? unit(unit.get(), place) : named(machine.label());
      spots.set(machine.index, spot);
      areMachines.set(spot.station());
      if (unit.isEmpty()) {
        checkSpelling(machine.label(), place);
      }
    }
    Stream.concat(steps.lines().map(Line::rules), book.orders.jobs.stream().map(job -> job.rules))
        .flatMap(rules -> rules.needs().stream())
        .forEach(this::needs);
    if (table.isEmpty()) {
      unlisted.forEach(this::checkJoined);
    }
    doubts.assume(
        "one of each",
        Listing.ending(
            Listing.of(unlisted.keySet().stream().map(SafeText::quoted)), ": no count is given"));
    doubts.assume(
        "idle resources",
        Listing.ending(
            Listing.of(
                listed.labels().stream()
                    .filter(name -> names.find(name).isEmpty())
                    .map(SafeText::quoted)),
            ": in no order, so not needed"));
  }

  private int listedCount(String name) {
    return listed.find(name).map(found -> listedCounts.get(found.index)).orElse(1);
  }

  boolean isListed(String name) {
    return listed.find(name).isPresent();
  }

  private Spot station(String label, int count) {
    labels.add(label);
    counts.add(count);
    return Spot.of(labels.size() - 1);
  }

  private int idOf(String text) {
    int id = names.find(text).orElseGet(() -> names.add(text, 0)).index;
    if (id == spots.size()) {
      spots.add(Spot.EVERY);
    }
    return id;
  }

  private Spot named(String text) {
    int id = idOf(text);
    if (spots.get(id).equals(Spot.EVERY)) {
      spots.set(id, station(names.names().get(id).label(), listedCount(text)));
      sums.doubt(text, doubts);
    }
    return spots.get(id);
  }

  private Spot unit(UnitName name, Place place) {
    int station = named(name.kind()).station();
    if (!name.isAmong(counts.get(station))) {
      mistakes.add(
          Finding.at(
              place,
              "there is no %s: the count of %s is %s. Correct one of the two."
                  .formatted(
                      SafeText.quoted(name.toString()),
                      SafeText.quoted(name.kind()),
                      counts.get(station))));
    }
    return new Spot(station, Math.max(1, name.number()));
  }

  /** The place of a name in a side table, which may be that of one machine of a kind. */
  Optional<Integer> find(String text, Place place) {
    return names
        .find(text)
        .map(name -> name.index)
        .or(
            () ->
                UnitName.of(text)
                    .filter(
                        unit ->
                            names
                                .find(unit.kind())
                                .map(kind -> spots.get(kind.index).station())
                                .filter(
                                    kind ->
                                        areMachines.get(kind)
                                            && Station.areNumbered(counts.get(kind)))
                                .isPresent())
                    .map(
                        unit -> {
                          int id = idOf(unit.toString());
                          spots.set(id, unit(unit, place));
                          return id;
                        }));
  }

  Needs needs(Rules.Said<String> cell) {
    return needs.computeIfAbsent(
        cell.value(),
        text ->
            Needs.of(
                text,
                name -> isListed(name) || names.find(name).isPresent(),
                name -> needed(name, cell.place())));
  }

  private int needed(String name, Place place) {
    boolean isNew = names.find(name).isEmpty() && !isListed(name);
    if (isNew && !sums.has(name)) {
      checkNeed(name, place);
    }
    Spot spot = named(name);
    if (isNew) {
      unlisted.put(name, place);
      likeness.add(names.find(name).orElseThrow());
    }
    return spot.station();
  }

  private void checkNeed(String name, Place place) {
    String cure =
        EITHER.matcher(name).matches()
            ? "If one of several will do, give the operation a row for each."
            : likeness
                .near(name)
                .map(near -> "Did you mean " + SafeText.line(near.label()) + "?")
                .orElse(table.isPresent() ? "Add it to the resources." : "");
    if (!cure.isEmpty()) {
      doubts.raise(
          Question.NAMES,
          place,
          "%s has no count, and is planned as one more person or tool. %s"
              .formatted(SafeText.quoted(name), cure));
    }
  }

  /** Such as Ann+Bob, where Bob works elsewhere too. */
  private void checkJoined(String name, Place place) {
    String[] parts = name.split("[/+&|]");
    if (parts.length > 1 && Stream.of(parts).anyMatch(part -> names.find(part).isPresent())) {
      doubts.raise(
          Question.NAMES,
          place,
          "%s is planned as one more person or tool. Put commas between those that are all needed, or give the operation a row for each that will do."
              .formatted(SafeText.quoted(name)));
    }
  }

  /** A slip in the side table would silently leave one machine of several. */
  private void checkSpelling(String machine, Place place) {
    if (!isListed(machine)) {
      likeness
          .near(machine)
          .filter(near -> names.find(near.label()).isEmpty() && listedCounts.get(near.index) != 1)
          .ifPresent(
              near ->
                  doubts.raise(
                      Question.NAMES,
                      place,
                      "machine %s is planned as one machine, but the resources count %s in row %s. If they are the same, spell them alike."
                          .formatted(
                              SafeText.quoted(machine),
                              SafeText.quoted(near.label()),
                              near.firstRow())));
    }
  }

  /** Of a place in {@link #names}, or of {@link PlantBuilder#EVERY_MACHINE}. */
  Spot spot(int id) {
    return id == PlantBuilder.EVERY_MACHINE ? Spot.EVERY : spots.get(id);
  }

  Spot machineOf(Line line) {
    return line.machine() == Register.NOBODY ? nowhere : spots.get(line.machine().index);
  }

  int stations() {
    return labels.size();
  }

  String label(int station) {
    return labels.get(station);
  }

  int count(int station) {
    return counts.get(station);
  }

  boolean isMachine(int station) {
    return areMachines.get(station);
  }

  CleanTable clean() {
    List<List<Object>> rows = new ArrayList<>();
    boolean isNeeded =
        !needs.isEmpty() || IntStream.range(0, stations()).anyMatch(station -> count(station) != 1);
    for (int station = 0; isNeeded && station < stations(); station++) {
      if (!label(station).isEmpty()) {
        rows.add(
            List.of(
                label(station),
                count(station) == Resource.UNLIMITED ? "unlimited" : (Object) count(station)));
      }
    }
    return new CleanTable(Side.RESOURCES.word(), List.of("resource", "count"), rows);
  }
}
