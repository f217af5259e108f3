package org.quench.shop.tables;

import java.util.HashMap;
import java.util.Map;
import org.quench.api.component.Place;
import org.quench.io.SafeText;
import org.quench.shop.orders.Doubts;
import org.quench.shop.orders.Question;
import org.quench.table.Row;
import org.quench.table.Texts;

/** The rows of the resources that are taken for sums, though a resource may have such a name. */
final class CountSums {
  private final Map<String, Place> places = new HashMap<>();

  /** Notes the row if it is a sum. A total station is a tool. */
  boolean takes(Row row) {
    String name = row.text(SideColumns.RESOURCE);
    boolean isSum =
        row.looksLikeTotal()
            && (name.isEmpty() || name.equals(row.firstText()) && !name.contains(" "));
    if (isSum) {
      places.put(Texts.nameKey(name), row.table().place(row.number(), SideColumns.RESOURCE));
    }
    return isSum;
  }

  boolean has(String name) {
    return places.containsKey(Texts.nameKey(name));
  }

  /** For a name that the orders use. */
  void doubt(String name, Doubts doubts) {
    Place sum = places.get(Texts.nameKey(name));
    if (sum != null) {
      doubts.raise(
          Question.NAMES,
          sum,
          "the row is taken for a sum, so only one %s is planned. If it is a count, choose another name."
              .formatted(SafeText.quoted(name)));
    }
  }
}
