package org.quench.algorithm.sweep.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.ITeam;
import org.quench.windows.IWindows;

/**
 * One thread's way along a track. It takes over what others have done ahead of it, but not what
 * they do behind it. So each sweep sees no seam but its own, as if they ran one after another.
 */
final class Runner<X> {
  /** With this much room for each thread, a free window can always be found. */
  private static final int WIDTHS_FOR_A_LANE = 3;

  private record Tracks<X>(Map<Integer, Track<X>> byNumber) {}

  private final IBlackBoxProcess<X> process;
  private final IWindows<X> windows;
  private final X point;
  private final int length;
  private final int width;
  private final int stride;
  private final int lanes;
  private final int lane;
  private final Track<X> track;
  private int version = -1;

  /** Where the window begins. Below 0 it is cut short, so that borders differ between sweeps. */
  private int offset;

  /** Joins a track, whose point becomes this one if that is better. */
  Runner(IBlackBoxProcess<X> process, IWindows<X> windows, X point, double value, boolean isAlone) {
    this.process = process;
    this.windows = windows;
    this.point = point;
    length = windows.length();
    width = Math.min(length, windows.width());
    stride = Math.max(1, width / 2);
    ITeam team = process.team();
    lanes = isAlone ? 1 : Math.max(1, Math.min(team.size(), length / width / WIDTHS_FOR_A_LANE));
    lane = team.index() % lanes;
    Tracks<X> tracks = team.shared(Tracks.class, () -> new Tracks<>(new ConcurrentHashMap<>()));
    track =
        tracks.byNumber.computeIfAbsent(
            isAlone ? -1 - team.index() : team.index() / lanes,
            number -> new Track<>(process.space().create(), lanes));
    offset = (int) (headStart() * length) - stride;
    team.inTurn(
        () -> {
          if (value < track.value) {
            process.space().copy(point, track.point);
            track.value = value;
            track.version++;
          }
        });
  }

  /** The share of the track that its first sweep leaves out. */
  double headStart() {
    return (double) lane / lanes;
  }

  int from() {
    return Math.max(0, offset);
  }

  int to() {
    return Math.min(length, offset + width);
  }

  boolean isThrough() {
    return to() == length;
  }

  /** In this sweep, with the present one. */
  int windowsLeft() {
    return 1 + (length - to() + stride - 1) / stride;
  }

  /** Moves on, and brings the point up to date from there. Behind a slower thread it falls back. */
  void claimNext() {
    offset =
        !isThrough() ? offset + stride : width == length ? 0 : -process.random().nextInt(stride);
    process.team().inTurn(this::claim);
  }

  private void claim() {
    int direction = -1;
    while (!track.claim(lane, from(), to())) {
      direction = offset <= 0 ? 1 : direction;
      offset += direction * stride;
    }
    if (version != track.version || !windows.copy(track.point, point, from(), length)) {
      process.space().copy(track.point, point);
      version = track.version;
    }
  }

  /** Gives the others its window, unless the track's point was replaced meanwhile. */
  void handOver(double value) {
    process
        .team()
        .inTurn(
            () -> {
              if (version == track.version && windows.copy(point, track.point, from(), to())) {
                track.value = Math.min(track.value, value);
              }
            });
  }

  void leave() {
    process.team().inTurn(() -> track.release(lane));
  }
}
