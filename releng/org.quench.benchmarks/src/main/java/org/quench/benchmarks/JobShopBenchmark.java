package org.quench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quench.api.problem.IInstance;
import org.quench.io.Quantities;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.process.Progress;
import org.quench.space.shop.ShopSpace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Quench and CP-SAT, one after the other, with every schedule checked. */
@Command(name = "job-shop", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class JobShopBenchmark implements Callable<Integer> {
  private record Scored(Attempt attempt, long makespan, long bestKnown) {
    double gap() {
      return Instances.gap(makespan, bestKnown);
    }
  }

  @Parameters(description = "Published instance names, or twelve, or others.")
  List<String> names = List.of("twelve");

  @Option(names = "--time", description = "The time of each run.")
  String time = "10s";

  @Option(names = "--seeds", description = "Runs for each instance and solver.")
  int seeds = 3;

  @Option(names = "--threads", description = "Quench's threads; 0 leaves Quench out.")
  int threads = 2;

  @Option(names = "--workers", description = "CP-SAT's workers; 0 leaves CP-SAT out.")
  int workers = 2;

  @Option(names = "--algorithm", description = "Quench's setup.")
  String setup = Setup.AUTO;

  @Option(names = "--plot", description = "Where to write gap against time as SVG.")
  @Nullable Path plot;

  private final Launcher launcher = Distribution.launcher();
  private final Map<String, List<Scored>> bySolver = new LinkedHashMap<>();

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new JobShopBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> titles = new ArrayList<>(List.of("instance", "best known"));
    for (String solver : List.of("Quench", "CP-SAT")) {
      if ((solver.equals("Quench") ? threads : workers) > 0) {
        bySolver.put(solver, new ArrayList<>());
        titles.addAll(List.of(solver, "gap"));
      }
    }
    Markdown.header(titles.toArray(String[]::new));
    for (String name : names) {
      for (String member :
          name.equals("twelve")
              ? Instances.TWELVE
              : name.equals("others") ? Instances.OTHERS : List.of(name)) {
        measure(member);
      }
    }
    Markdown.row(
        "mean | %s",
        bySolver.values().stream()
            .map(runs -> String.format(Locale.ROOT, "| | **%.2f%%**", meanGap(runs)))
            .collect(Collectors.joining(" ")));
    writePlot();
    return 0;
  }

  private void measure(String name) throws IOException, InterruptedException {
    String located = Instances.locate(name);
    IInstance<?> instance = launcher.load(located).instance();
    long bestKnown = Instances.published(name, "best_known");
    StringJoiner cells = new StringJoiner(" | ");
    for (Map.Entry<String, List<Scored>> solver : bySolver.entrySet()) {
      List<Scored> runs = new ArrayList<>();
      for (int seed = 1; seed <= seeds; seed++) {
        Attempt attempt =
            solver.getKey().equals("Quench")
                ? quench(located, seed)
                : CpSat.solve(
                    (ShopSpace) instance.space(), Quantities.duration(time), workers, seed);
        runs.add(new Scored(attempt, attempt.checkedMakespan(instance), bestKnown));
      }
      solver.getValue().addAll(runs);
      cells.add(
          runs.stream().map(run -> Long.toString(run.makespan())).collect(Collectors.joining(" ")));
      cells.add(String.format(Locale.ROOT, "%.2f%%", meanGap(runs)));
    }
    Markdown.row("%s | %d | %s", name, bestKnown, cells);
  }

  private Attempt quench(String instance, int seed) throws IOException, InterruptedException {
    JsonNode result =
        Distribution.solve(
            "",
            instance,
            "--algorithm",
            setup,
            "--time",
            time,
            "--threads",
            "" + threads,
            "--seed",
            "" + seed);
    List<Progress> improvements = new ArrayList<>();
    for (String line : Files.readAllLines(Distribution.written(result, ".txt"))) {
      if (line.matches("\\d+;\\d+;\\d+")) {
        long[] fields = Stream.of(line.split(";")).mapToLong(Long::parseLong).toArray();
        improvements.add(new Progress(fields[0], fields[1], fields[2]));
      }
    }
    return new Attempt(improvements, Files.readString(Distribution.written(result, ".csv")));
  }

  private static double meanGap(List<Scored> runs) {
    return runs.stream().mapToDouble(Scored::gap).average().orElseThrow();
  }

  private void writePlot() throws IOException {
    Path file = plot;
    if (file != null) {
      GapPlot chart = new GapPlot(Quantities.duration(time).toMillis() / 1e3);
      bySolver.forEach(
          (solver, runs) ->
              chart.addCurve(
                  solver,
                  seconds ->
                      runs.stream()
                          .mapToDouble(
                              run ->
                                  Instances.gap(
                                      run.attempt().valueAt(1e3 * seconds), run.bestKnown()))
                          .average()
                          .orElseThrow()));
      chart.write(file);
    }
  }
}
