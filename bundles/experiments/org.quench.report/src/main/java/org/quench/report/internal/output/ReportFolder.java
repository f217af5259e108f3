package org.quench.report.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.quench.api.component.InputException;
import org.quench.io.WholeFiles;

/**
 * The folder of a report, held by one writer at a time. A ledger in it lists the files that reports
 * wrote, with checksums, so that stale ones can be removed and nobody else's is touched.
 */
public final class ReportFolder implements AutoCloseable {
  private static final String LEDGER = ".quench-report";

  /** No name starts with a dot, so an entry cannot lead out of the folder. */
  private static final Pattern ENTRY =
      Pattern.compile("\\p{XDigit}{1,8} ([^./\\\\:][^/\\\\:]*(?:/[^./\\\\:][^/\\\\:]*)*)");

  private final Path root;
  private final FileChannel ledger;
  private final Set<String> earlierEntries = new HashSet<>();
  private final Set<String> earlierFiles = new TreeSet<>();
  private final Map<String, String> written = new TreeMap<>();

  private ReportFolder(Path root, FileChannel ledger) {
    this.root = root;
    this.ledger = ledger;
  }

  /** Waits until no other process or thread writes there. A killed one holds nothing. */
  public static ReportFolder open(Path root) throws IOException {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + " is a file. Name a folder for the report with --out.");
    }
    Files.createDirectories(root);
    ReportFolder folder =
        new ReportFolder(
            root,
            FileChannel.open(
                root.resolve(LEDGER),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS));
    try {
      folder.lock();
      folder.readLedger();
      return folder;
    } catch (IOException failure) {
      folder.close();
      throw failure;
    }
  }

  /**
   * @throws InputException if a file of that name is there that no report wrote
   */
  public void requireFree(String name) {
    if (!earlierFiles.contains(name)
        && Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          root.resolve(name)
              + " is in the way, and no report wrote it. Move it, or name another folder with --out.");
    }
  }

  /**
   * @param name relative to the folder, with slashes
   */
  public Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  public Path write(String name, byte[] content) throws IOException {
    requireFree(name);
    String entry = entry(name, content);
    // The ledger comes first: it must know the file even if this process is killed now.
    append("\n" + entry);
    written.put(name, entry);
    Path file = root.resolve(name);
    Files.createDirectories(file.toAbsolutePath().getParent());
    return WholeFiles.writeBytes(file, stream -> stream.write(content));
  }

  /** Removes what only earlier reports wrote, unless someone has edited it since. */
  public void removeStale() throws IOException {
    for (String name : earlierFiles) {
      Path file = root.resolve(name);
      if (!written.containsKey(name)
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && earlierEntries.contains(entry(name, Files.readAllBytes(file)))) {
        Files.delete(file);
        removeEmptyParents(file);
      }
    }
    ledger.position(0);
    append(String.join("\n", written.values()));
    ledger.truncate(ledger.position());
  }

  @Override
  public void close() throws IOException {
    ledger.close();
  }

  private void lock() throws IOException {
    while (true) {
      try {
        ledger.lock();
        return;
      } catch (OverlappingFileLockException heldInThisJvm) {
        // An interrupt ends the pause, and makes the next attempt throw.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
      }
    }
  }

  /** Through the locked channel, since closing any other would release the lock. */
  private void readLedger() throws IOException {
    for (String line :
        new String(Channels.newInputStream(ledger).readAllBytes(), UTF_8).split("\n")) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches() && line.chars().allMatch(letter -> letter >= ' ' && letter <= '~')) {
        earlierEntries.add(line);
        earlierFiles.add(entry.group(1));
      }
    }
  }

  private void append(String text) throws IOException {
    ByteBuffer bytes = UTF_8.encode(text);
    while (bytes.hasRemaining()) {
      ledger.write(bytes);
    }
  }

  private void removeEmptyParents(Path file) throws IOException {
    for (Path folder = file.getParent();
        folder != null && !folder.equals(root) && !Files.isSymbolicLink(folder);
        folder = folder.getParent()) {
      try {
        Files.delete(folder);
      } catch (DirectoryNotEmptyException inUse) {
        return;
      }
    }
  }

  private static String entry(String name, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return Long.toHexString(checksum.getValue()) + " " + name;
  }
}
