package org.quench.report.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
  private static byte[] print(String body) throws IOException {
    try (Printer printer = new Printer()) {
      return printer.print("<svg viewBox='0 0 40 40'>" + body + "</svg>").pdf();
    }
  }

  @Test
  void shapesLieWhereTheDrawingHasThem() throws IOException {
    byte[] pdf =
        print(
            "<g fill='#f00' transform='translate(20)'><path d='m0 0h20v20H0z'/></g><circle cx='10' cy='30' r='8' fill='blue'/>"
                + "<svg x='20' y='20' width='20' viewBox='0 0 2 2'><rect width='2' height='2' fill='#00ff00'/></svg>");
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage image = new PDFRenderer(document).renderImageWithDPI(0, 96);
      assertThat(
              List.of(
                  image.getRGB(10, 10),
                  image.getRGB(30, 10),
                  image.getRGB(10, 30),
                  image.getRGB(30, 30)))
          .containsExactly(0xffffffff, 0xffff0000, 0xff0000ff, 0xff00ff00);
    }
  }

  @Test
  void textStaysTextAndTheBytesStayTheSame() throws IOException {
    String body = "<text y='20' font-size='4'>(μ+λ) Ж<title>unseen</title></text>";
    byte[] pdf = print(body);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(new PDFTextStripper().getText(document).strip()).isEqualTo("(μ+λ) Ж");
    }
    assertThat(print(body)).isEqualTo(pdf);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<image href='x.png'/>",
        "<rect fill='url(#a)'/>",
        "<path d='M0 0A1 1 0 0 0 2 2'/>",
        "<g style='fill:red'/>",
        "<rect x='1cm'/>",
        "<g>"
      })
  void whatItCannotShowTrulyIsRefused(String body) {
    assertThatThrownBy(() -> print(body)).isInstanceOf(UnprintableException.class);
  }
}
