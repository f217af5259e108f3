package org.quench.distribution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Lays the shipped bundles out as Maven artifacts. A bundle's pom names the providers of what it
 * imports, by the coordinates that the p2 repository has noted for each.
 *
 * <p>It takes the checkout and the distribution's build folder, and writes the zip's repository
 * into the latter. With a local repository as a third argument, it installs there instead.
 */
public final class MavenRepository {
  private static final String GROUP = "org.quench";
  private static final String EVERYTHING = "quench";
  private static final String SNAPSHOT = "SNAPSHOT";

  /** A program has no use for a prompt, a server or a choice of logger. */
  private static final String LEFT_OUT = "org.quench.cli.feature.feature.group";

  /** A bundle or a feature. Capabilities are written as {@code namespace/name}. */
  private record Unit(
      String id,
      String version,
      Map<String, String> properties,
      Set<String> provided,
      Set<String> required) {
    boolean isBundle() {
      return provided.contains("osgi.bundle/" + id);
    }

    boolean isOurs() {
      return id.startsWith(GROUP + ".");
    }

    /** A library that came without OSGi's headers is wrapped, and Maven wants the original. */
    String maven(String part) {
      return Optional.ofNullable(properties.get("maven-wrapped-" + part))
          .or(() -> Optional.ofNullable(properties.get("maven-" + part)))
          .orElseThrow(() -> new IllegalStateException(id + " has no Maven " + part + "."));
    }
  }

  private final Path checkout;
  private final Path build;
  private final Path repository;
  private final boolean isLocal;
  private final Map<String, Unit> units = new TreeMap<>();
  private final String version;
  private final ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);

  private MavenRepository(Path checkout, Path build, Optional<Path> local) throws Exception {
    this.checkout = checkout;
    this.build = build;
    repository = local.orElse(build.resolve("maven"));
    isLocal = local.isPresent();
    try (ZipFile content = new ZipFile(build.resolve("repository/content.jar").toFile())) {
      Element root =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(content.getInputStream(content.getEntry("content.xml")))
              .getDocumentElement();
      within(root, "unit").map(MavenRepository::unit).forEach(unit -> units.put(unit.id, unit));
    }
    version = units.get("org.quench.api").maven("version");
  }

  public static void main(String[] arguments) throws Exception {
    Optional<Path> local = Stream.of(arguments).skip(2).findFirst().map(Path::of);
    new MavenRepository(Path.of(arguments[0]), Path.of(arguments[1]), local).write();
  }

  private static Unit unit(Element element) {
    Map<String, String> properties = new HashMap<>();
    within(element, "property")
        .forEach(each -> properties.put(each.getAttribute("name"), each.getAttribute("value")));
    return new Unit(
        element.getAttribute("id"),
        element.getAttribute("version"),
        properties,
        capabilities(element, "provided"),
        capabilities(element, "required"));
  }

  private static Set<String> capabilities(Element unit, String tag) {
    return within(unit, tag)
        .filter(each -> !each.getAttribute("optional").equals("true"))
        .map(each -> each.getAttribute("namespace") + "/" + each.getAttribute("name"))
        .collect(Collectors.toSet());
  }

  private static Stream<Element> within(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
  }

  private void write() throws Exception {
    if (!isLocal) {
      delete(repository);
    }
    List<Unit> bundles =
        units.values().stream().filter(Unit::isBundle).filter(Unit::isOurs).toList();
    for (Unit bundle : bundles) {
      Path jar = build.resolve("repository/plugins/" + bundle.id + "_" + bundle.version + ".jar");
      Path main = folderOf(bundle).resolve("src/main");
      publish(bundle.id, "A bundle of Quench.", providersFor(bundle), jar, main.resolve("java"));
    }
    Path empty = Files.createDirectories(build.resolve("empty"));
    publish(
        EVERYTHING,
        "All of Quench that a program can use.",
        everything(),
        jar("everything.jar", empty),
        empty);
    System.out.printf(
        "Put %s:%s:%s and %d bundles into %s%n",
        GROUP, EVERYTHING, version, bundles.size(), repository);
  }

  private Path folderOf(Unit bundle) throws IOException {
    try (Stream<Path> rooms = Files.list(checkout.resolve("bundles"))) {
      return rooms
          .map(room -> room.resolve(bundle.id))
          .filter(folder -> Files.exists(folder.resolve("pde.bnd")))
          .findFirst()
          .orElseThrow();
    }
  }

  /** The bundles that give it a package, or that it names, unless it can do without. */
  private List<Unit> providersFor(Unit unit) {
    return units.values().stream()
        .filter(other -> other.isBundle() && !other.id.equals(unit.id))
        .filter(other -> unit.required.stream().anyMatch(other.provided::contains))
        .toList();
  }

  /** It names the libraries too, so that Maven picks the versions that Quench is tested with. */
  private List<Unit> everything() {
    Set<String> ids = new TreeSet<>();
    for (Unit feature : units.values()) {
      if (feature.id.endsWith(".feature.group") && !feature.id.equals(LEFT_OUT)) {
        addProviders(feature, ids);
      }
    }
    return ids.stream().map(units::get).toList();
  }

  private void addProviders(Unit unit, Set<String> ids) {
    for (Unit provider : providersFor(unit)) {
      if (ids.add(provider.id)) {
        addProviders(provider, ids);
      }
    }
  }

  private void publish(
      String artifact, String description, List<Unit> dependencies, Path jar, Path sources)
      throws Exception {
    Path folder = repository.resolve(GROUP.replace('.', '/')).resolve(artifact).resolve(version);
    delete(folder);
    Files.createDirectories(folder);
    // A remote snapshot has its time in its name, so that a newer Quench replaces a cached one.
    String stem =
        artifact
            + "-"
            + (isLocal ? version : version.replace(SNAPSHOT, time("yyyyMMdd.HHmmss") + "-1"));
    put(folder.resolve(stem + ".pom"), utf8(pom(artifact, description, dependencies)));
    put(folder.resolve(stem + ".jar"), Files.readAllBytes(jar));
    put(folder.resolve(stem + "-sources.jar"), Files.readAllBytes(jar("sources.jar", sources)));
    Path javadoc = build.resolve("javadoc/" + artifact + ".jar");
    if (isLocal && Files.exists(javadoc)) {
      put(folder.resolve(stem + "-javadoc.jar"), Files.readAllBytes(javadoc));
    }
    if (version.endsWith(SNAPSHOT)) {
      put(
          folder.resolve(isLocal ? "maven-metadata-local.xml" : "maven-metadata.xml"),
          utf8(metadata(artifact)));
    }
  }

  private String pom(String artifact, String description, List<Unit> dependencies) {
    String dependency =
        """
            <dependency>
              <groupId>%s</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
            </dependency>
        """;
    String all =
        dependencies.stream()
            .map(
                each ->
                    dependency.formatted(
                        each.maven("groupId"), each.maven("artifactId"), each.maven("version")))
            .collect(Collectors.joining());
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          <groupId>%s</groupId>
          <artifactId>%s</artifactId>
          <version>%s</version>
          <description>%s</description>
          <dependencies>
        %s  </dependencies>
        </project>
        """
        .formatted(GROUP, artifact, version, description, all);
  }

  private String metadata(String artifact) {
    String snapshot =
        isLocal
            ? "<localCopy>true</localCopy>"
            : "<timestamp>" + time("yyyyMMdd.HHmmss") + "</timestamp><buildNumber>1</buildNumber>";
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <metadata>
          <groupId>%s</groupId>
          <artifactId>%s</artifactId>
          <version>%s</version>
          <versioning>
            <snapshot>%s</snapshot>
            <lastUpdated>%s</lastUpdated>
          </versioning>
        </metadata>
        """
        .formatted(GROUP, artifact, version, snapshot, time("yyyyMMddHHmmss"));
  }

  private String time(String pattern) {
    return DateTimeFormatter.ofPattern(pattern).format(now);
  }

  private Path jar(String name, Path folder) throws IOException {
    Path jar = build.resolve(name);
    String[] arguments = {"--create", "--file", jar.toString(), "-C", folder.toString(), "."};
    if (ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IOException(folder + " cannot be packed.");
    }
    return jar;
  }

  private void put(Path file, byte[] bytes) throws IOException, NoSuchAlgorithmException {
    Files.write(file, bytes);
    if (!isLocal) {
      Files.writeString(
          file.resolveSibling(file.getFileName() + ".sha1"),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes)));
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
