package org.quench.launcher.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.quench.api.component.IComponent;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;

/** A fixed set of components. */
public record PlainCatalog(List<IProvider> providers, List<String> faults) implements ICatalog {
  public static PlainCatalog of(List<? extends Supplier<? extends IComponent>> constructors) {
    List<IProvider> providers = new ArrayList<>();
    constructors.forEach(constructor -> providers.add(new PlainProvider(constructor)));
    return byName(providers, List.of());
  }

  /** Keeps the first provider of each name. */
  static PlainCatalog byName(List<IProvider> candidates, List<String> knownFaults) {
    Map<String, IProvider> live = new TreeMap<>();
    List<String> faults = new ArrayList<>(knownFaults);
    for (IProvider candidate : candidates) {
      IProvider earlier = live.get(candidate.name());
      if (earlier == null) {
        live.put(candidate.name(), candidate);
      } else {
        faults.add(
            candidate.name()
                + " from "
                + candidate.bundle()
                + " is not used, because "
                + earlier.bundle()
                + " has that name.");
      }
    }
    return new PlainCatalog(List.copyOf(live.values()), List.copyOf(faults));
  }
}
