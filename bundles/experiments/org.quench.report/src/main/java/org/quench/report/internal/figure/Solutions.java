package org.quench.report.internal.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Run;
import org.quench.analysis.source.ILogSource;
import org.quench.analysis.text.Numbers;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.launcher.Launcher;

/** The solutions of median runs, which alone are read again from their logs and drawn. */
public final class Solutions {
  /** With more setups times instances than this, only each instance's best setup is drawn. */
  private static final int MOST_CELLS = 24;

  private final Launcher launcher;
  private final Map<String, String> byFile = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  public Solutions(Launcher launcher, List<Instance> instances, Optional<ILogSource> source)
      throws IOException {
    this.launcher = launcher;
    boolean all =
        instances.stream().mapToInt(instance -> instance.cells().size()).sum() <= MOST_CELLS;
    Map<String, Run> wanted = new HashMap<>();
    for (Instance instance : instances) {
      instance.traced().bestFirst().stream()
          .limit(all ? MOST_CELLS : 1)
          .map(Cell::medianRun)
          .filter(Run::isFeasible)
          .forEach(run -> wanted.put(run.file(), run));
    }
    if (source.isEmpty()) {
      return;
    }
    source
        .get()
        .read(
            wanted::containsKey,
            (name, log) -> {
              Run run = wanted.get(name);
              if (run != null
                  && run.value() == log.end().value()
                  && run.end().evaluations() == log.end().evaluations()) {
                byFile.put(name, log.solution());
              }
            });
  }

  /** Empty if the cell was not chosen, or no problem can draw its solution. */
  Optional<Figure> draw(Instance instance, Cell cell, String name) {
    Run run = cell.medianRun();
    String solution = byFile.getOrDefault(run.file(), "");
    String title = cell.setup() + " on " + instance.name();
    String caption =
        "The median run of "
            + title
            + ": "
            + instance.measure().name()
            + " "
            + Numbers.exact(instance.shown(run.value()))
            + ", seed "
            + run.seed()
            + ".";
    try {
      return solution.isEmpty()
          ? Optional.empty()
          : launcher
              .draw(title, solution)
              .map(svg -> new Figure(name, caption, svg, Figure.Layout.FOREIGN));
    } catch (InputException damaged) {
      faults.add(
          SafeText.line(
              "The solution in " + run.file() + " cannot be drawn: " + damaged.getMessage()));
      return Optional.empty();
    }
  }

  /** Why solutions could not be drawn so far. */
  public List<String> faults() {
    return List.copyOf(faults);
  }
}
