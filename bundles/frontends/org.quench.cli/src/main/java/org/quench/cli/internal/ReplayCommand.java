package org.quench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quench.api.problem.Measure;
import org.quench.experiment.Replay;
import org.quench.io.Quantities;
import org.quench.launcher.Launcher;
import org.quench.log.RunLog;
import org.quench.process.Budget;
import org.quench.process.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = "Repeat a logged run, and confirm that it gives the same result.",
    footer = "%nExample:%n  quench replay results/anneal/ta01/anneal_ta01_0x1f2e3d4c5b6a7988.txt")
final class ReplayCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "LOG", description = "A log that solve or run wrote.")
  Path file = Path.of("");

  @Option(
      names = "--instance",
      paramLabel = "INSTANCE",
      description =
          "Where the instance is now, if it has moved: a file, FILE:NAME, a built-in name, or - for standard input.")
  @Nullable String instance;

  private final Launcher launcher;
  private final Terminal terminal;

  ReplayCommand(Launcher launcher, Terminal terminal) {
    this.launcher = launcher;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String place = instance;
    Replay replay =
        Replay.of(
            launcher,
            file,
            place == null ? Optional.empty() : Optional.of(terminal.input().resolve(place)));
    replay.log().doubts().forEach(doubt -> terminal.warn("The reading was in doubt. " + doubt));
    List<String> changes = replay.changedComponents();
    changes.forEach(change -> terminal.warn("The result may differ: " + change + "."));
    Budget length = Budget.ofEvaluations(replay.log().end().evaluations());
    try (Interruption interruption = new Interruption(terminal)) {
      Replay.Confirmation confirmation =
          replay.run(
              new ProgressLine(terminal, replay.plan().task().instance(), length, interruption));
      terminal.clearLive();
      if (interruption.isRequested()) {
        terminal.error("Interrupted, so nothing is confirmed.");
        return Exit.INTERRUPTED;
      }
      print(replay.log(), confirmation);
      return confirmation.difference().isEmpty() ? Exit.SUCCESS : Exit.FAILURE;
    }
  }

  private void print(RunLog log, Replay.Confirmation confirmation) {
    Table table = new Table();
    table.add("instance", log.instance());
    table.add("setup", log.setup());
    table.add("seed", Long.toString(log.seed()));
    table.add("logged", ending(log.measure(), log.end()));
    table.add("replayed", ending(log.measure(), confirmation.result().outcome().end()));
    if (!log.isFeasible()) {
      table.add("NOT FEASIBLE", log.provenance().orElseThrow().brokenRules().get(0));
    }
    table.print(terminal.out(), "");
    terminal
        .out()
        .println(
            confirmation.difference().isEmpty()
                ? "Confirmed: every improvement and the solution are the same."
                : "The replay differs. " + confirmation.difference().get());
  }

  private static String ending(Measure measure, Progress end) {
    return measure.name()
        + " "
        + measure.format(end.value())
        + " after "
        + Quantities.format(end.evaluations(), "evaluation");
  }
}
