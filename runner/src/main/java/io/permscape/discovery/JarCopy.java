package io.permscape.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import io.permscape.text.IoFailures;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A plugin's JAR as it was at one moment: open, private to this process, and hashed. All code comes
 * from such copies, so the checksum that keys stored work is that of the code that ran, whatever
 * becomes of the original. A folder on a manifest's Class-Path is packed as a JAR first.
 *
 * @param source the original
 */
record JarCopy(Path source, JarFile jar, String sha256) {
  private static final String FOLDER = "a folder";
  private static final String LARGE_FOLDER = "a folder that is too large to pack";
  private static final int MOST_FILES = 10_000;
  private static final long MOST_BYTES = 64L << 20;

  /** Returns a new temporary file for a copy of that source. */
  static Path scratch(Path source) {
    try {
      return Files.createTempFile("permscape", ".jar");
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot make a temporary copy of %s: %s; name a writable folder with JAVA_OPTS=-Djava.io.tmpdir=DIR"
              .formatted(source, IoFailures.reason(e)),
          e);
    }
  }

  /** Copies into a {@link #scratch} file, which may then be discarded. */
  static JarCopy of(Path source, Path scratch) throws IOException {
    try (HashingOutputStream out =
        new HashingOutputStream(Hashing.sha256(), Files.newOutputStream(scratch))) {
      write(source, out);
      out.flush();
      return new JarCopy(
          source.toAbsolutePath(),
          new JarFile(scratch.toFile(), false, ZipFile.OPEN_READ, Runtime.version()),
          out.hash().toString());
    }
  }

  /** Takes away the name of a scratch file, so that it goes with the process, however that ends. */
  static void discard(Path scratch) {
    if (!scratch.toFile().delete()) {
      scratch.toFile().deleteOnExit();
    }
  }

  boolean ofFolder() {
    return leftOut() || FOLDER.equals(jar.getComment());
  }

  /** Tells whether it stands for a folder that must be read where it lies. */
  boolean leftOut() {
    return LARGE_FOLDER.equals(jar.getComment());
  }

  /** Writes a JAR as it is, and a folder as a JAR that depends on its files alone. */
  static void write(Path source, OutputStream out) throws IOException {
    if (!Files.isDirectory(source)) {
      Files.copy(source, out);
      return;
    }
    List<Path> files = new ArrayList<>();
    boolean fits = list(source, files, MOST_BYTES) >= 0;
    ZipOutputStream zip = new ZipOutputStream(out, UTF_8);
    zip.setComment(fits ? FOLDER : LARGE_FOLDER);
    zip.setLevel(0);
    for (Path file : fits ? files : List.<Path>of()) {
      ZipEntry entry = new ZipEntry(source.relativize(file).toString().replace('\\', '/'));
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      Files.copy(file, zip);
    }
    zip.finish();
  }

  /**
   * Lists a folder's files, and returns the bytes that are left, below 0 once there are too many.
   * The folder is often ".", so JARs, hidden files and results are passed over.
   */
  private static long list(Path folder, List<Path> files, long bytes) throws IOException {
    long left = bytes;
    try (Stream<Path> children = Files.list(folder)) {
      for (Path child : children.sorted().toList()) {
        String name = String.valueOf(child.getFileName());
        if (left < 0 || name.startsWith(".") || name.endsWith(".jar") || !Files.isReadable(child)) {
          continue;
        }
        if (Files.isRegularFile(child)) {
          files.add(child);
          left = files.size() > MOST_FILES ? -1 : left - Files.size(child);
        } else if (Files.isSymbolicLink(child)) {
          left = Files.isDirectory(child) ? -1 : left; // it may lead in a circle
        } else if (Files.isDirectory(child) && !Files.exists(child.resolve(".permscape"))) {
          left = list(child, files, left);
        }
      }
    }
    return left;
  }
}
