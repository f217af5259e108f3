package org.quench.analysis.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.quench.api.component.InputException;
import org.quench.io.Failures;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.log.RunLog;
import org.tukaani.xz.XZInputStream;

/** The logs in a tar, tar.gz, tar.xz or zip file, one at a time and never unpacked to disk. */
final class LogArchive implements ILogSource {
  private static final int LIMIT_MB = 256;
  private static final int LIMIT = LIMIT_MB << 20;
  private static final int MOST_ENTRIES = 2_000_000;
  private static final int HEADER_BYTES = 512;

  private final Path archive;

  LogArchive(Path archive) {
    this.archive = archive;
  }

  @Override
  public void read(Predicate<String> wanted, IVisitor visitor) throws IOException {
    Predicate<String> isWanted = name -> isLog(name) && wanted.test(name);
    try (InputStream file = new BufferedInputStream(Files.newInputStream(archive))) {
      byte[] header = peek(file);
      try {
        if (ZipArchiveInputStream.matches(header, header.length)) {
          readZip(isWanted, visitor);
        } else {
          readTar(new BufferedInputStream(unpacked(file, header), 1 << 16), isWanted, visitor);
        }
      } catch (IOException | IllegalArgumentException damaged) {
        visitor.leaveOut(
            "The rest of "
                + archive.getFileName()
                + " cannot be read: "
                + reason(damaged)
                + ". Copy or pack it again.");
      }
    }
  }

  @Override
  public boolean hasChanged() {
    return false;
  }

  private static InputStream unpacked(InputStream file, byte[] header) throws IOException {
    if (XZCompressorInputStream.matches(header, header.length)) {
      return new XZInputStream(file, LIMIT >> 10);
    }
    return GzipCompressorInputStream.matches(header, header.length)
        ? new GZIPInputStream(file, 1 << 16)
        : file;
  }

  private void readTar(InputStream stream, Predicate<String> wanted, IVisitor visitor)
      throws IOException {
    try (TarArchiveInputStream tar = new TarArchiveInputStream(stream, UTF_8.name())) {
      byte[] header = peek(stream);
      if (!TarArchiveInputStream.matches(header, header.length)) {
        throw refusal(
            "is neither a folder nor a tar, tar.gz, tar.xz or zip archive. Name the output folder of an experiment, an archive of one, or a table of results that ends in .csv, .tsv, .txt, .xlsx, .xls or .ods.");
      }
      int entries = 0;
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        requireWithinLimits(++entries, entry.getName(), entry.getRealSize());
        if (entry.isFile() && wanted.test(entry.getName())) {
          parse(entry.getName(), tar.readNBytes(LIMIT), visitor);
        }
      }
      // The checksum of a compressed stream is behind its last entry.
      IOUtils.skip(stream, LIMIT);
    }
  }

  private void readZip(Predicate<String> wanted, IVisitor visitor) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      int entries = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
        String name = entry.getName().replace('\\', '/');
        if (wanted.test(name)) {
          requireWithinLimits(++entries, name, entry.getSize());
          try (CheckedInputStream content =
              new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = content.readNBytes((int) entry.getSize());
            if (content.getChecksum().getValue() != entry.getCrc()) {
              throw new IOException("its checksum is wrong");
            }
            parse(name, bytes, visitor);
          } catch (IOException damaged) {
            visitor.leaveOut(name + " cannot be unpacked: " + Failures.reason(damaged) + ".");
          }
        }
      }
    }
  }

  private static void parse(String name, byte[] content, IVisitor visitor) {
    if (name.endsWith(FAILED)) {
      visitor.visitFailure(name, new String(content, UTF_8));
      return;
    }
    try {
      visitor.visit(name, RunLog.parse(pathOf(name), content));
    } catch (InputException damaged) {
      visitor.leaveOut(String.valueOf(damaged.getMessage()));
    }
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException foreign) {
      return Path.of(name.replaceAll("[^\\w/.=+@,-]", "_"));
    }
  }

  /** As in a folder, whatever is hidden is passed over. */
  private static boolean isLog(String name) {
    return ILogSource.isOfRun(name.substring(name.lastIndexOf('/') + 1))
        && Stream.of(name.split("/"))
            .noneMatch(part -> part.startsWith(".") && !part.equals(".") && !part.equals(".."));
  }

  private void requireWithinLimits(int entries, String name, long size) {
    if (size > LIMIT) {
      throw refusal(
          "has "
              + SafeText.quoted(name)
              + " with more than "
              + LIMIT_MB
              + " MB, which is the limit. Pack it without that file.");
    }
    if (entries > MOST_ENTRIES) {
      throw refusal(
          "holds more than " + Quantities.format(MOST_ENTRIES, "file") + ", which is the limit.");
    }
  }

  private InputException refusal(String predicate) {
    return new InputException(SafeText.line(archive.toString()) + " " + predicate);
  }

  private static String reason(Exception failure) {
    return failure instanceof IOException checked
        ? Failures.reason(checked).replaceFirst("\\.$", "")
        : "a header is damaged";
  }

  private static byte[] peek(InputStream buffered) throws IOException {
    buffered.mark(HEADER_BYTES);
    byte[] header = buffered.readNBytes(HEADER_BYTES);
    buffered.reset();
    return header;
  }
}
