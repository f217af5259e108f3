package org.quench.problem.jobshop.internal.search;

import java.util.Arrays;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.space.permutation.PermutationMove;
import org.quench.space.shop.ShopSpace;

/**
 * Scores a move by decoding only the window that it changes.
 *
 * <p>At every block boundary it keeps the free times from the front and the tails from the back. A
 * move changes neither the free times before its window nor the tails after it, so the makespan is
 * the largest free time + tail at the window's end.
 */
final class WindowEvaluator implements IMoveEvaluator<int[]> {
  private static final int SMALLEST_BLOCK = 16;

  private final StepSequence sequence;
  private final int length;
  private final int resources;
  private final int blockShift;
  private final int[][] freeTimes;
  private final int[][] tails;
  private final int[] state;

  WindowEvaluator(ShopSpace shop) {
    sequence = new StepSequence(shop);
    length = shop.operations();
    resources = shop.jobs() + shop.machines();
    // Blocks grow with the state, so that memory stays linear in the operations.
    blockShift =
        Integer.numberOfTrailingZeros(
            Integer.highestOneBit(Math.max(SMALLEST_BLOCK, resources / 2)));
    int boundaries = ((length - 1) >> blockShift) + 2;
    freeTimes = new int[boundaries][resources];
    tails = new int[boundaries][resources];
    state = new int[Steps.stateLength(resources)];
  }

  /** Whether the shop fits the packed steps and 32-bit times. Any other is evaluated in full. */
  static boolean suits(ShopSpace shop) {
    return shop.totalWork() <= Integer.MAX_VALUE
        && shop.jobs() + shop.machines() <= Steps.MOST_RESOURCES;
  }

  @Override
  public void reset(int[] point) {
    sequence.reset(point);
    refresh(0, freeTimes.length - 1);
  }

  @Override
  public double evaluate(int[] point, IMove<int[]> anyMove, double cutoff) {
    PermutationMove move = (PermutationMove) anyMove;
    int from = move.first() >> blockShift;
    int to = (move.last() >> blockShift) + 1;
    sequence.propose(point, move);
    System.arraycopy(freeTimes[from], 0, state, 0, resources);
    Steps.forwards(sequence.steps, position(from), position(to), state);
    sequence.withdraw(move);
    int[] tail = tails[to];
    int makespan = 0;
    for (int resource = 0; resource < tail.length; resource++) {
      makespan = Math.max(makespan, state[resource] + tail[resource]);
    }
    return makespan;
  }

  @Override
  public void accept(int[] point, IMove<int[]> anyMove) {
    PermutationMove move = (PermutationMove) anyMove;
    sequence.accept(point, move);
    refresh(move.first() >> blockShift, (move.last() >> blockShift) + 1);
  }

  /** Decodes outwards from changed blocks, until the state is again what it was. */
  private void refresh(int from, int to) {
    System.arraycopy(freeTimes[from], 0, state, 0, resources);
    for (int boundary = from + 1; boundary < freeTimes.length; boundary++) {
      Steps.forwards(sequence.steps, position(boundary - 1), position(boundary), state);
      if (!store(freeTimes[boundary]) && boundary >= to) {
        break;
      }
    }
    System.arraycopy(tails[to], 0, state, 0, resources);
    for (int boundary = to - 1; boundary > 0; boundary--) {
      Steps.backwards(sequence.steps, position(boundary), position(boundary + 1), state);
      if (!store(tails[boundary]) && boundary <= from) {
        break;
      }
    }
  }

  /** Returns whether the checkpoint changed. */
  private boolean store(int[] checkpoint) {
    if (Arrays.equals(state, 0, resources, checkpoint, 0, resources)) {
      return false;
    }
    System.arraycopy(state, 0, checkpoint, 0, resources);
    return true;
  }

  private int position(int boundary) {
    return Math.min(boundary << blockShift, length);
  }
}
