package io.permscape.api;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rule for names of tables and figures, which become names of files on any system. */
final class FileNames {
  private static final Pattern SAFE = Pattern.compile("[a-z0-9][a-z0-9_-]{0,99}");

  private FileNames() {}

  static String requireSafe(String name) {
    if (!SAFE.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "\"" + name + "\" names a file: use up to 100 lower-case letters, digits and hyphens");
    }
    return name;
  }

  static void requireNew(String name, Stream<String> taken) {
    if (taken.anyMatch(name::equals)) {
      throw new IllegalArgumentException("the name \"" + name + "\" is used twice");
    }
  }
}
