package org.quench.algorithm.rr.internal;

import org.quench.api.IBlackBoxProcess;
import org.quench.api.ISpace;
import org.quench.api.ITeam;
import org.quench.rebuilding.IRebuilder;

/**
 * Lets threads go on from the best of their current solutions. Nobody waits: each posts its own,
 * and looks at the winner a little later.
 */
final class Meetings<X> {
  /** The share of the budget that is left for the others to post. */
  private static final double DELAY = 0.005;

  private static final class Board<X> {
    final Kept<X> winner;
    int meeting;

    Board(ISpace<X> space) {
      winner = new Kept<>(space);
    }
  }

  private final ITeam team;
  private final IRebuilder<X> rebuilder;
  private final int meetings;
  private final Board<X> board;
  private final Kept<X> own;
  private final X point;
  private int meeting = 1;
  private boolean hasPosted;

  Meetings(IBlackBoxProcess<X> process, IRebuilder<X> rebuilder, int meetings) {
    this.rebuilder = rebuilder;
    this.meetings = meetings;
    team = process.team();
    board = team.shared(Board.class, () -> new Board<>(process.space()));
    own = new Kept<>(process.space());
    point = process.space().create();
  }

  void attend(double used) {
    if (team.size() == 1 || used < (double) meeting / meetings + (hasPosted ? DELAY : 0)) {
      return;
    }
    if (hasPosted) {
      double posted = own.value();
      team.inTurn(() -> own.offer(board.winner.point(), board.winner.value()));
      if (own.value() < posted) {
        rebuilder.begin(own.point());
      }
      meeting++;
    } else {
      rebuilder.write(point);
      own.forget();
      own.offer(point, rebuilder.value());
      team.inTurn(this::post);
    }
    hasPosted = !hasPosted;
  }

  private void post() {
    if (board.meeting < meeting) {
      board.meeting = meeting;
      board.winner.forget();
    }
    board.winner.offer(own.point(), own.value());
  }
}
