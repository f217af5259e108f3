package org.quench.problem.binpacking.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.itemlists.Amounts;
import org.quench.itemlists.ItemMaterials;
import org.quench.itemlists.Items;

/** The rules of a packing, in the user's own numbers. */
final class Checker {
  private Checker() {}

  /**
   * Adds to the rules that are already known to be broken.
   *
   * @param label what a message calls the bin of an index
   */
  static Verdict check(
      Items items, List<int[]> bins, IntFunction<String> label, BrokenRules broken) {
    int[] binOf = new int[items.count()];
    Arrays.fill(binOf, -1);
    for (int index = 0; index < bins.size(); index++) {
      int bin = index;
      BigDecimal load = load(items, bins.get(bin));
      if (load.compareTo(items.capacity()) > 0) {
        broken.add(
            "overfull bin",
            () ->
                "Bin %s holds %s%s, which is %s more than the capacity %s."
                    .formatted(
                        label.apply(bin),
                        Amounts.text(load),
                        items.kerf().signum() > 0 ? " with its cuts" : "",
                        Amounts.text(load.subtract(items.capacity())),
                        Amounts.text(items.capacity())));
      }
      checkMaterials(items, bins.get(bin), () -> label.apply(bin), broken);
      for (int item : bins.get(bin)) {
        if (binOf[item] >= 0) {
          broken.add(
              "repeated item",
              () ->
                  "Item %s is in bin %s, and again in bin %s."
                      .formatted(items.shown(item), label.apply(binOf[item]), label.apply(bin)));
        }
        binOf[item] = bin;
      }
    }
    IntStream.range(0, items.count())
        .filter(item -> binOf[item] < 0)
        .forEach(
            item ->
                broken.add("missing item", () -> "Item " + items.shown(item) + " is in no bin."));
    return new Verdict(bins.size(), broken.sentences());
  }

  private static void checkMaterials(
      Items items, int[] bin, Supplier<String> label, BrokenRules broken) {
    ItemMaterials materials = items.materials();
    Arrays.stream(bin)
        .filter(item -> materials.of(item) != materials.of(bin[0]))
        .findFirst()
        .ifPresent(
            other ->
                broken.add(
                    "mixed bin",
                    () ->
                        "Bin %s mixes materials: item %s is of %s, and item %s of %s."
                            .formatted(
                                label.get(),
                                items.shown(bin[0]),
                                SafeText.quoted(materials.nameOf(bin[0])),
                                items.shown(other),
                                SafeText.quoted(materials.nameOf(other)))));
  }

  /** With a cut between each two items. */
  private static BigDecimal load(Items items, int[] bin) {
    BigDecimal cuts = items.kerf().multiply(BigDecimal.valueOf(bin.length - 1));
    return Arrays.stream(bin).mapToObj(items.weights()::get).reduce(cuts, BigDecimal::add);
  }
}
