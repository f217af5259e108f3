package org.quench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The distribution that this build is compared with. */
final class OlderBuild {
  private OlderBuild() {}

  /** The given folder, or else the last release, which is built from git. */
  static Path of(Optional<Path> given) throws IOException, InterruptedException {
    Path older = given.isPresent() ? given.get().toAbsolutePath() : buildLastRelease();
    if (!Files.isExecutable(older.resolve("bin/quench"))) {
      System.err.println(older + " has no bin/quench. Name the folder that quench.zip unpacks to.");
      System.exit(2);
    }
    return older;
  }

  private static Path buildLastRelease() throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("quench.root"));
    String commit = Files.readString(root.resolve("releng/released/commit.txt")).strip();
    System.err.println("Building the last release, commit " + commit + ".");
    Path source = Files.createDirectory(Path.of(System.getProperty("quench.scratch"), "release"));
    String archive = source.resolveSibling("release.tar").toString();
    run(root, "git", "archive", "--output", archive, commit);
    run(source, "tar", "-xf", archive);
    run(source, "./quench", "--version");
    // That script builds into a folder of its own below .build.
    try (Stream<Path> builds = Files.list(source.resolve(".build"))) {
      return builds
          .filter(each -> Files.exists(each.resolve("bin/quench")))
          .findAny()
          .orElseThrow();
    }
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    Distribution.output(new ProcessBuilder(command).directory(folder.toFile()));
  }
}
