package org.quench.space.bins;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * Searches each material as if it were alone. They take short turns, and one that has reached its
 * bound leaves its share to the others. The point has the best packing of each, so that the detours
 * of one material hide no gain of another.
 */
final class ByMaterial implements IBinMoves {
  /**
   * With more that wait, each gives up its work after its turn, and gets a longer one next time.
   */
  private static final int MOST_AT_WORK = 8;

  private final BinSpace space;

  /** By the first item after each one's own. */
  private final Map<Integer, MaterialSearch> searches = new LinkedHashMap<>();

  private final Deque<MaterialSearch> waiting = new ArrayDeque<>();

  /** Has a section for each material. */
  private final int[] sorted;

  private final int[] kept;
  private long sortedCost;
  private long keptCost;

  /** Whether the current point is the sorted one. Otherwise it is the kept one. */
  private boolean hasMoved;

  private long stepsOfTheTurn;

  ByMaterial(BinSpace space, Function<BinSpace, IBinMoves> movesIn) {
    this.space = space;
    sorted = space.create();
    kept = space.create();
    int item = 0;
    int from = 0;
    for (BinSpace own : space.materials()) {
      searches.put(
          item + own.items(), new MaterialSearch(space, own, item, from, movesIn.apply(own)));
      item += own.items();
      from += own.dimension() + 1;
    }
  }

  @Override
  public void reset(int[] start, RandomGenerator random) {
    Map<Integer, List<int[]>> bins =
        space.bins(start).stream()
            .collect(Collectors.groupingBy(bin -> space.endOfMaterial(bin[0])));
    searches.forEach(
        (end, search) -> search.reset(bins.getOrDefault(end, List.of()), sorted, random));
    sortedCost = space.cost(sorted, 0, sorted.length);
    space.copy(start, kept);
    keptCost = space.cost(kept, 0, kept.length);
    hasMoved = false;
    queue();
  }

  private void queue() {
    waiting.clear();
    searches.values().stream().filter(MaterialSearch::isOpen).forEach(waiting::add);
    stepsOfTheTurn = 0;
  }

  /** Sorting the bins by material may itself save some, and is then the only move. */
  private boolean gainsBySorting() {
    return !hasMoved && sortedCost < keptCost;
  }

  @Override
  public int listMoves(RandomGenerator random) {
    if (gainsBySorting()) {
      return 1;
    }
    while (!waiting.isEmpty()) {
      MaterialSearch search = waiting.getFirst();
      if (!search.isOpen() || stepsOfTheTurn >= search.turn) {
        endTurn();
        continue;
      }
      int count = search.moves.listMoves(random);
      if (count > 0) {
        return count;
      }
      search.nextPart();
    }
    return 0;
  }

  private void endTurn() {
    MaterialSearch search = waiting.removeFirst();
    if ((!search.isOpen() || waiting.size() >= MOST_AT_WORK) && search.moves.release()) {
      search.turn *= 2;
    }
    if (search.isOpen()) {
      waiting.addLast(search);
    }
    stepsOfTheTurn = 0;
  }

  @Override
  public double estimate(int move) {
    if (gainsBySorting()) {
      return space.value(sortedCost);
    }
    IBinMoves moves = waiting.getFirst().moves;
    return value() + moves.estimate(move) - moves.value();
  }

  @Override
  public void make(int move, int tenure) {
    if (gainsBySorting()) {
      hasMoved = true;
      return;
    }
    MaterialSearch search = waiting.getFirst();
    long others = sortedCost - search.cost;
    stepsOfTheTurn++;
    if (search.make(move, tenure, sorted)) {
      sortedCost = others + search.cost;
      hasMoved = sortedCost < keptCost;
    }
  }

  @Override
  public void keep() {
    if (hasMoved) {
      space.copy(sorted, kept);
      keptCost = sortedCost;
      hasMoved = false;
    }
  }

  @Override
  public boolean nextPart() {
    hasMoved = false;
    waiting.forEach(MaterialSearch::nextPart);
    queue();
    return !waiting.isEmpty();
  }

  @Override
  public double value() {
    return space.value(hasMoved ? sortedCost : keptCost);
  }

  @Override
  public int[] point() {
    return hasMoved ? sorted : kept;
  }
}
