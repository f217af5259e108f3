package org.quench.analysis.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.io.Failures;
import org.quench.io.Sources;
import org.quench.log.RunLog;

/** The logs at any depth below a folder, apart from hidden ones. */
final class LogFolder implements ILogSource {
  private final Path root;
  private List<Path> lastRead = List.of();

  LogFolder(Path root) {
    this.root = root;
  }

  @Override
  public void read(Predicate<String> wanted, IVisitor visitor) throws IOException {
    lastRead = list(visitor::leaveOut);
    for (Path file : lastRead) {
      String name = nameOf(file);
      if (wanted.test(name)) {
        try {
          if (name.endsWith(FAILED)) {
            visitor.visitFailure(name, Sources.read(file).text());
          } else {
            visitor.visit(name, RunLog.read(file));
          }
        } catch (InputException damaged) {
          // A report gets passed on, so it does not say where the folder was.
          visitor.leaveOut(String.valueOf(damaged.getMessage()).replace(file.toString(), name));
        }
      }
    }
  }

  @Override
  public boolean hasChanged() throws IOException {
    return !list(reason -> {}).equals(lastRead);
  }

  private String nameOf(Path file) {
    return String.valueOf(file.equals(root) ? file.getFileName() : root.relativize(file));
  }

  private List<Path> list(Consumer<String> unreadable) throws IOException {
    List<Path> logs = new ArrayList<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<@NonNull Path>() {
          @Override
          public FileVisitResult preVisitDirectory(
              Path folder, @Nullable BasicFileAttributes attributes) {
            return !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, @Nullable BasicFileAttributes attributes) {
            if (ILogSource.isOfRun(String.valueOf(file.getFileName()))) {
              logs.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, @Nullable IOException failure) {
            // Files vanish while an experiment runs; a link to a parent hides nothing.
            if (failure instanceof AccessDeniedException denied) {
              unreadable.accept(nameOf(file) + " cannot be read: " + Failures.reason(denied) + ".");
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(logs);
    return logs;
  }
}
