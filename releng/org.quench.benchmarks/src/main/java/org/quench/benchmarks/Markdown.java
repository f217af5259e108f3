package org.quench.benchmarks;

import java.util.Locale;

/** Prints a table row by row, so that a long benchmark shows its progress. */
final class Markdown {
  private Markdown() {}

  static void header(String... titles) {
    System.out.println();
    System.out.println("| " + String.join(" | ", titles) + " |");
    System.out.println("|---" + "|--:".repeat(titles.length - 1) + "|");
  }

  static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
