package org.quench.report.internal.table;

import org.quench.analysis.data.Instance;
import org.quench.analysis.text.Numbers;

/** How many digits the statistics of an instance get. */
public record Precision(boolean whole) {
  public static Precision of(Instance instance) {
    return new Precision(
        instance.runs().stream().allMatch(run -> run.value() == Math.rint(run.value())));
  }

  /** A result, or a quantile of results. */
  public String plain(double value) {
    return whole && Double.isFinite(value) ? Numbers.exact(value) : Numbers.brief(value);
  }

  public String averaged(double value) {
    return whole ? Numbers.fixed(value, 2) : Numbers.brief(value);
  }
}
