package org.quench.problem.binpacking.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IRepresentationMapping;
import org.quench.api.component.Role;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.Feasibility;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.ISearchScale;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.BestKnownValues;
import org.quench.itemlists.Amounts;
import org.quench.itemlists.CleanItems;
import org.quench.itemlists.ItemOptions;
import org.quench.itemlists.Items;
import org.quench.space.bins.BinSpace;

/** Items and a bin, as a search sees them: in ticks, by material, and the largest first. */
final class BinPackingInstance implements IInstance<int[]> {
  private final Items items;
  private final ItemOptions options;
  private final String fingerprint;
  private final int[] largestFirst;

  private final BinSpace space;

  BinPackingInstance(Items items, ItemOptions options) {
    this.options = options;
    this.items = items;
    fingerprint = items.fingerprint();
    Amounts amounts = items.weights();
    largestFirst =
        IntStream.range(0, items.count())
            .boxed()
            .sorted(
                Comparator.comparingInt(items.materials()::of)
                    .thenComparingLong(item -> -amounts.ticks(item)))
            .mapToInt(Integer::intValue)
            .toArray();
    space = BinSpace.of(spacesOfMaterials());
  }

  /** Each item brings its cut along. The last of a bar needs none, so a bar is one cut longer. */
  private List<BinSpace> spacesOfMaterials() {
    Amounts amounts = items.weights();
    long kerf = amounts.ticksOf(items.kerf());
    BigDecimal all = amounts.total().add(items.kerf().multiply(BigDecimal.valueOf(items.count())));
    long capacity = Math.max(1, amounts.ticksOf(items.capacity().add(items.kerf()).min(all)));
    List<BinSpace> spaces = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= largestFirst.length; end++) {
      if (end == largestFirst.length || items.materials().of(largestFirst[end]) != spaces.size()) {
        long[] sizes =
            Arrays.stream(largestFirst, first, end)
                .mapToLong(item -> amounts.ticks(item) + kerf)
                .toArray();
        spaces.add(new BinSpace(sizes, capacity, LowerBound.of(sizes, capacity)));
        first = end;
      }
    }
    return spaces;
  }

  @Override
  public String name() {
    return items.name();
  }

  @Override
  public String summary() {
    return items.summary();
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public Feasibility feasibility() {
    return Feasibility.PROMISED;
  }

  @Override
  public Reading reading() {
    return items.reading();
  }

  @Override
  public List<CleanTable> cleanTables() {
    return CleanItems.of(items);
  }

  @Override
  public Map<String, String> cleanOptions() {
    return CleanItems.options(items);
  }

  @Override
  public Measure measure() {
    return Measure.minimise("bins");
  }

  @Override
  public BinSpace space() {
    return space;
  }

  @Override
  public IObjectiveFunction<int[]> newObjective() {
    return new BinCount(space);
  }

  @Override
  public IRepresentationMapping<int[]> mapping() {
    return point ->
        new PackedBins(
            items,
            space.bins(point).stream()
                .map(bin -> Arrays.stream(bin).sorted().map(rank -> largestFirst[rank]).toArray())
                .sorted(Comparator.comparingInt(bin -> items.materials().of(bin[0])))
                .toList());
  }

  @Override
  public double lowerBound() {
    return space.fewestBins();
  }

  @Override
  public Optional<ISearchScale> searchScale() {
    return Optional.of(new WholeBins(space.fewestBins()));
  }

  private record WholeBins(double lowerBound) implements ISearchScale {
    @Override
    public double objective(double searchValue) {
      return Math.ceil(searchValue);
    }
  }

  @Override
  public OptionalDouble bestKnown() {
    return BestKnownValues.find(BinPackingInstance.class, fingerprint);
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return role == Role.AUTO ? Optional.of(Auto.of(space)) : space.defaultFor(role);
  }

  @Override
  public Verdict check(ISource solutionFile) {
    return PackingTable.read(items, options.decoded(solutionFile)).verdict();
  }

  @Override
  public Start<int[]> startFrom(ISource solutionFile) {
    PackingTable given = PackingTable.read(items, options.decoded(solutionFile));
    if (given.bins().isEmpty()) {
      throw Start.refusal(solutionFile.path(), given.verdict());
    }
    Start<int[]> start = Start.of(solutionFile.path(), pointOf(given.bins()), given.verdict());
    return given.verdict().isValid()
        ? start.withGiven(() -> new PackedBins(items, given.bins()))
        : start;
  }

  /**
   * An overfull bin spills into a new one, a mixed one is split, and items that are in no bin come
   * last. Where the dividers run out, bins run together, which never takes more of them.
   */
  private int[] pointOf(List<int[]> bins) {
    int[] rankOf = new int[items.count()];
    IntStream.range(0, rankOf.length).forEach(rank -> rankOf[largestFirst[rank]] = rank);
    int[] point = new int[space.dimension()];
    Arrays.fill(point, space.divider());
    int dividers = point.length - rankOf.length;
    BitSet placed = new BitSet();
    int next = 0;
    for (int[] bin : bins) {
      for (int item : byMaterial(bin)) {
        if (!placed.get(item)) {
          placed.set(item);
          point[next++] = rankOf[item];
        }
      }
      next += dividers-- > 0 ? 1 : 0;
    }
    for (int item : largestFirst) {
      if (!placed.get(item)) {
        point[next++] = rankOf[item];
      }
    }
    return point;
  }

  private List<Integer> byMaterial(int[] bin) {
    return Arrays.stream(bin)
        .boxed()
        .sorted(Comparator.comparingInt(items.materials()::of))
        .toList();
  }
}
