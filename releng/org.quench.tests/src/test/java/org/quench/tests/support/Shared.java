package org.quench.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of outside data beside the checkout. */
public final class Shared {
  private Shared() {}

  /** A path in it. Where the folder is absent, the calling test is skipped and says so. */
  public static Path path(String relative) {
    Path root = Path.of(System.getProperty("quench.shared")).normalize();
    assumeTrue(Files.isDirectory(root), "Skipped: this test needs the data folder " + root);
    return root.resolve(relative);
  }
}
