package org.quench.cli.internal;

import java.nio.file.Path;

/** Runs common commands in the working folder, so that the start script learns their classes. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    Workbench workbench = PlainMain.workbench();
    Terminal terminal = Terminal.ofProcess();
    Path orders = Path.of(System.getProperty("quench.home", "."), "examples", "orders.xlsx");
    int status = Quench.execute(workbench, terminal, "solve", "demo");
    Quench.execute(workbench, terminal, "solve", orders.toString(), "--evaluations=20", "--json");
    System.exit(status);
  }
}
