package org.quench.cli.internal;

import org.quench.launcher.Launcher;
import picocli.CommandLine.Command;

@Command(name = "report", hidden = true)
final class ReportCommand {
  ReportCommand(Launcher launcher, Terminal terminal) {}
}
