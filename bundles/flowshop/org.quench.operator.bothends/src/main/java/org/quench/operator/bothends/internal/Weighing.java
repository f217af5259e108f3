package org.quench.operator.bothends.internal;

import java.util.Arrays;

/**
 * Weighs all children at one end of a node. It goes machine by machine over rows of jobs, in floats
 * and in short loops, which the JIT turns into vector instructions.
 */
final class Weighing {
  /**
   * For each column: no makespan below it is possible, and the sum of the shares for which machines
   * are idle.
   */
  final float[] bound;

  final float[] idleShare;

  private final float[] end;
  private final float[] wait;

  Weighing(int jobs) {
    bound = new float[jobs];
    idleShare = new float[jobs];
    end = new float[jobs];
    wait = new float[jobs];
  }

  /**
   * Weighs each column's job as the next.
   *
   * @param times for each machine, a row of jobs
   */
  void weigh(Node node, boolean isAtFront, float[][] times, int columns) {
    Node.Side side = isAtFront ? node.front : node.back;
    Node.Side other = isAtFront ? node.back : node.front;
    float othersShare = 0;
    for (int machine = 0; machine < times.length; machine++) {
      othersShare +=
          other.span[machine] == 0 ? 1 : (float) other.idle[machine] / other.span[machine];
    }
    Arrays.fill(end, 0, columns, 0);
    Arrays.fill(bound, 0, columns, 0);
    Arrays.fill(idleShare, 0, columns, othersShare);
    for (int step = 0; step < times.length; step++) {
      int machine = isAtFront ? step : times.length - 1 - step;
      float span = side.span[machine];
      advance(end, wait, times[machine], span, columns);
      raise(bound, wait, span + node.remaining[machine] + other.span[machine], columns);
      addShares(idleShare, wait, end, side.idle[machine], columns);
    }
  }

  /**
   * Half of a number and its absolute value is its positive part, and quicker to vectorise than a
   * maximum.
   */
  private static void advance(float[] end, float[] wait, float[] times, float span, int columns) {
    for (int column = 0; column < columns; column++) {
      float lead = end[column] - span;
      float idle = 0.5f * (lead + Math.abs(lead));
      wait[column] = idle;
      end[column] = span + idle + times[column];
    }
  }

  private static void raise(float[] bound, float[] wait, float least, int columns) {
    for (int column = 0; column < columns; column++) {
      float excess = wait[column] + least - bound[column];
      bound[column] += 0.5f * (excess + Math.abs(excess));
    }
  }

  private static void addShares(
      float[] shares, float[] wait, float[] end, float idle, int columns) {
    for (int column = 0; column < columns; column++) {
      shares[column] += (idle + wait[column]) / (end[column] + Float.MIN_NORMAL);
    }
  }
}
