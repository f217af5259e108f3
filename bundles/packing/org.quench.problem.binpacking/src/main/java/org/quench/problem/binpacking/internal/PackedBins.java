package org.quench.problem.binpacking.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.io.WholeFiles;
import org.quench.itemlists.Amounts;
import org.quench.itemlists.Items;

/** A packing in the forms in which it leaves a run. */
record PackedBins(Items items, List<int[]> bins) implements ISolution {
  private static final int MOST_MATERIALS_SHOWN = 30;

  @Override
  public Verdict check() {
    return Checker.check(items, bins, bin -> Integer.toString(bin + 1), new BrokenRules());
  }

  @Override
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        "solution",
        bins.stream().map(bin -> Arrays.stream(bin).mapToObj(item -> item + 1).toList()).toList());
    if (items.materials().areNamed()) {
      json.put("materials", bins.stream().map(this::materialOf).toList());
    }
    if (items.kerf().signum() > 0) {
      json.put("kerf", items.kerf());
    }
    return json;
  }

  private String materialOf(int[] bin) {
    return items.materials().nameOf(bin[0]);
  }

  @Override
  public String toLogText() {
    return LogText.of(items, bins);
  }

  @Override
  public Map<String, String> facts() {
    BigDecimal room = items.capacity().multiply(BigDecimal.valueOf(bins.size()));
    BigDecimal used = items.weights().total();
    BigDecimal cuts =
        items.kerf().signum() == 0
            ? BigDecimal.ZERO
            : bins.stream().map(this::lostToCuts).reduce(BigDecimal.ZERO, BigDecimal::add);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(
        "filled",
        "%s of %s, with %s%s to spare"
            .formatted(
                Amounts.text(used),
                Amounts.text(room),
                cuts.signum() > 0 ? Amounts.text(cuts) + " for the cuts and " : "",
                Amounts.text(room.subtract(used).subtract(cuts))));
    if (items.materials().areNamed()) {
      facts.put("by material", binsByMaterial());
    }
    return facts;
  }

  /** The cut behind the last item takes no more than is left. */
  private BigDecimal lostToCuts(int[] bin) {
    BigDecimal left =
        Arrays.stream(bin)
            .mapToObj(items.weights()::get)
            .reduce(items.capacity(), BigDecimal::subtract);
    return items.kerf().multiply(BigDecimal.valueOf(bin.length)).min(left);
  }

  private String binsByMaterial() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    bins.forEach(bin -> counts.merge(materialOf(bin), 1, Integer::sum));
    return counts.entrySet().stream()
        .limit(MOST_MATERIALS_SHOWN)
        .map(each -> each.getValue() + " of " + SafeText.quoted(each.getKey()))
        .collect(Collectors.joining(", ", "", counts.size() > MOST_MATERIALS_SHOWN ? ", ..." : ""));
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    BinPicture.Bins drawn =
        new BinPicture.Bins(
            items.capacity(),
            items.kerf(),
            bins.stream().map(this::materialOf).toList(),
            bin -> Arrays.stream(bins.get(bin)).mapToObj(this::piece).toList());
    WholeFiles.IContent picture = out -> out.write(new BinPicture(items.name(), drawn).toString());
    return WholeFiles.writeEach(
        List.of(
            () -> PackingTable.write(folder.resolve("packing.csv"), items, bins),
            () -> WholeFiles.write(folder.resolve("packing.svg"), picture)));
  }

  private BinPicture.Piece piece(int item) {
    return new BinPicture.Piece(item + 1, items.nameOf(item), items.weights().get(item));
  }
}
