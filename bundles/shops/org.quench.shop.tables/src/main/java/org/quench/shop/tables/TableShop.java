package org.quench.shop.tables;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Cure;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem.Fit;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Reading;
import org.quench.io.Sources;
import org.quench.shop.draft.Assembly;
import org.quench.shop.draft.Draft;
import org.quench.shop.draft.Past;
import org.quench.shop.draft.Station;
import org.quench.shop.model.Paperwork;
import org.quench.shop.model.Shop;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Hint;
import org.quench.shop.orders.Layouts;
import org.quench.shop.orders.NameDoubts;
import org.quench.shop.orders.Operation;
import org.quench.shop.orders.OrderBook;
import org.quench.shop.orders.OrderRows;
import org.quench.shop.orders.Orders;
import org.quench.shop.orders.Readers;
import org.quench.shop.orders.Routing;
import org.quench.shop.orders.ScaleDoubts;
import org.quench.shop.orders.StepDoubts;
import org.quench.shop.orders.TimeDoubts;
import org.quench.shop.orders.UnusedColumns;
import org.quench.space.plant.Term;
import org.quench.table.Faults;
import org.quench.table.Mistakes;
import org.quench.table.Sheet;
import org.quench.table.Table;
import org.quench.table.Texts;
import org.quench.time.Clock;
import org.quench.time.Dates;
import org.quench.time.Timescale;

/** Reads a shop from a planner's tables. */
public final class TableShop {
  private final ISource source;
  private final ShopOptions options;
  private final Mistakes mistakes = new Mistakes();
  private final Timescale scale;
  private final Doubts doubts;
  private final ShopTables tables;
  private final Dates dates;
  private final OrderBook book;
  private final SideTables sides;
  private final StepDoubts steps;
  private @Nullable Draft drafted;

  private TableShop(ISource source, ShopOptions options, Optional<String> sheet, Layouts layouts) {
    this.source = source;
    this.options = options;
    scale = new Timescale(mistakes, options.colon());
    doubts = new Doubts(options::accepts);
    tables = new ShopTables(source, options, sheet, layouts, mistakes, doubts);
    dates = new Dates(options.dates());
    dates.consult(tables.orders, List.of(Columns.RELEASE, Columns.DUE, Columns.FIXED));
    tables.sides.stream()
        .filter(found -> !found.side().hasPairs())
        .forEach(
            found ->
                dates.consult(
                    found.table(),
                    List.of(
                        SideColumns.START,
                        SideColumns.END,
                        SideColumns.DAYS,
                        SideColumns.DATE,
                        SideColumns.UNTIL)));
    Readers readers = new Readers(options.decimal(), dates, scale, mistakes);
    if (tables.routings.isPresent()) {
      book = OrderBook.read(tables.orders, tables.routings.get(), readers, options.lists(), doubts);
    } else {
      Orders orders =
          tables.matrices.isPresent()
              ? tables.matrices.get().read(readers, options.lists(), doubts)
              : new OrderRows(tables.orders, readers).read(options.lists(), doubts);
      book = new OrderBook(orders, orders, readers);
    }
    if (options.isFlowShop()) {
      book.steps.machines.sortAsAdded();
    }
    sides = new SideTables(tables, book, readers, doubts);
    steps = new StepDoubts(book.steps, book.ofSteps, doubts);
  }

  /** By the header alone. A workbook that nobody else knows is most likely a shop. */
  public static Fit fit(ISource source, ShopOptions options) {
    try {
      List<Sheet> sheets = Sheet.allOf(source);
      Layouts layouts = options.layouts();
      List<Table> tables = sheets.stream().map(sheet -> layouts.operations(sheet).table()).toList();
      long known =
          tables.stream()
              .mapToLong(
                  table ->
                      Stream.of(Columns.JOB, Columns.MACHINE, Columns.DURATION)
                          .filter(table::has)
                          .count())
              .max()
              .orElse(0);
      boolean isSaved =
          Sheet.isWorkbook(source)
              || isNamedAsTable(source)
              || source.path().endsWith(Sources.STANDARD_INPUT);
      boolean namesProducts =
          isSaved
              && sheets.stream()
                  .anyMatch(
                      sheet -> sheet.table(List.of(Columns.JOB, Columns.PRODUCT)).isComplete());
      if (known == 3
          || tables.stream().anyMatch(Table::isComplete)
          || namesProducts && ShopTables.hasRoutings(source, sheets, options)
          || isSaved && RouteMatrices.find(source, sheets, options).isPresent()) {
        return Fit.YES;
      }
      boolean lacksRoutings = namesProducts && tables.get(0).has(Columns.DUE);
      return known == 2
              || lacksRoutings
              || Sheet.isWorkbook(source)
              || options.column.get().isPresent()
          ? Fit.PERHAPS
          : Fit.NO;
    } catch (InputException wrong) {
      return Fit.PERHAPS;
    }
  }

  /** Whether to read it as a table, given how it fits the problem's own layout. */
  public static boolean isTable(ISource source, ShopOptions options, Supplier<Fit> otherwise) {
    Fit fit = fit(source, options);
    if (Sheet.isWorkbook(source) || fit == Fit.YES && !source.text().startsWith("#")) {
      return true;
    }
    // A benchmark file's comment may well name jobs, machines and durations.
    return (fit != Fit.NO || isNamedAsTable(source))
        && (fit == Fit.YES ? otherwise.get() != Fit.YES : otherwise.get() == Fit.NO);
  }

  /**
   * The shop.
   *
   * @param member a sheet's name or number
   * @param earlier reads the schedule that it is planned from, if there is one
   * @throws InputException with every mistake
   */
  public static Shop read(
      ISource source,
      ShopOptions options,
      Optional<String> member,
      Function<Draft, Optional<Past.Written>> earlier) {
    return open(source, options, member).read(nameOf(source, member), earlier);
  }

  /** A shop, and where its tables have each operation. */
  public record Placed(Shop shop, IntFunction<Place> places) {}

  /**
   * A shop with nothing but routes and times, for options that were {@linkplain
   * ShopOptions#declareForFlowShops declared so}.
   */
  public static Placed readPlain(ISource source, ShopOptions options, Optional<String> member) {
    TableShop reader = open(source, options, member);
    Shop shop = reader.read(nameOf(source, member), draft -> Optional.empty());
    Draft draft = Objects.requireNonNull(reader.drafted);
    if (!shop.isPlain()) {
      new FlowRules(reader.tables, reader.book, draft, reader.mistakes).refuse();
    }
    return new Placed(shop, operation -> FlowRules.placeOf(draft.steps().get(operation)));
  }

  private static String nameOf(ISource source, Optional<String> member) {
    return source.stem() + member.map(sheet -> "-" + sheet).orElse("");
  }

  /** Reads the orders, and once more if they show that another column has the steps. */
  private static TableShop open(ISource source, ShopOptions options, Optional<String> member) {
    Optional<String> sheet = member.or(options.sheet::get);
    options.layouts().requireEffect();
    TableShop first = new TableShop(source, options, sheet, options.layouts());
    Optional<Integer> steps = first.steps.replacement();
    if (steps.isEmpty()) {
      return first;
    }
    Cure choice = Columns.OPERATION.cure(first.book.steps.table.nameOf(steps.get()));
    TableShop second =
        new TableShop(source, options, sheet, options.layouts().with(choice.value()));
    first.steps.explain(steps.get(), second.doubts);
    return second;
  }

  /** Whether a word names a rule of a job that only a table can give. */
  public static boolean isRule(String word) {
    String key = Texts.letters(word);
    return Stream.of(Columns.RELEASE, Columns.DUE, Columns.WEIGHT)
            .anyMatch(
                column ->
                    column.wordings().contains(key)
                        || column.wordings().contains(key.replaceFirst("s$", "")))
        || Side.named(word).filter(side -> !side.mayBeOther()).isPresent();
  }

  private static boolean isNamedAsTable(ISource source) {
    return String.valueOf(source.path().getFileName()).matches("(?i).*\\.[ct]sv(\\.(gz|xz|bz2))?");
  }

  private Shop read(String name, Function<Draft, Optional<Past.Written>> earlier) {
    List<Operation> written = new Routing(book.steps, options.decimal(), mistakes).operations();
    List<Operation> operations = book.operations(written);
    requireContent();
    Optional<LocalDateTime> start = options.start(dates).or(book::firstRelease);
    sides.read(start.isPresent());
    Clock clock = scale.settle(options.unit().or(() -> book.steps.unit), start);
    Drafting drafting = new Drafting(book, operations, sides, clock, mistakes, doubts);
    Draft draft = draft(name, clock, drafting);
    drafted = draft;
    if (draft.steps().isEmpty()) {
      mistakes.throwIfAny();
      throw Faults.about(
          tables.orders.sheet().place(), "has nothing left to plan: every operation is done.");
    } else if (options.from().isPresent()) {
      // What has begun need keep no rule, and flawed orders would not tell what that is.
      mistakes.throwIfAny();
    }
    Past past = options.past(clock, dates, earlier.apply(draft));
    Assembly assembly = Assembly.of(draft, past, mistakes);
    mistakes.throwIfAny();
    drafting.doubtStates(past.earlier().isPresent());
    raiseDoubts(written, clock);
    return assembly.shop(options.objective(), paperwork(operations, clock));
  }

  private Draft draft(String name, Clock clock, Drafting drafting) {
    Place file = Place.of(source.path());
    List<Station> stations = sides.calendars.stations(clock, mistakes, doubts);
    sides.pairs.settle(mistakes);
    long ticksPerWeight;
    try {
      ticksPerWeight = drafting.ticksPerWeight();
    } catch (InputException pastALimit) {
      mistakes.throwIfAny();
      throw pastALimit.in(file);
    }
    return new Draft(
        name,
        file,
        clock,
        stations,
        drafting.steps(ticksPerWeight),
        sides.pairs.setups(sides.assets),
        sides.pairs.transport(sides.assets),
        ticksPerWeight,
        book.titles(clock));
  }

  private void raiseDoubts(List<Operation> written, Clock clock) {
    steps.check(written);
    if (tables.matrices.isEmpty()) {
      UnusedColumns.check(
          book, clock.unit(), sides.hasSetups(), options.hasNow(), sides.assets::isListed, doubts);
    }
    new NameDoubts(book.orders.table, doubts).check(book.orders.jobNames, Columns.JOB, false);
    NameDoubts names = new NameDoubts(book.steps.table, doubts);
    names.check(book.steps.machines, Columns.MACHINE, true);
    if (book.steps.table.has(Columns.FAMILY)) {
      sides.families.names().forEach(family -> names.checkSpellings(family, Columns.FAMILY));
    }
    new TimeDoubts(book.steps, scale, clock, doubts).check();
    new ScaleDoubts(book, clock, doubts).check();
    sides.check(clock);
    new StrayTables(tables, book, doubts, options.isFlowShop()).check(source, options);
    int weight = book.orders.table.indexOf(Columns.WEIGHT);
    if (weight >= 0 && Hint.PRIORITY.isIn(book.orders.table.titles().get(weight))) {
      doubts.assume("priority", "a larger number matters more");
    }
  }

  private void requireContent() {
    Place place = tables.orders.sheet().place();
    if (book.orders.jobs.isEmpty()) {
      if (mistakes.isEmpty()) {
        throw Faults.about(
            place,
            "has no row below its header. Add one for each "
                + (book.hasRoutings() ? "order." : "operation."));
      }
      mistakes.throwIfAny();
    }
    Optional<Term> dated = options.objective().needingDueDates();
    boolean lacksDues =
        !tables.orders.has(Columns.DUE)
            || mistakes.isEmpty() && book.orders.jobs.stream().allMatch(job -> job.dues.isEmpty());
    if (dated.isPresent() && lacksDues) {
      mistakes.add(
          Finding.at(
              place,
              "it has no due dates, which the objective "
                  + dated.get().word()
                  + " needs. Fill a column due, or name it as in --column due=Termin.",
              new Cure("column", "")));
    }
  }

  private Paperwork paperwork(List<Operation> operations, Clock clock) {
    Map<String, String> notes =
        new Notes(tables, book, options.isFlowShop()).of(operations, clock, scale, sides.pairs);
    Reading found = doubts.reading();
    Map<String, String> assumptions = new LinkedHashMap<>(notes);
    assumptions.keySet().removeAll(Notes.ABOUT_COLUMNS);
    found.assumptions().forEach(assumptions::putIfAbsent);
    boolean hasFamilies = book.namesFamilies() || book.hasRoutings() && sides.hasSetups();
    return new Paperwork(
        Optional.of(source.path()),
        book.titles(clock),
        option -> List.of(),
        notes,
        new Reading(found.columns(), assumptions, found.doubts()),
        hasFamilies ? Optional.of(option -> "") : Optional.empty(),
        () -> sides.clean(clock),
        Optional.empty());
  }
}
