package org.quench.problem.cutting.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.problem.CleanTable;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.sheet.print.PlanText;
import org.quench.sheet.reading.ClassFile;
import org.quench.sheet.reading.CutTables;
import org.quench.sheet.reading.CuttingOptions;
import org.quench.table.UnwrittenTables;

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
    Fit fit = new ClassFile(source).fit();
    return fit == Fit.NO ? new CutTables(source, options).fit() : fit;
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    ClassFile file = new ClassFile(source);
    boolean isTable = file.fit() == Fit.NO && !file.beginsWithNumber();
    return new CuttingInstance(
        isTable ? new CutTables(source, options).read(member) : file.read(member, options),
        options);
  }

  @Override
  public Optional<String> draw(String title, String logged) {
    return PlanText.draw(title, logged);
  }

  @Override
  public List<String> builtInNames() {
    return List.of(DEMO);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    return name.equals(DEMO) ? Optional.of(demo()) : Optional.empty();
  }

  /** Its parts nearly fill four sheets, which a first plan misses. */
  private IInstance<?> demo() {
    List<List<Object>> rows =
        List.of(
            List.of("side", 720, 560, 8),
            List.of("floor", 764, 560, 3),
            List.of("shelf", 762, 500, 3),
            List.of("door", 715, 396, 6),
            List.of("tall side", 1900, 330, 2),
            List.of("tall shelf", 564, 320, 5),
            List.of("rail", 764, 100, 6),
            List.of("plinth", 1600, 150, 2));
    List<CleanTable> tables =
        List.of(
            new CleanTable("", List.of("name", "length (mm)", "width (mm)", "quantity"), rows),
            new CleanTable(
                "stock", List.of("length (mm)", "width (mm)"), List.of(List.of(2500, 1250))));
    return read(UnwrittenTables.of(DEMO, tables), Optional.empty());
  }
}
