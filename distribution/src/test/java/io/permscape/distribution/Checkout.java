package io.permscape.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of the repository, as the tests see them. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("permscape.root"));

  private Checkout() {}

  /** Returns a file that holds an earlier output; {@code distribution/record} rewrites it first. */
  static Path recorded(String name, byte[] current) throws IOException {
    Path file = ROOT.resolve(name);
    if (Boolean.getBoolean("permscape.record")) {
      Files.write(file, current);
    }
    return file;
  }
}
