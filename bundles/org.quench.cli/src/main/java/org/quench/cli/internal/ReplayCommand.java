package org.quench.cli.internal;

import org.quench.launcher.Launcher;
import picocli.CommandLine.Command;

@Command(name = "replay", hidden = true)
final class ReplayCommand {
  ReplayCommand(Launcher launcher, Terminal terminal) {}
}
