package org.quench.tuning;

import java.util.Optional;
import org.quench.launcher.Setup;

/**
 * The result of a tuning.
 *
 * @param best the winner of the races
 * @param written the user's setup that it comes from; the same if nothing beat it
 * @param comparison of the two on fresh seeds; empty if they are the same, or no time was left
 * @param bestRuns how many runs the winner had, of which {@code bestFeasible} were feasible
 * @param tooSlow how many of the setups were dropped for the time that their evaluations took
 * @param stopped why it gave up before the end, unless it was cancelled
 */
public record Tuned(
    Setup best,
    Setup written,
    Optional<Comparison> comparison,
    int bestRuns,
    int bestFeasible,
    int setups,
    int tooSlow,
    int runs,
    Optional<String> stopped) {}
