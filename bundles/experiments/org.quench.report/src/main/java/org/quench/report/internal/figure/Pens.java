package org.quench.report.internal.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.quench.analysis.Analysis;
import org.quench.analysis.data.Cell;
import org.quench.analysis.text.Numbers;
import org.quench.analysis.text.Words;
import org.quench.report.internal.chart.Pen;

/** The setups that figures show, each with the same pen throughout. */
public final class Pens {
  private final Map<String, Pen> pens = new LinkedHashMap<>();

  /** Keeps the best ranked, if there are more setups than pens that look different. */
  public Pens(Analysis analysis) {
    analysis.ranking().setups().stream()
        .limit(Pen.DISTINCT)
        .sorted(Words::compare)
        .forEach(setup -> pens.put(setup, new Pen(setup, pens.size())));
  }

  public Set<String> setups() {
    return pens.keySet();
  }

  Pen of(String setup) {
    return pens.getOrDefault(setup, new Pen(setup, 0));
  }

  /** It says in a legend if some runs are not feasible, since those draw no line. */
  Pen of(Cell cell) {
    Pen pen = of(cell.setup());
    return cell.feasibleShare() == 1
        ? pen
        : pen.remarking(Numbers.share(cell.feasibleShare()) + " feasible");
  }
}
