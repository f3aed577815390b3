package io.permscape.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Skips a test whose interpreter is missing, unless CI has asked for all of them. */
public final class Interpreters {
  private Interpreters() {}

  /** Goes on only if the command succeeds. */
  public static void require(String... command) {
    boolean works;
    try {
      works = Cli.finish(new ProcessBuilder(command)).exit() == 0;
    } catch (UncheckedIOException missing) {
      works = false;
    }
    if ("required".equals(System.getProperty("permscape.programs"))) {
      assertThat(works).as(String.join(" ", command)).isTrue();
    }
    assumeTrue(works, () -> "this fails here: " + String.join(" ", command));
  }

  /** Goes on only with Python 3.9 or later, and these modules. */
  public static void requirePython(String... modules) {
    String imports =
        Stream.concat(Stream.of("sys"), Stream.of(modules)).collect(Collectors.joining(", "));
    require("python3", "-c", "import " + imports + "; assert sys.version_info >= (3, 9)");
  }
}
