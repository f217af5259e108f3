package org.quench.sheet.checker;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.quench.sheet.model.Piece;

/** The geometry of one sheet's pieces, each of which is taken to be larger by the kerf. */
final class Clearance {
  /** From the left, from the top, from the right and from the bottom. */
  private static final int DIRECTIONS = 4;

  private final int count;

  /** For each direction, where each piece begins and ends. The last two are mirrored. */
  private final BigDecimal[][] begin;

  private final BigDecimal[][] end;

  Clearance(List<Piece> pieces, BigDecimal kerf) {
    count = pieces.size();
    begin = new BigDecimal[DIRECTIONS][count];
    end = new BigDecimal[DIRECTIONS][count];
    for (int index = 0; index < count; index++) {
      Piece piece = pieces.get(index);
      note(0, index, piece.x(), piece.width().add(kerf));
      note(1, index, piece.y(), piece.height().add(kerf));
    }
  }

  private void note(int axis, int piece, BigDecimal from, BigDecimal length) {
    begin[axis][piece] = from;
    end[axis][piece] = from.add(length);
    begin[axis + 2][piece] = end[axis][piece].negate();
    end[axis + 2][piece] = from.negate();
  }

  /** Pairs of pieces that are too close. Without the second of each pair, none would be. */
  List<int[]> clashes() {
    List<int[]> clashes = new ArrayList<>();
    TreeMap<BigDecimal, Integer> crossed = new TreeMap<>();
    PriorityQueue<Integer> ending =
        new PriorityQueue<>(Comparator.comparing(piece -> end[0][piece]));
    for (int piece : IntStream.range(0, count).boxed().sorted(order(0)).toList()) {
      while (!ending.isEmpty() && end[0][ending.element()].compareTo(begin[0][piece]) <= 0) {
        crossed.remove(begin[1][ending.remove()]);
      }
      Map.Entry<BigDecimal, Integer> nearest = crossed.lowerEntry(end[1][piece]);
      if (nearest != null && end[1][nearest.getValue()].compareTo(begin[1][piece]) > 0) {
        clashes.add(new int[] {nearest.getValue(), piece});
      } else {
        crossed.put(begin[1][piece], piece);
        ending.add(piece);
      }
    }
    return clashes;
  }

  /** Some pieces that no cut from edge to edge can part, or none if all come apart. */
  List<Integer> interlocked() {
    Deque<List<TreeSet<Integer>>> groups = new ArrayDeque<>();
    groups.push(group(IntStream.range(0, count).boxed().toList()));
    while (!groups.isEmpty()) {
      List<TreeSet<Integer>> group = groups.pop();
      while (group.get(0).size() > 1) {
        List<Integer> parted = smallerSide(group);
        if (parted.isEmpty()) {
          return List.copyOf(group.get(0));
        }
        group.forEach(sorted -> parted.forEach(sorted::remove));
        if (parted.size() > 1) {
          groups.push(group(parted));
        }
      }
    }
    return List.of();
  }

  /** Looks from all sides at once, so that a cut costs only as much as its smaller side. */
  private List<Integer> smallerSide(List<TreeSet<Integer>> group) {
    List<Iterator<Integer>> walks = group.stream().map(TreeSet::iterator).toList();
    BigDecimal[] reach = new BigDecimal[DIRECTIONS];
    for (int passed = 0; passed < group.get(0).size(); passed++) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        int piece = walks.get(direction).next();
        if (passed > 0 && begin[direction][piece].compareTo(reach[direction]) >= 0) {
          return List.copyOf(group.get(direction).headSet(piece));
        }
        reach[direction] =
            passed == 0 ? end[direction][piece] : reach[direction].max(end[direction][piece]);
      }
    }
    return List.of();
  }

  private List<TreeSet<Integer>> group(List<Integer> pieces) {
    List<TreeSet<Integer>> group = new ArrayList<>();
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      group.add(new TreeSet<>(order(direction)));
      group.get(direction).addAll(pieces);
    }
    return group;
  }

  private Comparator<Integer> order(int direction) {
    return Comparator.<Integer, BigDecimal>comparing(piece -> begin[direction][piece])
        .thenComparingInt(piece -> piece);
  }
}
