package org.quench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.frontend.OutputFolder;
import org.quench.io.Failures;
import org.quench.io.Sources;
import org.quench.io.WholeFiles;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Lets {@code -} stand for a file. The input is copied to one, which every reader can then take.
 */
final class StandardInput {
  private static final String DASH = "-";
  private static final String MEMBER = Sources.STANDARD_INPUT + ":";
  private static final Set<String> LABELS = Set.of("INSTANCE", "SOLUTION_FILE", "FILE");

  private final Terminal terminal;
  private Optional<Path> copy = Optional.empty();

  StandardInput(Terminal terminal) {
    this.terminal = terminal;
  }

  /** With {@code -:NAME} as messages write it, since picocli would take it for an option. */
  static String[] spelledOut(String... arguments) {
    return Stream.of(arguments)
        .map(each -> each.startsWith(DASH + ":") ? MEMBER + each.substring(2) : each)
        .toArray(String[]::new);
  }

  /** Refuses a command that cannot have what it asks for, before anything is read. */
  static void requireAvailable(ParseResult command, boolean inShell) {
    List<String> takers =
        command.matchedArgs().stream()
            .distinct()
            .filter(
                argument ->
                    LABELS.contains(argument.paramLabel())
                        || argument.isPositional() && argument.paramLabel().equals("NAME"))
            .filter(
                argument ->
                    argument.originalStringValues().stream().anyMatch(StandardInput::isMeantBy))
            .map(StandardInput::nameOf)
            .toList();
    if (inShell && !takers.isEmpty()) {
      throw new InputException(
          "In the shell, standard input holds the commands. Name a file for "
              + takers.get(0)
              + ".");
    } else if (takers.size() > 1) {
      throw new InputException(
          "Standard input can be read only once, but - is given for "
              + String.join(" and ", takers)
              + ". Keep it for one, and name files for the rest.");
    }
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static boolean isMeantBy(String typed) {
    return typed.equals(DASH) || typed.startsWith(MEMBER);
  }

  /** What was typed, with the copy in the place of {@code -}. */
  String resolve(String typed) {
    if (!isMeantBy(typed)) {
      return typed;
    } else if (copy.isEmpty()) {
      copy = Optional.of(read());
    }
    return copy.get()
        + (typed.equals(DASH) ? "" : typed.substring(Sources.STANDARD_INPUT.length()));
  }

  private Path read() {
    if (Boolean.getBoolean("quench.interactive")) {
      terminal.note("Reading standard input. Ctrl-D ends it.");
    }
    try {
      // One more than the limit, so that the reader refuses it.
      byte[] content = System.in.readNBytes(Sources.LIMIT + 1);
      if (content.length == 0) {
        throw new InputException(
            "Standard input is empty. Pipe a file into it, or name one in place of -.");
      }
      Path folder = Files.createTempDirectory("quench-input");
      folder.toFile().deleteOnExit();
      Path file = folder.resolve(Sources.STANDARD_INPUT);
      file.toFile().deleteOnExit();
      return Files.write(file, content);
    } catch (IOException failure) {
      throw new InputException(
          "Standard input cannot be read: " + Failures.reason(failure) + ".", failure);
    }
  }

  /**
   * From now on the copy lies below the results, where a log finds it again. Its folder is named
   * after the content, so that a later run takes no earlier one's input away.
   *
   * @return false if nothing was read
   */
  boolean keepIn(Path results) {
    if (copy.isEmpty()) {
      return false;
    }
    OutputFolder.prepare(results);
    try {
      byte[] content = Files.readAllBytes(copy.get());
      Path folder =
          results.resolve("input-" + UUID.nameUUIDFromBytes(content).toString().substring(0, 8));
      Path kept = Files.createDirectories(folder).resolve(Sources.STANDARD_INPUT);
      copy = Optional.of(WholeFiles.writeBytes(kept, out -> out.write(content)));
      return true;
    } catch (IOException failure) {
      throw new InputException(
          "Cannot keep a copy of standard input in %s: %s. Name another folder with --out."
              .formatted(results, Failures.reason(failure)),
          failure);
    }
  }
}
