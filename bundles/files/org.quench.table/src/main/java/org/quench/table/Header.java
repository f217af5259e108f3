package org.quench.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A row, held against the columns that are looked for.
 *
 * @param places where each column that it names stands, from 0
 * @param doubled the columns that two of its titles name equally well
 * @param rivals for a column, where the unused titles stand that name it too
 * @param ignored the places that the user wants unused, each with the choice that says so
 */
record Header(
    int row,
    List<Cell> cells,
    Map<String, Integer> places,
    List<String> missing,
    List<String> doubled,
    Map<String, List<Integer>> rivals,
    Map<Integer, String> ignored) {
  /** The better header comes first. */
  static final Comparator<Header> BEST =
      Comparator.comparingInt((Header header) -> header.missing.size())
          .thenComparingInt(header -> -header.places.size());

  private record Match(int distance, Column column, int place) {}

  static Header of(int row, List<Cell> cells, List<Column> columns) {
    List<Match> matches = matches(cells, columns);
    Map<String, Integer> places = new HashMap<>();
    Map<Integer, String> ignored = new HashMap<>();
    Map<String, Integer> distances = new HashMap<>();
    List<String> doubled = new ArrayList<>();
    for (Match match : matches) {
      String name = match.column.name();
      if (places.containsValue(match.place) || ignored.containsKey(match.place)) {
        continue;
      }
      boolean isFirst = distances.putIfAbsent(name, match.distance) == null;
      boolean isBest = distances.getOrDefault(name, -1) == match.distance;
      if (isBest && match.column.isIgnored()) {
        ignored.put(match.place, name);
      } else if (isFirst) {
        places.put(name, match.place);
      } else if (isBest) {
        doubled.add(name);
      }
    }
    Map<String, List<Integer>> rivals = new HashMap<>();
    for (Match match : matches) {
      if (!places.containsValue(match.place) && !ignored.containsKey(match.place)) {
        rivals.computeIfAbsent(match.column.name(), name -> new ArrayList<>()).add(match.place);
      }
    }
    List<String> missing =
        columns.stream()
            .filter(Column::required)
            .map(Column::name)
            .filter(name -> !places.containsKey(name))
            .toList();
    return new Header(row, cells, places, missing, doubled, rivals, ignored);
  }

  /** Each title with each column that it names, the best match first. */
  private static List<Match> matches(List<Cell> cells, List<Column> columns) {
    List<Match> matches = new ArrayList<>();
    Set<Column> byPosition = Collections.newSetFromMap(new IdentityHashMap<>());
    columns.stream().filter(Header::isByPosition).forEach(byPosition::add);
    for (int place = 0; place < cells.size(); place++) {
      Title title = Title.of(cells.get(place).text());
      String position = Title.EXACTLY + position(place);
      for (Column column : columns) {
        int distance =
            byPosition.contains(column)
                ? column.wordings().get(0).equals(position) ? 0 : Title.NO_MATCH
                : title.distance(column);
        if (distance != Title.NO_MATCH) {
          matches.add(new Match(distance, column, place));
        }
      }
    }
    matches.sort(Comparator.comparingInt(Match::distance));
    return matches;
  }

  static boolean isByPosition(Column column) {
    return column.isChosen() && column.wordings().get(0).matches("=#\\d+");
  }

  /** How a user names a column by where it stands. */
  static String position(int index) {
    return "#" + (index + 1);
  }
}
