package org.quench.scheduling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A reader's sentences, for somebody who has neither rows nor a command line. */
final class Wording {
  private static final Pattern ROW = Pattern.compile("\\brow (\\d{1,9})");

  private Wording() {}

  static String withoutTables(String text, Rows table) {
    String plain =
        text.replaceAll(" \\(row \\d+\\)|(?<=\\()row \\d+, |^--(?=objective)", "")
            .replaceAll("(?<=\\.) [A-Z][^.]* --[a-z].*", "")
            .replaceAll(", or [^.,]*(side table|the row|renumber)[^.]*\\.$", ".")
            .replace("one of the rows", "one of them");
    return ROW.matcher(plain)
        .replaceAll(
            row ->
                Matcher.quoteReplacement(
                    table.subject(Integer.parseInt("" + row.group(1))).orElse("" + row.group())));
  }
}
