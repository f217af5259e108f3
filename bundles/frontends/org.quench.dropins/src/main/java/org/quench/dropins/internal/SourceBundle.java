package org.quench.dropins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.quench.api.component.IComponent;
import org.quench.api.problem.ISource;

/** Wraps a Java file into a bundle, with a declarative service for each of its components. */
public final class SourceBundle {
  private static final String DESCRIPTOR =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
        <service scope="prototype"><provide interface="%2$s"/></service>
        <implementation class="%1$s"/>
      </scr:component>
      """;

  private SourceBundle() {}

  static byte[] of(ISource source, List<Path> classPath) throws Refusal, IOException {
    SortedMap<String, byte[]> classes = SourceCompiler.compile(source, classPath);
    Map<String, byte[]> entries = new TreeMap<>();
    for (String name : ComponentClasses.among(classes, classPath)) {
      entries.put("OSGI-INF/component" + entries.size() + ".xml", descriptor(name));
    }
    Manifest manifest = manifest(source.stem(), entries.keySet());
    classes.forEach((name, code) -> entries.put(name.replace('.', '/') + ".class", code));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** The declaration that makes a service of the class with this binary name. */
  public static byte[] descriptor(String type) {
    return DESCRIPTOR.formatted(type, IComponent.class.getName()).getBytes(UTF_8);
  }

  private static Manifest manifest(String stem, Set<String> descriptors) {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "dropins." + stem.replaceAll("[^\\w-]", "_"));
    headers.putValue(Constants.IMPORT_PACKAGE, IComponent.class.getPackageName());
    // The compiler has found every class already. Each package is wired once, at its first use.
    headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
    headers.putValue("Service-Component", String.join(",", descriptors));
    return manifest;
  }
}
