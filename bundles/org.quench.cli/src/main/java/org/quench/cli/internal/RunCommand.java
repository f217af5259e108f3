package org.quench.cli.internal;

import org.quench.launcher.Launcher;
import picocli.CommandLine.Command;

@Command(name = "run", hidden = true)
final class RunCommand {
  RunCommand(Launcher launcher, Terminal terminal) {}
}
