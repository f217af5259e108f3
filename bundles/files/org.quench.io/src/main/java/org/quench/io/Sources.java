package org.quench.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.api.problem.ISource;

/** The one place where a user's file is read, limited in size and decoded. */
public final class Sources {
  private static final int LIMIT_MB = 256;

  /** The most bytes that a file may hold. */
  public static final int LIMIT = LIMIT_MB << 20;

  /** The name of a file that holds what was piped in. Messages name it without its folder. */
  public static final String STANDARD_INPUT = "standard input";

  private Sources() {}

  /**
   * Reads a file whole, unpacking gzip, xz and bzip2.
   *
   * @throws InputException if it is missing, unreadable or too large
   */
  public static ISource read(Path path) {
    return read(path, path);
  }

  /** Reads {@code file}, but names it {@code shownAs}. */
  public static ISource read(Path file, Path shownAs) {
    return read(file, shownAs, opened -> {});
  }

  /** Also tells {@code witness} of the file, and of each sibling that is read later. */
  public static ISource read(Path file, Path named, Consumer<Path> witness) {
    Path shownAs = shown(named);
    if (Files.isDirectory(file)) {
      throw new InputException(shownAs + " is a folder. Name a file in it.");
    }
    try {
      if (Files.size(file) > LIMIT) {
        throw tooLarge(shownAs);
      }
      byte[] bytes = readLimited(Files.newInputStream(file), shownAs);
      Optional<InputStream> unpacked = Unpacking.open(bytes);
      if (unpacked.isPresent()) {
        bytes = readLimited(unpacked.get(), shownAs);
      }
      witness.accept(file);
      return new Source(file, shownAs, bytes, witness);
    } catch (IOException failure) {
      throw new InputException(
          shownAs + " cannot be read: " + Failures.reason(failure) + ".", failure);
    }
  }

  /** A file as messages name it. */
  public static Path shown(Path file) {
    return file.endsWith(STANDARD_INPUT) ? Path.of(STANDARD_INPUT) : file;
  }

  /** A further file of the same instance as messages name it, whether it exists or not. */
  public static Path shownSibling(ISource source, String name) {
    if (source instanceof Source own && own.path.endsWith(STANDARD_INPUT)) {
      Path other = own.file.toAbsolutePath().resolveSibling(name).normalize();
      Path here = Path.of("").toAbsolutePath();
      return other.startsWith(here) ? here.relativize(other) : other;
    }
    return source.path().resolveSibling(name).normalize();
  }

  /** Content that is already in memory, and that the caller no longer changes. */
  public static ISource of(Path path, byte[] bytes) {
    return new Source(path, path, bytes, opened -> {});
  }

  /** What is made of a file's content. It is made once for each kind, and kept with the file. */
  public static <T> T derived(ISource source, Class<T> kind, Supplier<T> maker) {
    return source instanceof Source own
        ? kind.cast(own.derived.computeIfAbsent(kind, first -> maker.get()))
        : maker.get();
  }

  private static byte[] readLimited(InputStream stream, Path path) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(LIMIT + 1);
      if (bytes.length > LIMIT) {
        throw tooLarge(path);
      }
      return bytes;
    }
  }

  private static InputException tooLarge(Path path) {
    return new InputException(path + " holds more than " + LIMIT_MB + " MB, which is the limit.");
  }

  private static final class Source implements ISource {
    private final Path file;
    private final Path path;
    private final Consumer<Path> witness;
    private final byte[] bytes;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
    private @Nullable String text;

    Source(Path file, Path path, byte[] bytes, Consumer<Path> witness) {
      this.file = file;
      this.witness = witness;
      this.path = path;
      this.bytes = bytes;
    }

    @Override
    public Path path() {
      return path;
    }

    @Override
    public String stem() {
      String name = Unpacking.ENDING.matcher(String.valueOf(path.getFileName())).replaceFirst("");
      int dot = name.lastIndexOf('.');
      return dot > 0 ? name.substring(0, dot) : name;
    }

    @Override
    public ByteBuffer bytes() {
      return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    @Override
    public String text() {
      String decoded = text;
      if (decoded == null) {
        decoded = Decoding.decode(bytes);
        text = decoded;
      }
      return decoded;
    }

    @Override
    public Optional<ISource> sibling(String name) {
      try {
        Path other = file.toAbsolutePath().resolveSibling(name).normalize();
        return Files.exists(other)
            ? Optional.of(read(other, shownSibling(this, name), witness))
            : Optional.empty();
      } catch (InvalidPathException notAPath) {
        return Optional.empty();
      }
    }
  }
}
