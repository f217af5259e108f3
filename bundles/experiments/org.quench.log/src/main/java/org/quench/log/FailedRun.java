package org.quench.log;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.io.SafeText;

/** A run that failed, as the first line of the note in place of its log names it. */
public record FailedRun(String label, String instance, long seed) {
  /** The ending that the note has in place of its log's. */
  public static final String ENDING = ".failed";

  private static final String ON = " on ";
  private static final Pattern TITLE = Pattern.compile("run \\d+ of (.+), seed (-?\\d{1,19})");

  /** The note's first line. The number counts from 1. */
  public String title(int number) {
    return SafeText.line("run " + number + " of " + label + ON + instance + ", seed " + seed);
  }

  /** Empty if the note does not begin with a title. */
  public static Optional<FailedRun> parse(String fileName, String note) {
    Matcher title = TITLE.matcher(note.lines().findFirst().orElse(""));
    if (!title.matches()) {
      return Optional.empty();
    }
    String names = title.group(1);
    long seed = new BigInteger(title.group(2)).longValue();
    List<FailedRun> readings = new ArrayList<>();
    for (int at = names.indexOf(ON); at >= 0; at = names.indexOf(ON, at + 1)) {
      readings.add(new FailedRun(names.substring(0, at), names.substring(at + ON.length()), seed));
    }
    // A label or an instance may have the word "on" in it too.
    return readings.stream()
        .filter(
            run ->
                LogNames.file(run.label, run.instance, seed)
                    .equals(fileName.replaceFirst("failed$", "txt")))
        .findFirst()
        .or(() -> readings.stream().findFirst());
  }
}
