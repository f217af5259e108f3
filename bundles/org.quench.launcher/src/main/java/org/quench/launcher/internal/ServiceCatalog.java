package org.quench.launcher.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.quench.api.component.IComponent;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;

/** Follows the registry: every service whose interface is a kind of {@link IComponent}. */
@Component
public final class ServiceCatalog implements ICatalog {
  private final BundleContext context;
  private final AtomicInteger registryChanges = new AtomicInteger();
  private final ServiceListener listener = event -> registryChanges.incrementAndGet();
  private Map<ServiceReference<?>, IProvider> known = Map.of();
  private PlainCatalog snapshot = new PlainCatalog(List.of(), List.of());
  private int snapshotAt = -1;

  @Activate
  public ServiceCatalog(BundleContext context) {
    this.context = context;
    context.addServiceListener(listener);
  }

  @Deactivate
  void close() {
    context.removeServiceListener(listener);
  }

  @Override
  public List<IProvider> providers() {
    return current().providers();
  }

  @Override
  public List<String> faults() {
    return current().faults();
  }

  private synchronized PlainCatalog current() {
    int changes = registryChanges.get();
    if (changes != snapshotAt) {
      Map<ServiceReference<?>, IProvider> present = new LinkedHashMap<>();
      List<String> faults = new ArrayList<>();
      for (ServiceReference<?> reference : services()) {
        Bundle bundle = reference.getBundle();
        try {
          if (bundle != null && isComponent(reference, bundle)) {
            present.put(reference, providerOf(reference, bundle));
          }
        } catch (RuntimeException | LinkageError | ClassNotFoundException broken) {
          faults.add(
              reference.getProperty("component.name") + " cannot be used: " + broken.getMessage());
        }
      }
      known = present;
      snapshot = PlainCatalog.byName(List.copyOf(present.values()), faults);
      snapshotAt = changes;
    }
    return snapshot;
  }

  /** The highest ranking first, and among equals the oldest. */
  private List<ServiceReference<?>> services() {
    try {
      ServiceReference<?>[] references =
          context.getServiceReferences((String) null, "(objectClass=org.quench.*)");
      List<ServiceReference<?>> services =
          new ArrayList<>(references == null ? List.of() : List.of(references));
      services.sort(Collections.reverseOrder());
      return services;
    } catch (InvalidSyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private IProvider providerOf(ServiceReference<?> reference, Bundle bundle) {
    if (!Constants.SCOPE_PROTOTYPE.equals(reference.getProperty(Constants.SERVICE_SCOPE))) {
      throw new IllegalStateException(
          "each run needs its own. Write @Component(scope = PROTOTYPE).");
    }
    IProvider provider = known.get(reference);
    return provider != null
        ? provider
        : ServiceProvider.of(context.getServiceObjects(reference), bundle);
  }

  private static boolean isComponent(ServiceReference<?> reference, Bundle bundle)
      throws ClassNotFoundException {
    for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
      if (IComponent.class.isAssignableFrom(bundle.loadClass(name))) {
        return true;
      }
    }
    return false;
  }
}
