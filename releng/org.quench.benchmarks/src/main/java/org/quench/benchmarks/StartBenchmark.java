package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.statistics.descriptive.Median;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The whole command {@code solve demo} in this build and an older one, which take turns. */
@Command(name = "start", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class StartBenchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description =
          "An unpacked older distribution. Without it, the last release is built from git.")
  Optional<Path> given = Optional.empty();

  @Option(names = "--rounds", description = "Pairs of runs for each row.")
  int rounds = 11;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new StartBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rounds < 1) {
      System.err.println("--rounds must be at least 1.");
      return 2;
    }
    List<Path> homes = List.of(OlderBuild.of(given), Distribution.home());
    Path scratch = Path.of(System.getProperty("quench.scratch"));
    Path plain = Files.createDirectory(scratch.resolve("plain"));
    Path framework = Files.createDirectory(scratch.resolve("framework"));
    Files.createDirectory(framework.resolve("dropins"));
    Markdown.header("start", "older, s", "this, s", "ratio", "range");
    measure("plain", homes, plain, "now");
    measure("plain, before there is an archive", homes, plain, "off");
    measure("framework, as with drop-ins", homes, framework, "now");
    return 0;
  }

  private void measure(String title, List<Path> homes, Path folder, String archive)
      throws IOException, InterruptedException {
    for (Path home : homes) {
      // This fills the caches.
      seconds(home, folder, archive);
    }
    double[][] times = new double[2][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < 2; turn++) {
        int build = (round + turn) % 2;
        times[build][round] = seconds(homes.get(build), folder, archive);
      }
    }
    double[] ratios = new double[rounds];
    Arrays.setAll(ratios, round -> times[1][round] / times[0][round]);
    Arrays.sort(ratios);
    Median median = Median.withDefaults();
    Markdown.row(
        "%s | %.2f | %.2f | %.2f | %.2f to %.2f",
        title,
        median.evaluate(times[0]),
        median.evaluate(times[1]),
        median.withCopy(true).evaluate(ratios),
        ratios[0],
        ratios[rounds - 1]);
  }

  private static double seconds(Path home, Path folder, String archive)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(home.resolve("bin/quench").toString(), "solve", "demo")
            .directory(folder.toFile());
    command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    command.environment().put("QUENCH_ARCHIVE", archive);
    long start = System.nanoTime();
    Distribution.output(command);
    return (System.nanoTime() - start) / 1e9;
  }
}
