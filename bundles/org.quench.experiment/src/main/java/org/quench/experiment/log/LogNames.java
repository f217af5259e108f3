package org.quench.experiment.log;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of log files: {@code LABEL_INSTANCE_0xSEED.txt}. */
final class LogNames {
  private static final Pattern LOG = Pattern.compile("[^.].*_0x\\p{XDigit}{1,16}\\.txt");

  private LogNames() {}

  static boolean isLog(String fileName) {
    return LOG.matcher(fileName).matches();
  }

  /** The label and the instance, if the file lies in the two folders that its name repeats. */
  static Optional<List<String>> foldersOf(Path file) {
    int count = file.getNameCount();
    if (count < 3) {
      return Optional.empty();
    }
    String label = file.getName(count - 3).toString();
    String instance = file.getName(count - 2).toString();
    return file.getName(count - 1).toString().startsWith(label + "_" + instance + "_0x")
        ? Optional.of(List.of(label, instance))
        : Optional.empty();
  }
}
