package org.quench.shop.result;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.WholeFiles;
import org.quench.io.WholeFiles.IFile;
import org.quench.shop.chart.Bars;
import org.quench.shop.chart.ChartWriter;
import org.quench.shop.chart.Gantt;
import org.quench.shop.chart.GanttModel;
import org.quench.shop.chart.LogText;
import org.quench.shop.checker.Checker;
import org.quench.shop.model.Lateness;
import org.quench.shop.model.Schedule;
import org.quench.shop.model.Shop;
import org.quench.shop.workbook.Changes;
import org.quench.shop.workbook.ScheduleRows;
import org.quench.shop.workbook.ScheduleWorkbook;
import org.quench.space.plant.Objective;
import org.quench.space.plant.Term;
import org.quench.time.Clock;

/**
 * A schedule in the forms in which it leaves a run.
 *
 * @param lowerBound of the makespan in ticks, if that is the objective
 * @param doubts about how the shop was read
 */
public record ShopSolution(
    Schedule schedule, OptionalLong lowerBound, List<Finding> doubts, IShopRules rules)
    implements ISolution {
  private static final int LATE_JOBS_SHOWN = 5;
  private static final int DECIMALS_SHOWN = 3;

  /** With more operations, a workbook that runs out of memory could take another file with it. */
  private static final int MOST_WRITTEN_AT_ONCE = 100_000;

  public ShopSolution(Schedule schedule, OptionalLong lowerBound, List<Finding> doubts) {
    this(schedule, lowerBound, doubts, IShopRules.JOB_SHOP);
  }

  @Override
  public Verdict check() {
    return rules.check(schedule);
  }

  /** A search sees a penalty for each pin that it misses. */
  @Override
  public OptionalDouble valueWithoutPenalties() {
    return OptionalDouble.of(check().value());
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = totals();
    json.put("solution", new ScheduleRows(schedule).toJson());
    return json;
  }

  /** The JSON's members beside the solution. */
  public Map<String, Object> totals() {
    Shop shop = schedule.shop();
    Clock clock = shop.clock();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("makespan", clock.number(schedule.makespan()));
    json.put("measures", Checker.measures(schedule));
    clock.unit().ifPresent(unit -> json.put("unit", unit.symbol()));
    if (shop.hasDueDates()) {
      json.put("lateJobs", schedule.lateJobs().stream().map(shop.labels().job()::apply).toList());
    }
    if (!shop.paperwork().notes().isEmpty()) {
      json.put("notes", shop.paperwork().notes());
    }
    return json;
  }

  @Override
  public Map<String, String> facts() {
    Shop shop = schedule.shop();
    Map<String, String> facts = new LinkedHashMap<>();
    if (!shop.terms().objective().leadsWith(Term.MAKESPAN)) {
      facts.put("makespan", shop.clock().length(schedule.makespan()));
    }
    if (shop.clock().hasDates()) {
      facts.put("all done", shop.clock().moment(schedule.makespan()));
    }
    if (shop.hasDueDates()) {
      facts.put("late jobs", lateJobs());
    }
    facts.putAll(laterTerms());
    Changes.of(schedule).ifPresent(changes -> facts.putAll(changes.facts()));
    if (shop.paperwork().table().isPresent() && !ScheduleWorkbook.isWanted(shop)) {
      facts.put("no workbook", "a sheet has too few rows for this schedule");
    }
    return facts;
  }

  /** The objective's terms that neither its own line nor another one shows. */
  private Map<String, String> laterTerms() {
    Shop shop = schedule.shop();
    Objective objective = shop.terms().objective();
    List<Term> terms =
        Stream.of(Term.values())
            .filter(term -> objective.has(term) && !objective.leadsWith(term))
            .filter(term -> term != Term.MAKESPAN && term != Term.CHANGES)
            .toList();
    Map<String, Number> measures = terms.isEmpty() ? Map.of() : Checker.measures(schedule);
    Map<String, String> facts = new LinkedHashMap<>();
    for (Term term : terms) {
      BigDecimal value = new BigDecimal(String.valueOf(measures.get(term.word())));
      String unit =
          shop.clock()
              .unit()
              .filter(known -> term.isTime())
              .map(known -> " " + known.symbol())
              .orElse("");
      facts.put(
          term.measure(),
          value.setScale(DECIMALS_SHOWN, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
              + unit);
    }
    return facts;
  }

  private String lateJobs() {
    Shop shop = schedule.shop();
    String late = Lateness.line(shop, shop.clock(), schedule::lateness, LATE_JOBS_SHOWN);
    if (late.isEmpty()) {
      return "none";
    }
    return late
        + (shop.terms().objective().needingDueDates().isPresent()
            ? ""
            : " (" + rules.optionsForDueDates() + " plans for due dates)");
  }

  @Override
  public String toLogText() {
    return LogText.of(Bars.of(schedule));
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    Schedule shown = schedule.withCellsAtHand();
    List<String> broken = check().brokenRules();
    List<IFile> files = new ArrayList<>();
    files.add(() -> new ScheduleRows(shown).writeCsv(sparingTheInput(folder, ".csv")));
    ChartWriter chart = new ChartWriter(shown, () -> gantt(shown, broken));
    files.add(() -> chart.writePicture(folder.resolve("gantt.svg")));
    files.add(() -> chart.writePage(folder.resolve("gantt.html")));
    if (ScheduleWorkbook.isWanted(shown.shop())) {
      IFile workbook =
          () ->
              new ScheduleWorkbook(shown).write(sparingTheInput(folder, ".xlsx"), summary(broken));
      boolean hasRoom = shown.shop().space().operations() <= MOST_WRITTEN_AT_ONCE;
      files.add(hasRoom ? WholeFiles.meanwhile(workbook) : workbook);
    }
    if (GanttModel.isWanted(shown.shop())) {
      files.add(() -> chart.writeModel(folder.resolve("gantt.json")));
    }
    return WholeFiles.writeEach(files);
  }

  private Map<String, String> summary(List<String> brokenRules) {
    Shop shop = schedule.shop();
    Map<String, String> facts =
        new LinkedHashMap<>(Map.of("makespan", shop.clock().length(schedule.makespan())));
    number("NOT FEASIBLE: broken rule ", brokenRules, facts);
    number("in doubt: warning ", doubts.stream().map(Finding::message).toList(), facts);
    facts.putAll(facts());
    facts.putAll(shop.paperwork().notes());
    facts.putAll(shop.paperwork().reading().assumptions());
    facts.put(
        "to edit",
        "change a start on the sheet \"schedule\" and clear its end, then let quench check read this file");
    return facts;
  }

  @Override
  public Optional<String> ganttJson() {
    return GanttModel.isWanted(schedule.shop())
        ? Optional.of(GanttModel.of(gantt(schedule, check().brokenRules()), schedule))
        : Optional.empty();
  }

  private Gantt gantt(Schedule shown, List<String> brokenRules) {
    Gantt.Caveat caveat =
        !brokenRules.isEmpty()
            ? Gantt.Caveat.INFEASIBLE
            : doubts.isEmpty() ? Gantt.Caveat.NONE : Gantt.Caveat.DOUBTED;
    return new Gantt(shown, lowerBound, caveat).lockedIf(!rules.allowsEdits());
  }

  private static void number(String heading, List<String> texts, Map<String, String> facts) {
    for (int index = 0; index < texts.size(); index++) {
      facts.put(heading + (index + 1), texts.get(index));
    }
  }

  /** A planner's own file may well be called schedule, too. */
  private Path sparingTheInput(Path folder, String ending) throws IOException {
    Path usual = folder.resolve("schedule" + ending);
    Optional<Path> input = schedule.shop().paperwork().table().filter(Files::exists);
    boolean isInput =
        input.isPresent() && Files.exists(usual) && Files.isSameFile(usual, input.get());
    return isInput ? folder.resolve("schedule-new" + ending) : usual;
  }
}
