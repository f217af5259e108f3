package org.quench.report.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.quench.analysis.Analysis;
import org.quench.analysis.Audit;
import org.quench.analysis.Comparisons;
import org.quench.analysis.Conclusions;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Results;
import org.quench.analysis.text.FileNames;
import org.quench.analysis.text.Numbers;
import org.quench.io.Quantities;
import org.quench.report.Report;
import org.quench.report.internal.figure.Figure;
import org.quench.report.internal.figure.Figures;
import org.quench.report.internal.figure.Pens;
import org.quench.report.internal.figure.Solutions;
import org.quench.report.internal.latex.Paper;
import org.quench.report.internal.output.Page.Chapter;
import org.quench.report.internal.output.Page.Section;
import org.quench.report.internal.pdf.Printer;
import org.quench.report.internal.table.InstanceTables;
import org.quench.report.internal.table.OverviewTables;
import org.quench.report.internal.table.Table;

/** Puts an analysis into a folder: the page, the paper, and files for their tables and figures. */
public final class ReportWriter {
  /** The name of the page. */
  public static final String PAGE = "index.html";

  /**
   * The page takes instances until its figures have this many characters, so that a browser copes.
   */
  private static final long PAGE_BUDGET = 40_000_000;

  private static final int MOST_OPEN_CHAPTERS = 4;

  private final Analysis analysis;
  private final Results results;
  private final ReportFolder folder;
  private final Pens pens;
  private final Solutions solutions;
  private final Figures figures;
  private final FileNames stems = new FileNames();

  public ReportWriter(Analysis analysis, Solutions solutions, ReportFolder folder) {
    this.analysis = analysis;
    this.results = analysis.results();
    this.folder = folder;
    this.solutions = solutions;
    this.pens = new Pens(analysis);
    this.figures = new Figures(analysis, pens, solutions);
  }

  public Report write(String title) throws IOException {
    try (Printer printer = new Printer()) {
      return write(title, new Exhibits(folder, printer));
    }
  }

  private Report write(String title, Exhibits exhibits) throws IOException {
    folder.requireFree(PAGE);
    folder.requireFree(Paper.NAME);
    CsvFiles.NAMES.forEach(folder::requireFree);
    CsvFiles.write(analysis, folder);
    IohExport.write(results, folder);
    List<Section> overview = exhibits.save("Overview", overview());
    exhibits.save(InstanceTables.summary(results));
    List<Chapter> chapters = new ArrayList<>();
    for (Instance instance : results.instances()) {
      boolean fits = exhibits.figureCharacters() < PAGE_BUDGET;
      List<Section> sections = exhibits.save(instance.name(), sections(instance));
      if (fits) {
        chapters.add(
            new Chapter(
                instance.name(),
                gist(instance),
                chapters.isEmpty() || results.instances().size() <= MOST_OPEN_CHAPTERS,
                sections));
      }
    }
    List<String> conclusions = analysis.conclusions();
    List<String> cautions =
        Stream.of(Audit.of(results), solutions.faults(), exhibits.faults())
            .flatMap(List::stream)
            .toList();
    String scope = results.scope();
    Page page =
        new Page(
            title,
            scope,
            conclusions.get(0),
            conclusions.subList(1, conclusions.size()),
            method(),
            cautions,
            results.leftOut(),
            overview,
            chapters,
            omissions(chapters.size()));
    exhibits.writePaper(
        title,
        Stream.of(
                List.of("Quench report on " + scope + "."),
                conclusions,
                List.of(method(), omissions(results.instances().size())),
                cautions,
                results.leftOut())
            .flatMap(List::stream)
            .toList());
    Path file = folder.write(PAGE, page.toHtml());
    folder.removeStale();
    return new Report(file, scope, conclusions, cautions, results.leftOut());
  }

  private List<Section> overview() {
    List<String> columns =
        analysis.ranking().setups().stream().filter(pens.setups()::contains).toList();
    List<Figure> ecdfs = figures.overallEcdfs();
    return List.of(
        new Section(
            "Ranking",
            "",
            results.setups().size() > 1 ? List.of(OverviewTables.ranking(analysis)) : List.of(),
            List.of()),
        new Section(
            "Medians",
            "",
            results.instances().size() > 1
                ? List.of(OverviewTables.medians(results, columns))
                : List.of(),
            List.of()),
        new Section("Swept parameters", "", List.of(), figures.sweeps()),
        new Section("Reaching the target", ecdfs.isEmpty() ? "" : targetNote(), List.of(), ecdfs),
        new Section("Setups", "", List.of(OverviewTables.setups(results)), List.of()));
  }

  private List<Section> sections(Instance instance) {
    String stem = stems.of(instance.name());
    double target = analysis.targetOn(instance);
    Instance drawn = instance.only(pens.setups());
    Table summary = InstanceTables.summary("summary_" + stem, instance, !results.isAllFeasible());
    if (drawn.cells().isEmpty()) {
      return List.of(new Section("End results", "", List.of(summary), List.of()));
    }
    return List.of(
        new Section("End results", "", List.of(summary), figures.distribution(drawn, stem)),
        new Section(
            "Pairwise tests",
            Conclusions.onLead(instance),
            drawn.cells().size() > 1
                ? List.of(
                    InstanceTables.tests(
                        "tests_" + stem, drawn, analysis.comparisons().on(instance)))
                : List.of(),
            List.of()),
        new Section("Progress", "", List.of(), figures.progress(drawn.traced(), stem)),
        new Section(
            "Reaching the target",
            Double.isNaN(target) ? "" : targetNote(),
            Double.isNaN(target)
                ? List.of()
                : List.of(InstanceTables.targets("targets_" + stem, instance, target)),
            figures.fixedTarget(drawn.traced(), target, stem)),
        new Section("Median run", "", List.of(), figures.medianRuns(instance)));
  }

  private static String gist(Instance instance) {
    Cell first = instance.bestFirst().get(0);
    if (!first.hasMedian()) {
      return "no median run is feasible";
    }
    return "best median "
        + Numbers.brief(instance.shown(first.values().median()))
        + ", by "
        + first.setup();
  }

  private String targetNote() {
    return "The target is " + analysis.targetRule() + ".";
  }

  private String method() {
    Comparisons comparisons = analysis.comparisons();
    return comparisons.count() == 0
        ? ""
        : "By two-sided Mann-Whitney U tests of the end results, at α = "
            + Numbers.exact(comparisons.alpha())
            + " after Bonferroni's correction for "
            + Quantities.format(comparisons.count(), "test")
            + ".";
  }

  private String omissions(int chapters) {
    StringJoiner note = new StringJoiner(" ");
    if (pens.setups().size() < results.setups().size()) {
      note.add(
          "Figures, medians and matrices of tests show the "
              + pens.setups().size()
              + " best ranked setups. The CSV files have all.");
    }
    if (results.cells().anyMatch(Cell::isImported)) {
      note.add(
          "A table has only end results, so its setups are not in the plots of progress, ECDF and expected running time.");
    }
    if (chapters < results.instances().size()) {
      note.add(
          "This page has room for the first "
              + Quantities.format(chapters, "instance")
              + ". The folders figures and tables have all.");
    }
    return note.toString();
  }
}
