package org.quench.problem.binpacking.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quench.api.component.Declaration;
import org.quench.api.component.Place;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.io.Sources;
import org.quench.itemlists.ItemOptions;
import org.quench.itemlists.ItemTable;
import org.quench.itemlists.Items;

/** Bin packing in one dimension, from the usual files or a table. */
@Component(scope = PROTOTYPE)
public final class BinPackingProblem implements IProblem {
  private static final String DEMO = "binpacking-demo";

  private final ItemOptions options = new ItemOptions().offeringColumns(false);

  @Override
  public Declaration declaration() {
    return options.declare("binpacking", "Pack all items into as few bins as possible.");
  }

  @Override
  public Fit recognise(ISource source) {
    SizeFile file = new SizeFile(source, options);
    return file.beginsWithCount() ? file.fit() : new ItemTable(source, options, false).fit();
  }

  @Override
  public IInstance<?> read(ISource source, Optional<String> member) {
    SizeFile file = new SizeFile(source, options);
    Items items =
        file.beginsWithCount()
            ? file.read(member)
            : new ItemTable(source, options, false).read(member, false);
    items.cutWith(options.kerf(), Place.of(source.path()));
    return new BinPackingInstance(items, options);
  }

  @Override
  public Optional<String> draw(String title, String logged) {
    return LogText.parse(logged).map(bins -> new BinPicture(title, bins).toString());
  }

  @Override
  public List<String> builtInNames() {
    return List.of(DEMO);
  }

  @Override
  public Optional<IInstance<?>> builtIn(String name) {
    return name.equals(DEMO) ? Optional.of(demo()) : Optional.empty();
  }

  /** Its items fill eight bins exactly, which first fit misses. */
  private IInstance<?> demo() {
    String file =
        "24\n100\n40 25 28 25 28 30 45 29 25 26 27 41 48 31 27 26 26 25 49 47 25 43 49 35";
    return read(Sources.of(Path.of(DEMO), file.getBytes(StandardCharsets.UTF_8)), Optional.empty());
  }
}
