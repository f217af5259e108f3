package org.quench.sheet.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quench.api.component.Finding;
import org.quench.io.Quantities;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Part;
import org.quench.sheet.model.Stock;

/** A page to print and to saw from: what to buy, and then each sheet on a page of its own. */
public final class PrintedPlan {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      @page { size: portrait; margin: 10mm; }
      body { font: 9.5pt/1.25 Helvetica, Arial, sans-serif; color: #1b2430; max-width: 190mm; margin: 0 auto; print-color-adjust: exact; }
      section + section { break-before: page; }
      @media screen { section { padding: 6mm 3mm; border-bottom: 1px solid #c9cdd2; } }
      h1, h2, p { margin: 0 0 1.5mm; overflow-wrap: anywhere; }
      h2 { font-size: 13pt; }
      h3 { font-size: 10.5pt; margin: 0 0 0.5mm; break-after: avoid; }
      svg { display: block; width: 100%; height: auto; margin-bottom: 2mm; }
      table { border-collapse: collapse; width: 100%; margin-bottom: 3mm; }
      th, td { text-align: left; vertical-align: top; padding: 0.3mm 2mm 0.3mm 0; border-bottom: 0.2mm solid #c9cdd2; overflow-wrap: break-word; }
      th { font-weight: normal; color: #566170; }
      tr { break-inside: avoid; }
      .lists { columns: 2; column-gap: 7mm; font-size: 9pt; }
      .dense { columns: 3; column-gap: 4mm; font-size: 7.5pt; line-height: 1.15; }
      .dense th, .dense td { padding: 0.15mm 1mm 0.15mm 0; }
      .cuts td { white-space: nowrap; }
      .cuts td:last-child { white-space: normal; }
      .parts td:first-child, .cuts td:first-child, .cuts td:nth-child(4) { font-weight: bold; white-space: nowrap; }
      .parts td:nth-child(2) { overflow-wrap: anywhere; min-width: 14mm; }
      .parts td:nth-child(3) { white-space: nowrap; }
      .cuts td:first-child, .missing td { color: #b3261e; }
      .summary > * { margin-bottom: 3mm; }
      </style>
      """;

  private final Order order;
  private final List<Board> boards;
  private final Notation notation;
  private final List<Diagram> diagrams;
  private final List<SheetPage> pages;
  private final Html html = new Html();

  private PrintedPlan(Order order, List<Board> boards) {
    this.order = order;
    this.boards = boards;
    notation = order.notation();
    diagrams = Diagram.of(order, boards);
    pages = diagrams.stream().map(diagram -> new SheetPage(order, diagram)).toList();
  }

  /** Of sheets that each keep the rules. */
  public static String of(Order order, List<Board> boards) {
    PrintedPlan plan = new PrintedPlan(order, boards);
    plan.html.raw(HEAD);
    plan.html.element("title", order.name() + ": cutting plan");
    plan.html.raw("</head><body>\n");
    plan.writeSummary();
    plan.pages.forEach(page -> page.write(plan.html, boards.size()));
    return plan.html + "</body></html>\n";
  }

  private void writeSummary() {
    html.raw("<section class=\"summary\">\n");
    html.element("h1", order.name() + ": cutting plan");
    html.element(
        "p",
        "%s on %s.%s"
            .formatted(
                Quantities.format(
                    boards.stream().mapToInt(board -> board.pieces().size()).sum(), "part"),
                Quantities.format(boards.size(), "sheet"),
                notation.unit().isEmpty() ? "" : " All measures are in " + notation.unit() + "."));
    int[] missing = Purchases.missing(order, boards);
    html.table(
        "Parts that are not cut",
        "missing",
        List.of("Part", "Size", "Material", "Missing"),
        IntStream.range(0, missing.length)
            .filter(index -> missing[index] > 0)
            .mapToObj(
                index -> {
                  Part part = order.parts().get(index);
                  return List.of(
                      order.nameOf(index),
                      notation.size(part.width(), part.height()),
                      order.materials().get(part.material()),
                      missing[index] + " of " + part.quantity());
                })
            .toList());
    List<Finding> doubts = order.reading().doubts();
    html.table(
        "Check before you saw",
        "missing",
        List.of("The list may mean something else"),
        doubts.stream().map(doubt -> List.of(doubt.message())).toList());
    html.table(
        "Sheets to buy, or to take from the stock",
        "stock",
        List.of("Count", "Stock", "Size", "In stock", "Parts take", "Cost"),
        purchases());
    html.element("h3", "How to read a sheet's page");
    html.element(
        "p",
        "Make the cuts in the order of their numbers. Set the fence to the measure given: that is what stays between the fence and the blade. \u201cPiece 3\u201d is what cut 3 gave, and \u201crest of 3\u201d what is left of that. A rip runs along the sheet's longer side, and a cross cut across it. Parts are blue and have letters, offcuts to keep are white, and waste is grey. Arrows show the grain. Nothing is allowed for trimming a sheet's edges.");
    html.table("Offcuts to keep", "offcuts", List.of("Size", "Count", "Stock", "From"), offcuts());
    html.raw("</section>\n");
  }

  private List<List<String>> purchases() {
    List<List<String>> rows = new ArrayList<>();
    BigDecimal total = BigDecimal.ZERO;
    for (Purchases.Lot lot : Purchases.lots(order, boards)) {
      Stock stock = order.stock().get(lot.first().stock());
      Optional<BigDecimal> cost =
          stock.price().map(price -> price.multiply(BigDecimal.valueOf(lot.count())));
      total = total.add(cost.orElse(BigDecimal.ZERO));
      rows.add(
          List.of(
              Integer.toString(lot.count()),
              Purchases.describe(order, lot.first()),
              notation.size(stock.width(), stock.height()),
              stock.count() == Stock.UNLIMITED ? "" : Integer.toString(stock.count()),
              Purchases.percent(lot.fill()),
              cost.map(this::money).orElse("")));
    }
    if (rows.size() > 1) {
      rows.add(
          List.of(
              Integer.toString(boards.size()),
              "in all",
              "",
              "",
              "",
              total.signum() == 0 ? "" : money(total)));
    }
    return rows;
  }

  private String money(BigDecimal amount) {
    String text = amount.setScale(Math.max(2, amount.scale())).toPlainString();
    return notation.style() == Notation.Style.COMMA ? text.replace('.', ',') : text;
  }

  private List<List<String>> offcuts() {
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < pages.size(); index++) {
      Diagram diagram = diagrams.get(index);
      for (Area offcut : pages.get(index).offcuts()) {
        rows.add(
            List.of(
                notation.size(offcut.width(), offcut.height()),
                Integer.toString(diagram.count()),
                diagram.stock(),
                diagram.numbers()));
      }
    }
    return rows;
  }
}
