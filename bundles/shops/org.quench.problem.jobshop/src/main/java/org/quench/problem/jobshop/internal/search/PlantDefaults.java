package org.quench.problem.jobshop.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quench.api.component.Role;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantGraphSpace;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.ProjectSpace;
import org.quench.space.plant.Score;
import org.quench.space.plant.Term;

/** The components that suit a plant. They follow from its shape alone. */
record PlantDefaults(PlantSpace space) {
  /** Up to here, a hundredth of a budget of seconds pays for a whole annealing run. */
  private static final int MOST_FOR_MANY_ANNEALINGS = 100;

  private static final int MOST_FOR_TABU_SEARCH = 1500;

  /** Beyond this a search cannot undo a hot start, and does better to refine a rule's schedule. */
  private static final double MOST_FOR_FULL_HEAT = 500;

  /** Beyond this a budget of seconds pays for few moves that are scheduled to the end. */
  private static final int MOST_FOR_EXACT_MOVES = 4000;

  private static final int MOST_LEVELS_ANNEALED = 3;
  private static final String START = "nullary=plant-dispatch";

  Optional<String> of(Role role) {
    return switch (role) {
      case AUTO -> Optional.of(auto());
      case UNARY -> Optional.of(space instanceof ProjectSpace ? "justify" : "reschedule");
      case BINARY -> Optional.of(space instanceof ProjectSpace ? "splice" : "plant-blend");
      case NEIGHBOURHOOD ->
          space instanceof PlantGraphSpace ? Optional.of("plant-path") : Optional.empty();
      default -> space.defaultFor(role);
    };
  }

  private String auto() {
    Plant plant = space.plant();
    boolean estimatesHold =
        space instanceof PlantGraphSpace
            && space.score().isMakespan()
            && !plant.hasSetups()
            && !plant.hasDowntime();
    if (estimatesHold && plant.operations() <= MOST_FOR_TABU_SEARCH) {
      return "pr(local=tabu(tenure=10, patience=4000, rounds=1), " + START + ")";
    } else if (space instanceof ProjectSpace) {
      double duration = space.score().meanDuration();
      return "chain(first=rs, share=0.001, then="
          + annealing(0.055 * duration, 0.022 * duration)
          + ", "
          + START
          + ")";
    } else if (free() <= MOST_FOR_MANY_ANNEALINGS) {
      return "pr(local=" + annealing() + ", " + START + ")";
    } else if (plant.commitments().hasEarlier()) {
      // A rule's schedule would have nothing in common with the earlier one.
      return "chain(first=1rs, then=" + annealing() + ", " + START + ")";
    } else if (free() > MOST_FOR_FULL_HEAT && !space.score().objective().leadsWith(Term.MAKESPAN)) {
      return "chain(first=rs, share=0.15, evaluations=1000, then="
          + sweeping()
          + ", nullary=fitted-dispatch)";
    }
    return "chain(first=rs, share="
        + (free() > MOST_FOR_FULL_HEAT ? "0.1" : "0.01")
        + ", then="
        + annealing()
        + ", "
        + START
        + ")";
  }

  /** Cooler on a larger plant, where less of the rule's order can be rebuilt. */
  private String sweeping() {
    double start = 0.08 * StrictMath.pow(MOST_FOR_FULL_HEAT / free(), 0.6);
    String sweep = "sweep(start=" + rounded(start) + ", end=" + rounded(start / 6) + ")";
    Score score = space.score();
    // Where few jobs are late, exact moves on their own paths find what prices are too rough for.
    String exact = annealing(0.14 * score.step(0), 0.02 * score.step(0));
    String first = chain(sweep, free() > MOST_FOR_EXACT_MOVES ? 0.95 : 0.75, exact);
    return score.followsJobCosts()
        ? chain(first, 0.96, forMakespan())
        : chain(first, 0.88, laterLevels(1));
  }

  private double heat() {
    return Math.min(1, MOST_FOR_FULL_HEAT / free());
  }

  private String forMakespan() {
    double step = space.score().meanDuration() * heat() * heat();
    return annealing(0.2 * step, 0.02 * step);
  }

  /** How many operations a search may move. */
  private long free() {
    Plant plant = space.plant();
    return Math.max(
        1,
        IntStream.range(0, plant.operations())
            .filter(operation -> plant.settledOption(operation) == Plant.NONE)
            .count());
  }

  private String annealing() {
    Score score = space.score();
    double heat = heat();
    if (score.isMakespan()) {
      return forMakespan();
    }
    double step = score.step(0);
    String first = annealing(3 * step * heat, 0.2 * step * heat);
    if (score.followsJobCosts()) {
      // The second part polishes, and shortens the makespan once every job is on time.
      return chain(first, 0.9, forMakespan());
    }
    Set<Term> terms = score.objective().first().keySet();
    if (score.priceOfChange() > 0) {
      // A hot start would undo the earlier schedule, and not find its way back.
      first = annealing(2.5 * score.priceOfChange() * heat, 0.3 * score.priceOfChange() * heat);
    } else if (terms.stream().noneMatch(term -> term.isTime() && term.isWeighted())) {
      first = annealing(0.2 * step * heat * heat, 0.02 * step * heat * heat);
    }
    return chain(first, 0.8, laterLevels(1));
  }

  /** Each anneals at its own temperature, which is too low to harm those before it. */
  private String laterLevels(int level) {
    double step = space.score().stepOfValue(level) * heat();
    String own = annealing(0.5 * step, 0.03 * step);
    return level + 1 == Math.min(MOST_LEVELS_ANNEALED, space.score().objective().levels().size())
        ? own
        : chain(own, 0.8, laterLevels(level + 1));
  }

  private static String chain(String first, double share, String then) {
    return "chain(first=" + first + ", share=" + share + ", then=" + then + ")";
  }

  private static String annealing(double start, double end) {
    return "sa(schedule=geometric(start=" + rounded(start) + ", end=" + rounded(end) + "))";
  }

  private static String rounded(double number) {
    return new BigDecimal(Math.max(1e-17, Math.min(1e18, number)), new MathContext(2))
        .toPlainString();
  }
}
