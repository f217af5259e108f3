package org.quench.cli.internal;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.quench.experiment.ExperimentPlan;
import org.quench.io.Quantities;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.tuning.ITuningMonitor;
import org.quench.tuning.Tuned;
import org.quench.tuning.Tuner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description = "Search for the best values of what an experiment's setups leave open.",
    sortOptions = false,
    sortSynopsis = false,
    footer = "%nExample:%n  quench tune examples/tune.toml --budget 1m")
final class TuneCommand implements Callable<Integer> {
  @Mixin final ExperimentOptions experiment = new ExperimentOptions();

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "How long all of it may take. Default: 10m.")
  Duration budget = Duration.ofMinutes(10);

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Seed.class,
      description = "Decides which setups are drawn. Default: 1.")
  long seed = 1;

  private final Launcher launcher;
  private final Terminal terminal;

  TuneCommand(Launcher launcher, Terminal terminal) {
    this.launcher = launcher;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ExperimentPlan plan = experiment.plan(launcher, terminal);
    try (Interruption interruption = new Interruption(terminal)) {
      Tuned tuned =
          Tuner.tune(
              plan, budget, experiment.cores(), seed, new LiveLine(terminal, budget, interruption));
      terminal.clearLive();
      TuningSummary.print(tuned, terminal.out());
      terminal.flush();
      tuned.stopped().ifPresent(reason -> terminal.error("Stopped. " + reason));
      return interruption.exit(tuned.stopped().isPresent() ? Exit.FAILURE : Exit.SUCCESS);
    }
  }

  private record LiveLine(Terminal terminal, Duration budget, Interruption interruption)
      implements ITuningMonitor {
    @Override
    public void progress(double used, int runs, int setups) {
      Duration left = Duration.ofSeconds(Math.round(Math.max(0, 1 - used) * budget.toSeconds()));
      terminal.showLive(
          ProgressLine.bar(used)
              + " "
              + Quantities.format(runs, "run")
              + " of "
              + Quantities.format(setups, "setup")
              + ", at most "
              + Quantities.format(left)
              + " left");
    }

    @Override
    public void failed(Setup setup, String reason) {
      terminal.warn("a run of " + setup + " failed, and ranks last: " + reason);
    }

    @Override
    public boolean isCancelled() {
      return interruption.isRequested();
    }
  }
}
