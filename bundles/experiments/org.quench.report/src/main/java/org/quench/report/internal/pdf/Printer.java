package org.quench.report.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Turns SVG into PDF with PDFBox, so that a figure is drawn once for both. It knows shapes, paths
 * and text, and refuses what it cannot show truly. It uses no font of the system.
 */
public final class Printer implements AutoCloseable {
  /** Comes with PDFBox. It has Helvetica's widths, and Greek and Cyrillic too. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final float POINTS_PER_PIXEL = 0.75f;

  /** A file's bytes, and the drawing's size in pixels. */
  public record Print(byte[] pdf, double width, double height) {}

  private final TrueTypeFont font;
  private final DocumentBuilder parser;

  public Printer() throws IOException {
    // Commons Logging would ask Log4j, which complains that it has no provider.
    System.getProperties()
        .putIfAbsent(
            "org.apache.commons.logging.LogFactory",
            "org.apache.commons.logging.impl.LogFactoryImpl");
    try (InputStream file =
        Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT), FONT)) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(file.readAllBytes()));
      font.setEnableGsub(false);
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException("Java's own parser has this feature.", impossible);
    }
  }

  /**
   * The same drawing always gives the same bytes.
   *
   * @throws UnprintableException if the drawing cannot be shown as it is meant
   */
  public Print print(String svg) throws IOException {
    try (PDDocument document = new PDDocument()) {
      Element root = parser.parse(new InputSource(new StringReader(svg))).getDocumentElement();
      float[] size = Painter.sizeOf(root);
      PDPage page =
          new PDPage(new PDRectangle(size[0] * POINTS_PER_PIXEL, size[1] * POINTS_PER_PIXEL));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(
            new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, size[1] * POINTS_PER_PIXEL));
        Ink ink = new Ink(content);
        new Painter(content, ink, new Lettering(document, font, content, ink), size)
            .paint(root, Style.INITIAL);
      }
      document.setDocumentId((long) svg.hashCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Without object streams it is PDF 1.4, which pdflatex and publishers take.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return new Print(bytes.toByteArray(), size[0], size[1]);
    } catch (SAXException | IllegalArgumentException wrong) {
      throw new UnprintableException("a part that cannot be read (" + wrong.getMessage() + ")");
    }
  }

  @Override
  public void close() throws IOException {
    font.close();
  }
}
