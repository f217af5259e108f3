package org.quench.analysis.data;

import org.quench.analysis.text.Numbers;
import org.quench.io.Quantities;
import org.quench.process.Progress;

/** The two measures of a run's effort. */
public enum Clock {
  EVALUATIONS("evaluations", "evaluations", 1),
  TIME("time", "time (s)", 1000);

  private final String noun;
  private final String axisTitle;
  private final double ticksPerUnit;

  Clock(String noun, String axisTitle, double ticksPerUnit) {
    this.noun = noun;
    this.axisTitle = axisTitle;
    this.ticksPerUnit = ticksPerUnit;
  }

  public String noun() {
    return noun;
  }

  public String axisTitle() {
    return axisTitle;
  }

  /** In evaluations or milliseconds. */
  public long read(Progress progress) {
    return this == TIME ? progress.millis() : progress.evaluations();
  }

  public double read(Effort effort) {
    return this == TIME ? effort.millis() : effort.evaluations();
  }

  /** Such as {@code 2.5 s} or {@code 1,000 evaluations}. */
  public String format(double reading) {
    return this == TIME
        ? Numbers.brief(reading / ticksPerUnit) + " s"
        : Quantities.format(Math.round(reading), "evaluation");
  }

  /** A reading in the unit of its axis, which is logarithmic: so 0 ms counts as 1 ms. */
  public double onAxis(double reading) {
    return Math.max(1, reading) / ticksPerUnit;
  }
}
