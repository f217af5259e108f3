package org.quench.problem.jobshop.internal.chart;

import java.util.HexFormat;

/** A colour for each job, light enough to bear dark text. */
final class Palette {
  /** After this many jobs the colours repeat; no eye tells more apart. */
  static final int SIZE = 360;

  private static final double GOLDEN_ANGLE = 137.508;
  private static final double[] LIGHTNESS = {0.66, 0.80, 0.56, 0.73, 0.86, 0.61, 0.77};
  private static final double[] SATURATION = {0.68, 0.78, 0.48};

  private Palette() {}

  static String of(int job) {
    int index = job % SIZE;
    double hue = (210 + index * GOLDEN_ANGLE) % 360;
    double lightness = LIGHTNESS[index % LIGHTNESS.length];
    double reach = SATURATION[index % SATURATION.length] * Math.min(lightness, 1 - lightness);
    StringBuilder colour = new StringBuilder("#");
    for (int phase : new int[] {0, 8, 4}) {
      double sector = (phase + hue / 30) % 12;
      double level = Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
      colour.append(
          HexFormat.of().toHexDigits((byte) Math.round(255 * (lightness - reach * level))));
    }
    return colour.toString();
  }
}
