package org.quench.operator.binpatterns.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.bins.BinSpace;

/** The bins to pack anew: all, or the lightest and some others if there are too many sizes. */
final class Sample {
  private record Ranked(int[] items, double rank) {}

  private final BinSpace space;
  private final List<int[]> others = new ArrayList<>();

  /** Largest first, so items of one size lie side by side. */
  private final int[] items;

  private final int[] firstOfSize;
  private int bins;

  Sample(BinSpace space, int[] point, int mostSizes, RandomGenerator random) {
    this.space = space;
    List<int[]> all = space.sizes() <= mostSizes ? space.bins(point) : ranked(point, random);
    Set<Long> sizes = new HashSet<>();
    BitSet taken = new BitSet();
    for (int[] bin : all) {
      if (space.sizes() > mostSizes && sizes.size() <= mostSizes) {
        Arrays.stream(bin).forEach(item -> sizes.add(space.size(item)));
      }
      if (sizes.size() > mostSizes) {
        others.add(bin);
      } else {
        bins++;
        for (int item : bin) {
          taken.set(item);
        }
      }
    }
    items = taken.stream().toArray();
    firstOfSize = IntStream.rangeClosed(0, items.length).filter(this::beginsSize).toArray();
  }

  private List<int[]> ranked(int[] point, RandomGenerator random) {
    List<Ranked> ranked = new ArrayList<>();
    for (int[] bin : space.bins(point)) {
      long room = space.capacity() - Arrays.stream(bin).mapToLong(space::size).sum();
      ranked.add(new Ranked(bin, random.nextDouble() / (room + 1)));
    }
    return ranked.stream()
        .sorted(Comparator.comparingDouble(Ranked::rank))
        .map(Ranked::items)
        .toList();
  }

  private boolean beginsSize(int at) {
    return at == 0 || at == items.length || space.size(items[at]) != space.size(items[at - 1]);
  }

  int bins() {
    return bins;
  }

  /** A search for a packing with one bin less, or better. */
  Dive newDive(RandomGenerator random) {
    long[] sizes = new long[firstOfSize.length - 1];
    int[] demands = new int[sizes.length];
    Arrays.setAll(sizes, size -> space.size(items[firstOfSize[size]]));
    Arrays.setAll(demands, size -> firstOfSize[size + 1] - firstOfSize[size]);
    return new Dive(sizes, demands, space.capacity(), bins - 1, random);
  }

  /** Writes the batches, and then the other bins. */
  void write(List<Dive.Batch> batches, int[] point) {
    Arrays.fill(point, space.divider());
    int[] next = firstOfSize.clone();
    int dividers = space.count(space.divider());
    int position = 0;
    for (Dive.Batch batch : batches) {
      for (int bin = 0; bin < batch.bins(); bin++) {
        for (int size = 0; size < batch.pattern().length; size++) {
          for (int left = batch.pattern()[size]; left > 0; left--) {
            point[position++] = items[next[size]++];
          }
        }
        position += dividers-- > 0 ? 1 : 0;
      }
    }
    for (int[] bin : others) {
      System.arraycopy(bin, 0, point, position, bin.length);
      position += bin.length + (dividers-- > 0 ? 1 : 0);
    }
  }
}
