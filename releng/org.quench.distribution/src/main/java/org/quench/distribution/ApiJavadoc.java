package org.quench.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes one Javadoc of the packages that are exported without {@code x-internal}. Each of their
 * bundles gets all of it, so that the links between them work.
 *
 * <p>It takes the checkout and the distribution's build folder, and writes {@code
 * javadoc/ARTIFACT.jar} into the latter.
 */
public final class ApiJavadoc {
  private ApiJavadoc() {}

  public static void main(String[] arguments) throws IOException {
    Path build = Path.of(arguments[1]);
    List<Path> plugins = list(build.resolve("repository/plugins"));
    Map<String, List<String>> api = new TreeMap<>();
    for (Path jar : plugins) {
      String bundle = jar.getFileName().toString().replaceFirst("_.*", "");
      if (bundle.startsWith("org.quench.")) {
        api.put(bundle, publicPackages(jar));
      }
    }
    api.values().removeIf(List::isEmpty);
    Stream<Path> sources =
        list(Path.of(arguments[0], "bundles")).stream()
            .flatMap(room -> api.keySet().stream().map(room::resolve))
            .map(bundle -> bundle.resolve("src/main/java"))
            .filter(Files::isDirectory);
    Path pages = Files.createTempDirectory(build, "pages");
    List<String> options =
        new ArrayList<>(
            List.of("-quiet", "-Xdoclint:none", "-encoding", "UTF-8", "-windowtitle", "Quench"));
    options.addAll(List.of("-d", pages.toString(), "-sourcepath", searchPath(sources)));
    options.add("-classpath");
    options.add(
        searchPath(Stream.concat(plugins.stream(), list(build.resolve("annotations")).stream())));
    api.values().forEach(options::addAll);
    run("javadoc", options);

    Path whole = Files.createDirectories(build.resolve("javadoc")).resolve("quench.jar");
    run("jar", List.of("--create", "--file", whole.toString(), "-C", pages.toString(), "."));
    for (String bundle : api.keySet()) {
      Files.copy(whole, whole.resolveSibling(bundle + ".jar"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static List<String> publicPackages(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      String exports = file.getManifest().getMainAttributes().getValue("Export-Package");
      return Stream.of(Objects.toString(exports, "").replaceAll("\"[^\"]*\"", "").split(","))
          .filter(clause -> !clause.isEmpty() && !clause.contains("x-internal"))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static String searchPath(Stream<Path> entries) {
    return entries.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static void run(String tool, List<String> arguments) throws IOException {
    ToolProvider provider = ToolProvider.findFirst(tool).orElseThrow();
    if (provider.run(System.out, System.err, arguments.toArray(String[]::new)) != 0) {
      throw new IOException(tool + " failed.");
    }
  }
}
