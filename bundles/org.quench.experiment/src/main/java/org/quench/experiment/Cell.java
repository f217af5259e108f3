package org.quench.experiment;

import java.nio.file.Path;
import org.quench.experiment.log.LogNames;
import org.quench.experiment.log.LogWriter;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;
import org.quench.process.Budget;

/**
 * One setup on one instance: a cell of the result tables, and a folder of logs.
 *
 * @param written the setup as the user wrote it
 * @param threads of each run
 */
public record Cell(
    String label,
    Setup written,
    LoadedInstance instance,
    Plan<?> plan,
    Budget budget,
    int threads,
    LogWriter writer) {
  /** Within the folder of the results. */
  public Path folder() {
    return Path.of(LogNames.folder(label), LogNames.folder(instance.name()));
  }
}
