package org.quench.shop.tables;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Cure;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.component.TextParameter;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Start;
import org.quench.io.SafeText;
import org.quench.shop.draft.Past;
import org.quench.shop.orders.Columns;
import org.quench.shop.orders.Layouts;
import org.quench.shop.orders.Question;
import org.quench.space.plant.Objective;
import org.quench.space.plant.Term;
import org.quench.table.CodePage;
import org.quench.table.Column;
import org.quench.table.Numbers;
import org.quench.table.Sheet;
import org.quench.table.Texts;
import org.quench.time.Clock;
import org.quench.time.Dates;
import org.quench.time.Unit;

/** The options that shape a shop. */
public final class ShopOptions {
  private final TextParameter objective =
      TextParameter.of(
              "objective",
              "TERMS",
              "What a shop minimises, in levels such as \"late-jobs, tardiness + 10*changes\". Also makespan, worst-lateness, flow-time and setups.")
          .byDefault("makespan")
          .suggesting(
              Stream.of(Term.values())
                  .filter(term -> term != Term.CHANGES)
                  .map(Term::word)
                  .toList());
  private final TextParameter from =
      TextParameter.file(Start.OPTION, "The earlier schedule that a shop is planned again from.");
  private final TextParameter now =
      TextParameter.of(
          "now",
          "TIME",
          "When a shop is planned again. What began before stays, and nothing else starts sooner.");
  private final TextParameter freeze =
      TextParameter.of(
          "freeze",
          "TIME",
          "For how long after --now the schedule of --from stays as it is, such as 4h.");
  final Map<Side, TextParameter> sides = new EnumMap<>(Side.class);
  final TextParameter column =
      TextParameter.repeated(
              "column", "NAME=TITLE", "Which title a table's column has, such as job=Auftrag.")
          .suggesting(roles());
  final TextParameter unit =
      TextParameter.of(
          "unit",
          "UNIT",
          "The unit of a table's bare times, and of a shop's results: s, min, h or d.");
  final TextParameter start =
      TextParameter.of(
          "start", "DATE", "When a shop's or a fleet's plan begins, such as \"2027-03-01 06:00\".");
  final TextParameter sheet =
      TextParameter.of("sheet", "NAME", "The sheet to read, where several of a workbook would do.");
  final TextParameter encoding = CodePage.option();
  final TextParameter durations =
      TextParameter.file(
          "durations",
          "The times for a shop's matrix of routes: a row for each job. For a fleet, the driving times.");
  private final TextParameter lists =
      TextParameter.of(
          "lists", "yes|no", "Whether a cell such as \"Saw, Mill\" lists alternative machines.");
  private final TextParameter colon =
      TextParameter.of("colon", "h:mm|m:ss", "What a duration such as 12:30 means.");
  private final TextParameter accept =
      TextParameter.repeated(
          Question.OPTION,
          "KIND",
          "Doubts about a shop that need no mending: names, alternatives, gaps, times, tables or status. About routes also units, zeros or depots.");
  final ChoiceParameter<Dates.Order> dates =
      ChoiceParameter.of(
          "dates", Dates.Order.AUTO, "How a table means 03/04/2027, where no other date shows it.");
  final ChoiceParameter<Numbers.Mark> decimal = Numbers.option();

  private final TextParameter jobsIn =
      TextParameter.of(
          "jobs-in", "rows|columns", "Where a flow shop's matrix of times has its jobs.");
  private boolean isFlowShop;

  public ShopOptions() {
    sides.put(
        Side.SETUPS,
        TextParameter.file("setups", "A shop's set-up times: machine, from, to, duration."));
    sides.put(
        Side.TRANSPORT,
        TextParameter.file("transport", "A shop's transport times: from, to, duration."));
    sides.put(
        Side.DOWNTIME,
        TextParameter.file(
            "downtime", "When a shop's machines are down: machine, start, end, pause."));
    sides.put(
        Side.SHIFTS,
        TextParameter.file("shifts", "A shop's weekly hours: machine, days, start, end, pause."));
    sides.put(
        Side.HOLIDAYS, TextParameter.file("holidays", "A shop's days off: date, until, machine."));
    sides.put(
        Side.RESOURCES,
        TextParameter.file(
            "resources", "How many a shop has of each machine, trade or tool: resource, count."));
    sides.put(
        Side.ROUTINGS,
        TextParameter.file(
            "routings", "The operations of each product, for orders that have one row each."));
  }

  /** How {@code --column} begins for each column of each table, such as {@code setups.from=}. */
  private static List<String> roles() {
    Stream<Cure> ofSides =
        Stream.of(Side.values())
            .flatMap(
                side ->
                    (side == Side.ROUTINGS ? Columns.ORDERS : side.columns)
                        .stream().map(each -> side.own(each.cure(""))));
    return Stream.concat(Columns.ORDERS.stream().map(each -> each.cure("")), ofSides)
        .map(Cure::value)
        .toList();
  }

  public Declaration declare(String name, String help) {
    List<Parameter> all = new ArrayList<>(List.of(objective, from, now, freeze));
    all.addAll(texts());
    all.addAll(List.of(dates, decimal, accept));
    return new Declaration(name, help, all, Optional.empty());
  }

  /** For a problem that reads no tables. */
  public Declaration declareWithoutTables(String name, String help) {
    return new Declaration(name, help, List.of(objective, from, now, freeze), Optional.empty());
  }

  /** For a problem whose tables hold only routes and times, or a matrix of times. */
  public Declaration declareForFlowShops(String name, String help) {
    isFlowShop = true;
    column.suggesting(Columns.OF_ROUTES.stream().map(each -> each.cure("").value()).toList());
    return new Declaration(
        name,
        help,
        List.of(
            Objects.requireNonNull(sides.get(Side.ROUTINGS)),
            column,
            jobsIn,
            unit,
            start,
            sheet,
            encoding,
            durations,
            lists,
            colon,
            dates,
            decimal,
            accept),
        Optional.empty());
  }

  boolean isFlowShop() {
    return isFlowShop;
  }

  /** If the user has said. */
  Optional<Boolean> hasJobsInRows() {
    return jobsIn.get().map(word -> oneOf(jobsIn, word, List.of("rows", "columns")).equals("rows"));
  }

  /** The file of the earlier schedule. */
  public Optional<ISource> from(ISource instance) {
    return from.get().map(file -> ShopTables.named(instance, Start.OPTION, file));
  }

  Optional<String> from() {
    return from.get();
  }

  public boolean hasNow() {
    return now.get().isPresent();
  }

  /** Whether something of the past is kept, so that an earlier schedule is more than a start. */
  public boolean keepsThePast() {
    return hasNow() || freeze.get().isPresent();
  }

  /** Whether the options leave a benchmark the instance that it is. */
  public boolean arePlain() {
    return !keepsThePast() && Objective.parse(objective.text()).equals(Objective.MAKESPAN);
  }

  public Past past(Clock clock, Dates reader, Optional<Past.Written> earlier) {
    if (freeze.get().isPresent() && from.get().isEmpty()) {
      throw wrong(
          Start.OPTION, "--freeze keeps a part of an earlier schedule. Name that with --from.");
    }
    TypedTimes times = new TypedTimes(clock, reader, decimal());
    return new Past(
        now.get().map(text -> times.moment(now.name(), text.strip())),
        freeze
            .get()
            .map(text -> times.length(freeze.name(), text.strip()))
            .orElse(BigFraction.ZERO),
        earlier);
  }

  /** What no table holds of the past, as it was typed. */
  Map<String, String> typedPast() {
    Map<String, String> typed = new LinkedHashMap<>();
    Stream.of(now, freeze)
        .forEach(option -> option.get().ifPresent(text -> typed.put(option.name(), text)));
    return typed;
  }

  private List<TextParameter> texts() {
    return Stream.concat(
            sides.values().stream(),
            Stream.of(column, unit, start, sheet, encoding, durations, lists, colon))
        .toList();
  }

  public List<Sheet> sheetsOf(ISource source) {
    return Sheet.allOf(CodePage.apply(source, encoding.get()));
  }

  public Dates.Order dates() {
    return dates.get();
  }

  public Numbers.Mark decimal() {
    return decimal.get();
  }

  /** Refuses what would have no effect on an instance that is no table. */
  public void requireNoneFor(String instance) {
    Stream<String> given =
        Stream.concat(texts().stream(), Stream.of(jobsIn))
            .filter(text -> text.get().isPresent())
            .map(Parameter::name);
    Optional<String> first =
        objective().needingDueDates().isEmpty()
            ? given.findFirst()
            : Optional.of("objective " + SafeText.line(objective.text()));
    if (first.isPresent()) {
      throw wrong(
          first.get().split(" ")[0],
          "--%s is for tables, and %s is none. Leave it out, or write the shop as CSV or XLSX with the columns job, machine and duration."
              .formatted(first.get(), instance));
    }
  }

  public boolean accepts(Question question) {
    List<String> known = Stream.of(Question.values()).map(Question::word).toList();
    return accept.all().stream()
        .flatMap(words -> Stream.of(words.split(",")))
        .map(word -> oneOf(accept, word, known))
        .toList()
        .contains(question.word());
  }

  /** Whether cells list machines, if the user has said. */
  Optional<Boolean> lists() {
    return lists.get().map(word -> oneOf(lists, word, List.of("yes", "no")).equals("yes"));
  }

  /** The unit before the colon of 12:30, if the user has said. */
  Optional<Unit> colon() {
    return colon
        .get()
        .map(
            word ->
                oneOf(colon, word, List.of("h:mm", "m:ss")).equals("m:ss")
                    ? Unit.MINUTE
                    : Unit.HOUR);
  }

  private static String oneOf(Parameter option, String typed, List<String> words) {
    String word = Texts.folded(typed.strip());
    if (!words.contains(word)) {
      throw wrong(
          option.name(),
          "--%s %s is not allowed. Use one of %s."
              .formatted(option.name(), SafeText.quoted(typed), String.join(", ", words)));
    }
    return word;
  }

  private static InputException wrong(String option, String text) {
    return InputException.of(Finding.of(text, new Cure(option, "")));
  }

  public Objective objective() {
    return from.get().isPresent()
        ? Objective.parse(objective.text(), Term.CHANGES)
        : Objective.parse(objective.text());
  }

  Optional<Unit> unit() {
    return unit.get()
        .map(
            word ->
                Unit.named(word)
                    .orElseThrow(
                        () ->
                            wrong(
                                "unit",
                                "--unit "
                                    + SafeText.quoted(word)
                                    + " is no unit of time. Use s, min, h or d.")));
  }

  Optional<LocalDateTime> start(Dates reader) {
    return start
        .get()
        .map(
            text ->
                reader
                    .parse(text, "--start")
                    .orElseThrow(
                        () ->
                            wrong(
                                "start",
                                "--start "
                                    + SafeText.quoted(text)
                                    + " is no date. Write it as \"2027-03-01 06:00\".")));
  }

  /** The columns of the orders and the routings. */
  Layouts layouts() {
    return new Layouts(
        column.all().stream()
            .filter(
                choice ->
                    Stream.of(Side.values())
                        .noneMatch(
                            side -> side != Side.ROUTINGS && choice.startsWith(side.word() + ".")))
            .toList(),
        hasNow());
  }

  /** A side table's, after choices such as {@code setups.from=Von}. It knows the orders' titles. */
  List<Column> columnsOf(Side side) {
    Layouts orders = layouts();
    List<Column> widened = new ArrayList<>();
    for (Column each : side.columns) {
      Stream<String> more =
          orders
              .wordingsOf(each == SideColumns.RESOURCE ? Columns.MACHINE.name() : each.name())
              .stream();
      widened.add(
          new Column(
              each.name(),
              each.required(),
              Stream.concat(each.wordings().stream(), more).toList()));
    }
    String prefix = side.word() + ".";
    return Column.chosen(
        widened,
        column.all().stream()
            .filter(choice -> choice.startsWith(prefix))
            .map(choice -> choice.substring(prefix.length()))
            .toList());
  }
}
