package org.quench.sheet.print;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cuts of one sheet, in an order in which they can be made. Each takes a piece off what is left
 * of an earlier one, and the fence is set to that piece's measure: the blade runs beside it.
 */
final class Sawing {
  /** An offcut is usable if its shorter side has this share of the sheet's, and so has its area. */
  private static final double USABLE_SIDE = 0.05;

  private static final double USABLE_AREA = 0.01;

  /**
   * One cut.
   *
   * @param from the number of the cut that gave the piece, or 0 for the sheet
   * @param axis along which the fence measures
   * @param kept what lies between the fence and the blade
   * @param isAtStart whether the blade runs at the start of what is kept, and not at its end
   * @param tile the part that it finishes, if any
   */
  record Cut(
      int number, int from, int axis, Area kept, boolean isAtStart, Optional<Diagram.Tile> tile) {
    BigDecimal fence() {
      return kept.length(axis);
    }
  }

  private record Work(int from, Area area, List<Diagram.Tile> tiles) {}

  /** Tiles that no cut across an axis parts, and how far they reach on it. */
  private record Strip(BigDecimal start, BigDecimal end, List<Diagram.Tile> tiles) {}

  final List<Cut> cuts = new ArrayList<>();

  /** The usable ones, the largest first. */
  final List<Area> offcuts = new ArrayList<>();

  /** Those that no cuts from edge to edge set free. */
  final List<Diagram.Tile> nested = new ArrayList<>();

  /** By the number of a cut, the part that is left when it is made. */
  final Map<Integer, Diagram.Tile> remainders = new HashMap<>();

  private final Area sheet;
  private final BigDecimal kerf;

  Sawing(Diagram diagram, BigDecimal kerf) {
    sheet = diagram.sheet();
    this.kerf = kerf;
    Deque<Work> waiting = new ArrayDeque<>(List.of(new Work(0, sheet, diagram.tiles())));
    while (!waiting.isEmpty()) {
      List<Work> next = divide(waiting.pop());
      for (int index = next.size() - 1; index >= 0; index--) {
        waiting.push(next.get(index));
      }
    }
    offcuts.sort(Comparator.comparingDouble(area -> -area.size()));
  }

  /** Makes all cuts of a piece that run one way, and gives the pieces that need more. */
  private List<Work> divide(Work work) {
    List<List<Strip>> strips = List.of(strips(work, 0), strips(work, 1));
    int axis = merit(work, 0, strips.get(0)) > merit(work, 1, strips.get(1)) ? 0 : 1;
    List<Work> next = new ArrayList<>();
    if (merit(work, axis, strips.get(axis)) < 0) {
      if (work.tiles.size() > 1) {
        nested.addAll(work.tiles);
      }
      return next;
    }
    BigDecimal start = work.area.start(axis);
    BigDecimal end = work.area.end(axis);
    int parting = 0;
    for (Strip strip : strips.get(axis)) {
      Work piece = new Work(work.from, work.area.between(axis, start, strip.end), strip.tiles);
      boolean hasLead = strip.start.compareTo(start) > 0;
      boolean isLast = strip.end.compareTo(end) == 0;
      if (!isLast) {
        piece = cut(piece, axis, false);
        parting = cuts.size();
      }
      if (hasLead) {
        keep(work.area.between(axis, start, strip.start.subtract(kerf)));
        piece =
            cut(
                new Work(piece.from, work.area.between(axis, strip.start, strip.end), strip.tiles),
                axis,
                true);
      } else if (isLast) {
        noteRemainder(piece, axis, parting);
      }
      next.add(piece);
      start = strip.end.add(kerf);
    }
    keep(work.area.between(axis, start, end));
    return next;
  }

  private Work cut(Work piece, int axis, boolean isAtStart) {
    Area only = piece.tiles.get(0).area();
    boolean isPart =
        piece.tiles.size() == 1
            && only.width().compareTo(piece.area.width()) == 0
            && only.height().compareTo(piece.area.height()) == 0;
    cuts.add(
        new Cut(
            cuts.size() + 1,
            piece.from,
            axis,
            piece.area,
            isAtStart,
            isPart ? Optional.of(piece.tiles.get(0)) : Optional.empty()));
    return new Work(cuts.size(), piece.area, piece.tiles);
  }

  /** The last strip needs no cut if it ends at the edge. */
  private void noteRemainder(Work piece, int axis, int parting) {
    Area only = piece.tiles.get(0).area();
    if (piece.tiles.size() == 1
        && only.length(1 - axis).compareTo(piece.area.length(1 - axis)) == 0) {
      remainders.put(parting, piece.tiles.get(0));
    }
  }

  private void keep(Area area) {
    if (isUsable(area)) {
      offcuts.add(area);
    }
  }

  private boolean isUsable(Area area) {
    return area.width().min(area.height()).doubleValue()
            >= USABLE_SIDE * sheet.width().min(sheet.height()).doubleValue()
        && area.size() >= USABLE_AREA * sheet.size();
  }

  /** Below 0 if there is nothing to cut. A large offcut counts most, and then parting strips. */
  private double merit(Work work, int axis, List<Strip> strips) {
    Area behind =
        work.area.between(axis, strips.get(strips.size() - 1).end.add(kerf), work.area.end(axis));
    Strip first = strips.get(0);
    if (strips.size() == 1
        && first.start.compareTo(work.area.start(axis)) <= 0
        && first.end.compareTo(work.area.end(axis)) >= 0) {
      return -1;
    }
    boolean isRip = work.area.length(axis).compareTo(work.area.length(1 - axis)) <= 0;
    return isUsable(behind)
        ? 4 + behind.size() / sheet.size()
        : (strips.size() > 1 ? 2 : 0) + (isRip ? 1 : 0);
  }

  private List<Strip> strips(Work work, int axis) {
    List<Strip> strips = new ArrayList<>();
    for (Diagram.Tile tile :
        work.tiles.stream()
            .sorted(Comparator.comparing(each -> each.area().start(axis)))
            .toList()) {
      Area area = tile.area();
      int last = strips.size() - 1;
      if (last < 0 || area.start(axis).compareTo(strips.get(last).end.add(kerf)) >= 0) {
        strips.add(new Strip(area.start(axis), area.end(axis), new ArrayList<>(List.of(tile))));
      } else {
        Strip strip = strips.get(last);
        strip.tiles.add(tile);
        strips.set(last, new Strip(strip.start, strip.end.max(area.end(axis)), strip.tiles));
      }
    }
    return strips;
  }
}
