package org.quench.itemlists;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quench.api.problem.Fingerprint;
import org.quench.table.Texts;

/**
 * The material of each item. Materials count from 0, in the order in which they are first named.
 */
public final class ItemMaterials {
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<Integer> ofItems = new ArrayList<>();

  ItemMaterials() {}

  /** Gives the next items their material, and tells whether it is a new one. */
  boolean add(String name, long copies) {
    if (copies == 0) {
      return false;
    }
    int known = names.size();
    Integer material = byKey.computeIfAbsent(Texts.folded(name), key -> known);
    if (material == known) {
      names.add(name);
    }
    ofItems.addAll(Collections.nCopies((int) copies, material));
    return material == known;
  }

  /** If not, all items are of one material, whose name is empty. */
  public boolean areNamed() {
    return !names.isEmpty();
  }

  public int count() {
    return Math.max(1, names.size());
  }

  public int of(int item) {
    return areNamed() ? ofItems.get(item) : 0;
  }

  public String name(int material) {
    return areNamed() ? names.get(material) : "";
  }

  /** Of the item's material. */
  public String nameOf(int item) {
    return name(of(item));
  }

  void addTo(Fingerprint hash) {
    if (count() > 1) {
      hash.add("materials").add(ofItems.stream().mapToInt(Integer::intValue).toArray());
    }
  }
}
