package org.quench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quench.analysis.Target;
import org.quench.analysis.data.ResultTable;
import org.quench.analysis.table.TableReader;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.launcher.Launcher;
import org.quench.report.Report;
import org.quench.report.Reporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description =
        "Write tables, tests and plots from an experiment's logs, and from other tools' results.",
    footer =
        "%nExamples:%n  quench report results --target 5%%%n  quench report results other-tool.csv")
final class ReportCommand implements Callable<Integer> {
  private static final int MOST_WARNINGS = 20;

  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description =
          "A folder of logs, or a tar, tar.gz, tar.xz or zip archive of one; and any CSV files or workbooks with a row for each run of another tool.")
  List<Path> results = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Default: RESULTS/report, or quench-out/NAME/report for an archive or a table.")
  @Nullable Path out;

  @Option(
      names = "--alpha",
      paramLabel = "LEVEL",
      converter = Converters.Finite.class,
      description = "The level of significance for all tests together. Default: 0.02.")
  double alpha = Reporter.DEFAULT_ALPHA;

  @Option(
      names = "--target",
      paramLabel = "VALUE|PERCENT%",
      description =
          "What counts as success: a value, or a distance from each instance's best known value. Default: the median of all its runs.")
  @Nullable String target;

  @Mixin final ResultTableOptions tableOptions = new ResultTableOptions();

  private final Launcher launcher;
  private final Terminal terminal;

  ReportCommand(Launcher launcher, Terminal terminal) {
    this.launcher = launcher;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Path> tables = results.stream().filter(TableReader::takes).toList();
    List<Path> logs = results.stream().filter(path -> !tables.contains(path)).toList();
    if (logs.size() > 1) {
      throw new InputException(
          SafeText.line(
              "Neither "
                  + logs.get(0)
                  + " nor "
                  + logs.get(1)
                  + " is a table of results, such as a .csv file. To report on the logs of both, put them into one folder."));
    }
    return write(logs.stream().findFirst(), tables);
  }

  /** Writes a report with the options given, if any, and returns the exit status. */
  int writeFor(Path logs) throws IOException {
    return write(Optional.of(logs), List.of());
  }

  private int write(Optional<Path> logs, List<Path> files) throws IOException {
    String typedTarget = target;
    Path typedFolder = out;
    Path folder =
        typedFolder == null
            ? Reporter.defaultFolder(logs.orElseGet(() -> files.get(0)))
            : typedFolder;
    Reporter reporter =
        new Reporter(
            launcher, alpha, typedTarget == null ? Target.MEDIAN : Target.parse(typedTarget));
    List<ResultTable> tables = tableOptions.read(files);
    for (Path file : files) {
      if (Files.exists(folder.resolve("runs.csv"))
          && Files.isSameFile(file, folder.resolve("runs.csv"))) {
        throw new InputException(
            SafeText.line(
                file + " would be replaced by this report. Name another folder with --out."));
      }
    }
    tables.forEach(table -> terminal.note(SafeText.line("Read " + table.account())));
    terminal.showLive("Writing the report...");
    Report report = reporter.write(logs, tables, folder);
    terminal.clearLive();
    warn(report.leftOut().stream().map(reason -> "left out: " + reason).toList());
    warn(report.cautions());
    report.conclusions().forEach(sentence -> terminal.out().println(SafeText.line(sentence)));
    terminal.out().println(SafeText.line("The report on " + report.scope() + ": " + report.page()));
    return Exit.SUCCESS;
  }

  private void warn(List<String> warnings) {
    warnings.stream().limit(MOST_WARNINGS).map(SafeText::line).forEach(terminal::warn);
    if (warnings.size() > MOST_WARNINGS) {
      terminal.warn("the report names " + (warnings.size() - MOST_WARNINGS) + " more.");
    }
  }
}
