package io.permscape.experiment;

import io.permscape.api.InputException;
import io.permscape.api.TextFile;
import io.permscape.text.Names;
import io.permscape.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The files that an experiment names, each read once. */
final class InputFiles {
  private final Path folder;
  private final Map<Path, TextFile> read = new HashMap<>();

  /** Takes the folder that relative paths start from. */
  InputFiles(Path folder) {
    this.folder = folder;
  }

  TextFile get(String typed) {
    return read.computeIfAbsent(locate(typed), path -> TextFiles.read(path, path.toString()));
  }

  private Path locate(String typed) {
    try {
      Path path = folder.resolve(typed);
      Path fromWindows = folder.resolve(typed.replace('\\', '/'));
      return !Files.exists(path) && Files.exists(fromWindows) ? fromWindows : path;
    } catch (InvalidPathException e) {
      throw new InputException(
          "%s is not a path here (%s); rename the file, or run in a UTF-8 locale"
              .formatted(Names.quoted(typed), e.getReason()));
    }
  }
}
