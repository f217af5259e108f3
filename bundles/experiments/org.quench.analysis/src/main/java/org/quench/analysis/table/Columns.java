package org.quench.analysis.table;

import java.util.List;
import org.quench.table.Column;

/** The columns of a table of results, and their usual titles. */
final class Columns {
  static final Column INSTANCE =
      Column.required(
          "instance",
          "inst, problem instance, test instance, instance file, dataset, benchmark, test case, problem, function, file, case, graph, name, instanz, instancia");
  static final Column OBJECTIVE =
      Column.required(
          "objective",
          "objective value, objective function, objective function value, obj, obj val, obj value, best objective, final objective, result, value, best value, final value, makespan, cmax, cost, total cost, best cost, tour length, length, distance, total distance, profit, fitness, best fitness, score, penalty, bins, tardiness, best f, f best, best y, best, best found, upper bound, ub, solution, f, y, mean, average, avg, median, zielwert, zielfunktionswert, ergebnis, wert");
  static final Column SETUP =
      Column.optional(
          "setup",
          "algorithm, algo, alg, solver, method, tool, heuristic, optimizer, optimiser, approach, configuration, config, variant, label, algorithmus, verfahren");
  static final Column SEED =
      Column.optional(
          "seed",
          "random seed, rand seed, run, repetition, rep, replicate, replication, repeat, trial, lauf");
  static final Column TIME =
      Column.optional(
          "time",
          "millis, milliseconds, ms, time ms, time millis, runtime ms, elapsed ms, total time millis, runtime, running time, total time, wall time, wall clock, solve time, solving time, cpu time, cpu, elapsed, elapsed time, duration, seconds, secs, sec, minutes, laufzeit, zeit");
  static final Column EVALUATIONS =
      Column.optional(
          "evaluations",
          "evals, n evals, num evals, function evaluations, fes, total fes, nfe, nfev, fevals");
  static final Column TIME_LIMIT =
      Column.optional(
          "time limit",
          "time limit millis, time limit ms, time budget, max time, max time millis, cutoff, zeitlimit");
  static final Column EVALUATION_LIMIT =
      Column.optional("evaluation limit", "max evaluations, max evals, max fes");
  static final Column FEASIBLE =
      Column.optional("feasible", "is feasible, feasibility, feas, valid, is valid, zulässig");
  static final Column VIOLATIONS =
      Column.optional(
          "violations",
          "infeasible, violation, hard violations, constraint violations, constraint violation, broken rules");
  static final Column STATUS =
      Column.optional(
          "status", "solver status, solve status, solution status, state, outcome, termination");
  static final Column DIRECTION = Column.optional("direction", "sense, objective sense");

  /** These three are those of {@code runs.csv}. */
  static final Column PENALISED = Column.optional("penalised objective", "penalised_objective");

  static final Column LAST_GAIN_EVALUATIONS =
      Column.optional("last improvement evaluations", "last improvement fe");
  static final Column LAST_GAIN_TIME =
      Column.optional(
          "last improvement time",
          "last improvement millis, last improvement time millis, time to best");

  static final List<Column> ALL =
      List.of(
          INSTANCE,
          OBJECTIVE,
          SETUP,
          SEED,
          TIME,
          EVALUATIONS,
          TIME_LIMIT,
          EVALUATION_LIMIT,
          FEASIBLE,
          VIOLATIONS,
          STATUS,
          DIRECTION,
          PENALISED,
          LAST_GAIN_EVALUATIONS,
          LAST_GAIN_TIME);

  private Columns() {}
}
