package org.quench.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.FileUtils;
import org.quench.api.component.InputException;
import org.quench.frontend.OutputFolder;
import org.quench.io.WholeFiles;

/** Zips this installation together with a Java that jlink makes of the one that runs. */
final class Standalone {
  private static final String FOLDER = "quench/";

  private static final List<String> PARTS =
      List.of(
          "bin",
          "plugins",
          "adapter",
          "maven",
          "docs",
          "examples",
          "LICENSE",
          "README.md",
          "THIRD-PARTY-NOTICES.md");

  /**
   * A drop-in may use all of Java SE, and is compiled against jars. Tables come in any code page,
   * and name their months in any language.
   */
  private static final List<String> MODULES =
      List.of(
          "java.se",
          "jdk.compiler",
          "jdk.zipfs",
          "jdk.jartool",
          "jdk.charsets",
          "jdk.localedata",
          "jdk.management",
          "jdk.random",
          "jdk.unsupported");

  private Standalone() {}

  /** Returns the zip. */
  static Path write(Path home, Path folder) throws IOException {
    ToolProvider jlink =
        ToolProvider.findFirst("jlink")
            .orElseThrow(
                () ->
                    new InputException(
                        "This Java has no jlink. Run it from a checkout or from quench.zip, with JAVA_HOME set to a JDK."));
    OutputFolder.prepare(folder);
    Path scratch = Files.createTempDirectory("quench-package");
    try {
      Path runtime = scratch.resolve("runtime");
      link(jlink, runtime);
      archiveClasses(runtime);
      String name = "quench-" + system() + "-" + System.getProperty("os.arch") + ".zip";
      return WholeFiles.writeBytes(folder.resolve(name), out -> pack(home, runtime, out));
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }

  private static void link(ToolProvider jlink, Path runtime) {
    // Later Javas have merged some modules into others.
    List<String> present =
        MODULES.stream().filter(name -> ModuleFinder.ofSystem().find(name).isPresent()).toList();
    StringWriter said = new StringWriter();
    PrintWriter words = new PrintWriter(said, true);
    int status =
        jlink.run(
            words,
            words,
            "--add-modules",
            String.join(",", present),
            "--no-header-files",
            "--no-man-pages",
            "--output",
            runtime.toString());
    if (status != 0) {
      throw new InputException(
          "jlink failed. Does this JDK have its folder jmods? " + said.toString().strip());
    }
  }

  /** A JDK comes with an archive of its classes for a quick start, but jlink makes none. */
  private static void archiveClasses(Path runtime) throws IOException {
    new ProcessBuilder(runtime.resolve("bin").resolve("java").toString(), "-Xshare:dump")
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .onExit()
        .join();
  }

  private static void pack(Path home, Path runtime, OutputStream out) throws IOException {
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
      addStarter(zip);
      for (String part : PARTS) {
        if (Files.exists(home.resolve(part))) {
          add(home.resolve(part), zip);
        }
      }
      add(runtime, zip);
    }
  }

  private static void addStarter(ZipArchiveOutputStream zip) throws IOException {
    String ending =
        switch (system()) {
          case "windows" -> ".cmd";
          case "mac" -> ".command";
          default -> ".sh";
        };
    String template = ending.equals(".cmd") ? "start.cmd" : "start.sh";
    try (InputStream in = Objects.requireNonNull(Standalone.class.getResourceAsStream(template))) {
      add("Start Quench" + ending, true, in, zip);
    }
  }

  private static void add(Path part, ZipArchiveOutputStream zip) throws IOException {
    try (Stream<Path> tree = Files.walk(part)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        String name = part.resolveSibling("").relativize(file).toString().replace('\\', '/');
        try (InputStream in = Files.newInputStream(file)) {
          add(name, Files.isExecutable(file), in, zip);
        }
      }
    }
  }

  private static void add(
      String name, boolean isProgram, InputStream in, ZipArchiveOutputStream zip)
      throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(FOLDER + name);
    entry.setUnixMode(
        UnixStat.FILE_FLAG | (isProgram ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
    zip.putArchiveEntry(entry);
    in.transferTo(zip);
    zip.closeArchiveEntry();
  }

  private static String system() {
    return System.getProperty("os.name").toLowerCase(Locale.ROOT).replaceFirst(" .*", "");
  }
}
