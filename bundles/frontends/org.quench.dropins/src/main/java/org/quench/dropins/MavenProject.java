package org.quench.dropins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.quench.dropins.internal.NewFiles;
import org.quench.dropins.internal.SourceBundle;
import org.quench.dropins.internal.Templates;
import org.quench.io.Sources;
import org.quench.launcher.IProvider;

/** A Maven project that tests the components of one Java file, and builds them into a bundle. */
public final class MavenProject {
  private final String name;
  private final String packageName;
  private final String type;
  private final byte[] source;
  private final List<String> tested;
  private final List<String> declared;

  /**
   * The type is the file's top-level class.
   *
   * @param tested the components' classes, as code in their package names them
   * @param declared the binary names of those that no annotation makes services
   */
  MavenProject(
      String name,
      String packageName,
      String type,
      byte[] source,
      List<String> tested,
      List<String> declared) {
    this.name = name;
    this.packageName = packageName;
    this.type = type;
    this.source = source;
    this.tested = tested;
    this.declared = declared;
  }

  /** The project of a dropped-in Java file as it is, with all the components that it provides. */
  public static MavenProject of(String name, Path file, List<IProvider> components)
      throws IOException {
    Class<?> top = components.get(0).type().getNestHost();
    int prefix = top.getName().length() - top.getSimpleName().length();
    List<String> classes = components.stream().map(each -> each.type().getName()).toList();
    List<String> tested =
        components.stream()
            .map(each -> String.valueOf(each.type().getCanonicalName()).substring(prefix))
            .toList();
    return new MavenProject(
        name, top.getPackageName(), top.getSimpleName(), inUtf8(file), tested, classes);
  }

  /** A drop-in may be in any encoding, and Maven's compiler takes only this one. */
  private static byte[] inUtf8(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    String text = Sources.of(file, bytes).text();
    boolean isSame = new String(bytes, UTF_8).replace("\r\n", "\n").equals(text);
    return isSame ? bytes : text.getBytes(UTF_8);
  }

  /**
   * Writes it, and overwrites nothing.
   *
   * @param repository a Maven repository with Quench, if this installation has one
   * @return the jar that the project will build
   */
  public Path write(Path root, Optional<Path> repository) throws IOException {
    String path =
        "/java/" + (packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/") + type;
    Map<Path, byte[]> files = new TreeMap<>();
    files.put(root.resolve("pom.xml"), pom(repository).getBytes(UTF_8));
    files.put(root.resolve("src/main" + path + ".java"), source);
    files.put(root.resolve("src/test" + path + "Test.java"), test().getBytes(UTF_8));
    for (String each : declared) {
      files.put(
          root.resolve("src/main/resources/" + descriptorOf(each)), SourceBundle.descriptor(each));
    }
    NewFiles.write(files);
    return root.resolve("target").resolve(name + ".jar");
  }

  private static String descriptorOf(String type) {
    return "OSGI-INF/" + type.replace('$', '-') + ".xml";
  }

  private String pom(Optional<Path> repository) {
    String repositories =
        repository
            .map(folder -> folder.toUri().toString().replace("&", "%26").replace("$", "%24"))
            .map(url -> Templates.fill("repository.xml", Map.of("url", url), true))
            .orElse("");
    String classes =
        declared.stream()
            .map(each -> "!" + each.replace('$', '?') + ", ")
            .collect(Collectors.joining());
    String files =
        declared.stream().map(MavenProject::descriptorOf).collect(Collectors.joining(","));
    String services =
        declared.isEmpty()
            ? ""
            : Templates.fill("services.bnd", Map.of("classes", classes, "files", files), true);
    return Templates.fill(
        "pom.xml", Map.of("name", name, "repositories", repositories, "services", services), true);
  }

  private String test() {
    String checks =
        tested.stream()
            .map(each -> "    Contract.of(" + each + "::new).check();")
            .collect(Collectors.joining("\n"));
    return (packageName.isEmpty() ? "" : "package " + packageName + ";\n\n")
        + Templates.fill("test.java", Map.of("Class", type, "checks", checks), true);
  }
}
