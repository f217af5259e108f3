package org.quench.algorithm.sweep.internal;

/** The point that a few threads improve together, and the window that each of them holds. */
final class Track<X> {
  final X point;

  /** The best that it has had. */
  double value = Double.POSITIVE_INFINITY;

  /** Rises when the point is replaced as a whole. */
  int version;

  private final int[] starts;
  private final int[] ends;

  Track(X point, int lanes) {
    this.point = point;
    starts = new int[lanes];
    ends = new int[lanes];
  }

  /** False if another holds some of these positions. */
  boolean claim(int lane, int from, int to) {
    release(lane);
    for (int other = 0; other < starts.length; other++) {
      if (from < ends[other] && starts[other] < to) {
        return false;
      }
    }
    starts[lane] = from;
    ends[lane] = to;
    return true;
  }

  void release(int lane) {
    starts[lane] = 0;
    ends[lane] = 0;
  }
}
