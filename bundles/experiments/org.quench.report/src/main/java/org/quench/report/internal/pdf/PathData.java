package org.quench.report.internal.pdf;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Follows the data of an SVG path: its lines, and its cubic and quadratic curves. */
final class PathData {
  private static final Pattern COMMAND = Pattern.compile("([a-df-zA-DF-Z])([^a-df-zA-DF-Z]*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Map<Character, Integer> ARGUMENTS =
      Map.of('M', 2, 'L', 2, 'H', 1, 'V', 1, 'C', 6, 'Q', 4);

  private final PDPageContentStream content;
  private float x;
  private float y;
  private float startX;
  private float startY;

  private PathData(PDPageContentStream content) {
    this.content = content;
  }

  static float[] numbers(String text) {
    List<String> found = NUMBER.matcher(text).results().map(MatchResult::group).toList();
    float[] numbers = new float[found.size()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = Float.parseFloat(found.get(index));
    }
    return numbers;
  }

  static void trace(String data, PDPageContentStream content) throws IOException {
    PathData path = new PathData(content);
    for (Matcher command = COMMAND.matcher(data); command.find(); ) {
      path.follow(command.group(1).charAt(0), numbers(command.group(2)));
    }
  }

  private void follow(char letter, float[] all) throws IOException {
    char command = Character.toUpperCase(letter);
    if (command == 'Z') {
      content.closePath();
      x = startX;
      y = startY;
      return;
    }
    int count = ARGUMENTS.getOrDefault(command, 0);
    if (count == 0 || all.length % count != 0) {
      throw new UnprintableException("the path command " + letter);
    }
    for (int from = 0; from < all.length; from += count) {
      float[] to = Arrays.copyOfRange(all, from, from + count);
      for (int index = 0; letter != command && index < count; index++) {
        to[index] += command == 'V' || index % 2 == 1 ? y : x;
      }
      step(
          command == 'M' && from > 0 ? 'L' : command,
          command == 'H' ? new float[] {to[0], y} : command == 'V' ? new float[] {x, to[0]} : to);
    }
  }

  private void step(char command, float[] to) throws IOException {
    switch (command) {
      case 'M' -> {
        content.moveTo(to[0], to[1]);
        startX = to[0];
        startY = to[1];
      }
      case 'C' -> content.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
      case 'Q' ->
          content.curveTo(
              (x + 2 * to[0]) / 3,
              (y + 2 * to[1]) / 3,
              (to[2] + 2 * to[0]) / 3,
              (to[3] + 2 * to[1]) / 3,
              to[2],
              to[3]);
      default -> content.lineTo(to[0], to[1]);
    }
    x = to[to.length - 2];
    y = to[to.length - 1];
  }
}
