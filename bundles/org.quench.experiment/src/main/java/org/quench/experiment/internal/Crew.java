package org.quench.experiment.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads that all do the same job, while the calling thread looks on. */
public final class Crew {
  private static final long TICK_MILLIS = 100;

  private final int size;
  private volatile boolean abandoned;

  public Crew(int size) {
    this.size = size;
  }

  public int size() {
    return size;
  }

  /** True once a job has thrown or the calling thread was interrupted. Jobs should end then. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** Returns when every thread is done, and then throws what the first of them threw. */
  public void work(Runnable job, Runnable tick) {
    CountDownLatch working = new CountDownLatch(size);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    for (int i = 0; i < size; i++) {
      Runnable member =
          () -> {
            guarded(job, failure);
            working.countDown();
          };
      new Thread(member, "quench-experiment-" + i).start();
    }
    boolean interrupted = false;
    while (working.getCount() > 0) {
      guarded(tick, failure);
      try {
        working.await(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException cancelled) {
        interrupted = true;
        abandoned = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
  }

  private void guarded(Runnable action, AtomicReference<@Nullable Throwable> failure) {
    try {
      action.run();
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
      abandoned = true;
    }
  }
}
