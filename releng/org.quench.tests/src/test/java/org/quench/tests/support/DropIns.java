package org.quench.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.platform.commons.support.ReflectionSupport;
import org.quench.api.component.IComponent;
import org.quench.launcher.ICatalog;
import org.quench.launcher.Launcher;

/** Compiles a drop-in in this JVM, without a framework. */
public final class DropIns {
  private DropIns() {}

  /** The installed components, and the public ones of a file in the default package. */
  public static Launcher launcherWith(Path source, Path scratch) throws Exception {
    Path classes = Files.createTempDirectory(scratch, "classes");
    String jars =
        Installed.jars().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    jars,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    ClassLoader installed = Installed.LAUNCHER.catalog().providers().get(0).type().getClassLoader();
    ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, installed);
    Class<?> top = loader.loadClass(source.getFileName().toString().replace(".java", ""));
    List<Supplier<? extends IComponent>> all = new ArrayList<>();
    Stream.concat(Stream.of(top), Stream.of(top.getClasses()))
        .filter(IComponent.class::isAssignableFrom)
        .forEach(type -> all.add(() -> (IComponent) ReflectionSupport.newInstance(type)));
    Installed.LAUNCHER.catalog().providers().forEach(provider -> all.add(provider::create));
    return new Launcher(ICatalog.of(all));
  }
}
