package org.quench.launcher.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quench.api.component.IComponent;

/** Finds the classes that bundles declare as services, where no framework runs. */
public final class ClassPathComponents {
  private static final String DESCRIPTORS = "Service-Component";
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");

  private ClassPathComponents() {}

  public static List<Supplier<IComponent>> find(ClassLoader loader) {
    List<Supplier<IComponent>> constructors = new ArrayList<>();
    try {
      for (String name : declaredClasses(loader)) {
        Class<?> type = Class.forName(name, false, loader);
        if (IComponent.class.isAssignableFrom(type)) {
          constructors.add(() -> construct(type));
        }
      }
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException("A bundle on the class path is damaged.", failure);
    }
    return constructors;
  }

  private static Set<String> declaredClasses(ClassLoader loader) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
      for (String descriptor : descriptors(manifest)) {
        // From the manifest's own jar, which spares a search through all the others.
        Matcher declared =
            IMPLEMENTATION.matcher(text(new URL(manifest, "../" + descriptor.strip())));
        if (declared.find()) {
          names.add(new String(declared.group(1).getBytes(ISO_8859_1), UTF_8));
        }
      }
    }
    return names;
  }

  /** Only bundles that use the API are read, since others' classes may need a framework to load. */
  private static List<String> descriptors(URL manifest) throws IOException {
    String text = text(manifest);
    if (!text.contains(DESCRIPTORS)) {
      return List.of();
    }
    Attributes headers =
        new Manifest(new ByteArrayInputStream(text.getBytes(ISO_8859_1))).getMainAttributes();
    String descriptors = headers.getValue(DESCRIPTORS);
    boolean usesApi = String.valueOf(headers.getValue("Import-Package")).contains("org.quench.api");
    return descriptors != null && usesApi ? List.of(descriptors.split(",")) : List.of();
  }

  /** One character for each byte, since a manifest may break a line within a letter. */
  private static String text(URL file) throws IOException {
    try (InputStream stream = file.openStream()) {
      return new String(stream.readAllBytes(), ISO_8859_1);
    } catch (FileNotFoundException absent) {
      return "";
    }
  }

  private static IComponent construct(Class<?> type) {
    try {
      return type.asSubclass(IComponent.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(type.getName() + " cannot be constructed.", failure);
    }
  }
}
