package org.quench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Verdict;
import org.quench.io.SafeText;
import org.quench.io.Sources;
import org.quench.launcher.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check a solution file, and name each rule that it breaks.",
    footer = "%nExample:%n  quench check ta01 quench-out/ta01/schedule.csv")
final class CheckCommand implements Callable<Integer> {
  @Mixin final InstanceOptions instance = new InstanceOptions();

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION_FILE",
      description = "As solve wrote it, or edited. - is standard input.")
  Path file = Path.of("");

  private final Launcher launcher;
  private final Terminal terminal;

  CheckCommand(Launcher launcher, Terminal terminal) {
    this.launcher = launcher;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    IInstance<?> loaded = instance.read(launcher, terminal).instance();
    Verdict verdict =
        loaded.check(Sources.read(Path.of(terminal.input().resolve(file.toString()))));
    verdict.remarks().forEach(terminal::warn);
    PrintWriter out = terminal.out();
    if (verdict.isValid()) {
      Measure measure = loaded.measure();
      out.println("valid: " + measure.name() + " " + measure.format(verdict.value()));
      return Exit.SUCCESS;
    }
    out.println("invalid:");
    verdict.brokenRules().forEach(rule -> out.println("  " + SafeText.line(rule)));
    return Exit.FAILURE;
  }
}
