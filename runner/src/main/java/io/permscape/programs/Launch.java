package io.permscape.programs;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import io.permscape.api.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** How a program's processes are started, and the checksum of the text that they run. */
final class Launch {
  private static final String PYTHON_VARIABLE = "PERMSCAPE_PYTHON";

  /**
   * The module travels in the environment, so that no file is left behind. The working folder is
   * taken off the path first, where a file could hide one of the standard library's.
   */
  private static final String BOOTSTRAP =
      """
      import sys
      if sys.version_info < (3, 9): sys.exit('Permscape needs Python 3.9 or later')
      sys.path[:] = [entry for entry in sys.path if entry]
      import os
      module = sys.modules['permscape'] = type(sys)('permscape')
      exec(compile(os.environ.pop('PERMSCAPE_MODULE'), '<permscape>', 'exec'), module.__dict__)
      module._serve(sys.argv[1])
      """;

  private final Path file;
  private final String name;
  private final String module;
  private final String checksum;

  Launch(Path file, String name) {
    this.file = file.toAbsolutePath();
    this.name = name;
    try {
      module =
          isPython(file)
              ? Resources.toString(
                  Resources.getResource(Launch.class, "permscape.py"), StandardCharsets.UTF_8)
              : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    checksum = hash(this.file, name, module);
  }

  static boolean isPython(Path file) {
    return endsWith(file, ".py");
  }

  static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static String hash(Path file, String name, String module) {
    try {
      return Hashing.sha256()
          .newHasher()
          .putBytes(Files.readAllBytes(file))
          .putString(module, StandardCharsets.UTF_8)
          .hash()
          .toString();
    } catch (IOException e) {
      throw new InputException(name + ": cannot be read (" + e + "); check its permissions");
    }
  }

  Path file() {
    return file;
  }

  String name() {
    return name;
  }

  String checksum() {
    return checksum;
  }

  /** Refuses a file that was edited since, whose results would be stored under the old text. */
  void requireUnchanged() {
    if (!hash(file, name, module).equals(checksum)) {
      throw new ProgramFailure("was edited during the run", "; give the same command again");
    }
  }

  /** Starts a process, in a group of its own where the system has a command for that. */
  Process start() {
    List<String> command = new ArrayList<>();
    find("setsid").ifPresent(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    if (isPython(file)) {
      command.addAll(List.of(interpreter(), "-c", BOOTSTRAP));
      builder.environment().put("PERMSCAPE_MODULE", module);
      builder.environment().put("PYTHONIOENCODING", "utf-8");
      // Otherwise the order of a set of strings differs from process to process.
      builder.environment().put("PYTHONHASHSEED", "0");
    }
    command.add(file.toString());
    try {
      return builder.start();
    } catch (IOException e) {
      throw new ProgramFailure("could not be started", ": " + e.getMessage());
    }
  }

  private String interpreter() {
    String chosen = Objects.requireNonNullElse(System.getenv(PYTHON_VARIABLE), "");
    return find(chosen.isBlank() ? "python3" : chosen)
        .orElseThrow(
            () ->
                new InputException(
                    chosen.isBlank()
                        ? "%s: it needs Python, but there is no python3 on the PATH; install Python 3.9 or later, or set %s to an interpreter"
                            .formatted(name, PYTHON_VARIABLE)
                        : "%s: it needs Python, but %s is \"%s\", which is no program; correct it, or unset it to use python3"
                            .formatted(name, PYTHON_VARIABLE, chosen)));
  }

  /** Finds a command as a shell would. */
  static Optional<String> find(String command) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    Stream<File> candidates =
        command.contains("/") || command.contains(File.separator)
            ? Stream.of(new File(command))
            : Arrays.stream(path.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .flatMap(
                    folder ->
                        Stream.of(new File(folder, command), new File(folder, command + ".exe")));
    return candidates
        .filter(one -> one.isFile() && one.canExecute())
        .map(File::getAbsolutePath)
        .findFirst();
  }
}
