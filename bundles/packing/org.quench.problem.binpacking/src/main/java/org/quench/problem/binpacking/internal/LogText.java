package org.quench.problem.binpacking.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;
import org.quench.itemlists.Amounts;
import org.quench.itemlists.Items;

/**
 * A packing in a log: the capacity and any kerf, then a line of {@code item:size} for each bin. A
 * line {@code material NAME} holds for the bins below it.
 */
final class LogText {
  private static final String HEADING = "bins of ";
  private static final String KERF = ", kerf ";
  private static final String MATERIAL = "material ";
  private static final Pattern PIECE = Pattern.compile("(\\d{1,9}):(\\S+)");

  private LogText() {}

  static String of(Items items, List<int[]> bins) {
    StringBuilder text = new StringBuilder(HEADING + Amounts.text(items.capacity()));
    if (items.kerf().signum() > 0) {
      text.append(KERF).append(Amounts.text(items.kerf()));
    }
    String material = "";
    for (int[] bin : bins) {
      if (!items.materials().nameOf(bin[0]).equals(material)) {
        material = items.materials().nameOf(bin[0]);
        text.append('\n').append(MATERIAL).append(SafeText.line(material));
      }
      for (int index = 0; index < bin.length; index++) {
        text.append(index == 0 ? '\n' : ' ').append(bin[index] + 1).append(':');
        text.append(Amounts.text(items.weights().get(bin[index])));
      }
    }
    return text.toString();
  }

  /** Empty if the text is another problem's. */
  static Optional<BinPicture.Bins> parse(String logged) {
    if (!logged.startsWith(HEADING)) {
      return Optional.empty();
    }
    String[] head =
        logged.lines().findFirst().orElseThrow().substring(HEADING.length()).split(KERF, 2);
    List<String> bins = new ArrayList<>();
    List<String> materials = new ArrayList<>();
    String material = "";
    for (String line : logged.strip().lines().skip(1).toList()) {
      if (line.startsWith(MATERIAL)) {
        material = line.substring(MATERIAL.length());
      } else {
        bins.add(line);
        materials.add(material);
      }
    }
    return Optional.of(
        new BinPicture.Bins(
            Amounts.parse(head[0], "capacity"),
            head.length > 1 ? Amounts.parse(head[1], "kerf") : BigDecimal.ZERO,
            materials,
            bin -> Stream.of(bins.get(bin).split(" ")).map(LogText::piece).toList()));
  }

  private static BinPicture.Piece piece(String text) {
    Matcher piece = PIECE.matcher(text);
    if (!piece.matches()) {
      throw new InputException(SafeText.quoted(text) + " is not an item with its size.");
    }
    return new BinPicture.Piece(
        Integer.parseInt(piece.group(1)), "", Amounts.parse(piece.group(2), "size"));
  }
}
