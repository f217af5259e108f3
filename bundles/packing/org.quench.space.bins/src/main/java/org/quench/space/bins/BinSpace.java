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
 * <p>An item fits only beside those of its own material. The items of a material have neighbouring
 * numbers, and a space of their own, in which a search can pack them alone.
 *
 * <p>A point's value is its number of bins, less a fraction that grows with the squares of their
 * loads: of two packings, the one that is nearer to emptying a bin is better.
 */
public final class BinSpace extends PermutationSpace {
  private final long[] sizes;
  private final List<BinSpace> materials;

  /** For each value, the first item after those of its material. The divider has 0. */
  private final int[] materialEnds;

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
    this(sizes.clone(), capacity, fewestBins, List.of());
  }

  /** The items of several spaces of one capacity, which must not share a bin. */
  public static BinSpace of(List<BinSpace> materials) {
    return materials.size() == 1
        ? materials.get(0)
        : new BinSpace(
            materials.stream().flatMapToLong(each -> Arrays.stream(each.sizes)).toArray(),
            materials.get(0).capacity,
            materials.stream().mapToLong(BinSpace::fewestBins).sum(),
            List.copyOf(materials));
  }

  private BinSpace(long[] sizes, long capacity, long fewestBins, List<BinSpace> materials) {
    super(counts(sizes, capacity, materials));
    this.sizes = sizes;
    this.materials = materials;
    materialEnds = new int[sizes.length + 1];
    Arrays.fill(materialEnds, 0, sizes.length, sizes.length);
    int first = 0;
    for (BinSpace material : materials) {
      Arrays.fill(materialEnds, first, first + material.items(), first + material.items());
      first += material.items();
    }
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
  private static int[] counts(long[] sizes, long capacity, List<BinSpace> materials) {
    int[] counts = new int[sizes.length + 1];
    Arrays.fill(counts, 1);
    counts[sizes.length] =
        materials.isEmpty()
            ? (int) Math.min(sizes.length, 2 * (Arrays.stream(sizes).sum() / capacity + 1))
            : materials.stream().mapToInt(each -> each.count(each.divider()) + 1).sum();
    return counts;
  }

  public int items() {
    return sizes.length;
  }

  /** How many different sizes the items have. */
  public int sizes() {
    return differentSizes;
  }

  /** The space of each material alone. Where there is only one, that is this space. */
  public List<BinSpace> materials() {
    return materials.isEmpty() ? List.of(this) : materials;
  }

  /** The first item after those of this one's material. */
  public int endOfMaterial(int item) {
    return materialEnds[item];
  }

  /** No packing has fewer. */
  public long fewestBins() {
    return fewestBins;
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
      for (int material = materialEnds[point[start]];
          start < to && fits(point[start], material, load);
          start++) {
        load += sizes[point[start]];
      }
      cost += costOfBin(load);
    }
    return cost;
  }

  private boolean fits(int value, int material, long load) {
    return materialEnds[value] == material && load + sizes[value] <= capacity;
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
    int material = point[start] == divider() ? -1 : materialEnds[point[start]];
    for (long load = 0; end < point.length && fits(point[end], material, load); end++) {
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
