package org.quench.route.published;

import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.route.model.Phrases;
import org.quench.tsplib.Section;

/** Reads the next number of a published file, and refuses one that cannot be meant. */
final class Values {
  static final int MOST_SITES = 200_000;
  private static final double LARGEST = 1e12;

  private Values() {}

  static double any(Section section) {
    double value = section.next();
    if (Math.abs(value) > LARGEST) {
      throw section.fault(section.quotedWord() + " is past the limit of 10^12. Use a larger unit.");
    }
    // Adding 0 makes -0 into 0.
    return value + 0.0;
  }

  static double notNegative(Section section, String meaning) {
    double value = any(section);
    if (value < 0) {
      throw section.fault(
          "the " + meaning + " " + section.quotedWord() + " is negative. Correct it.");
    }
    return value;
  }

  static int whole(Section section, String meaning, int least) {
    double value = section.next();
    if (value < least || value >= Integer.MAX_VALUE || value != Math.rint(value)) {
      throw section.fault(
          "the %s %s is not a whole number from %s to 2 billion. Correct it."
              .formatted(meaning, section.quotedWord(), least));
    }
    return (int) value;
  }

  static void requireWindow(Place line, double open, double close) {
    if (close < open) {
      throw InputException.of(
          Finding.at(
              line,
              "the time window closes at %s, before it opens at %s. Correct one of them."
                  .formatted(Phrases.number(close), Phrases.number(open))));
    }
  }
}
