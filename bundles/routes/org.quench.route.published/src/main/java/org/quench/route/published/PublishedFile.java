package org.quench.route.published;

import java.util.Optional;
import org.quench.api.component.Place;
import org.quench.api.problem.IProblem.Fit;
import org.quench.api.problem.ISource;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Rounding;
import org.quench.table.Faults;
import org.quench.table.Sheet;

/** Tells the published layouts apart. */
public final class PublishedFile {
  private static final int TOP_CHARACTERS = 1 << 13;

  private PublishedFile() {}

  public static Fit fit(ISource source) {
    if (Sheet.isWorkbook(source)) {
      return Fit.NO;
    }
    String top = top(source);
    if (VrplibFile.isOne(top, source.text())
        || CustomerList.isSolomons(top)
        || CustomerList.isLiAndLims(top)) {
      return Fit.YES;
    }
    return SolFile.isOne(source) || CustomerList.hasSolomonsTitles(top) ? Fit.PERHAPS : Fit.NO;
  }

  /**
   * Reads a file in any of the layouts.
   *
   * @param rounding in place of the layout's own
   */
  public static Dispatch read(ISource source, Optional<Rounding> rounding) {
    String top = top(source);
    if (source.text().isBlank()) {
      throw Faults.about(Place.of(source.path()), "is empty.");
    } else if (VrplibFile.hasKeywords(top)) {
      return new VrplibFile(source, rounding).read();
    } else if (SolFile.isOne(source)) {
      throw Faults.about(
          Place.of(source.path()),
          "is a solution. Name the instance first: quench check INSTANCE SOLUTION.");
    }
    return new CustomerList(
            source, !CustomerList.isSolomons(top) && !CustomerList.hasSolomonsTitles(top))
        .read(rounding);
  }

  private static String top(ISource source) {
    return source.text().substring(0, Math.min(source.text().length(), TOP_CHARACTERS));
  }
}
