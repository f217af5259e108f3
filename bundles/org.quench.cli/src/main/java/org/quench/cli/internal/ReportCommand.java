package org.quench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.quench.launcher.Launcher;
import picocli.CommandLine.Command;

@Command(name = "report", hidden = true)
final class ReportCommand {
  ReportCommand(Launcher launcher, Terminal terminal) {}

  /** Writes a report with the default options, and returns the exit status. */
  int writeFor(Path results) throws IOException {
    return 0;
  }
}
