package org.quench.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.quench.process.Progress;
import org.quench.space.shop.ShopSpace;

/**
 * OR-Tools' CP-SAT on its usual model: an interval for each operation, and no overlap on a machine.
 */
final class CpSat {
  private final ShopSpace shop;
  private final CpModel model = new CpModel();
  private final List<IntVar> starts = new ArrayList<>();

  private CpSat(ShopSpace shop) {
    this.shop = shop;
    IntVar makespan = model.newIntVar(0, shop.totalWork(), "makespan");
    Map<Integer, List<IntervalVar>> onMachine = new TreeMap<>();
    for (int operation = 0; operation < shop.operations(); operation++) {
      IntVar start = model.newIntVar(0, shop.totalWork(), "");
      starts.add(start);
      if (shop.duration(operation) > 0) {
        onMachine
            .computeIfAbsent(shop.machine(operation), machine -> new ArrayList<>())
            .add(model.newFixedSizeIntervalVar(start, shop.duration(operation), ""));
      }
    }
    for (int operation = 0; operation < shop.operations(); operation++) {
      boolean isLast = operation + 1 == shop.firstOperation(shop.job(operation) + 1);
      model.addLessOrEqual(
          LinearExpr.affine(starts.get(operation), 1, shop.duration(operation)),
          isLast ? makespan : starts.get(operation + 1));
    }
    onMachine.values().forEach(model::addNoOverlap);
    model.minimize(makespan);
  }

  /**
   * Solves a shop whose file counts machines from 0. The time to build the model is not counted.
   */
  static Attempt solve(ShopSpace shop, Duration time, int workers, int seed) {
    Loader.loadNativeLibraries();
    return new CpSat(shop).search(time, workers, seed);
  }

  private Attempt search(Duration time, int workers, int seed) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(time.toMillis() / 1e3)
        .setNumWorkers(workers)
        .setRandomSeed(seed);
    List<Progress> improvements = new CopyOnWriteArrayList<>();
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                improvements.add(new Progress(objectiveValue(), 0, Math.round(wallTime() * 1e3)));
              }
            });
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      throw new IllegalStateException("CP-SAT found no schedule in " + time + ": " + status);
    }
    StringBuilder schedule = new StringBuilder("job,operation,machine,start,end\n");
    for (int operation = 0; operation < shop.operations(); operation++) {
      int job = shop.job(operation);
      long start = solver.value(starts.get(operation));
      schedule.append(
          String.format(
              Locale.ROOT,
              "%d,%d,%d,%d,%d\n",
              job,
              operation - shop.firstOperation(job),
              shop.machine(operation),
              start,
              start + shop.duration(operation)));
    }
    return new Attempt(improvements, schedule.toString());
  }
}
