package org.quench.analysis.data;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quench.io.Quantities;

/**
 * Everything that was read, in the order of names.
 *
 * @param leftOut for each log that is not counted, its name and why
 * @param renamed names that stood for several instances, each of which now has its own
 * @param caveats on instances whose reading was in doubt, and on tables of results
 */
public record Results(
    List<Instance> instances,
    List<String> setups,
    List<String> leftOut,
    List<String> renamed,
    List<String> caveats) {
  public int runCount() {
    return cells().mapToInt(cell -> cell.runs().size()).sum();
  }

  public Stream<Cell> cells() {
    return instances.stream().flatMap(instance -> instance.cells().stream());
  }

  public boolean isAllFeasible() {
    return cells().allMatch(cell -> cell.feasibleShare() == 1);
  }

  /** Such as "42 runs of 2 setups on 1 instance". */
  public String scope() {
    return Quantities.format(runCount(), "run")
        + " of "
        + Quantities.format(setups.size(), "setup")
        + " on "
        + Quantities.format(instances.size(), "instance");
  }

  /** The distinct origins of each setup's runs. */
  public Map<String, Set<Origin>> origins() {
    Map<String, Set<Origin>> origins = new LinkedHashMap<>();
    for (Instance instance : instances) {
      for (Cell cell : instance.cells()) {
        Set<Origin> ofSetup = origins.computeIfAbsent(cell.setup(), setup -> new LinkedHashSet<>());
        ofSetup.addAll(cell.origins());
      }
    }
    return origins;
  }
}
