package org.quench.dropins;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that keeps the catalog in step with one folder of bundle jars and Java files. Each
 * version of a file is a bundle of its own, which stays installed while a task, plan or run has it.
 */
@ProviderType
public interface IDropIns {
  /**
   * Loads what is in the folder now, which need not exist, and unloads all else.
   *
   * @return the state of each file, by name
   */
  List<DropIn> load(Path folder);

  /** From now on follows the folder that was loaded last. The listener replaces any earlier one. */
  void watch(Consumer<DropIn> listener);

  /**
   * Uninstalls the replaced versions that nothing uses any more. That also happens unasked, but
   * later: this collects garbage, so call it between runs.
   */
  void tidy();

  /** For each file that has a good version, that version as a bundle's jar. */
  Map<Path, Path> bundles();
}
