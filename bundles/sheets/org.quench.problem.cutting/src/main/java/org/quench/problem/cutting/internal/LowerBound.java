package org.quench.problem.cutting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import org.quench.space.sheet.CutList;

/**
 * The least cost of one material's sheets. Under any {@link Scales} for widths and for heights, the
 * parts of a sheet still have no more area than it has. Parts and sheets grow by the kerf, a part
 * that may turn counts as it lies best, and each sheet is measured as a corner of the largest.
 */
final class LowerBound {
  /** How many products of a width and a height all materials may take together. */
  private static final double WORK = 1e7;

  private static final int MOST_SCALES = 80;
  private static final int STEPS_FOR_AREAS = 20_000;
  private static final int STEPS_FOR_OTHERS = 50;

  /** What choosing among the stock takes for each kind, in products. */
  private static final int WORK_OF_A_KIND = 200;

  private final List<CutList.Stock> stock;
  private final int kerf;
  private final long roomWidth;
  private final long roomHeight;

  /** Two for each part: the ways in which it can lie, which may be the same. */
  private final long[] widths;

  private final long[] heights;
  private final int[] quantities;

  private LowerBound(List<CutList.Part> parts, List<CutList.Stock> stock, int kerf) {
    this.stock = stock;
    this.kerf = kerf;
    roomWidth = stock.stream().mapToLong(CutList.Stock::width).max().orElse(1) + kerf;
    roomHeight = stock.stream().mapToLong(CutList.Stock::height).max().orElse(1) + kerf;
    widths = new long[2 * parts.size()];
    heights = new long[2 * parts.size()];
    quantities = parts.stream().mapToInt(CutList.Part::quantity).toArray();
    for (int index = 0; index < parts.size(); index++) {
      CutList.Part part = parts.get(index);
      boolean fitsPlain =
          stock.stream().anyMatch(sheet -> holds(sheet, part.width(), part.height()));
      boolean fitsTurned =
          part.mayTurn()
              && stock.stream().anyMatch(sheet -> holds(sheet, part.height(), part.width()));
      lay(2 * index, part, !fitsPlain);
      lay(2 * index + 1, part, fitsTurned);
    }
  }

  /** For each material. Each part must fit some sheet. */
  static long[] of(CutList list, int materials) {
    Map<Integer, List<CutList.Part>> byMaterial =
        list.parts().stream()
            .filter(part -> part.quantity() > 0)
            .collect(Collectors.groupingBy(CutList.Part::material));
    int scales =
        (int)
            Math.min(
                MOST_SCALES,
                Math.sqrt(WORK / (list.parts().size() + WORK_OF_A_KIND * list.stock().size())));
    long[] bounds = new long[materials];
    byMaterial.forEach(
        (material, parts) -> {
          List<CutList.Stock> stock =
              list.stock().stream().filter(sheet -> sheet.material() == material).toList();
          bounds[material] = new LowerBound(parts, stock, list.kerf()).best(0, scales);
          // What fits no offcut needs whole sheets, however many offcuts there are.
          long largest = stock.stream().mapToLong(LowerBound::area).max().orElse(0);
          Map<Boolean, List<CutList.Stock>> isWhole =
              stock.stream()
                  .collect(
                      Collectors.partitioningBy(
                          sheet ->
                              area(sheet) == largest || sheet.count() == CutList.Stock.UNLIMITED));
          List<CutList.Stock> offcuts = isWhole.getOrDefault(false, List.of());
          if (!offcuts.isEmpty()) {
            List<CutList.Part> large =
                parts.stream()
                    .filter(part -> offcuts.stream().noneMatch(sheet -> fits(part, sheet)))
                    .toList();
            bounds[material] =
                new LowerBound(large, isWhole.getOrDefault(true, List.of()), list.kerf())
                    .best(bounds[material], scales);
          }
        });
    return bounds;
  }

  private static long area(CutList.Stock sheet) {
    return (long) sheet.width() * sheet.height();
  }

  private static boolean fits(CutList.Part part, CutList.Stock sheet) {
    return holds(sheet, part.width(), part.height())
        || part.mayTurn() && holds(sheet, part.height(), part.width());
  }

  private static boolean holds(CutList.Stock sheet, int width, int height) {
    return width <= sheet.width() && height <= sheet.height();
  }

  private void lay(int way, CutList.Part part, boolean isTurned) {
    widths[way] = (isTurned ? part.height() : part.width()) + kerf;
    heights[way] = (isTurned ? part.width() : part.height()) + kerf;
  }

  private long best(long known, int scales) {
    List<LongToDoubleFunction> down = Scales.of(roomHeight, heights, scales);
    List<double[]> scaledHeights =
        down.stream().map(scale -> Arrays.stream(heights).mapToDouble(scale).toArray()).toList();
    long best = known;
    int steps = STEPS_FOR_AREAS;
    for (LongToDoubleFunction across : Scales.of(roomWidth, widths, scales)) {
      double[] scaledWidths = Arrays.stream(widths).mapToDouble(across).toArray();
      for (int index = 0; index < down.size(); index++) {
        best =
            Purchase.leastCost(
                offers(across, down.get(index)),
                need(scaledWidths, scaledHeights.get(index)),
                best,
                steps);
        steps = STEPS_FOR_OTHERS;
      }
    }
    return best;
  }

  private double need(double[] across, double[] down) {
    double need = 0;
    for (int part = 0; part < quantities.length; part++) {
      double one = across[2 * part] * down[2 * part];
      double other = across[2 * part + 1] * down[2 * part + 1];
      need += quantities[part] * (one < other ? one : other);
    }
    return need;
  }

  /** What fits into a smaller sheet fits into the room beside all that the sheet lacks. */
  private List<Purchase.Offer> offers(LongToDoubleFunction across, LongToDoubleFunction down) {
    List<Purchase.Offer> offers = new ArrayList<>();
    for (CutList.Stock sheet : stock) {
      double width = 1 - across.applyAsDouble(roomWidth - sheet.width() - kerf);
      double height = 1 - down.applyAsDouble(roomHeight - sheet.height() - kerf);
      offers.add(new Purchase.Offer(width * height, sheet.cost(), sheet.count()));
    }
    return offers;
  }
}
