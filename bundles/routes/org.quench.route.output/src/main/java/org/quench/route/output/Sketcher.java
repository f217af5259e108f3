package org.quench.route.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.route.model.Dispatch;
import org.quench.route.model.Dispatch.Position;
import org.quench.route.output.Journey.Halt;
import org.quench.route.output.Sketch.Ground;
import org.quench.route.output.Sketch.Line;
import org.quench.route.output.Sketch.Mark;
import org.quench.route.output.Sketch.Part;

/** Takes from a plan what its picture needs. */
final class Sketcher {
  private final Overview overview;
  private final Dispatch dispatch;
  private final Ground ground;

  private Sketcher(Overview overview) {
    this.overview = overview;
    dispatch = overview.plan().dispatch();
    long placed = dispatch.positions().stream().filter(Optional::isPresent).count();
    ground =
        2 * placed <= dispatch.positions().size()
            ? Ground.LINE
            : dispatch.isOnEarth() ? Ground.GLOBE : Ground.PLANE;
  }

  static Sketch of(Overview overview) {
    Sketcher sketcher = new Sketcher(overview);
    return new Sketch(
        sketcher.ground,
        Wording.amount(overview.cost()).toPlainString(),
        overview.journeys().stream().map(sketcher::line).toList(),
        sketcher.others());
  }

  private Line line(Journey journey) {
    List<Mark> marks = new ArrayList<>();
    double way = 0;
    for (Halt halt : journey.halts) {
      way += halt.leg();
      boolean isDepot = dispatch.network().isDepot(halt.site());
      String note =
          isDepot
              ? ""
              : "stop "
                  + marks.size()
                  + (overview.words().hasTimes
                      ? ", at " + dispatch.times().moment(halt.start())
                      : "");
      marks.add(mark(isDepot ? Part.DEPOT : Part.STOP, halt.site(), way, note));
    }
    return new Line(journey.label, overview.words().distance(journey.distance()), marks);
  }

  private List<Mark> others() {
    BitSet visited = new BitSet();
    overview.journeys().forEach(journey -> journey.halts.forEach(halt -> visited.set(halt.site())));
    return Stream.concat(
            IntStream.range(0, dispatch.network().sites().size())
                .filter(site -> dispatch.network().isDepot(site) && !visited.get(site))
                .mapToObj(site -> mark(Part.IDLE, site, Double.NaN, "")),
            Overview.requiredFirst(overview.plan()).stream()
                .map(stop -> mark(Part.LEFT_OUT, stop.site(), Double.NaN, stop.reason())))
        .toList();
  }

  private Mark mark(Part part, int site, double way, String note) {
    Position at =
        ground == Ground.LINE
            ? new Position(way, 0)
            : dispatch.positions().get(site).orElse(new Position(Double.NaN, Double.NaN));
    return new Mark(part, at.x(), at.y(), dispatch.network().sites().get(site).name(), note);
  }
}
