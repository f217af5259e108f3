package org.quench.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds names that are nearly the same, by hashing. Names with other numbers, or with other letters
 * that serve as numbers, are never alike.
 */
public final class Likeness<N> {
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\p{N}+|\\+");
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern ROMAN = Pattern.compile("[ivx]+");
  private static final String CYRILLIC = "авекмнорстух";
  private static final String LATIN = "abekmhopctyx";

  /** Kinds of work that are one letter apart. */
  private static final Set<String> TRADES =
      Set.of(
          "paint print painting printing painter printer sawing sewing bending bonding binding banding blending welding winding plating planing packing picking pickling punching pinching"
              .split(" "));

  private static final int SHORTEST_WORD = 3;
  private static final int LONGEST_NAME = 60;

  private final Map<String, N> bySkeleton = new HashMap<>();
  private final Map<String, N> bySlip = new HashMap<>();
  private final Function<N, String> label;
  private final boolean seesSlips;

  /** Slips are for names that are words. In a code, another letter is another thing. */
  public Likeness(Function<N, String> label, boolean seesSlips) {
    this.label = label;
    this.seesSlips = seesSlips;
  }

  public static <N> Likeness<N> of(List<N> names, Function<N, String> label) {
    Likeness<N> likeness = new Likeness<>(label, true);
    names.forEach(likeness::add);
    return likeness;
  }

  public void add(N name) {
    List<String> tokens = tokens(label.apply(name));
    bySkeleton.putIfAbsent(skeleton(tokens), name);
    slips(tokens).forEach(key -> bySlip.putIfAbsent(key, name));
  }

  /** One that differs only in spaces, punctuation, accents, script or leading zeros. */
  public Optional<N> respelt(String text) {
    String skeleton = skeleton(tokens(text));
    return skeleton.isEmpty() ? Optional.empty() : Optional.ofNullable(bySkeleton.get(skeleton));
  }

  /** One from which it differs by one slip within a word. */
  public Optional<N> mistyped(String text) {
    List<String> tokens = tokens(text);
    return slips(tokens).stream()
        .flatMap(key -> Stream.ofNullable(bySlip.get(key)))
        .filter(name -> isSlip(tokens, tokens(label.apply(name))))
        .findFirst();
  }

  public Optional<N> near(String text) {
    return respelt(text).or(() -> mistyped(text));
  }

  /** Whether two names differ only in words that are both kinds of work, as Paint and Print do. */
  public static boolean areTwoTrades(String a, String b) {
    List<String> words = tokens(a);
    List<String> others = tokens(b);
    return !words.equals(others) && differOnlyInTrades(words, others);
  }

  /** Also true if they do not differ. */
  public static boolean differOnlyInTrades(List<String> words, List<String> others) {
    return words.stream().allMatch(word -> others.contains(word) || TRADES.contains(word))
        && others.stream().allMatch(word -> words.contains(word) || TRADES.contains(word));
  }

  /** Whether two names have the same letters, but for their order or a doubled one. */
  public static boolean haveSameLetters(String a, String b) {
    return Arrays.equals(lettersOf(a), lettersOf(b));
  }

  private static int[] lettersOf(String text) {
    return String.join("", tokens(text)).chars().distinct().sorted().toArray();
  }

  /** Its words and numbers. */
  public static List<String> tokens(String text) {
    String plain = text.toLowerCase(Locale.ROOT);
    if (plain.chars().anyMatch(letter -> letter > 127)) {
      plain = ACCENTS.matcher(Normalizer.normalize(plain, Normalizer.Form.NFKD)).replaceAll("");
      for (int i = 0; i < CYRILLIC.length(); i++) {
        plain = plain.replace(CYRILLIC.charAt(i), LATIN.charAt(i));
      }
    }
    List<String> tokens = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
      int start = token.start();
      while (start < token.end() - 1 && plain.charAt(start) == '0') {
        start++;
      }
      tokens.add(plain.substring(start, token.end()));
    }
    return tokens;
  }

  public static boolean isNumber(String token) {
    return Character.isDigit(token.charAt(0));
  }

  private static String skeleton(List<String> tokens) {
    StringBuilder skeleton = new StringBuilder();
    tokens.forEach(token -> skeleton.append(token).append(isNumber(token) ? "." : ""));
    return skeleton.toString();
  }

  /**
   * The name, and the name without each one of its letters. Two that are a slip apart share one.
   */
  private List<String> slips(List<String> tokens) {
    String whole = String.join(" ", tokens);
    if (!seesSlips || whole.length() > LONGEST_NAME) {
      return List.of();
    }
    List<String> keys = new ArrayList<>(List.of(whole));
    for (int i = 0; i < whole.length(); i++) {
      if (Character.isLetter(whole.charAt(i))) {
        keys.add(whole.substring(0, i) + whole.substring(i + 1));
      }
    }
    return keys;
  }

  private static boolean isSlip(List<String> a, List<String> b) {
    if (a.size() != b.size()) {
      return false;
    }
    int[] differing =
        IntStream.range(0, a.size()).filter(i -> !a.get(i).equals(b.get(i))).toArray();
    return differing.length == 1 && isSlip(a.get(differing[0]), b.get(differing[0]));
  }

  /** Another first letter makes another word (Mill, Fill), and another last one counts (CNCA). */
  private static boolean isSlip(String a, String b) {
    if (a.length() < b.length()) {
      return isSlip(b, a);
    } else if (b.length() < SHORTEST_WORD || ROMAN.matcher(a).matches()) {
      return false;
    }
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    if (a.length() > b.length()) {
      return at > 0 && a.substring(at + 1).equals(b.substring(at));
    } else if (at == a.length() - 1) {
      return false;
    }
    boolean isSwap = a.charAt(at) == b.charAt(at + 1) && a.charAt(at + 1) == b.charAt(at);
    return isSwap
        ? a.substring(at + 2).equals(b.substring(at + 2))
        : at > 0 && a.substring(at + 1).equals(b.substring(at + 1));
  }
}
