package org.quench.analysis.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.log.FailedRun;
import org.quench.log.RunLog;

/** A folder, an archive or a single log. It can be read more than once. */
public interface ILogSource {
  /** The ending that a failed run's note has in place of its log's. */
  String FAILED = FailedRun.ENDING;

  /** Gets each log, named by its path within the source. */
  interface IVisitor {
    void visit(String name, RunLog log);

    /** The reason begins with the file's name. */
    default void leaveOut(String reason) {}

    /** Gets the text of the note that an experiment leaves in place of a log. */
    default void visitFailure(String name, String note) {}
  }

  /** Whether the file is a log, or the note of a failed run. */
  static boolean isOfRun(String fileName) {
    return RunLog.isLogName(
        fileName.endsWith(FAILED) ? fileName.replace(FAILED, ".txt") : fileName);
  }

  /**
   * @throws InputException if there is nothing at that path
   */
  static ILogSource at(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(
          SafeText.line(path.toString())
              + " does not exist. Name the output folder of an experiment, an archive of one, or a table of results.");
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
