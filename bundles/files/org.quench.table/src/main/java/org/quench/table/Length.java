package org.quench.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A length as a workshop writes it, exactly: 600, 59,5 cm, 23 5/8, 23-5/8", 2' 6" or 1½ in.
 *
 * @param unit empty if it names none. Feet with inches are inches
 */
public record Length(BigDecimal amount, Optional<Unit> unit, boolean isFraction) {
  /** Each with the symbol that is printed, and then its other spellings. */
  public enum Unit {
    MILLIMETRE("1", "mm millimetre millimetres millimeter millimeters мм"),
    CENTIMETRE("10", "cm centimetre centimetres centimeter centimeters см"),
    METRE("1000", "m metre metres meter meters м"),
    INCH("25.4", "in inch inches \" zoll po"),
    FOOT("304.8", "ft foot feet '");

    private final BigDecimal millimetres;
    private final List<String> words;

    Unit(String millimetres, String words) {
      this.millimetres = new BigDecimal(millimetres);
      this.words = List.of(words.split(" "));
    }

    public static Optional<Unit> named(String word) {
      String key = plain(word).replaceFirst("\\.$", "");
      return Stream.of(values()).filter(unit -> unit.words.contains(key)).findFirst();
    }

    public String symbol() {
      return words.get(0);
    }
  }

  private static final int LONGEST = 60;
  private static final BigDecimal SIXTY_FOUR = BigDecimal.valueOf(64);
  private static final Pattern FEET =
      Pattern.compile("(\\d{1,6}) ?(?:'|ft\\.?|feet|foot)[ -]*(\\d.*)");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([\\p{L}\"']+\\.?)?");
  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d{1,9})[ +-]+)?(\\d{1,3}) ?/ ?(2|4|8|16|32|64|128)");

  /**
   * An option's value, with a decimal point or comma. Empty if it is no length, or could be two.
   */
  public static Optional<Length> parse(String text) {
    return parse(
        text,
        number ->
            number.matches("\\d*[.,]?\\d+") && !number.matches("[1-9]\\d{0,2},\\d{3}")
                ? Optional.of(new BigDecimal(number.replace(',', '.')))
                : Optional.empty());
  }

  /**
   * Empty if it is no length.
   *
   * @param decimals reads a number without a fraction or a unit, as {@link Numbers} does
   */
  public static Optional<Length> parse(
      String text, Function<String, Optional<BigDecimal>> decimals) {
    if (Numbers.isDigits(text)) {
      return Optional.of(new Length(new BigDecimal(text), Optional.empty(), false));
    }
    String plain = text.length() > LONGEST ? "" : plain(text);
    Matcher feet = FEET.matcher(plain);
    // In Switzerland, 2'800 is a number.
    if (!feet.matches() || plain.matches("\\d+'\\d{3}.*")) {
      return single(plain, decimals);
    }
    BigDecimal whole = BigDecimal.valueOf(12 * Long.parseLong(feet.group(1)));
    return single(feet.group(2), decimals)
        .filter(rest -> rest.unit.orElse(Unit.INCH) == Unit.INCH)
        .map(rest -> new Length(whole.add(rest.amount), Optional.of(Unit.INCH), rest.isFraction));
  }

  private static Optional<Length> single(
      String text, Function<String, Optional<BigDecimal>> decimals) {
    Matcher parts = WITH_UNIT.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Optional<Unit> unit = parts.start(2) < 0 ? Optional.empty() : Unit.named(parts.group(2));
    Matcher fraction = FRACTION.matcher(parts.group(1));
    if (parts.start(2) >= 0 && unit.isEmpty()) {
      return Optional.empty();
    } else if (!fraction.matches()) {
      return decimals.apply(parts.group(1)).map(amount -> new Length(amount, unit, false));
    }
    BigDecimal part = new BigDecimal(fraction.group(2)).divide(new BigDecimal(fraction.group(3)));
    BigDecimal whole = new BigDecimal(fraction.start(1) < 0 ? "0" : fraction.group(1));
    // 235/8 is 23 5/8 that has lost its space.
    return part.compareTo(BigDecimal.ONE) < 0
        ? Optional.of(new Length(whole.add(part), unit, true))
        : Optional.empty();
  }

  private static String plain(String text) {
    String spaced =
        Texts.isAscii(text)
            ? text
            : text.replaceAll("(?<=\\d)(?=\\p{No})", " ")
                .replaceAll("[″”“]", "\"")
                .replaceAll("[′’]", "'");
    return Texts.folded(spaced).replace('\u2044', '/').replace("''", "\"").strip();
  }

  /** The same, in this unit if it names none itself. */
  public Length orIn(Optional<Unit> usual) {
    return unit.isPresent() ? this : new Length(amount, usual, isFraction);
  }

  /** Its amount in a unit. Where no decimal is exact, as for 3 mm in inches, it goes to a 64th. */
  public BigDecimal in(Unit other, RoundingMode rounding) {
    if (unit.orElse(other) == other) {
      return amount;
    }
    BigDecimal millimetres = amount.multiply(unit.get().millimetres);
    try {
      return millimetres.divide(other.millimetres);
    } catch (ArithmeticException endless) {
      return millimetres
          .multiply(SIXTY_FOUR)
          .divide(other.millimetres, 0, rounding)
          .divide(SIXTY_FOUR);
    }
  }
}
