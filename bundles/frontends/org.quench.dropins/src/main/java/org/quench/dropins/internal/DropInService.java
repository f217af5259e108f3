package org.quench.dropins.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.quench.dropins.DropIn;
import org.quench.dropins.IDropIns;
import org.quench.launcher.osgi.IManagedBundles;

/** Owns the folder and the thread that watches it. Until there is a file, it sets nothing up. */
@Component
public final class DropInService implements IDropIns {
  private static final long POLL_MILLIS = 200;

  private final BundleContext context;
  private final IManagedBundles catalog;
  private final Thread watcher = new Thread(this::keepWatching, "quench-dropins");
  private volatile Consumer<DropIn> listener = change -> {};
  private Optional<Path> folder = Optional.empty();
  private Optional<Slots> slots = Optional.empty();
  private Map<Path, String> lastSeen = Map.of();

  @Activate
  public DropInService(BundleContext context, @Reference IManagedBundles catalog) {
    this.context = context;
    this.catalog = catalog;
    watcher.setDaemon(true);
  }

  @Deactivate
  synchronized void close() {
    folder = Optional.empty();
    watcher.interrupt();
    catalog.publish(List.of());
    slots.ifPresent(loaded -> loaded.versions().uninstallAll());
  }

  @Override
  public synchronized List<DropIn> load(Path newFolder) {
    folder = Optional.of(newFolder);
    follow(Folder.stamps(newFolder), file -> true);
    return slots.isPresent() ? slots.get().states() : List.of();
  }

  @Override
  public synchronized void watch(Consumer<DropIn> newListener) {
    listener = newListener;
    if (watcher.getState() == Thread.State.NEW) {
      watcher.start();
    }
  }

  @Override
  public synchronized void tidy() {
    slots.ifPresent(loaded -> loaded.versions().sweep(true));
  }

  @Override
  public synchronized Map<Path, Path> bundles() {
    return slots.isPresent() ? slots.get().bundles() : Map.of();
  }

  private void keepWatching() {
    try {
      while (true) {
        Thread.sleep(POLL_MILLIS);
        poll().forEach(listener);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** A file counts once it has looked the same twice, since an editor may save in several steps. */
  private synchronized List<DropIn> poll() {
    if (folder.isEmpty()) {
      return List.of();
    }
    Map<Path, String> before = lastSeen;
    Map<Path, String> now = Folder.stamps(folder.get());
    return follow(now, file -> Objects.equals(before.get(file), now.get(file)));
  }

  private List<DropIn> follow(Map<Path, String> stamps, Predicate<Path> settled) {
    lastSeen = stamps;
    if (slots.isEmpty()) {
      if (stamps.isEmpty()) {
        return List.of();
      }
      slots = Optional.of(new Slots(context, catalog));
    }
    List<DropIn> changes = slots.get().follow(stamps, settled);
    slots.get().versions().sweep(false);
    return changes;
  }
}
