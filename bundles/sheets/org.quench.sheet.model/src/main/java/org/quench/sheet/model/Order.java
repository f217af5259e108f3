package org.quench.sheet.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.Measure;
import org.quench.api.problem.Reading;
import org.quench.io.SafeText;

/**
 * What is to be cut from what, as it was read. All lengths are in one unit.
 *
 * @param materials their names. Where none is named there is one, whose name is empty
 * @param isByLength whether the user calls the sides length and width, and not width and height
 */
public record Order(
    String name,
    List<Part> parts,
    List<Stock> stock,
    List<String> materials,
    Saw saw,
    Notation notation,
    boolean isByLength,
    Reading reading) {
  public static final int MOST_PIECES = 200_000;

  public Order {
    parts = List.copyOf(parts);
    stock = List.copyOf(stock);
    materials = List.copyOf(materials);
  }

  public int pieces() {
    return parts.stream().mapToInt(Part::quantity).sum();
  }

  public boolean hasMaterials() {
    return materials.stream().anyMatch(material -> !material.isEmpty());
  }

  /** What a sheet of a kind adds to the objective. */
  public BigDecimal cost(int kind) {
    Stock sheet = stock.get(kind);
    return stock.size() == 1 ? BigDecimal.ONE : sheet.price().orElseGet(sheet::area);
  }

  public Measure measure() {
    boolean hasPrices = stock.stream().anyMatch(sheet -> sheet.price().isPresent());
    return Measure.minimise(stock.size() == 1 ? "sheets" : hasPrices ? "cost" : "sheet area");
  }

  /** A part's name, or else its number from 1. */
  public String nameOf(int part) {
    String own = parts.get(part).name();
    return own.isEmpty() ? Integer.toString(part + 1) : own;
  }

  /** For a message, such as {@code "door" (600 x 400 mm)}. */
  public String shown(int part) {
    Part own = parts.get(part);
    return (own.name().isEmpty() ? nameOf(part) : SafeText.quoted(own.name()))
        + " ("
        + notation.size(own.width(), own.height())
        + ")";
  }

  /** Names, units and the order of the materials make no difference to it. */
  public String fingerprint() {
    Fingerprint hash =
        new Fingerprint().add("cutting").add(text(saw.kerf())).add(saw.isGuillotine() ? 1 : 0);
    Map<Integer, Integer> numbers = new HashMap<>();
    hash.add(parts.size());
    for (Part part : parts) {
      numbers.putIfAbsent(part.material(), numbers.size());
      hash.add(text(part.width())).add(text(part.height())).add(part.quantity());
      hash.add(part.mayTurn() ? 1 : 0).add(numbers.getOrDefault(part.material(), 0));
    }
    for (int kind = 0; kind < stock.size(); kind++) {
      Stock sheet = stock.get(kind);
      hash.add(text(sheet.width()))
          .add(text(sheet.height()))
          .add(sheet.count())
          .add(text(cost(kind)));
      int ofAny = numbers.size() == 1 ? 0 : -1;
      hash.add(sheet.material() == Stock.ANY ? ofAny : numbers.getOrDefault(sheet.material(), -2));
    }
    return hash.finish();
  }

  private static String text(BigDecimal number) {
    return Notation.plain(number).toPlainString();
  }
}
