package org.quench.problem.colouring.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Cure;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.Place;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Reading;
import org.quench.io.Account;

/** Graph colouring with a given number of colours. */
@Component(scope = PROTOTYPE)
public final class ColouringProblem implements IProblem {
  private static final String DEMO = "colouring-demo";
  private static final int BOARD = 8;
  private static final int DEMO_COLOURS = 9;

  /** Each thread has tables with an entry for each vertex and colour. */
  private static final long MOST_ENTRIES = 20_000_000;

  private final IntegerParameter colours =
      IntegerParameter.of(
          "colours", "none", 1, 100_000, "How many colours a graph's vertices may have.");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "colouring",
        "Colour a graph's vertices with the fewest edges within a colour. Reads DIMACS col.",
        colours);
  }

  @Override
  public Fit recognise(ISource source) {
    return ColFile.fit(source);
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    Place file = Place.of(source.path());
    if (member.isPresent()) {
      throw InputException.of(Finding.at(file, "it holds a single graph: name the file alone."));
    }
    Account account = new Account();
    Graph graph = new ColFile(source, account).read();
    long count = colours.orElse(0);
    if (count == 0) {
      throw InputException.of(
          Finding.at(
              file,
              "this graph (%s) does not say how many colours it may have. Give that as --colours NUMBER."
                  .formatted(graph.summary()),
              new Cure("colours", "")));
    } else if (count * graph.vertices() > MOST_ENTRIES) {
      throw InputException.of(
          Finding.at(
              file,
              "vertices times colours must be at most 20,000,000. Lower --colours to %s or less."
                  .formatted(MOST_ENTRIES / graph.vertices()),
              new Cure("colours", "")));
    }
    return ColouringInstance.of(source.stem(), graph, (int) count, account.reading());
  }

  @Override
  public List<String> builtInNames() {
    return List.of(DEMO);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    return name.equals(DEMO)
        ? Optional.of(
            ColouringInstance.of(DEMO, queens(), (int) colours.orElse(DEMO_COLOURS), Reading.NONE))
        : Optional.empty();
  }

  /** The squares of a chessboard, joined where a queen can move from one to the other. */
  private static Graph queens() {
    LongStream.Builder edges = LongStream.builder();
    for (int from = 0; from < BOARD * BOARD; from++) {
      for (int to = 0; to < from; to++) {
        int ranks = from / BOARD - to / BOARD;
        int files = Math.abs(from % BOARD - to % BOARD);
        if (ranks == 0 || files == 0 || ranks == files) {
          edges.add(Graph.edge(from, to));
        }
      }
    }
    return Graph.of(BOARD * BOARD, edges.build().toArray());
  }
}
