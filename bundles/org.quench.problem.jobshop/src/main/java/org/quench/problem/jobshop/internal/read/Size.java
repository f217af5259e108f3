package org.quench.problem.jobshop.internal.read;

import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.problem.jobshop.internal.model.Routes;

/** How many jobs and machines a file claims to have. */
record Size(int jobs, int machines) {
  /** Reads the first two words of the section's first line. */
  static Size of(Section section) {
    Rows header = new Rows(section.before(section.afterFirstLine()));
    if (header.wordCount() < 2) {
      throw expected(section);
    }
    header.requireNumbers(place -> place == 0 ? "the number of jobs" : "the number of machines");
    try {
      return new Size(count(header.word(0), "jobs"), count(header.word(1), "machines"));
    } catch (InputException wrong) {
      throw section.fault(section.line(), String.valueOf(wrong.getMessage()));
    }
  }

  static InputException expected(Section section) {
    return section.isEmpty()
        ? section.fault(
            Math.max(1, section.line() - 1),
            "no shop has begun by here. Start it with its numbers of jobs and machines, such as"
                + " \"10 5\".")
        : section.fault(
            section.line(),
            SafeText.quoted(section.firstLine())
                + " is not the header of a job shop. Write the numbers of jobs and machines alone,"
                + " such as \"10 5\".");
  }

  static int count(long claimed, String things) {
    if (claimed < 1 || claimed > Routes.MOST_OPERATIONS) {
      throw new InputException(
          "the header claims %s %s, but a shop has from 1 to the limit of 2,000,000. Correct it."
              .formatted(claimed, things));
    }
    return (int) claimed;
  }

  long cells() {
    return (long) jobs * machines;
  }
}
