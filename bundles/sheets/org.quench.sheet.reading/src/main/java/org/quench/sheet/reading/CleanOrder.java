package org.quench.sheet.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quench.api.problem.CleanTable;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;

/** An order as tables under the plain titles, with the options that no table holds. */
public final class CleanOrder {
  private CleanOrder() {}

  public static List<CleanTable> tables(Order order) {
    List<List<Object>> parts = new ArrayList<>();
    for (Part part : order.parts()) {
      parts.add(
          List.of(
              part.name(),
              part.width(),
              part.height(),
              part.quantity(),
              part.mayTurn() ? "yes" : "no",
              order.materials().get(part.material()),
              part.edges()));
    }
    boolean hasPrices = order.stock().stream().anyMatch(sheet -> sheet.price().isPresent());
    List<List<Object>> stock = new ArrayList<>();
    for (Stock sheet : order.stock()) {
      stock.add(
          List.of(
              sheet.name(),
              sheet.width(),
              sheet.height(),
              sheet.count() == Stock.UNLIMITED ? "" : sheet.count(),
              hasPrices ? sheet.price().orElseGet(sheet::area) : "",
              sheet.material() == Stock.ANY ? "" : order.materials().get(sheet.material())));
    }
    return List.of(
        table("", order, List.of("quantity", "rotate", "material", "edges"), parts),
        table("stock", order, List.of("count", "cost", "material"), stock));
  }

  /** Without the columns that are empty. */
  private static CleanTable table(
      String kind, Order order, List<String> more, List<List<Object>> rows) {
    String unit = order.notation().unit().isEmpty() ? "" : " (" + order.notation().unit() + ")";
    List<String> titles =
        new ArrayList<>(
            List.of(
                "name",
                (order.isByLength() ? "length" : "width") + unit,
                (order.isByLength() ? "width" : "height") + unit));
    titles.addAll(more);
    List<Integer> kept =
        IntStream.range(0, titles.size())
            .filter(
                column ->
                    titles.get(column).equals("material")
                        ? order.hasMaterials()
                        : rows.stream().anyMatch(row -> !row.get(column).equals("")))
            .boxed()
            .toList();
    return new CleanTable(
        kind,
        kept.stream().map(titles::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  public static Map<String, String> options(Order order) {
    Map<String, String> options = new LinkedHashMap<>();
    if (order.saw().kerf().signum() > 0) {
      options.put("kerf", order.saw().kerf().toPlainString() + order.notation().unit());
    }
    if (!order.saw().isGuillotine()) {
      options.put("cuts", "free");
    }
    if (order.stock().stream().anyMatch(sheet -> sheet.material() == Stock.ANY)) {
      options.put("column", "material=material");
    }
    return options;
  }
}
