package org.quench.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs candidates on ever more blocks, and drops those that are shown to be worse. */
final class Race {
  /** No candidate is dropped on fewer blocks. */
  static final int FIRST_TEST = 3;

  /** Candidates that this many blocks cannot tell apart are as good as equal. */
  private static final int MOST_BLOCKS = 200;

  private final Track track;
  private final List<Candidate> elite;
  private final int eliteBlocks;
  private List<Candidate> alive;

  /**
   * The elite, best first, have won earlier races. They stay until the others have caught up with
   * them.
   */
  Race(Track track, List<Candidate> elite, List<Candidate> newcomers) {
    this.track = track;
    this.elite = elite;
    eliteBlocks = elite.stream().mapToInt(Candidate::runs).min().orElse(0);
    alive = Stream.concat(elite.stream(), newcomers.stream()).distinct().toList();
  }

  /** The survivors, best first, once they are few enough or this share of the budget is used. */
  List<Candidate> run(int fewEnough, double until) {
    int blocks = 0;
    while (alive.size() > 1 && blocks < MOST_BLOCKS) {
      int step =
          Math.max(
              blocks == 0 ? FIRST_TEST : 1, (track.runsAtOnce() + alive.size() - 1) / alive.size());
      int done = track.run(alive, Block.range(blocks, blocks + step, false), until);
      blocks += done;
      alive = alive.stream().filter(each -> !each.isOut()).toList();
      // A ranking on fewer blocks than the elite's, and too few to test, would be a step back.
      if (done > 0 && !alive.isEmpty() && blocks >= Math.min(FIRST_TEST, eliteBlocks)) {
        rank(blocks);
      }
      if (done < step || alive.size() <= fewEnough && blocks > eliteBlocks) {
        break;
      }
    }
    return alive;
  }

  private void rank(int blocks) {
    List<Candidate> ranked = alive;
    Ranks ranks =
        new Ranks(
            Block.range(0, blocks, false).stream()
                .map(block -> ranked.stream().map(each -> each.score(block)).toList())
                .toList());
    double cutoff = ranks.cutoff();
    alive =
        IntStream.range(0, ranked.size())
            .filter(
                i ->
                    ranks.sum(i) <= cutoff || blocks < eliteBlocks && elite.contains(ranked.get(i)))
            .boxed()
            .sorted(Comparator.comparingDouble(ranks::sum))
            .map(ranked::get)
            .toList();
  }
}
