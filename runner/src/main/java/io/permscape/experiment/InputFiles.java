package io.permscape.experiment;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.text.Names;
import io.permscape.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The files that an experiment names, each read once. */
final class InputFiles {
  private final Path folder;
  private final Map<Path, TextFile> read = new HashMap<>();

  /** Takes the folder that relative paths start from. */
  InputFiles(Path folder) {
    this.folder = folder;
  }

  /** Returns the last part of a path, whichever system's separators it has. */
  static String withoutFolder(String path) {
    return path.replaceFirst("(?s).*[/\\\\]", "");
  }

  TextFile get(String typed) {
    return read.computeIfAbsent(locate(typed), path -> TextFiles.read(path, path.toString()));
  }

  private Path locate(String typed) {
    try {
      // As typed, as typed on Windows, and with separate accents, as in names copied from macOS.
      return Stream.of(
              typed, typed.replace('\\', '/'), Normalizer.normalize(typed, Normalizer.Form.NFD))
          .map(folder::resolve)
          .filter(Files::exists)
          .findFirst()
          .orElse(folder.resolve(typed));
    } catch (InvalidPathException e) {
      throw new InputException(
          "%s is not a path here (%s); rename the file, or run in a UTF-8 locale"
              .formatted(Names.quoted(typed), e.getReason()));
    }
  }
}
