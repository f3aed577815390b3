package io.permscape.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.permscape.text.IoFailures;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes that survive a crash, and the words for when they fail. */
final class Disk {
  private Disk() {}

  /** Writes a file of our own anew, through to the device. A link in its place is not followed. */
  static void write(Path file, byte[] content) throws IOException {
    Files.deleteIfExists(file);
    try (FileOutputStream out = new FileOutputStream(Files.createFile(file).toFile())) {
      out.write(content);
      out.getFD().sync();
    }
  }

  /** Replaces a file of our own, which has the old content or the new at every moment. */
  static void replace(Path file, byte[] content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    write(draft, content);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Tells whether the name is taken, even by a link that leads nowhere. */
  static boolean isTaken(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  static UncheckedIOException failure(String verb, Path path, IOException cause) {
    return new UncheckedIOException(
        "cannot %s %s: %s. The work stored so far is safe: put that right, and the same command goes on from there"
            .formatted(verb, path, IoFailures.reason(cause)),
        cause);
  }
}
