package org.quench.operator.satcores.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Makes wished literals of the most weight true, by the OLL method (Morgado, Dodaro and
 * Marques-Silva 2014). Wishes that cannot all hold are a core. It costs its least weight, and gives
 * way to a wish that only one of its members fails. Heavy wishes are asked for first, so that there
 * are good assignments on the way.
 */
final class CoreSearch {
  enum Progress {
    /** The trail holds an assignment. */
    FOUND,
    /** The trail holds an assignment, and there is no better one. */
    OPTIMAL,
    NOT_YET
  }

  private static final int CONFLICTS_TO_DROP_A_MEMBER = 100;
  private static final int LARGEST_CORE_TO_SHRINK = 500;

  /** The wish, yet to be made, that at most so many of a counter's literals are false. */
  private record Limit(Counter counter, int count, long weight) {}

  final Solver solver = new Solver();

  private final Trail trail = solver.trail;
  private final Ints wishes = new Ints();
  private final Ints core = new Ints();
  private final Ints buffer = new Ints();

  /** They wait until the other wishes can hold, which gives more and smaller cores. */
  private final List<Limit> waiting = new ArrayList<>();

  /** For each literal, what is left of its weight, and the limit that it stands for. */
  private long[] weights = {};

  private @Nullable Limit[] limits = {};
  private long lightestAsked;
  private boolean isPosed;
  private boolean isSatisfied;

  /** So many of the core's first members have been found to be needed. */
  private int needed;

  private long posedAt;

  void clear() {
    for (int index = 0; index < wishes.size; index++) {
      weights[wishes.values[index]] = 0;
      limits[wishes.values[index]] = null;
    }
    solver.clear();
    wishes.size = 0;
    core.size = 0;
    waiting.clear();
    lightestAsked = Long.MAX_VALUE;
    isPosed = false;
    isSatisfied = false;
  }

  void wish(int literal, long weight) {
    if (literal >= weights.length) {
      weights = Arrays.copyOf(weights, 2 * literal + 2);
      limits = Arrays.<@Nullable Limit>copyOf(limits, weights.length);
    }
    if (weights[literal] == 0 && limits[literal] == null) {
      wishes.add(literal);
    }
    weights[literal] += weight;
  }

  /** After the clauses and wishes. */
  void begin(RandomGenerator random) {
    wishes.shuffle(random);
    askForLighter();
  }

  Progress advance(long work) {
    long limit = trail.work + work;
    while (trail.work < limit) {
      if (!isPosed) {
        pose();
      }
      Solver.Answer answer = solver.search(limit);
      if (core.size > 0) {
        shrink(answer);
      } else if (answer == Solver.Answer.REFUTED) {
        core.copy(solver.core);
        needed = core.size > LARGEST_CORE_TO_SHRINK ? core.size : 0;
        sortCore();
        goOnWithCore();
      } else if (answer == Solver.Answer.SATISFIED) {
        isPosed = false;
        isSatisfied = true;
        return waiting.isEmpty() && heaviestUnasked() == 0 ? Progress.OPTIMAL : Progress.FOUND;
      }
    }
    return Progress.NOT_YET;
  }

  private void pose() {
    if (isSatisfied) {
      askForMore();
      isSatisfied = false;
    }
    buffer.size = 0;
    if (core.size > 0) {
      buffer.copy(core);
      buffer.size--;
    } else {
      trail.work += wishes.size / 4;
      for (int index = 0; index < wishes.size; index++) {
        if (weights[wishes.values[index]] >= lightestAsked) {
          buffer.add(wishes.values[index]);
        }
      }
    }
    solver.assume(buffer);
    posedAt = solver.conflicts();
    isPosed = true;
  }

  private void askForMore() {
    if (waiting.isEmpty()) {
      harden();
      askForLighter();
    }
    trail.backtrack(0);
    for (Limit limit : waiting) {
      int literal = limit.counter().atMost(limit.count(), solver, buffer);
      wish(literal, limit.weight());
      limits[literal] = limit;
    }
    waiting.clear();
    for (int index = 0; index < wishes.size; index++) {
      if (weights[wishes.values[index]] > 0) {
        trail.phases[wishes.values[index] >> 1] = wishes.values[index];
      }
    }
  }

  /** The wishes that were asked for can all hold, so one that outweighs all the others must. */
  private void harden() {
    double unasked = 0;
    for (int index = 0; index < wishes.size; index++) {
      long weight = weights[wishes.values[index]];
      Limit limit = limits[wishes.values[index]];
      unasked +=
          weight < lightestAsked ? (double) weight * (limit == null ? 1 : limit.counter().size) : 0;
    }
    for (int index = 0; index < wishes.size; index++) {
      if (weights[wishes.values[index]] >= Math.max(unasked, lightestAsked)) {
        weights[wishes.values[index]] = 0;
        buffer.size = 0;
        buffer.add(wishes.values[index]);
        solver.add(buffer);
      }
    }
  }

  private void askForLighter() {
    lightestAsked = heaviestUnasked() / 2 + 1;
  }

  private long heaviestUnasked() {
    long heaviest = 0;
    for (int index = 0; index < wishes.size; index++) {
      long weight = weights[wishes.values[index]];
      heaviest = weight < lightestAsked ? Math.max(heaviest, weight) : heaviest;
    }
    return heaviest;
  }

  /** The lightest come last, and are the first to be dropped. */
  private void sortCore() {
    for (int next = needed + 1; next < core.size; next++) {
      for (int at = next; at > 0 && weights[core.values[at - 1]] < weights[core.values[at]]; at--) {
        core.swap(at - 1, at);
      }
    }
  }

  /** Takes the answer to whether the core is one without its last member. */
  private void shrink(Solver.Answer answer) {
    if (answer == Solver.Answer.REFUTED) {
      core.size--;
    } else if (answer == Solver.Answer.SATISFIED
        || solver.conflicts() - posedAt > CONFLICTS_TO_DROP_A_MEMBER) {
      for (int at = core.size - 1; at > needed; at--) {
        core.swap(at - 1, at);
      }
      needed++;
    } else {
      return;
    }
    goOnWithCore();
  }

  private void goOnWithCore() {
    isPosed = false;
    if (core.size == 1 || needed >= core.size) {
      relax();
      core.size = 0;
    }
  }

  private void relax() {
    long least = Long.MAX_VALUE;
    for (int index = 0; index < core.size; index++) {
      least = Math.min(least, weights[core.values[index]]);
    }
    for (int index = 0; index < core.size; index++) {
      weights[core.values[index]] -= least;
      Limit passed = limits[core.values[index]];
      if (passed != null && passed.count() + 1 < passed.counter().size) {
        waiting.add(new Limit(passed.counter(), passed.count() + 1, least));
      }
    }
    if (core.size > 1) {
      waiting.add(new Limit(new Counter(core, 0, core.size), 1, least));
    }
  }
}
