package org.quench.shop.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.shop.matrix.IMatrices;
import org.quench.shop.orders.Cells;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.shop.orders.Job;
import org.quench.shop.orders.Line;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Question;
import org.quench.shop.orders.Readers;
import org.quench.shop.orders.Rules;
import org.quench.table.Cell;
import org.quench.table.Column;
import org.quench.table.Faults;
import org.quench.table.Matrix;
import org.quench.table.Mistakes;
import org.quench.table.Numbers;
import org.quench.table.Row;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.time.TimeCells;

/** Two matrices with a row for each job: its machines in order, and their times. */
record RouteMatrices(Matrix routes, Matrix times) implements IMatrices {
  private static final List<String> ROUTE_WORDS =
      List.of("routes", "machines", "route", "routing", "sequence");
  private static final List<String> TIME_WORDS = List.of("times", "durations", "time", "duration");
  private static final Pattern ROUTES =
      Pattern.compile(".*(mach|masch|maquin|macchin|rout|seq|folge|ruta|gamme).*");
  private static final int MOST_SHEETS = 12;

  /** Among the sheets of a file, or in it and a file beside it. */
  static Optional<RouteMatrices> find(ISource source, List<Sheet> sheets, ShopOptions options) {
    List<Matrix> own = matrices(sheets);
    Optional<String> given = options.durations.get();
    if (given.isPresent()) {
      List<Matrix> times =
          matrices(options.sheetsOf(ShopTables.named(source, "durations", given.get())));
      if (own.isEmpty() || times.isEmpty()) {
        throw Faults.about(
            Place.of(source.path()),
            "and --durations must both be matrices: a row for each job, and a titled column for each step.",
            new Cure("durations", ""));
      }
      return Optional.of(new RouteMatrices(own.get(0), times.get(0)));
    }
    return own.isEmpty() ? Optional.empty() : pair(own, own).or(() -> beside(source, own, options));
  }

  private static Optional<RouteMatrices> beside(
      ISource source, List<Matrix> own, ShopOptions options) {
    String stem = source.stem();
    String ending = String.valueOf(source.path().getFileName()).substring(stem.length());
    Set<String> stems =
        new LinkedHashSet<>(List.of(stem + ".times", stem + ".durations", stem + ".routes"));
    for (String route : ROUTE_WORDS) {
      for (String time : TIME_WORDS) {
        stems.add(stem.replace(route, time));
        stems.add(stem.replace(time, route));
      }
    }
    stems.remove(stem);
    return stems.stream()
        .flatMap(name -> source.sibling(name + ending).stream())
        .map(file -> matrices(options.sheetsOf(file)))
        .flatMap(other -> pair(own, other).or(() -> pair(other, own)).stream())
        .findFirst();
  }

  private static List<Matrix> matrices(List<Sheet> sheets) {
    return sheets.stream()
        .filter(
            sheet ->
                !sheet.isHidden()
                    && Side.named(sheet.name()).filter(side -> !side.mayBeOther()).isEmpty())
        .limit(MOST_SHEETS)
        .flatMap(sheet -> Matrix.of(sheet).stream())
        .toList();
  }

  private static Optional<RouteMatrices> pair(List<Matrix> routes, List<Matrix> times) {
    return routes.stream()
        .flatMap(
            one ->
                times.stream()
                    .filter(other -> other != one)
                    .map(other -> new RouteMatrices(one, other)))
        .filter(RouteMatrices::fit)
        .findFirst();
  }

  private boolean fit() {
    List<String> jobs = keys(routes.side());
    Set<String> timed = Set.copyOf(keys(times.side()));
    boolean haveSameJobs =
        Set.copyOf(jobs).size() == jobs.size()
            && 2 * jobs.stream().filter(timed::contains).count() > jobs.size();
    if (!haveSameJobs || routes.top().size() != times.top().size() && !isByMachine()) {
      return false;
    }
    // Two square matrices with the same names on both sides are flows and distances.
    boolean isSquare = jobs.equals(keys(routes.top())) && !Numbers.isDigits(jobs.get(0));
    return !isSquare
        && share(times, "[0-9.,].*") > 0.8
        && likeRoutes(routes) > Math.max(0, likeRoutes(times));
  }

  private static int likeRoutes(Matrix matrix) {
    Sheet sheet = matrix.table().sheet();
    String name =
        sheet.name().isEmpty() ? sheet.place().file().replaceFirst(".*[/\\\\]", "") : sheet.name();
    Set<Set<String>> visited = new HashSet<>();
    matrix.forEachRow(new Mistakes(), row -> visited.add(Set.copyOf(keys(cells(matrix, row)))));
    boolean visitsEachOnce =
        visited.size() == 1 && visited.iterator().next().size() == matrix.top().size();
    int byName = Hint.TIME.isIn(name) ? -2 : ROUTES.matcher(Texts.letters(name)).matches() ? 2 : 0;
    return byName + (visitsEachOnce ? 1 : 0) + (share(matrix, "\\p{L}.*") > 0.8 ? 4 : 0);
  }

  private static double share(Matrix matrix, String form) {
    Pattern pattern = Pattern.compile(form);
    int[] counts = new int[2];
    matrix.forEachCell(
        new Mistakes(), entry -> counts[pattern.matcher(entry.cell().text()).matches() ? 1 : 0]++);
    return counts[1] / (double) Math.max(1, counts[0] + counts[1]);
  }

  private static List<Cell> cells(Matrix matrix, Row row) {
    return matrix.columns().stream().map(row::cell).toList();
  }

  private static List<String> keys(List<Cell> cells) {
    return cells.stream().map(cell -> Texts.folded(cell.text())).toList();
  }

  /** Whether the times stand under the machines, and not under the steps. */
  private boolean isByMachine() {
    if (keys(times.top()).equals(keys(routes.top())) && share(routes, "[0-9]+") > 0) {
      return false;
    }
    Map<String, Column> byMachine = timesByMachine();
    boolean[] areAllThere = {true};
    routes.forEachCell(
        new Mistakes(),
        entry -> areAllThere[0] &= byMachine.containsKey(Texts.folded(entry.cell().text())));
    return areAllThere[0];
  }

  /** A route may call the machine M2 just 2. */
  private Map<String, Column> timesByMachine() {
    Map<String, Column> byMachine = new HashMap<>();
    List<String> labels = keys(times.top());
    List<Column> columns = times.columns();
    for (int at = 0; at < labels.size(); at++) {
      byMachine.put(labels.get(at), columns.get(at));
      byMachine.put(
          labels.get(at).replaceFirst("^(m|ma\\p{L}+)[ _-]?(?=[0-9]+$)", ""), columns.get(at));
    }
    return byMachine;
  }

  @Override
  public Table table() {
    return routes.table();
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(routes.table().sheet(), times.table().sheet());
  }

  @Override
  public Orders read(Readers readers, Optional<Boolean> areLists, Doubts doubts) {
    Mistakes mistakes = readers.mistakes();
    Orders orders = new Orders(routes.table());
    orders.unit =
        Hint.unitOf(times.corner().text()).or(() -> Hint.unitOf(times.table().sheet().name()));
    Map<String, Row> timeRows = new LinkedHashMap<>();
    times.forEachRow(
        mistakes,
        row -> {
          if (timeRows.putIfAbsent(Texts.folded(times.label(row).text()), row) != null) {
            throw wrong(
                times.placeOfLabel(row),
                "job %s has a row above too. Keep one of them.",
                times.label(row));
          }
        });
    Map<String, Column> byMachine = isByMachine() ? timesByMachine() : Map.of();
    TimeCells lengths = readers.times(times.table(), times.columns());
    routes.forEachRow(
        mistakes,
        row -> {
          Row timed = timeRows.remove(Texts.folded(routes.label(row).text()));
          if (timed == null) {
            throw wrong(
                routes.placeOfLabel(row),
                "job %s has no row of times of its own. Add one.",
                routes.label(row));
          }
          readJob(orders, row, timed, byMachine, lengths, mistakes);
        });
    timeRows.values().stream()
        .filter(row -> !row.looksLikeTotal())
        .forEach(
            row ->
                mistakes.attempt(
                    row,
                    () -> {
                      throw wrong(
                          times.placeOfLabel(row),
                          "job %s has times but no route. Add it, or remove the row.",
                          times.label(row));
                    }));
    orders.finish(areLists, doubts);
    tell(!byMachine.isEmpty(), doubts);
    return orders;
  }

  private void readJob(
      Orders orders,
      Row row,
      Row timed,
      Map<String, Column> byMachine,
      TimeCells lengths,
      Mistakes mistakes) {
    List<Column> steps = routes.columns();
    List<Column> timeColumns = times.columns();
    Set<Column> used = new HashSet<>();
    for (int at = 0; at < steps.size(); at++) {
      Cell machine = row.cell(steps.get(at));
      Column column =
          byMachine.getOrDefault(
              Texts.folded(machine.text()), timeColumns.get(Math.min(at, timeColumns.size() - 1)));
      if (Cells.isNothing(machine)) {
        continue;
      }
      Place place = routes.table().place(row.number(), steps.get(at));
      if (byMachine.isEmpty() && at >= timeColumns.size()) {
        throw wrong(place, "machine %s has no column of times. Add one.", machine);
      }
      used.add(column);
      Job job =
          orders.job(
              routes.label(row).text(),
              row.number(),
              name -> new Job(name, row.number(), Cell.EMPTY, List.of()));
      Cell step = Cell.of(Integer.toString(at + 1));
      mistakes
          .value(timed, () -> lengths.duration(timed, column, orders.unit))
          .ifPresent(
              time ->
                  orders.add(
                      job,
                      place,
                      machine.text(),
                      name ->
                          new Line(
                              row.number(),
                              step,
                              name,
                              time,
                              Optional.empty(),
                              Cell.EMPTY,
                              List.of(),
                              true,
                              Rules.NONE)));
    }
    for (Column column : timeColumns) {
      Cell cell = timed.cell(column);
      if (!used.contains(column) && !Cells.isNothing(cell) && !cell.text().equals("0")) {
        Cells.refuse(
            mistakes,
            times.table(),
            timed.number(),
            column,
            "duration "
                + cell.quoted()
                + " belongs to no step of the job's route. Add the step, or empty the cell.");
      }
    }
  }

  private void tell(boolean isByMachine, Doubts doubts) {
    doubts.tell(routes.table(), role -> role.isEmpty() ? "job" : "machine");
    doubts.tell(times.table(), role -> role.isEmpty() ? "job" : "duration");
    doubts.assume(
        "matrices",
        "each job's machines in order (%s), and a time for each %s (%s)"
            .formatted(
                sheets().get(0).place(),
                isByMachine ? "machine" : "step",
                sheets().get(1).place()));
    if (!isByMachine
        && keys(times.top()).stream()
            .allMatch(label -> label.matches("(m|ma\\p{L}+)[ _-]?[0-9]+"))) {
      doubts.raise(
          Question.TABLES,
          times.placeOfTop(0),
          "the columns are titled as machines, but are read as each job's first step, second step and so on. If the times are by machine, title the routes' columns as steps.");
    }
  }

  private static InputException wrong(Place place, String form, Cell cell) {
    return InputException.of(Finding.at(place, form.formatted(cell.quoted())));
  }
}
