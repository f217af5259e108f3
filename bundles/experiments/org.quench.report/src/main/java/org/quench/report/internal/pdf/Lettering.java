package org.quench.report.internal.pdf;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Writes SVG text in an embedded font. A letter that it lacks shows as its Unicode number. */
final class Lettering {
  /** The size of that number's digits, which stand in two rows, as a part of the letter's. */
  private static final float DIGITS = 0.55f;

  private static final float WIDTH_OF_A_NUMBER = 1.06f;
  private static final Pattern BOLD = Pattern.compile("bold(er)?|[6-9]00");

  /** Letters that the font has, or a single one that it lacks. */
  private record Piece(String text, boolean isKnown, Style style, float drop) {}

  private final PDType0Font font;
  private final CmapLookup letters;
  private final PDPageContentStream content;
  private final Ink ink;

  Lettering(PDDocument document, TrueTypeFont file, PDPageContentStream content, Ink ink)
      throws IOException {
    font = PDType0Font.load(document, file, true);
    letters = file.getUnicodeCmapLookup();
    this.content = content;
    this.ink = ink;
  }

  void write(Element text, Style style, float x, float y) throws IOException {
    List<Piece> pieces = new ArrayList<>();
    boolean centred = Set.of("middle", "central").contains(style.text("dominant-baseline"));
    collect(text, style, centred ? style.number("font-size") / 3 : 0, pieces);
    float width = 0;
    for (Piece piece : pieces) {
      width += widthOf(piece);
    }
    String anchor = style.text("text-anchor");
    float left = x - (anchor.equals("end") ? width : anchor.equals("middle") ? width / 2 : 0);
    for (Piece piece : pieces) {
      float size = piece.style.number("font-size");
      if (piece.isKnown) {
        show(piece.text, piece.style, size, size, left, y + piece.drop);
      } else {
        String hex = "%04X".formatted(piece.text.codePointAt(0));
        int half = hex.length() / 2;
        float narrow = size * DIGITS * (hex.length() > 4 ? 1 : 1.4f);
        show(
            hex.substring(0, half),
            piece.style,
            narrow,
            size * DIGITS,
            left,
            y + piece.drop - size * 0.36f);
        show(
            hex.substring(half),
            piece.style,
            narrow,
            size * DIGITS,
            left,
            y + piece.drop + size * 0.12f);
      }
      left += widthOf(piece);
    }
  }

  private void collect(Element element, Style style, float above, List<Piece> pieces)
      throws IOException {
    String shift = element.getAttribute("dy");
    float drop =
        above
            + (shift.isEmpty()
                ? 0
                : Float.parseFloat(shift.replace("em", ""))
                    * (shift.endsWith("em") ? style.number("font-size") : 1));
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text words) {
        split(
            Normalizer.normalize(words.getData(), Normalizer.Form.NFC).replaceAll("\\s+", " "),
            style,
            drop,
            pieces);
      } else if (child instanceof Element span && !span.getTagName().equals("title")) {
        if (!span.getTagName().equals("tspan")
            || span.hasAttribute("x")
            || span.hasAttribute("y")) {
          throw new UnprintableException("text that is not on one line");
        }
        collect(span, style.of(span), drop, pieces);
      }
    }
  }

  private void split(String text, Style style, float drop, List<Piece> pieces) {
    int start = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (letters.getGlyphId(text.codePointAt(at)) == 0) {
        pieces.add(new Piece(text.substring(start, at), true, style, drop));
        start = text.offsetByCodePoints(at, 1);
        pieces.add(new Piece(text.substring(at, start), false, style, drop));
      }
    }
    pieces.add(new Piece(text.substring(start), true, style, drop));
  }

  private float widthOf(Piece piece) throws IOException {
    return piece.style.number("font-size")
        * (piece.isKnown ? font.getStringWidth(piece.text) / 1000 : WIDTH_OF_A_NUMBER);
  }

  /**
   * A stroke lies behind the letters, as a halo. Bold letters are the plain ones with an outline.
   */
  private void show(String text, Style style, float wide, float high, float x, float y)
      throws IOException {
    if (text.isEmpty()) {
      return;
    }
    content.saveGraphicsState();
    ink.take(style);
    Matrix place = new Matrix(wide / high, 0, 0, -1, x, y);
    if (style.strokes()) {
      show(text, high, place, RenderingMode.STROKE);
    }
    if (style.fills()) {
      boolean bold = BOLD.matcher(style.text("font-weight")).matches();
      if (bold) {
        ink.stroke(style.text("fill"), high / 28);
      }
      show(text, high, place, bold ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    }
    content.restoreGraphicsState();
  }

  private void show(String text, float size, Matrix place, RenderingMode mode) throws IOException {
    content.beginText();
    content.setFont(font, size);
    content.setRenderingMode(mode);
    content.setTextMatrix(place);
    content.showText(text);
    content.endText();
  }
}
