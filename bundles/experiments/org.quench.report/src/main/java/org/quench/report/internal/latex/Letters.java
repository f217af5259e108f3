package org.quench.report.internal.latex;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.io.SafeText;

/**
 * Any text in ASCII commands that pdflatex sets without a package, whatever the document's
 * encodings. A letter that its fonts lack becomes its code point.
 */
final class Letters {
  /** Every LaTeX has the AMS's Cyrillic font, but its encoding only with a package. */
  static final String CYRILLIC_COMMAND =
      "\\providecommand\\quenchcyr[1]{{\\font\\quenchfont=wncyr10 at 1em\\relax\\quenchfont\\char#1}}";

  /** That font's letters from the codes 0, 65 and 97 on. A space is a code that holds none. */
  private static final Map<Integer, String> CYRILLIC =
      Map.of(
          0, "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя",
          65, "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ",
          97, "абцдефгхијклмнопчрстувщшыз   ьъ");

  private static final Map<Integer, String> SYMBOLS =
      pairs(
          """
          α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota
          κ kappa λ lambda μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon
          φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon
          Φ Phi Ψ Psi Ω Omega × times ÷ div ± pm ∓ mp · cdot ⋅ cdot ∗ ast • bullet ∘ circ ≤ leq ≥ geq
          ≠ neq ≈ approx ≡ equiv ∼ sim ≪ ll ≫ gg ∞ infty √ surd ∑ Sigma ∏ Pi ∆ Delta ∇ nabla ∂ partial
          ∈ in ⊂ subset ∪ cup ∩ cap ∅ emptyset ∧ wedge ∨ vee ¬ neg ⊕ oplus ⊗ otimes → rightarrow
          ← leftarrow ↔ leftrightarrow ↑ uparrow ↓ downarrow ⇒ Rightarrow ℓ ell † dagger ‡ ddagger
          ★ star ⋆ star ⟨ langle ⟩ rangle § mathsection ▲ bigtriangleup ▽ bigtriangledown
          """);

  /** Square brackets and a star at the start of a row would be arguments of the command before. */
  private static final Map<Integer, String> SPECIAL =
      pairs(
          """
          & \\& % \\% $ $\\$$ # \\# _ \\_ { \\{ } \\} \\ \\textbackslash{} ^ \\textasciicircum{}
          ~ \\textasciitilde{} < $<$ > $>$ | $|$ " \\texttt{\\char34} [ {[} ] {]} * {*} ` {`}
          – -- — --- − $-$ ‐ {-} ‑ {-} ‘ {`} ’ {'} “ {``} ” {''} „ {,}{,} … \\dots{} ° $^\\circ$ ′ $'$ ⁄ /
          ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{} ł \\l{} Ł \\L{} ı \\i{}
          đ d\\llap{\\raise.8ex\\hbox{-}} Đ \\leavevmode\\rlap{\\raise.3ex\\hbox{-}}D ¿ \\textquestiondown{}
          ¡ \\textexclamdown{} ο $o$ Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X
          """);

  private static final Map<Integer, String> TEXT_ACCENTS =
      pairs(
          "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0323 d \u0326 c \u0327 c \u0331 b");

  /** These also go on top of each other, and of Greek and Cyrillic letters. */
  private static final Map<Integer, String> MATH_ACCENTS =
      pairs(
          "\u0300 grave \u0301 acute \u0302 hat \u0303 tilde \u0304 bar \u0306 breve \u0307 dot \u0308 ddot \u030a mathring \u030c check");

  private static final int OGONEK = 0x328;
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";
  private static final String SCRIPTS = "0123456789+-";

  /** By the widest of each group. */
  private static final Map<String, Double> WIDTHS =
      Map.of(
          "!',.:;[]`il|",
          0.3,
          "fj-",
          0.36,
          "I()rst",
          0.42,
          "cez",
          0.48,
          "?\"$*/0123456789\\^ago{}~J_–",
          0.54,
          "kqvxySbdhnpu",
          0.6,
          "ZLFEP",
          0.73,
          "BCTwRAHNUVXYD&+=@KOQG<>",
          0.84,
          "#%m",
          0.89);

  private static final double WIDE = 1.1;
  private static final double WIDEST_CYRILLIC = 1.3;
  private static final Pattern LETTER = Pattern.compile("(?s).[\\u0300-\\u036f]*");

  private Letters() {}

  private static Map<Integer, String> pairs(String list) {
    String[] words = list.strip().split("\\s+");
    Map<Integer, String> pairs = new HashMap<>();
    for (int index = 0; index < words.length; index += 2) {
      pairs.put(words[index].codePointAt(0), words[index + 1]);
    }
    return Map.copyOf(pairs);
  }

  static List<Glyph> of(String text) {
    List<Glyph> glyphs = new ArrayList<>();
    Matcher letters =
        LETTER.matcher(Normalizer.normalize(SafeText.line(text), Normalizer.Form.NFC));
    String last = "";
    while (letters.find()) {
      String letter = letters.group();
      // Two of these would become a dash or a quotation mark.
      if ("-–—',".contains(letter) && !last.isEmpty() && "-–—',".contains(last)) {
        glyphs.add(new Glyph("{}", 0));
      }
      glyphs.addAll(glyphsOf(letter));
      last = letter;
    }
    return glyphs;
  }

  private static List<Glyph> glyphsOf(String letter) {
    Optional<Glyph> known = accented(letter);
    if (known.isPresent()) {
      return List.of(known.get());
    }
    String plainer = Normalizer.normalize(letter, Normalizer.Form.NFKC);
    if (!plainer.equals(letter)) {
      return of(plainer);
    }
    return letter
        .codePoints()
        .mapToObj(
            code -> new Glyph("\\texttt{[U+%04X]}".formatted(code), code > 0xffff ? 5.4 : 4.3))
        .toList();
  }

  private static Optional<Glyph> accented(String letter) {
    Optional<Glyph> whole =
        letter.codePointCount(0, letter.length()) == 1
            ? bare(letter.codePointAt(0))
            : Optional.empty();
    if (whole.isPresent()) {
      return whole;
    }
    int[] parts = Normalizer.normalize(letter, Normalizer.Form.NFD).codePoints().toArray();
    Optional<Glyph> base = Character.isLetter(parts[0]) ? bare(parts[0]) : Optional.empty();
    if (base.isEmpty()) {
      return base;
    }
    String tex = base.get().tex();
    for (int index = 1; index < parts.length; index++) {
      int accent = parts[index];
      if (MATH_ACCENTS.containsKey(accent) && (tex.equals("i") || tex.equals("j"))) {
        tex = "\\" + tex;
      }
      if (accent == OGONEK) {
        tex += "\\llap{\\lower1.5ex\\hbox{`}}";
      } else if (index == 1 && parts[0] < 0x80 && TEXT_ACCENTS.containsKey(accent)) {
        tex = "\\" + TEXT_ACCENTS.get(accent) + "{" + tex + "}";
      } else if (MATH_ACCENTS.containsKey(accent) && index <= 2) {
        tex = "$\\" + MATH_ACCENTS.get(accent) + "{\\mbox{" + tex + "}}$";
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Glyph(tex, Math.max(0.54, base.get().width())));
  }

  private static Optional<Glyph> bare(int code) {
    if (code == ' ') {
      return Optional.of(Glyph.SPACE);
    }
    String tex = SPECIAL.get(code);
    if (tex != null || code < 0x7f) {
      return Optional.of(
          new Glyph(tex == null ? Character.toString(code) : tex, code == '…' ? 1.5 : width(code)));
    } else if (SYMBOLS.containsKey(code)) {
      return Optional.of(
          new Glyph("$\\" + SYMBOLS.get(code) + "$", code >= 'α' && code <= 'ω' ? 0.74 : WIDE));
    } else if (RAISED.indexOf(code) >= 0) {
      return Optional.of(new Glyph("$^{" + SCRIPTS.charAt(RAISED.indexOf(code)) + "}$", 0.8));
    } else if (LOWERED.indexOf(code) >= 0) {
      return Optional.of(new Glyph("$_{" + SCRIPTS.charAt(LOWERED.indexOf(code)) + "}$", 0.8));
    }
    return CYRILLIC.entrySet().stream()
        .filter(block -> block.getValue().indexOf(code) >= 0)
        .map(
            block ->
                new Glyph(
                    "\\quenchcyr{" + (block.getKey() + block.getValue().indexOf(code)) + "}",
                    cyrillicWidth(code)))
        .findFirst();
  }

  private static double cyrillicWidth(int code) {
    return Character.isUpperCase(code)
        ? WIDEST_CYRILLIC
        : "жмфшщыюљњ".indexOf(code) >= 0 ? 1 : 0.68;
  }

  private static double width(int code) {
    for (Map.Entry<String, Double> group : WIDTHS.entrySet()) {
      if (group.getKey().indexOf(code) >= 0) {
        return group.getValue();
      }
    }
    return WIDE;
  }

  /** For a paragraph, where TeX may then break a long word anywhere. */
  static String prose(String text) {
    StringBuilder tex = new StringBuilder();
    double word = 0;
    for (Glyph glyph : of(text)) {
      word = glyph.equals(Glyph.SPACE) ? 0 : word + glyph.width();
      tex.append(word > 12 ? "\\allowbreak{}" : "").append(glyph.tex());
    }
    return tex.toString();
  }
}
