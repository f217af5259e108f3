package org.quench.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.Version;
import org.quench.api.component.IComponent;
import org.quench.process.RunFailedException;

/** A component that is a prototype-scoped OSGi service. */
final class ServiceProvider extends Provider {
  private final ServiceObjects<IComponent> service;
  private final Bundle bundle;

  private ServiceProvider(IComponent sample, ServiceObjects<IComponent> service, Bundle bundle) {
    super(sample);
    this.service = service;
    this.bundle = bundle;
  }

  // The catalog has checked that the service's interface is a kind of component.
  @SuppressWarnings("unchecked")
  static ServiceProvider of(ServiceObjects<?> objects, Bundle bundle) {
    ServiceObjects<IComponent> service = (ServiceObjects<IComponent>) objects;
    IComponent sample = instanceOf(service, bundle);
    try {
      return new ServiceProvider(sample, service, bundle);
    } finally {
      service.ungetService(sample);
    }
  }

  private static IComponent instanceOf(ServiceObjects<IComponent> service, Bundle bundle) {
    IComponent component = service.getService();
    if (component != null) {
      return component;
    }
    throw new RunFailedException(
        "A component of " + bundle.getSymbolicName() + " was removed, or its constructor threw.");
  }

  @Override
  public String bundle() {
    return bundle.getSymbolicName();
  }

  @Override
  public String version() {
    Version version = bundle.getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  @Override
  public IComponent create() {
    return instanceOf(service, bundle);
  }

  @Override
  public void release(IComponent instance) {
    service.ungetService(instance);
  }

  @Override
  SortedMap<String, byte[]> classFiles() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (URL entry : Collections.list(bundle.findEntries("/", "*.class", true))) {
      try (InputStream stream = entry.openStream()) {
        files.put(entry.getPath(), stream.readAllBytes());
      }
    }
    return files;
  }
}
