package org.quench.route.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.table.ColumnContent;
import org.quench.table.Texts;

/**
 * What a load or a capacity measures, by its title.
 *
 * @param dimension "weight", "volume" or nothing
 * @param unit of that dimension, or nothing
 * @param things what else the title says, such as "pallets" or "frozen"
 */
record LoadKind(String dimension, String unit, List<String> things) {
  private static final String WEIGHT = "weight";
  private static final String VOLUME = "volume";
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern WORD = Pattern.compile("(?:m|ft)3|\\p{L}+|\\d+");

  /** "Load (to)" is in tonnes, and "Load to deliver" is not. */
  private static final Pattern PREPOSITION =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:up[ _])?to(?:[ _](?:be[ _])?deliver(?:ed)?|(?=[ _]+[\\p{L}(]))");

  private static final Map<String, Double> KILOGRAMS =
      Map.of("kg", 1.0, "t", 1000.0, "g", 0.001, "lb", 0.45359237);
  private static final Map<String, Double> LITRES =
      Map.of("l", 1.0, "m3", 1000.0, "hl", 100.0, "ft3", 28.316846592);
  private static final Map<String, String> USUAL =
      usual(
          "kg kgs kilo kilos kilogram kilograms, t to ton tons tonne tonnes tonnen, g gram grams, lb lbs pound pounds, l litre litres liter liters, m3 cbm, ft3 cuft, weight mass gewicht poids peso, volume vol cube volumen, pallets pallet palette paletten palettes pal plt, parcels parcel packages package pakete colli, pieces piece pcs units items quantity qty menge stück, boxes box, crates crate kisten, cases case, cartons carton, cages cage, seats seat passengers");
  private static final Set<String> COUNTED =
      Set.of(
          "pallets", "parcels", "pieces", "boxes", "crates", "cases", "cartons", "cages", "seats",
          "ldm");
  private static final Set<String> LOADS =
      Set.of(
          "load", "loads", "demand", "demands", "ladung", "bedarf", "demande", "demanda", "carga");
  private static final Set<String> CAPACITIES =
      Set.of(
          "capacity",
          "cap",
          "payload",
          "kapazität",
          "nutzlast",
          "capacité",
          "capacidad",
          "capacidade");
  private static final Set<String> FILLERS =
      Set.of(
          "in",
          "of",
          "total",
          "order",
          "delivery",
          "vehicle",
          "truck",
          "customer",
          "max",
          "maximum",
          "limit",
          "spaces");
  private static final Set<String> OTHER =
      Set.of(
          "time",
          "date",
          "min",
          "minutes",
          "id",
          "no",
          "nr",
          "type",
          "code",
          "pickup",
          "pick",
          "return",
          "returns",
          "collect",
          "collection",
          "per",
          "each",
          "unit",
          "cost",
          "price",
          "value",
          "empty",
          "tare",
          "current",
          "fuel",
          "tank",
          "battery",
          "factor");

  /** Each word with the first of its group. */
  private static Map<String, String> usual(String groups) {
    Map<String, String> usual = new HashMap<>();
    for (String group : groups.split(", ")) {
      Stream.of(group.split(" "))
          .forEach(word -> usual.put(word, group.substring(0, group.indexOf(' '))));
    }
    return usual;
  }

  static List<String> words(String title) {
    return WORD.matcher(Texts.folded(HUMP.matcher(title).replaceAll(" ")))
        .results()
        .map(match -> match.group())
        .toList();
  }

  static LoadKind of(String title) {
    String dimension = "";
    String unit = "";
    List<String> things = new ArrayList<>();
    for (String typed : words(PREPOSITION.matcher(title).replaceAll(" "))) {
      String word = USUAL.getOrDefault(typed, typed);
      if (KILOGRAMS.containsKey(word) || LITRES.containsKey(word)) {
        unit = word;
        dimension = LITRES.containsKey(word) ? VOLUME : WEIGHT;
      } else if (word.equals(WEIGHT) || word.equals(VOLUME)) {
        dimension = unit.isEmpty() ? word : dimension;
      } else if (!LOADS.contains(word) && !CAPACITIES.contains(word) && !FILLERS.contains(word)) {
        things.add(word);
      }
    }
    // "Quantity (kg)" counts no pieces.
    if (!dimension.isEmpty() || things.size() > 1) {
      things.remove("pieces");
    }
    return new LoadKind(dimension, unit, things);
  }

  /** Whether a column holds the loads of places, or else the capacities of vehicles. */
  static boolean isHeldBy(ColumnContent content, boolean isCapacity) {
    List<String> words = words(content.title());
    boolean isNamed =
        words.stream()
            .anyMatch(word -> LOADS.contains(word) || isCapacity && CAPACITIES.contains(word));
    boolean isLimit =
        words.stream()
            .anyMatch(
                word ->
                    CAPACITIES.contains(word) || word.startsWith("max") || word.equals("limit"));
    if (isLimit && !isCapacity
        || words.stream().anyMatch(OTHER::contains)
        || content.title().matches("(?i).|to")) {
      return false;
    }
    LoadKind kind = of(content.title());
    boolean isPlain = COUNTED.containsAll(kind.things);
    boolean hasDigits =
        content.values().stream().anyMatch(value -> value.cell().text().matches(".*\\d.*"));
    return isNamed
        ? isPlain || hasDigits || content.title().contains("(")
        : isPlain && !kind.isBare() && hasDigits;
  }

  boolean isBare() {
    return dimension.isEmpty() && things.isEmpty();
  }

  boolean isLike(LoadKind other) {
    return dimension.equals(other.dimension) && things.equals(other.things);
  }

  /** With what a cell's unit adds to the title. */
  LoadKind with(LoadKind written) {
    return isBare()
        ? written
        : unit.isEmpty() && dimension.equals(written.dimension)
            ? new LoadKind(dimension, written.unit, things)
            : this;
  }

  /** Whether a cell with that unit may stand under this title. */
  boolean admits(LoadKind written) {
    return written.isBare()
        || written.dimension.equals(dimension) && things.containsAll(written.things)
        || written.things.equals(List.of("pieces")) && dimension.isEmpty();
  }

  /** So much of that kind, in this one's unit. */
  double convert(double amount, LoadKind from) {
    return unit.isEmpty() || from.unit.isEmpty() || unit.equals(from.unit)
        ? amount
        : Cells.tidy(amount * from.size() / size());
  }

  private double size() {
    return KILOGRAMS.getOrDefault(unit, LITRES.getOrDefault(unit, 1.0));
  }

  /** Such as "kg" or "pallets", and empty if it is bare. */
  String label() {
    return (String.join(" ", things) + " " + (unit.isEmpty() ? dimension : unit)).strip();
  }
}
