package org.quench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.analysis.Analysis;
import org.quench.analysis.Target;
import org.quench.analysis.data.ResultTable;
import org.quench.analysis.data.Results;
import org.quench.analysis.data.ResultsReader;
import org.quench.analysis.source.ILogSource;
import org.quench.analysis.text.Numbers;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.launcher.Launcher;
import org.quench.report.internal.figure.Solutions;
import org.quench.report.internal.output.ReportFolder;
import org.quench.report.internal.output.ReportWriter;

/**
 * Writes reports.
 *
 * @param launcher draws the solutions
 * @param alpha the level of significance, for all tests together
 */
public record Reporter(Launcher launcher, double alpha, Target target) {
  public static final double DEFAULT_ALPHA = 0.02;

  /**
   * @throws InputException unless alpha is between 0 and 1
   */
  public Reporter {
    requireLevel(alpha);
  }

  /**
   * @throws InputException unless alpha is between 0 and 1
   */
  public static void requireLevel(double alpha) {
    if (!(alpha > 0 && alpha < 1)) {
      throw new InputException(
          "The level of significance is "
              + Numbers.exact(alpha)
              + ", but must be between 0 and 1. Write 5% as 0.05.");
    }
  }

  /**
   * {@code RESULTS/report}; for an archive or a table, whose folder may be anyone's, {@code
   * quench-out/NAME/report}.
   */
  public static Path defaultFolder(Path results) {
    return (Files.isDirectory(results)
            ? results
            : Path.of("quench-out", SafeText.fileName(titleOf(results))))
        .resolve("report");
  }

  /**
   * Reports on a folder or an archive of logs. It waits while another writer has the same folder.
   *
   * @throws InputException if no log is usable, or someone else's file is in the way
   */
  public Report write(Path results, Path out) throws IOException {
    return write(Optional.of(results), List.of(), out);
  }

  /** The same with other tools' results beside the logs, or with at least one table alone. */
  public Report write(Optional<Path> logs, List<ResultTable> tables, Path out) throws IOException {
    Optional<ILogSource> source = logs.map(ILogSource::at);
    Path named = logs.orElseGet(() -> Path.of(tables.get(0).file()));
    Results read = read(source, tables, named);
    try (ReportFolder folder = ReportFolder.open(out)) {
      if (source.isPresent() && source.get().hasChanged()) {
        // Otherwise this could replace another process's report with an older picture.
        read = read(source, tables, named);
      }
      return new ReportWriter(
              Analysis.of(read, alpha, target),
              new Solutions(launcher, read.instances(), source),
              folder)
          .write(titleOf(named));
    }
  }

  /**
   * What a report on a folder of logs would say first. It writes nothing.
   *
   * @throws InputException if no log is usable
   */
  public Summary summarise(Path folder) throws IOException {
    return Summaries.of(
        Analysis.of(read(Optional.of(ILogSource.at(folder)), List.of(), folder), alpha, target),
        folder);
  }

  private static Results read(Optional<ILogSource> source, List<ResultTable> tables, Path path)
      throws IOException {
    Results results = ResultsReader.read(source, tables);
    if (source.isPresent() && results.cells().allMatch(cell -> cell.origins().isEmpty())) {
      List<String> leftOut =
          Stream.concat(
                  results.leftOut().stream(),
                  results
                      .cells()
                      .filter(cell -> !cell.isImported())
                      .flatMap(cell -> cell.runs().stream())
                      .map(run -> SafeText.line(run.file()) + " records a run that failed."))
              .toList();
      throw new InputException(
          SafeText.line(path.toString())
              + (leftOut.isEmpty()
                  ? " holds no logs, which are files named like LABEL_INSTANCE_0xSEED.txt. Name the output folder of an experiment."
                  : " holds no usable log:\n"
                      + leftOut.stream().limit(10).collect(Collectors.joining("\n"))));
    }
    return results;
  }

  private static String titleOf(Path results) {
    Path name = results.toAbsolutePath().normalize().getFileName();
    return name == null
        ? "results"
        : name.toString()
            .replaceFirst("(?i)(?<=.)\\.(tar(\\.[gx]z)?|t[gx]z|zip|txt|[ct]sv|xlsx?|ods)$", "");
  }
}
