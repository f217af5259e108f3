package org.quench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.experiment.log.LogWriter;
import org.quench.io.Failures;
import org.quench.io.SafeText;
import org.quench.io.WholeFiles;
import org.quench.launcher.Result;

/** Where {@code solve} writes its files. */
final class OutputFolder {
  private final Path folder;
  private boolean complete;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Creates the folder before the search, so that a wrong path costs no result. */
  static OutputFolder prepare(@Nullable Path chosen, String instance) {
    Path folder = chosen != null ? chosen : Path.of("quench-out", SafeText.fileName(instance));
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, ".", WholeFiles.PARTIAL));
    } catch (IOException failure) {
      throw new InputException(
          "Cannot write into "
              + folder
              + ": "
              + Failures.reason(failure)
              + ". Name another folder with --out.",
          failure);
    }
    return new OutputFolder(folder);
  }

  /**
   * Writes and lists the files. A failure is reported, not thrown, so the result is still printed.
   */
  List<Path> write(Result<?> result, LogWriter log, String logName, Terminal terminal) {
    List<Path> files = new ArrayList<>();
    try {
      files.addAll(result.solution().write(folder));
      files.add(log.write(result, folder.resolve(logName)));
      complete = true;
    } catch (IOException failure) {
      terminal.error("Cannot write into " + folder + ": " + Failures.reason(failure) + ".");
    }
    return files;
  }

  boolean isComplete() {
    return complete;
  }
}
