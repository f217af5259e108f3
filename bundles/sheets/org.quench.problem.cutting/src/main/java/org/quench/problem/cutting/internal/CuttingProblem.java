package org.quench.problem.cutting.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Sources;
import org.quench.sheet.reading.ClassFile;
import org.quench.sheet.reading.CuttingOptions;

/** Rectangles that are cut from sheets, from a table or a {@code .2bp} file. */
@Component(scope = PROTOTYPE)
public final class CuttingProblem implements IProblem {
  private static final String DEMO = "sheets-demo";

  private final CuttingOptions options = new CuttingOptions();

  @Override
  public Declaration declaration() {
    return new Declaration(
        "cutting",
        "Cut rectangular parts from as few sheets as possible, or from the cheapest.",
        options.parameters(),
        Optional.empty());
  }

  @Override
  public Fit recognise(ISource source) {
    return new ClassFile(source).fit();
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    return new CuttingInstance(new ClassFile(source).read(member, options));
  }

  @Override
  public List<String> builtInNames() {
    return List.of(DEMO);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    return name.equals(DEMO) ? Optional.of(demo()) : Optional.empty();
  }

  /** Its parts nearly fill four sheets. */
  private IInstance<?> demo() {
    String file =
        "1|24|1 1|120 240|70 95|70 80|70 60|48 130|48 105|115 55|62 110|62 70|55 90|55 88|40 150|40 85|78 75|78 100|36 62|38 60|85 120|33 118|58 65|58 50|60 115|30 45|25 70|20 90";
    return read(
        Sources.of(Path.of(DEMO), file.replace('|', '\n').getBytes(StandardCharsets.UTF_8)),
        Optional.empty());
  }
}
