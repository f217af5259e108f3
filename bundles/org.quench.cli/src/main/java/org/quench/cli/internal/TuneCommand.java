package org.quench.cli.internal;

import org.quench.launcher.Launcher;
import picocli.CommandLine.Command;

@Command(name = "tune", hidden = true)
final class TuneCommand {
  TuneCommand(Launcher launcher, Terminal terminal) {}
}
