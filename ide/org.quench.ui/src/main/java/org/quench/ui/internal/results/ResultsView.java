package org.quench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.log.FailedRun;
import org.quench.log.RunLog;
import org.quench.report.Summary;
import org.quench.report.Summary.InstanceRow;
import org.quench.report.Summary.RunRow;
import org.quench.report.Summary.SetupRow;
import org.quench.report.Summary.TestRow;
import org.quench.ui.internal.base.PanelView;
import org.quench.ui.internal.base.Ui;
import org.quench.ui.internal.base.Work;
import org.quench.ui.internal.schedule.ScheduleView;
import org.quench.ui.internal.session.Results;
import org.quench.ui.internal.session.Session;
import org.quench.ui.internal.session.ShownRun;
import org.quench.ui.widgets.Branches;
import org.quench.ui.widgets.Columns;
import org.quench.ui.widgets.Fields;
import org.quench.ui.widgets.Widgets;

/** An experiment's conclusions, its summary down to each run, and its tests. */
public final class ResultsView extends PanelView {
  public static final String ID = Ui.PLUGIN_ID + ".results";

  private static final String EMPTY =
      "Right-click an experiment's file, and choose Run As > Quench or Show Quench Results.";
  private static final int MOST_EXPANDED = 20;

  private final Results results = Session.get().results();
  private Optional<Results.Shown> shown = Optional.empty();

  @Override
  protected Control create(Composite parent) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 4).extendedMargins(0, 0, 4, 0).applyTo(panel);
    Label headline = new Label(panel, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(1, SWT.DEFAULT)
        .applyTo(headline);
    CTabFolder tabs = new CTabFolder(panel, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(tabs);
    TreeViewer summary = summary(page(tabs, "Summary"));
    TableViewer tests = tests(page(tabs, "Tests"));
    StyledText conclusions = Fields.prose(page(tabs, "Conclusions"), SWT.NONE);
    tabs.setSelection(0);
    handle("openReport", () -> shown.isPresent(), results::openReport);
    handle("reloadResults", () -> shown.isPresent(), results::reload);
    handle("stopExperiments", () -> !results.activity().isEmpty(), results::stopExperiments);
    results
        .changed()
        .follow(
            panel,
            () -> {
              Optional<Results.Shown> now = results.shown();
              if (now.isPresent() && now.get() != shown.orElse(null)) {
                shown = now;
                fill(now.get().summary(), conclusions, summary, tests);
              }
              String words = Widgets.literal(headline());
              if (!words.equals(headline.getText())) {
                headline.setText(words);
                panel.layout();
              }
              setContentDescription(description());
              updateCommands();
            });
    return summary.getControl();
  }

  private String headline() {
    if (!results.activity().isEmpty()) {
      return "The results appear when the experiment ends, or when you stop it.";
    } else if (shown.isEmpty()) {
      return EMPTY;
    }
    Summary gist = shown.get().summary();
    int warnings = gist.warnings().size();
    return SafeText.line(gist.conclusions().get(0))
        + (warnings == 0 ? "" : " Conclusions has " + Quantities.format(warnings, "warning") + ".");
  }

  private String description() {
    return results.activity().isEmpty()
        ? shown.map(each -> each.folder().getFileName() + ": " + each.summary().scope()).orElse("")
        : results.activity();
  }

  private static void fill(
      Summary gist, StyledText conclusions, TreeViewer summary, TableViewer tests) {
    conclusions.setText(
        Stream.concat(
                gist.warnings().stream().map(warning -> "Warning: " + warning),
                gist.conclusions().stream())
            .map(SafeText::line)
            .collect(Collectors.joining("\n\n")));
    summary.setInput(gist.instances());
    summary.expandToLevel(gist.instances().size() <= MOST_EXPANDED ? 2 : 1);
    tests.setInput(gist.tests());
  }

  private static Composite page(CTabFolder tabs, String title) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    Composite page = new Composite(tabs, SWT.NONE);
    page.setLayout(new FillLayout());
    item.setControl(page);
    return page;
  }

  private static TreeViewer summary(Composite parent) {
    TreeViewer tree = new TreeViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    tree.setContentProvider(
        new Branches(
            row ->
                row instanceof InstanceRow instance
                    ? instance.setups()
                    : row instanceof SetupRow setup ? setup.runs() : List.of()));
    Function<Object, String> best = ofSetup(SetupRow::best);
    new Columns(tree)
        .add("Instance, setup, seed", SWT.LEFT, 32, ResultsView::name)
        .add("Runs", SWT.RIGHT, 7, ofSetup(setup -> String.valueOf(setup.runs().size())))
        .add(
            "Best",
            SWT.RIGHT,
            10,
            row -> row instanceof RunRow run ? run.objective() : best.apply(row))
        .add("Median", SWT.RIGHT, 10, ofSetup(SetupRow::median))
        .add("Mean", SWT.RIGHT, 11, ofSetup(SetupRow::mean))
        .add("SD", SWT.RIGHT, 10, ofSetup(SetupRow::sd));
    tree.addDoubleClickListener(
        event -> {
          Object row = tree.getStructuredSelection().getFirstElement();
          if (row instanceof RunRow run) {
            open(run);
          } else if (row != null) {
            tree.setExpandedState(row, !tree.getExpandedState(row));
          }
        });
    return tree;
  }

  /** Shows a run's solution, and adds it to the progress chart. A failed one has only its note. */
  private static void open(RunRow row) {
    if (row.log().toString().endsWith(FailedRun.ENDING)) {
      Ui.edit(row.log());
      return;
    }
    Work.of(
            "Opening a run",
            monitor -> {
              ShownRun run = ShownRun.of(RunLog.read(row.log()), row.log());
              Session.get().runs().add(run);
              Session.get().runs().select(run);
              Ui.reveal(ScheduleView.ID);
            })
        .schedule();
  }

  private static String name(Object row) {
    return SafeText.line(
        row instanceof InstanceRow instance
            ? instance.name()
            : row instanceof SetupRow setup ? setup.label() : ((RunRow) row).seed());
  }

  private static Function<Object, String> ofSetup(Function<SetupRow, String> text) {
    return row -> row instanceof SetupRow setup ? text.apply(setup) : "";
  }

  private static TableViewer tests(Composite parent) {
    TableViewer table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setContentProvider(ArrayContentProvider.getInstance());
    new Columns(table)
        .add("Instance", SWT.LEFT, 10, ofTest(TestRow::instance))
        .add("Setup A", SWT.LEFT, 14, ofTest(TestRow::a))
        .add("Setup B", SWT.LEFT, 14, ofTest(TestRow::b))
        .add("p", SWT.RIGHT, 9, ofTest(TestRow::p))
        .add("Adjusted p", SWT.RIGHT, 11, ofTest(TestRow::adjustedP))
        .add("Better", SWT.LEFT, 14, ofTest(test -> test.winner().orElse("undecided")));
    return table;
  }

  private static Function<Object, String> ofTest(Function<TestRow, String> text) {
    return row -> SafeText.line(text.apply((TestRow) row));
  }
}
