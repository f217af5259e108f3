package org.quench.problem.colouring.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;

/** A line of a DIMACS file that is neither blank nor a comment. */
record Line(Place place, List<String> words) {
  /** They are split only as they are asked for, so that a glance at a file is cheap. */
  static Stream<Line> allOf(ISource source) {
    Place file = Place.of(source.path());
    int[] number = {0};
    return source
        .text()
        .lines()
        .map(text -> new Line(file.atLine(++number[0]), wordsOf(text)))
        .filter(line -> !line.words.isEmpty() && "c#%".indexOf(line.mark().charAt(0)) < 0);
  }

  private static List<String> wordsOf(String text) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(text);
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** Its first word, in lower case. */
  String mark() {
    return words.get(0).toLowerCase(Locale.ROOT);
  }

  String text() {
    return String.join(" ", words);
  }

  /** A word as a whole number from 0. {@code cure} follows the message if it is none. */
  long number(int index, String cure) {
    if (index >= words.size()) {
      throw fault(SafeText.quoted(text()) + " lacks a number. " + cure);
    }
    String word = words.get(index);
    try {
      long number = Long.parseLong(word);
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException noNumber) {
      throw fault(SafeText.quoted(word) + " is not a whole number. " + cure);
    }
    throw fault(word + " is negative. " + cure);
  }

  InputException fault(String message) {
    return InputException.of(Finding.at(place, message));
  }
}
