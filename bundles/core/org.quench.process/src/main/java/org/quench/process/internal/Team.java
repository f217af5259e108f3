package org.quench.process.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.quench.api.ITeam;

/** One thread's view of its team. */
record Team(int size, int index, Map<Class<?>, Object> objects, Consumer<Runnable> turns)
    implements ITeam {
  static Team alone() {
    return new Team(1, 0, new ConcurrentHashMap<>(), Runnable::run);
  }

  /** The same threads in one part of their work, with state of its own. */
  Team stage(int number) {
    Stages stages = shared(Stages.class, () -> new Stages(new ConcurrentHashMap<>()));
    return new Team(
        size,
        index,
        stages.objects.computeIfAbsent(number, key -> new ConcurrentHashMap<>()),
        turns);
  }

  private record Stages(Map<Integer, Map<Class<?>, Object>> objects) {}

  // Every thread runs the same setup, so all ask with the same type arguments.
  @SuppressWarnings("unchecked")
  @Override
  public <T> T shared(Class<? super T> type, Supplier<T> creator) {
    return (T) objects.computeIfAbsent(type, key -> Objects.requireNonNull(creator.get()));
  }

  @Override
  public void inTurn(Runnable action) {
    turns.accept(action);
  }
}
