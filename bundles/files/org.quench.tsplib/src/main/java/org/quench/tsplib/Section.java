package org.quench.tsplib;

import java.util.regex.Pattern;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.io.SafeText;

/** Reads the numbers of one section of a TSPLIB file, and knows the line that it is at. */
public final class Section {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST_NUMBER = 100;

  private final Place file;
  private final String name;
  private final String text;
  private final int end;
  private int position;
  private int wordStart;
  private int line;

  public Section(Place file, String name, String text, int start, int end, int line) {
    this.file = file;
    this.name = name;
    this.text = text;
    this.end = end;
    this.line = line;
    position = start;
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  /** A reader of its own for what is left. */
  public Section rest() {
    return new Section(file, name, text, position, end, line);
  }

  /** Whether another word follows on this line. */
  public boolean hasNextInLine() {
    while (position < end && text.charAt(position) != '\n' && isSpace(position)) {
      position++;
    }
    if (position < end && text.charAt(position) == '#') {
      int lineEnd = text.indexOf('\n', position);
      position = lineEnd < 0 ? end : Math.min(end, lineEnd);
    }
    return position < end && text.charAt(position) != '\n';
  }

  /** Goes to the next word, if there is one. */
  public boolean hasNext() {
    while (!hasNextInLine() && position < end) {
      position++;
      line += position < end ? 1 : 0;
    }
    return position < end;
  }

  /** Passes over the word that {@link #hasNext} has found. */
  public void skip() {
    wordStart = position;
    while (position < end && !isSpace(position)) {
      position++;
    }
  }

  /** Reads the word that {@link #hasNext} has found. */
  public double next() {
    skip();
    long whole = 0;
    int index = wordStart;
    for (; index < position && text.charAt(index) >= '0' && text.charAt(index) <= '9'; index++) {
      whole = 10 * whole + text.charAt(index) - '0';
    }
    if (index == position && position - wordStart <= EXACT_DIGITS) {
      return whole;
    }
    String word = text.substring(wordStart, position);
    if (word.length() > LONGEST_NUMBER || !NUMBER.matcher(word).matches()) {
      throw fault(
          quotedWord()
              + " is not a number. Write numbers as 12 or 12.5, with spaces between them.");
    }
    return Double.parseDouble(word);
  }

  /** The word that was read last. */
  public String quotedWord() {
    return SafeText.quoted(text.substring(wordStart, position));
  }

  public InputException fault(String what) {
    return InputException.of(Finding.at(file.atLine(line), what));
  }

  private boolean isSpace(int index) {
    char letter = text.charAt(index);
    return letter <= ' ' || letter > '~' && (Character.isSpaceChar(letter) || letter == '\u200b');
  }
}
