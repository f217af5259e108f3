package org.quench.shop.classic;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Place;
import org.quench.shop.model.Shop;

/** The usual layout: the numbers of jobs and machines, then each job's machines and durations. */
final class PlainMember implements IMember {
  private static final Pattern WORDS = Pattern.compile("\\p{L}\\S*+|%.*|\\D++", Pattern.DOTALL);
  private static final Pattern DAMAGED_HEADER = Pattern.compile("[0-9]+\\h+\\S+");
  private static final Pattern SPACE = Pattern.compile("\\h+");

  private final Optional<String> name;
  private final Section header;
  private @Nullable Rows body;

  PlainMember(Optional<String> name, Section section) {
    this.name = name;
    header = section.skipping(PlainMember::isTitle);
  }

  static boolean isTitle(String line) {
    if (line.isEmpty()) {
      return true;
    }
    boolean isDamagedHeader =
        Character.isDigit(line.charAt(0)) && DAMAGED_HEADER.matcher(line).matches();
    return !isDamagedHeader && (hasThreeLetters(line) || WORDS.matcher(line).matches());
  }

  /** Without a pattern, since each row of a long table is asked. */
  private static boolean hasThreeLetters(String line) {
    int run = 0;
    for (int i = 0; i < line.length() && run < 3; i++) {
      run = Character.isLetter(line.charAt(i)) ? run + 1 : 0;
    }
    return run == 3;
  }

  @Override
  public Optional<String> name() {
    return name;
  }

  @Override
  public boolean resemblesJobShop() {
    if (!hasHeader()) {
      return false;
    }
    Size size = Size.roughly(header);
    return new Rearranged(body(), size).find().isPresent()
        || !new Lookalikes(body(), size).isAnotherProblem();
  }

  @Override
  public Shop read(String shopName) {
    if (!hasHeader()) {
      throw Size.expected(header);
    }
    Size size = Size.of(header);
    body().requireNumbers(place -> place % 2 == 0 ? "machine" : "duration");
    return grid(size).toShop(shopName, size);
  }

  @Override
  public Optional<Place> placeOf(int operation) {
    return Optional.of(body().placeOf(grid(Size.of(header)).machineAt().applyAsInt(operation)));
  }

  private Grid grid(Size size) {
    return new Rearranged(body(), size).find().orElseGet(() -> new JobRows(body(), size).grid());
  }

  private boolean hasHeader() {
    String line = header.firstLine();
    return SPACE.split(line, 3).length == 2 && line.chars().anyMatch(Character::isDigit);
  }

  private Rows body() {
    Rows rows = body;
    if (rows == null) {
      rows = new Rows(header.afterFirstLine());
      body = rows;
    }
    return rows;
  }
}
