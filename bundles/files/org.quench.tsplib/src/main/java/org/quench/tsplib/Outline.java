package org.quench.tsplib;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.problem.ISource;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.table.Faults;

/** A TSPLIB file, split into its keywords and its sections. No number is read yet. */
public final class Outline {
  /** The section of a file that has numbers without a heading. */
  public static final String UNHEADED = "";

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)\\h*+(?:(\\w++(?<=_SECTION)|EOF)\\b\\h*+:?|(NAME|TYPE|COMMENT|DIMENSION|CAPACITY|EDGE_WEIGHT_TYPE"
              + "|EDGE_WEIGHT_FORMAT|EDGE_DATA_FORMAT|NODE_COORD_TYPE|DISPLAY_DATA_TYPE)\\b\\h*+[:=]?)");

  /** Any word before a colon, or in capitals. */
  private static final Pattern ANY_KEYWORD =
      Pattern.compile(
          "\\h*+(?:(?i:(\\w++(?<=_SECTION)|EOF))\\b\\h*+:?|([A-Za-z]\\w*+(?=\\h*+[:=])|[A-Z_]{4,}+\\b)\\h*+[:=]?)");

  private record Entry(String value, int line) {}

  private final Place file;
  private final String text;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private @Nullable String openName;
  private int openStart;
  private int openLine;

  /** With TSPLIB's own keywords. Other lines before a section are passed over. */
  public Outline(ISource source) {
    this(source, KEYWORD);
  }

  private Outline(ISource source, Pattern keywords) {
    file = Place.of(source.path());
    text = source.text();
    Matcher keyword = keywords.matcher(text);
    for (int start = 0, line = 1; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      int first = start;
      while (first < end && text.charAt(first) <= ' ') {
        first++;
      }
      if (first < end && Character.isDigit(text.charAt(first))) {
        if (openName == null) {
          open(UNHEADED, start, line);
        }
      } else if (keyword.region(first, end).lookingAt()) {
        close(start);
        take(keyword, end, line);
      }
      start = end + 1;
    }
    close(text.length());
  }

  public static Outline withAnyKeyword(ISource source) {
    return new Outline(source, ANY_KEYWORD);
  }

  /** In the order of the file. */
  public List<String> keywords() {
    return List.copyOf(entries.keySet());
  }

  /** The value of a keyword that is there, to be read as numbers. */
  public Section numbers(String keyword) {
    Entry entry = Objects.requireNonNull(entries.get(keyword));
    return new Section(file, keyword, entry.value(), 0, entry.value().length(), entry.line());
  }

  /** The first word of a keyword that is there, which must be one of those known. */
  public String among(List<String> known, String keyword) {
    String word = word(keyword).orElseThrow();
    if (!known.contains(word)) {
      throw fault(
          keyword,
          "is unknown."
              + Suggestions.didYouMean(word, known)
              + " Quench reads "
              + String.join(", ", known)
              + ".");
    }
    return word;
  }

  /** The line of a keyword that is there. */
  public Place place(String keyword) {
    return file.atLine(Objects.requireNonNull(entries.get(keyword)).line());
  }

  /** The first word of a keyword's value, in upper case. */
  public Optional<String> word(String keyword) {
    return Optional.ofNullable(entries.get(keyword))
        .map(entry -> entry.value().split("\\h", 2)[0].toUpperCase(Locale.ROOT));
  }

  public Optional<Section> section(String name) {
    return Optional.ofNullable(sections.get(name)).map(Section::rest);
  }

  /** The sections that hold anything, in the order of the file. */
  public List<Section> filledSections() {
    return sections.values().stream().map(Section::rest).filter(Section::hasNext).toList();
  }

  /** What is wrong with the value of a keyword that is there. */
  public InputException fault(String keyword, String what) {
    Entry entry = Objects.requireNonNull(entries.get(keyword));
    return InputException.of(
        Finding.at(place(keyword), keyword + " " + SafeText.quoted(entry.value()) + " " + what));
  }

  public InputException lacks(String keyword, String cure) {
    return Faults.about(file, "has no " + keyword + ". " + cure);
  }

  private void take(Matcher keyword, int lineEnd, int line) {
    String heading = keyword.group(1);
    if (heading != null) {
      if (!heading.equalsIgnoreCase("EOF")) {
        open(heading.toUpperCase(Locale.ROOT), keyword.end(), line);
      }
      return;
    }
    String name = keyword.group(2).toUpperCase(Locale.ROOT);
    Entry entry = new Entry(text.substring(keyword.end(), lineEnd).strip(), line);
    Entry earlier = entries.put(name, entry);
    if (earlier != null && !name.equals("COMMENT") && !earlier.value().equals(entry.value())) {
      throw fault(
          name,
          "contradicts line " + earlier.line() + ". Keep one of them, and one instance in a file.");
    }
  }

  private void open(String name, int start, int line) {
    if (sections.containsKey(name) && !name.equals(UNHEADED)) {
      throw InputException.of(
          Finding.at(file.atLine(line), "there is a second " + name + ". Keep one of them."));
    }
    openName = name;
    openStart = start;
    openLine = line;
  }

  private void close(int end) {
    String name = openName;
    if (name != null) {
      sections.putIfAbsent(name, new Section(file, name, text, openStart, end, openLine));
    }
    openName = null;
  }
}
