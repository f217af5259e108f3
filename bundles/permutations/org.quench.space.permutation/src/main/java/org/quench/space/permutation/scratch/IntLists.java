package org.quench.space.permutation.scratch;

import java.util.Arrays;
import java.util.Optional;

/** Takes back {@link Arrays#toString(int[])}. */
public final class IntLists {
  private IntLists() {}

  public static Optional<int[]> parse(String text) {
    try {
      return Optional.of(
          Arrays.stream(text.split("[\\[\\], ]+"))
              .filter(word -> !word.isEmpty())
              .mapToInt(Integer::parseInt)
              .toArray());
    } catch (NumberFormatException noList) {
      return Optional.empty();
    }
  }
}
