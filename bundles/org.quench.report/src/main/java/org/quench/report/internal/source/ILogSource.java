package org.quench.report.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.quench.api.component.InputException;
import org.quench.experiment.log.RunLog;
import org.quench.io.SafeText;

/** A folder, an archive or a single log. It can be read more than once. */
public interface ILogSource {
  /** Gets each log, named by its path within the source. */
  interface IVisitor {
    void visit(String name, RunLog log);

    /** The reason begins with the file's name. */
    default void leaveOut(String reason) {}
  }

  /**
   * @throws InputException if there is nothing at that path
   */
  static ILogSource at(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(
          SafeText.line(path.toString())
              + " does not exist. Name the output folder of an experiment, or an archive of one.");
    }
    return Files.isDirectory(path) || RunLog.isLogName(String.valueOf(path.getFileName()))
        ? new LogFolder(path)
        : new LogArchive(path);
  }

  /**
   * Parses the logs whose names are wanted.
   *
   * @throws InputException if the source as a whole cannot be used
   */
  void read(Predicate<String> wanted, IVisitor visitor) throws IOException;

  /** Whether logs came or went since the last reading. */
  boolean hasChanged() throws IOException;
}
