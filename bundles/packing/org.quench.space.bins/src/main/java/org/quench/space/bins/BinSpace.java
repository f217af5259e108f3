package org.quench.space.bins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.component.Role;
import org.quench.space.permutation.PermutationSpace;

/**
 * Orderings of items and dividers. Read from the left, an item joins the open bin if it fits and
 * otherwise opens the next, and a divider closes the open bin. So every point is a packing, every
 * good packing is a point, and a change has no effect beyond the dividers around it.
 *
 * <p>A point's value is its number of bins, less a fraction that grows with the squares of their
 * loads: of two packings, the one that is nearer to emptying a bin is better.
 */
public final class BinSpace extends PermutationSpace {
  private final long[] sizes;
  private final int differentSizes;
  private final long capacity;
  private final long fewestBins;

  /** The cost of a bin before its reward. It is a power of two, so that values are exact. */
  private final long unit;

  private final double rewardPerSquare;

  /**
   * A space whose values are the indices of the sizes, and then the divider.
   *
   * @param sizes the largest first, and none above the capacity
   * @param fewestBins a lower bound, at which there is no tie left to break
   */
  public BinSpace(long[] sizes, long capacity, long fewestBins) {
    super(counts(sizes, capacity));
    this.sizes = sizes.clone();
    differentSizes =
        (int)
            IntStream.range(0, sizes.length)
                .filter(item -> item == 0 || sizes[item] != sizes[item - 1])
                .count();
    this.capacity = capacity;
    this.fewestBins = fewestBins;
    unit = (1L << 51) / Integer.highestOneBit(sizes.length);
    rewardPerSquare = unit / (sizes.length + 1.0) / capacity / capacity;
  }

  /** The dividers suffice for any packing in which no two neighbouring bins could be one. */
  private static int[] counts(long[] sizes, long capacity) {
    int[] counts = new int[sizes.length + 1];
    Arrays.fill(counts, 1);
    counts[sizes.length] =
        (int) Math.min(sizes.length, 2 * (Arrays.stream(sizes).sum() / capacity + 1));
    return counts;
  }

  public int items() {
    return sizes.length;
  }

  /** How many different sizes the items have. */
  public int sizes() {
    return differentSizes;
  }

  public int divider() {
    return sizes.length;
  }

  public long size(int item) {
    return sizes[item];
  }

  public long capacity() {
    return capacity;
  }

  public long costOfBin(long load) {
    return unit - (long) (rewardPerSquare * load * load);
  }

  /** The cost of the bins of a section, which begins and ends at dividers. */
  public long cost(int[] point, int from, int to) {
    long cost = 0;
    for (int start = from; start < to; ) {
      if (point[start] == divider()) {
        start++;
        continue;
      }
      long load = 0;
      for (; start < to && fits(point[start], load); start++) {
        load += sizes[point[start]];
      }
      cost += costOfBin(load);
    }
    return cost;
  }

  private boolean fits(int value, long load) {
    return value != divider() && load + sizes[value] <= capacity;
  }

  /** The position of each bin's first item. */
  public int[] binStarts(int[] point) {
    IntStream.Builder starts = IntStream.builder();
    for (int at = 0; at < point.length; at = Math.max(at + 1, binEnd(point, at))) {
      if (point[at] != divider()) {
        starts.add(at);
      }
    }
    return starts.build().toArray();
  }

  /** The position after the last item of the bin that starts here. */
  public int binEnd(int[] point, int start) {
    int end = start;
    for (long load = 0; end < point.length && fits(point[end], load); end++) {
      load += sizes[point[end]];
    }
    return end;
  }

  /** The items of each bin. */
  public List<int[]> bins(int[] point) {
    return Arrays.stream(binStarts(point))
        .mapToObj(start -> Arrays.copyOfRange(point, start, binEnd(point, start)))
        .toList();
  }

  /** The value of a point whose bins have this cost. */
  public double value(long cost) {
    return (double) Math.max(cost, fewestBins * unit) / unit;
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.NEIGHBOURHOOD ? Optional.of("refill") : super.defaultFor(role);
  }
}
