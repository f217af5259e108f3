package org.quench.problem.cutting.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.quench.api.problem.ISolution;
import org.quench.api.problem.Verdict;
import org.quench.io.WholeFiles;
import org.quench.sheet.checker.Checker;
import org.quench.sheet.checker.PlanTable;
import org.quench.sheet.model.Board;
import org.quench.sheet.model.Notation;
import org.quench.sheet.model.Order;
import org.quench.sheet.model.Piece;
import org.quench.sheet.print.Overview;
import org.quench.sheet.print.PlanText;
import org.quench.sheet.print.PrintedPlan;
import org.quench.sheet.print.Purchases;

/** A plan in the forms in which it leaves a run. */
record CuttingPlan(Order order, List<Board> boards) implements ISolution {
  /** By material and stock, and the fullest first, which brings equal sheets together. */
  static CuttingPlan sorted(Order order, List<Board> boards) {
    record Ranked(Board board, int material, double fill, int layout) {}
    Map<Board, Integer> layouts = new HashMap<>();
    boards.forEach(board -> layouts.putIfAbsent(board, layouts.size()));
    return new CuttingPlan(
        order,
        boards.stream()
            .map(
                board ->
                    new Ranked(
                        board,
                        board.material(order),
                        board.fill(order),
                        layouts.getOrDefault(board, 0)))
            .sorted(
                Comparator.comparingInt(Ranked::material)
                    .thenComparingInt(each -> each.board.stock())
                    .thenComparingDouble(each -> -each.fill)
                    .thenComparingInt(Ranked::layout))
            .map(Ranked::board)
            .toList());
  }

  @Override
  public Verdict check() {
    return Checker.check(order, boards);
  }

  @Override
  public OptionalDouble valueWithoutPenalties() {
    return OptionalDouble.of(
        boards.stream()
            .map(board -> order.cost(board.stock()))
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue());
  }

  @Override
  public Map<String, Object> toJson() {
    return Map.of("solution", boards.stream().map(this::json).toList());
  }

  @Override
  public String toLogText() {
    return PlanText.of(order, boards);
  }

  @Override
  public Map<String, String> facts() {
    return Purchases.facts(order, boards);
  }

  @Override
  public List<Path> write(Path folder) throws IOException {
    return WholeFiles.writeEach(
        List.of(
            () -> PlanTable.write(folder.resolve("cutting.csv"), order, boards),
            () ->
                WholeFiles.write(
                    folder.resolve("cutting.html"),
                    out -> out.write(PrintedPlan.of(order, boards))),
            () ->
                WholeFiles.write(
                    folder.resolve("cutting.svg"), out -> out.write(Overview.of(order, boards)))));
  }

  private Map<String, Object> json(Board board) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("stock", order.stock().get(board.stock()).name());
    if (order.hasMaterials()) {
      json.put("material", order.materials().get(board.material(order)));
    }
    json.put("parts", board.pieces().stream().map(this::json).toList());
    return json;
  }

  private Map<String, Object> json(Piece piece) {
    String name = order.parts().get(piece.part()).name();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("part", name.isEmpty() ? Integer.valueOf(piece.part() + 1) : name);
    json.put("x", Notation.plain(piece.x()));
    json.put("y", Notation.plain(piece.y()));
    json.put("width", Notation.plain(piece.width()));
    json.put("height", Notation.plain(piece.height()));
    return json;
  }
}
