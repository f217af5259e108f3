package org.quench.operator.cutouts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.sheet.CutList;
import org.quench.space.sheet.Cutting;
import org.quench.space.sheet.Layout;
import org.quench.space.sheet.Pieces;
import org.quench.space.sheet.SheetSpace;

/**
 * What a step is judged by, in sheets. With a goal the cost has a limit, and the pieces that are
 * left over count, each the more the longer it has been. Without one, no more may be left over, and
 * the cost counts, and then the emptiest sheet. Full sheets are preferred in both.
 */
final class Aim {
  static final int ANY = -1;

  private static final double FULLNESS = 0.3;
  private static final double AGEING = 1e-4;
  private static final double POWER = 1.2;
  private static final double SCALE = 0.01;
  private static final double EMPTIEST = 0.5;

  /** The cost of a usual sheet outweighs any gain in fullness. */
  private static final double COST = 4;

  /** What it costs to leave each piece over. */
  final double[] weight;

  private final SheetSpace space;
  private final Cutting cutting;
  private final Pieces pieces;
  private final double[] share;
  private final double usualCost;
  private final double meanShare;
  private boolean hasGoal;
  private int material = ANY;
  private long limit;
  private int mostUncut;
  private int emptiest;
  private int stepsToNextLook;
  private long formerCost;
  private int formerUncut;

  Aim(SheetSpace space, Cutting cutting) {
    this.space = space;
    this.cutting = cutting;
    pieces = cutting.pieces;
    double sheet =
        IntStream.range(0, pieces.kinds()).mapToLong(pieces::sheetArea).max().orElseThrow();
    usualCost =
        Math.max(
            1, pieces.list.stock().stream().mapToLong(CutList.Stock::cost).max().orElseThrow());
    meanShare = Arrays.stream(pieces.area).asDoubleStream().average().orElseThrow() / sheet;
    share =
        Arrays.stream(pieces.area)
            .mapToDouble(area -> meanShare * StrictMath.pow(area / sheet / meanShare, POWER))
            .toArray();
    weight = share.clone();
  }

  double scale() {
    return SCALE * meanShare;
  }

  boolean hasGoal() {
    return hasGoal;
  }

  /** The material that the goal concerns, or {@link #ANY}. */
  int material() {
    return material;
  }

  boolean isMet() {
    return hasGoal && cutting.uncut.size() <= mostUncut;
  }

  void dropGoal() {
    hasGoal = false;
    material = ANY;
    stepsToNextLook = 0;
    System.arraycopy(share, 0, weight, 0, share.length);
  }

  /** To cut a piece more if some are left over, or else to pay less for one material. */
  boolean setGoal(RandomGenerator random) {
    mostUncut = cutting.uncut.size();
    if (mostUncut > 0) {
      mostUncut--;
      limit = Long.MAX_VALUE;
      hasGoal = true;
      return true;
    }
    Map<Integer, Long> costs = new TreeMap<>();
    slots()
        .mapToObj(slot -> pieces.stock(cutting.sheet(slot).kind()))
        .forEach(stock -> costs.merge(stock.material(), stock.cost(), Long::sum));
    List<Integer> dear =
        costs.keySet().stream().filter(each -> costs.get(each) > space.leastCost(each)).toList();
    if (dear.isEmpty()) {
      return false;
    }
    material = dear.get(random.nextInt(dear.size()));
    limit = cutting.cost() - 1;
    int[] own =
        slots()
            .filter(slot -> concerns(slot) && pieces.stock(cutting.sheet(slot).kind()).cost() > 0)
            .toArray();
    int dropped =
        pieces.kinds() > 1 && random.nextBoolean()
            ? own[random.nextInt(own.length)]
            : emptiestOf(Arrays.stream(own));
    while (cutting.open.contains(dropped)) {
      cutting.lift(dropped, 0);
    }
    hasGoal = true;
    return true;
  }

  boolean concerns(int slot) {
    return material == ANY || pieces.stock(cutting.sheet(slot).kind()).material() == material;
  }

  /** The slot of the emptiest sheet, as of a few steps ago. There must be a sheet. */
  int emptiest() {
    if (stepsToNextLook <= 0 || !cutting.open.contains(emptiest)) {
      emptiest = cutting.open.get(0);
      for (int index = 1; index < cutting.open.size(); index++) {
        emptiest = emptierOf(emptiest, cutting.open.get(index));
      }
      stepsToNextLook = 1 + cutting.open.size() / 16;
    }
    return emptiest;
  }

  double value() {
    double spoiled = cutting.open.size() == 0 ? 0 : cutting.sheet(emptiest()).spoiled();
    return cutting.cost()
        + cutting.uncut.size() * space.priceOfHardRules()
        + SheetSpace.TIE * spoiled;
  }

  /** Notes how things stand before a ruin. */
  void remember() {
    formerCost = cutting.cost();
    formerUncut = cutting.uncut.size();
    stepsToNextLook--;
  }

  int formerUncut() {
    return formerUncut;
  }

  void age(int piece) {
    weight[piece] += hasGoal ? AGEING * share[piece] : 0;
  }

  /** How much may still be spent on sheets in this step. */
  double allowance(double slack) {
    if (hasGoal) {
      return limit - cutting.cost();
    }
    return formerUncut > 0
        ? Double.POSITIVE_INFINITY
        : formerCost - cutting.cost() + slack / COST * usualCost;
  }

  /**
   * Whether a step is lost that has left over so many pieces, of so much more weight than there
   * was.
   */
  boolean isLost(int leftOver, double heavier, double slack) {
    return hasGoal
        ? heavier * (1 - 2 * FULLNESS) > slack + FULLNESS * meanShare
        : leftOver > formerUncut;
  }

  /** By how much the step has made things worse. */
  double rise(double heavier) {
    double rise = 0;
    for (int index = 0; index < cutting.touched.size(); index++) {
      int slot = cutting.touched.get(index);
      rise += charge(slot, cutting.sheet(slot)) - charge(slot, cutting.formerSheet(slot));
    }
    if (hasGoal) {
      return cutting.cost() > limit ? Double.POSITIVE_INFINITY : rise + heavier;
    }
    return cutting.uncut.size() < formerUncut
        ? Double.NEGATIVE_INFINITY
        : rise + COST * (cutting.cost() - formerCost) / usualCost;
  }

  private double charge(int slot, Layout sheet) {
    if (sheet.size() == 0) {
      return 0;
    }
    return -FULLNESS * sheet.fill() * sheet.fill()
        + (!hasGoal && slot == emptiest ? EMPTIEST * sheet.spoiled() : 0);
  }

  private IntStream slots() {
    return IntStream.range(0, cutting.open.size()).map(cutting.open::get);
  }

  private int emptiestOf(IntStream slots) {
    return slots.reduce(this::emptierOf).orElseThrow();
  }

  private int emptierOf(int a, int b) {
    return cutting.sheet(b).fill() < cutting.sheet(a).fill() ? b : a;
  }
}
