package org.quench.dropins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.quench.api.component.InputException;

/** Writes files only if none of them exists. */
public final class NewFiles {
  private NewFiles() {}

  public static void write(Map<Path, byte[]> files) throws IOException {
    for (Path file : files.keySet()) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            file + " exists already. Choose another name or folder, or move it away.");
      }
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.createDirectories(file.getKey().toAbsolutePath().getParent());
      Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
  }
}
