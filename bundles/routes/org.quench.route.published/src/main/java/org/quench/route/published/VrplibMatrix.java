package org.quench.route.published;

import java.util.Arrays;
import java.util.Optional;
import org.quench.io.Account;
import org.quench.route.model.MatrixRoads;
import org.quench.route.model.Rounding;
import org.quench.tsplib.MatrixLayout;
import org.quench.tsplib.Outline;
import org.quench.tsplib.Section;

/** The distances that a VRPLIB file writes out. */
final class VrplibMatrix {
  private static final int MOST_NODES_JUDGED = 60;
  private static final int TIMES_AS_MANY_SHORT_CUTS = 5;
  private static final double LONGEST_LEG = 1e12;

  private VrplibMatrix() {}

  /** Takes the node of each site. */
  static MatrixRoads read(
      Outline outline,
      Section section,
      int nodes,
      int[] nodeOf,
      Optional<Rounding> rounding,
      Account account) {
    MatrixLayout layout = MatrixLayout.of(outline);
    layout.requireCount(section.rest(), nodes);
    if ((double) Double.BYTES * nodes * nodes > Runtime.getRuntime().maxMemory() / 2.0) {
      throw section.fault(
          "a matrix of "
              + nodes
              + " nodes needs more memory than Java has. Give it more with JAVA_OPTS=-Xmx, or give coordinates.");
    }
    int[] siteOf = new int[nodes];
    Arrays.fill(siteOf, -1);
    for (int site = 0; site < nodeOf.length; site++) {
      siteOf[nodeOf[site]] = site;
    }
    Rounding applied = rounding.orElse(Rounding.EXACT);
    Plane.tell(applied, account);
    double[][] legs = new double[nodeOf.length][nodeOf.length];
    Section cells = section.rest();
    layout.read(
        cells,
        nodes,
        (from, to, distance) -> {
          if (distance > LONGEST_LEG) {
            throw cells.fault(
                "the distance "
                    + cells.quotedWord()
                    + " is past the limit of 10^12. Write a smaller one.");
          } else if (siteOf[from] >= 0 && siteOf[to] >= 0) {
            legs[siteOf[from]][siteOf[to]] = applied.apply(distance + 0.0);
          }
        });
    // Some published files list the columns of their triangle under this name.
    if (layout == MatrixLayout.LOWER_ROW
        && nodes <= MOST_NODES_JUDGED
        && shortCuts(layout, section, nodes)
            > TIMES_AS_MANY_SHORT_CUTS * shortCuts(MatrixLayout.LOWER_COL, section, nodes)
                + nodes) {
      account.doubt(
          outline.place(MatrixLayout.KEYWORD),
          "read as LOWER_ROW, many detours are shorter than the direct way, and read as LOWER_COL few are. If the distances are listed column by column, write LOWER_COL.");
    }
    return new MatrixRoads(legs);
  }

  private static long shortCuts(MatrixLayout layout, Section section, int nodes) {
    double[][] legs = new double[nodes][nodes];
    layout.read(section.rest(), nodes, (from, to, distance) -> legs[from][to] = distance);
    long count = 0;
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < from; to++) {
        for (int via = 0; via < nodes; via++) {
          count += legs[from][via] + legs[via][to] < legs[from][to] ? 1 : 0;
        }
      }
    }
    return count;
  }
}
