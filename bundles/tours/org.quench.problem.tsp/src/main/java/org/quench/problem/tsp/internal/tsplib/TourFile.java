package org.quench.problem.tsp.internal.tsplib;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Verdict;
import org.quench.io.SafeText;
import org.quench.problem.tsp.internal.check.Checker;
import org.quench.problem.tsp.internal.model.Atlas;
import org.quench.tsplib.Outline;
import org.quench.tsplib.Section;

/** A TSPLIB tour, or just the numbers of the cities. */
public final class TourFile {
  static final String SECTION = "TOUR_SECTION";
  private static final int END = -1;

  private TourFile() {}

  public static void write(Atlas atlas, int[] tour, BigDecimal length, String name, Writer out)
      throws IOException {
    out.write("NAME : " + name + "\n");
    out.write(
        "COMMENT : Length "
            + length.toPlainString()
            + " for "
            + SafeText.line(atlas.name())
            + "\n");
    out.write("TYPE : TOUR\nDIMENSION : " + tour.length + "\n" + SECTION + "\n");
    for (int city : tour) {
      out.write(city + 1 + "\n");
    }
    out.write(END + "\nEOF\n");
  }

  public static Verdict check(Atlas atlas, ISource source, Checker checker) {
    Outline outline = new Outline(source);
    Section section =
        outline
            .section(SECTION)
            .or(() -> outline.section(Outline.UNHEADED))
            .orElseThrow(() -> outline.lacks(SECTION, "Name a TSPLIB tour, such as solve writes."));

    boolean hasEnded = false;
    while (section.hasNext()) {
      double number = section.next();
      if (number == END) {
        hasEnded = true;
      } else if (hasEnded) {
        throw section.fault("a second tour begins after -1. Keep one tour in the file.");
      } else {
        checker.visit(number, section::quotedWord, "line", section.line());
      }
    }
    Verdict verdict = checker.verdict();
    List<String> remarks =
        outline
            .word("DIMENSION")
            .filter(claimed -> !claimed.equals(Integer.toString(atlas.cities())))
            .map(
                claimed ->
                    "Its DIMENSION is "
                        + SafeText.quoted(claimed)
                        + ", but the instance's is "
                        + atlas.cities()
                        + ".")
            .stream()
            .toList();
    return new Verdict(verdict.value(), verdict.brokenRules(), remarks);
  }
}
