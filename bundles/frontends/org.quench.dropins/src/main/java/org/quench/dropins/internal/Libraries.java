package org.quench.dropins.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Finds the jars that drop-ins are compiled against. */
final class Libraries {
  private Libraries() {}

  /** Quench's exported packages, the framework's and the annotations. */
  static Map<String, Path> forSources(BundleContext context) {
    return jars(
        installed(context)
            .filter(Versions::isLibrary)
            .filter(
                bundle ->
                    bundle.getBundleId() == 0
                        || name(bundle).matches("org\\.(quench|osgi|jspecify)\\..*")));
  }

  private static Stream<Bundle> installed(BundleContext context) {
    return Stream.of(context.getBundles()).filter(bundle -> !SideBySide.isDropIn(bundle));
  }

  private static String name(Bundle bundle) {
    return String.valueOf(bundle.getSymbolicName());
  }

  private static Map<String, Path> jars(Stream<Bundle> bundles) {
    Map<String, Path> jars = new TreeMap<>();
    for (Bundle bundle : bundles.toList()) {
      File file = bundle.adapt(File.class);
      if (file != null) {
        jars.put(name(bundle), file.toPath());
      }
    }
    return jars;
  }
}
