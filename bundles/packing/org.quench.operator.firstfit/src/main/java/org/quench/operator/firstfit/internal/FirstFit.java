package org.quench.operator.firstfit.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.bins.BinSpace;

/** First fit decreasing, bin by bin: each takes the largest item that fits, until none does. */
@Component(scope = PROTOTYPE)
public final class FirstFit implements INullarySearchOperator<int[]> {
  private final SpaceSlot<BinSpace> space = SpaceSlot.of(BinSpace.class);

  /** Leads from an item towards the next that is not yet packed. */
  private int[] next = {};

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "first-fit", "Packs the largest items first, each into the first bin with room.")
        .on(space);
  }

  @Override
  public void prepare() {
    next = new int[space.get().items() + 1];
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    BinSpace bins = space.get();
    Arrays.setAll(next, item -> item);
    Arrays.fill(destination, bins.divider());
    int position = 0;
    for (int first = 0; first < bins.items(); first = unpackedFrom(first), position++) {
      long room = bins.capacity();
      int end = bins.endOfMaterial(first);
      for (int item = first; item < end; item = unpackedFrom(largestWithin(room, first, end))) {
        destination[position++] = item;
        next[item]++;
        room -= bins.size(item);
      }
    }
  }

  private int largestWithin(long room, int first, int end) {
    BinSpace bins = space.get();
    int low = first;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bins.size(middle) > room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int unpackedFrom(int start) {
    int item = start;
    while (next[item] != item) {
      next[item] = next[next[item]];
      item = next[item];
    }
    return item;
  }
}
