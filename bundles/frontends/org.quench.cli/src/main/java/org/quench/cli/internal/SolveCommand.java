package org.quench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Finding;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.Start;
import org.quench.frontend.Json;
import org.quench.frontend.Limits;
import org.quench.frontend.OutputFolder;
import org.quench.frontend.ResultJson;
import org.quench.frontend.ResultSummary;
import org.quench.frontend.Warnings;
import org.quench.frontend.Written;
import org.quench.launcher.Launcher;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.log.LogWriter;
import org.quench.process.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Search for a good solution, check it and write it.",
    sortOptions = false,
    sortSynopsis = false,
    footer =
        "%nExamples:%n  quench solve ta01%n  quench solve shop.txt --algorithm \"sa(unary=1swap)\" --evaluations 1e6 --seed 1 --json")
final class SolveCommand implements Callable<Integer> {

  @Mixin final InstanceOptions instance = new InstanceOptions();

  @Option(
      names = "--algorithm",
      paramLabel = "SETUP",
      description = "name or name(key=value, ...). Default: auto. See 'quench list'.")
  String algorithm = Setup.AUTO;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description =
          "Start from this solution, as 'quench check' reads it, or - for standard input. The result is never worse. For a shop, see --now too.")
  @Nullable String from;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "How long to search, such as 500ms, 10s or 2m. Default: 10s, or no limit with --evaluations.")
  @Nullable Duration time;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      converter = Converters.Evaluations.class,
      description =
          "How many points to score, over all threads. With 0, the files of --from are written anew.")
  @Nullable Long evaluations;

  @Option(
      names = "--goal",
      paramLabel = "VALUE",
      converter = Converters.Finite.class,
      description = "Stop at a solution this good.")
  @Nullable Double goal;

  @Option(
      names = "--seed",
      paramLabel = "N",
      converter = Converters.Seed.class,
      description = "Default: a fresh one, which is printed.")
  @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Default: every core for auto, one for each member of a portfolio, else one.")
  @Nullable Integer threads;

  @Option(
      names = "--verify",
      description =
          "Evaluate in full beside each fast evaluation, and fail at the first difference.")
  boolean verify;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: quench-out/INSTANCE.")
  @Nullable Path out;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final Launcher launcher;
  private final Terminal terminal;

  SolveCommand(Launcher launcher, Terminal terminal) {
    this.launcher = launcher;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Setup setup = Setup.parse(algorithm);
    String start = from;
    Optional<String> typed = start == null ? Optional.empty() : Optional.of(start);
    Task<?> task = load(typed);
    Optional<Path> kept =
        typed.isEmpty()
            ? Optional.empty()
            : OutputFolder.keepEarlier(
                task, Path.of(terminal.input().resolve(typed.get())), folderFor(task));
    // The task is loaded again from any copies, so that its log names those.
    if (terminal.input().keepIn(folderFor(task)) || kept.isPresent()) {
      task = load(kept.isPresent() ? Optional.of(kept.get().toString()) : typed);
    }
    return solve(launcher.plan(task, setup), setup);
  }

  private Task<?> load(Optional<String> start) {
    StandardInput input = terminal.input();
    return instance.load(
        launcher,
        input,
        start.isEmpty() ? Map.of() : Map.of(Start.OPTION, input.resolve(start.get())));
  }

  private Path folderFor(Task<?> task) {
    Path named = out;
    return named != null ? named : OutputFolder.byDefault(task);
  }

  private <X> int solve(Plan<X> plan, Setup written) throws IOException {
    RunSettings settings = limits().settingsFor(plan);
    if (instance.strict) {
      Warnings.refuse(Warnings.doubts(plan.task(), settings.budget()));
    }
    List<Finding> warnings = new ArrayList<>(Warnings.of(plan.task(), settings.budget()));
    warnings.forEach(terminal::warn);
    String name = plan.task().instance().name();
    OutputFolder folder = OutputFolder.prepare(folderFor(plan.task()));
    LogWriter log =
        new LogWriter(written.toString(), name, terminal.input().resolve(instance.instance), plan);
    try (Interruption interruption = new Interruption(terminal)) {
      Result<X> result =
          plan.run(
              settings,
              new ProgressLine(terminal, plan.task().instance(), settings.budget(), interruption));
      terminal.clearLive();
      Written files = folder.write(result, log, written.name(), launcher);
      files.warnings().forEach(terminal::warn);
      files.failures().forEach(terminal::error);
      warnings.addAll(files.warnings());
      if (json) {
        Json.print(ResultJson.of(result, files.files(), warnings), terminal.out());
      } else {
        Table.print(ResultSummary.of(result, files.files()), terminal.out());
      }
      boolean isAnswer =
          result.isFeasible() || plan.task().instance().feasibility() == Feasibility.PRICED;
      if (!isAnswer) {
        terminal.flush();
        terminal.error(
            "The solution is not feasible. The first rule that it breaks: "
                + result.brokenRules().get(0));
      }
      return interruption.exit(
          isAnswer && files.failures().isEmpty() ? Exit.SUCCESS : Exit.FAILURE);
    }
  }

  private Limits limits() {
    return new Limits(time, evaluations, goal, seed, threads, verify);
  }
}
