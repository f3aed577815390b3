package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses a results folder for a user who named none, so that no input takes over another's. */
public final class DefaultFolder {
  private static final String INPUTS = OutputFolder.WORKSPACE + "/inputs";

  private DefaultFolder() {}

  /**
   * Returns the first of NAME, NAME-2, NAME-3 and so on that is free or belongs to these inputs.
   *
   * @param experiment as run.json would record it
   */
  public static Path choose(
      Path usual,
      List<Path> inputs,
      Supplier<Map<String, Object>> experiment,
      Consumer<String> notes) {
    Path folder = usual;
    for (int copy = 2; belongsToOthers(folder, inputs, experiment); copy++) {
      folder = usual.resolveSibling(usual.getFileName() + "-" + copy);
    }
    if (!folder.equals(usual)) {
      notes.accept(
          "note: %1$s holds the results of another input, so these go to %2$s; to replace those, give --out %1$s"
              .formatted(usual, folder));
    }
    return folder;
  }

  static void record(Path folder, List<Path> inputs) throws IOException {
    if (inputs.isEmpty()) {
      Files.deleteIfExists(folder.resolve(INPUTS));
    } else {
      Disk.replace(folder.resolve(INPUTS), listing(folder, inputs));
    }
  }

  private static boolean belongsToOthers(
      Path folder, List<Path> inputs, Supplier<Map<String, Object>> experiment) {
    try {
      if (Files.isRegularFile(folder.resolve(INPUTS))) {
        return !Arrays.equals(Files.readAllBytes(folder.resolve(INPUTS)), listing(folder, inputs));
      }
      return Files.exists(folder.resolve(FolderFormat.RUN))
          && differ(StoredRun.read(folder).experiment(), experiment.get());
    } catch (IOException | InputException e) {
      // The run itself says what is wrong with the folder, or mends it.
      return false;
    }
  }

  /** A folder of release 1.0 or of the Java entry point lists no inputs, but has run.json. */
  private static boolean differ(Map<String, Object> earlier, Map<String, Object> now) {
    List<Object> earlierFiles = pathsAndHashes(earlier).toList();
    List<Object> files = pathsAndHashes(now).toList();
    return !Objects.equals(earlier.get("name"), now.get("name"))
        || (!earlierFiles.isEmpty()
            && !files.isEmpty()
            && Collections.disjoint(earlierFiles, files));
  }

  private static Stream<Object> pathsAndHashes(Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return Stream.empty();
    }
    return map.values().stream()
        .flatMap(part -> map.containsKey("sha256") ? Stream.of(part) : pathsAndHashes(part));
  }

  /** The paths lead from the folder, so a project can be moved or copied with its results. */
  private static byte[] listing(Path folder, List<Path> inputs) {
    Path from = folder.toAbsolutePath().normalize();
    StringBuilder lines = new StringBuilder();
    for (Path input : inputs) {
      Path to = input.toAbsolutePath().normalize();
      lines
          .append(Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
          .append('\n');
    }
    return lines.toString().getBytes(UTF_8);
  }
}
