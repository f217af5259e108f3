package org.quench.shop.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quench.table.Numbers;
import org.quench.table.Texts;

/** The jobs, machines or families of a table. Letter case and spacing make no new name. */
public final class Register {
  /** One of them, with each way in which it is written. */
  public static final class Name {
    public int index;
    private final int arrival;
    private final String key;
    private final List<Spelling> spellings = new ArrayList<>(1);

    private Name(int index, String key) {
      this.index = index;
      arrival = index;
      this.key = key;
    }

    /** Its most frequent spelling. */
    public String label() {
      return Collections.max(spellings, Comparator.comparingInt(spelling -> spelling.uses)).text;
    }

    List<Spelling> spellings() {
      return spellings;
    }

    public int firstRow() {
      return spellings.get(0).row;
    }

    int uses() {
      return spellings.stream().mapToInt(spelling -> spelling.uses).sum();
    }
  }

  static final class Spelling {
    final String text;
    final int row;
    final Name name;
    int uses;

    Spelling(String text, int row, Name name) {
      this.row = row;
      this.text = text;
      this.name = name;
      name.spellings.add(this);
    }
  }

  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=[0-9]+$)");
  private static final int PADDED = 20;

  /** The machine of work that has none. It is in no register. */
  public static final Name NOBODY = new Spelling("", 0, new Name(Integer.MIN_VALUE, "")).name;

  private final Map<String, Spelling> bySpelling = new HashMap<>();
  private final Map<String, Name> byKey = new HashMap<>();
  private final Map<String, List<Name>> byNumber = new HashMap<>();
  private final List<Name> names = new ArrayList<>();

  public Name add(String text, int row) {
    Spelling spelling =
        bySpelling.computeIfAbsent(
            text,
            fresh ->
                new Spelling(
                    fresh, row, byKey.computeIfAbsent(Texts.nameKey(fresh), this::create)));
    spelling.uses++;
    return spelling.name;
  }

  private Name create(String key) {
    Name name = new Name(names.size(), key);
    names.add(name);
    if (Numbers.isDigits(key)) {
      byNumber.computeIfAbsent(withoutZeros(key), number -> new ArrayList<>()).add(name);
    }
    return name;
  }

  private static String withoutZeros(String key) {
    return LEADING_ZEROS.matcher(key).replaceFirst("");
  }

  /** Also finds 007 where another sheet has made 7 of it. */
  public Optional<Name> find(String text) {
    Spelling known = bySpelling.get(text);
    if (known != null) {
      return Optional.of(known.name);
    }
    String key = Texts.nameKey(text);
    List<Name> numbered = byNumber.getOrDefault(withoutZeros(key), List.of());
    return Optional.ofNullable(byKey.get(key))
        .or(() -> numbered.size() == 1 ? numbered.stream().findFirst() : Optional.empty());
  }

  /** Renumbers them as people sort: Mill 2 before Mill 10. */
  public void sort() {
    Map<Name, String> keys = new HashMap<>();
    names.forEach(name -> keys.put(name, sortKey(name.key)));
    renumber(Comparator.comparing(name -> keys.getOrDefault(name, "")));
  }

  /** Renumbers them as the table first names them. */
  public void sortAsAdded() {
    renumber(Comparator.comparingInt(name -> name.arrival));
  }

  private void renumber(Comparator<Name> order) {
    names.sort(order);
    IntStream.range(0, names.size()).forEach(index -> names.get(index).index = index);
  }

  static String sortKey(String text) {
    return DIGITS
        .matcher(text)
        .replaceAll(
            digits -> "0".repeat(Math.max(0, PADDED - digits.group().length())) + digits.group());
  }

  public int count() {
    return names.size();
  }

  public List<String> labels() {
    return names.stream().map(Name::label).toList();
  }

  public List<Name> names() {
    return names;
  }
}
