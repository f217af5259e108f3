package org.quench.tuning;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.quench.launcher.Plan;
import org.quench.launcher.Setup;

/** A setup in the race, and its scores so far. */
final class Candidate {
  private final Setup setup;
  private final List<Plan<?>> plans;
  private final Optional<Candidate> origin;
  private final Map<Block, Score> scores = new ConcurrentHashMap<>();
  private volatile boolean isTooSlow;

  /**
   * @param plans one for each instance
   * @param origin the setup as the user wrote it, unless this is one
   */
  Candidate(Setup setup, List<Plan<?>> plans, Optional<Candidate> origin) {
    this.setup = setup;
    this.plans = List.copyOf(plans);
    this.origin = origin;
  }

  Setup setup() {
    return setup;
  }

  /** With every default written out, as it is on the first instance. */
  Setup full() {
    return plans.get(0).setup();
  }

  List<Plan<?>> plans() {
    return plans;
  }

  Candidate origin() {
    return origin.orElse(this);
  }

  boolean isWritten() {
    return origin.isEmpty();
  }

  boolean has(Block block) {
    return scores.containsKey(block);
  }

  Score score(Block block) {
    return Objects.requireNonNull(scores.get(block));
  }

  void record(Block block, Score score) {
    scores.put(block, score);
  }

  int runs() {
    return scores.size();
  }

  int feasibleRuns() {
    return (int) scores.values().stream().filter(Score::feasible).count();
  }

  void dropAsTooSlow() {
    isTooSlow = true;
  }

  /** A single failure only ranks last. A setup that does nothing but fail gets no more runs. */
  boolean isOut() {
    return isTooSlow
        || runs() >= Race.FIRST_TEST && scores.values().stream().allMatch(Score.FAILED::equals);
  }

  boolean hasFailed() {
    return scores.containsValue(Score.FAILED);
  }
}
