package org.quench.space.graph;

/**
 * A colouring that knows, for each vertex and colour, how many neighbours have that colour. So a
 * change is scored in constant time, and made in the time of the vertex's degree.
 */
public final class ConflictTable {
  private final GraphSpace graph;
  private final int colours;
  private final int[] point;
  private final int[] counts;

  /** The vertices with a neighbour of their own colour, and the place of each in that list. */
  private final int[] troubled;

  private final int[] placeOf;
  private int troubledCount;
  private long conflicts;

  public ConflictTable(GraphSpace graph) {
    this.graph = graph;
    colours = graph.colours();
    point = graph.create();
    counts = new int[point.length * colours];
    troubled = new int[point.length];
    placeOf = new int[point.length];
    for (int vertex = 0; vertex < point.length; vertex++) {
      counts[vertex * colours] = graph.neighbours(vertex).length;
    }
    conflicts = graph.conflicts(point);
    listTroubled();
  }

  /** The current colouring, which only this table changes. */
  public int[] point() {
    return point;
  }

  public long conflicts() {
    return conflicts;
  }

  public int neighboursWith(int vertex, int colour) {
    return counts[vertex * colours + colour];
  }

  public int troubledCount() {
    return troubledCount;
  }

  public int troubled(int index) {
    return troubled[index];
  }

  /** Goes to a colouring, by way of the vertices that differ. */
  public void goTo(int[] target) {
    for (int vertex = 0; vertex < point.length; vertex++) {
      recolour(vertex, target[vertex]);
    }
    // The list's order must not depend on where the table was before.
    listTroubled();
  }

  public void recolour(int vertex, int colour) {
    int old = point[vertex];
    if (old == colour) {
      return;
    }
    for (int neighbour : graph.neighbours(vertex)) {
      int row = neighbour * colours;
      if (--counts[row + old] == 0 && point[neighbour] == old) {
        remove(neighbour);
      }
      if (counts[row + colour]++ == 0 && point[neighbour] == colour) {
        add(neighbour);
      }
    }
    point[vertex] = colour;
    int before = neighboursWith(vertex, old);
    int after = neighboursWith(vertex, colour);
    conflicts += after - before;
    if (before > 0 && after == 0) {
      remove(vertex);
    } else if (before == 0 && after > 0) {
      add(vertex);
    }
  }

  private void listTroubled() {
    troubledCount = 0;
    for (int vertex = 0; vertex < point.length; vertex++) {
      if (neighboursWith(vertex, point[vertex]) > 0) {
        add(vertex);
      }
    }
  }

  private void add(int vertex) {
    placeOf[vertex] = troubledCount;
    troubled[troubledCount++] = vertex;
  }

  private void remove(int vertex) {
    int last = troubled[--troubledCount];
    troubled[placeOf[vertex]] = last;
    placeOf[last] = placeOf[vertex];
  }
}
