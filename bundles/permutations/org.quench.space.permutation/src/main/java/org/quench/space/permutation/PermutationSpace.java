package org.quench.space.permutation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.ISpace;
import org.quench.api.component.Role;
import org.quench.space.permutation.scratch.IntLists;

/** The orderings of a fixed multiset of the values 0, 1, 2 and so on. A problem may extend it. */
public class PermutationSpace implements ISpace<int[]> {
  private final int[] counts;
  private final int[] sorted;

  /** A space in which the value {@code v} occurs {@code counts[v]} times, at least once. */
  public PermutationSpace(int[] counts) {
    if (counts.length == 0 || Arrays.stream(counts).anyMatch(count -> count < 1)) {
      throw new IllegalArgumentException("There must be a value, and each must occur.");
    }
    this.counts = counts.clone();
    sorted = new int[Arrays.stream(counts).sum()];
    int position = 0;
    for (int value = 0; value < counts.length; value++) {
      Arrays.fill(sorted, position, position + counts[value], value);
      position += counts[value];
    }
  }

  /** The orderings of 0 to {@code size - 1}, each once. */
  public PermutationSpace(int size) {
    this(IntStream.range(0, size).map(value -> 1).toArray());
  }

  /** The number of different values. With only one, the space has a single point. */
  public final int values() {
    return counts.length;
  }

  /** How often a value occurs. */
  public final int count(int value) {
    return counts[value];
  }

  /** Overwrites {@code destination} with the point whose values are in ascending order. */
  public final void fillSorted(int[] destination) {
    copy(sorted, destination);
  }

  /** A guide for one thread that builds points from the left. This one favours no value. */
  public IPathGuide newPathGuide() {
    return new IPathGuide() {};
  }

  @Override
  public final int dimension() {
    return sorted.length;
  }

  @Override
  public final int[] create() {
    return sorted.clone();
  }

  @Override
  public final void copy(int[] source, int[] destination) {
    System.arraycopy(source, 0, destination, 0, sorted.length);
  }

  /** The number of positions that differ. */
  @Override
  public double distance(int[] a, int[] b) {
    int different = 0;
    for (int position = 0; position < a.length; position++) {
      different += a[position] == b[position] ? 0 : 1;
    }
    return different;
  }

  @Override
  public final Optional<String> fault(int[] point) {
    if (point.length != sorted.length) {
      return Optional.of("it has " + point.length + " elements, not " + sorted.length);
    }
    int[] left = counts.clone();
    for (int value : point) {
      if (value < 0 || value >= left.length) {
        return Optional.of("it holds " + value + ", outside 0 to " + (left.length - 1));
      }
      if (--left[value] < 0) {
        return Optional.of("it holds " + value + " more than " + counts[value] + " times");
      }
    }
    return Optional.empty();
  }

  @Override
  public final String format(int[] point) {
    return Arrays.toString(point);
  }

  @Override
  public Optional<int[]> parse(String text) {
    return IntLists.parse(text).filter(point -> fault(point).isEmpty());
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case AUTO -> Optional.of("sa");
      case NULLARY -> Optional.of("shuffle");
      case UNARY -> Optional.of("1swap");
      case ENUMERABLE -> Optional.of("1swapU");
      case BINARY -> Optional.of("sequence");
      case MODEL -> Optional.of("umda");
      case NEIGHBOURHOOD -> Optional.empty();
    };
  }
}
