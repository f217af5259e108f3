package org.quench.launcher.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.quench.api.component.IComponent;

/** A component that a constructor makes. Outside a bundle, its package stands in for one. */
final class PlainProvider extends Provider {
  private final Supplier<? extends IComponent> constructor;

  PlainProvider(Supplier<? extends IComponent> constructor) {
    super(constructor.get());
    this.constructor = constructor;
  }

  @Override
  public String bundle() {
    return header(IBundle.NAME)
        .map(name -> name.split(";")[0].strip())
        .orElse(type().getPackageName().replaceFirst("\\.internal(\\..*)?$", ""));
  }

  @Override
  public String version() {
    String[] parts = (header("Bundle-Version").orElse("0") + ".0.0").split("\\.");
    return parts[0] + "." + parts[1] + "." + parts[2];
  }

  private Optional<String> header(String name) {
    try {
      return JarBundle.of(type()).flatMap(bundle -> bundle.header(name));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public IComponent create() {
    return constructor.get();
  }

  @Override
  public void release(IComponent instance) {}

  @Override
  Optional<IBundle> bundleOf(Class<?> member) throws IOException {
    return JarBundle.of(member);
  }
}
