package org.quench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdeCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "Eclipse.app/Contents/Eclipse", "Quench.app/Contents/Eclipse"})
  void itFindsTheLauncherWhereTychoPutsIt(String layout, @TempDir Path product) throws IOException {
    Path plugins = Files.createDirectories(product.resolve(layout).resolve("plugins"));
    Files.createDirectory(plugins.resolve("org.eclipse.equinox.launcher.cocoa.macosx_1.2.0"));
    assertThat(IdeCommand.launcherIn(product)).isEmpty();
    Path jar = Files.createFile(plugins.resolve("org.eclipse.equinox.launcher_1.7.100.jar"));
    assertThat(IdeCommand.launcherIn(product)).contains(jar.toFile());
  }
}
