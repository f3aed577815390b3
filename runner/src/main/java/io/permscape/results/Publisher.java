package io.permscape.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.permscape.api.InputException;
import io.permscape.results.Manifest.Entry;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts result files in place, whole or not at all, and touches no file but our own.
 *
 * <p>All files are drafted before any is moved, so a full disk leaves the old results as they were.
 * While they move, the manifest claims both the old and the new content, so that after a crash at
 * any point the next run still knows every file as ours.
 */
final class Publisher {
  private static final String DRAFT = "draft-";

  private final Path folder;
  private final Path workspace;
  private final Manifest manifest;

  Publisher(Path folder, Path workspace, Manifest manifest) {
    this.folder = folder;
    this.workspace = workspace;
    this.manifest = manifest;
  }

  /**
   * Refuses what is sure to be in the way; a step's new file names are not known before it runs.
   */
  void requireFree(List<String> stepIds) throws IOException {
    List<String> paths = new ArrayList<>(FolderFormat.TOP_FILES);
    for (String id : stepIds) {
      StepIds.refusal(id)
          .ifPresent(
              refusal -> {
                throw new InputException(refusal);
              });
      manifest.paths().stream().filter(path -> path.startsWith(id + "/")).forEach(paths::add);
    }
    requireOurs(stepIds, paths);
  }

  /** Writes the files, and removes those of our other files that are outdated. */
  void publish(Map<String, byte[]> files, Predicate<String> outdated) throws IOException {
    // run.json comes last: when it is new, so is everything else.
    List<String> paths =
        files.keySet().stream()
            .sorted(
                Comparator.<String, Boolean>comparing(FolderFormat.RUN::equals)
                    .thenComparing(String::compareTo))
            .toList();
    for (String path : paths) {
      if (!Manifest.isResultPath(path)) {
        throw new IllegalArgumentException("not the path of a result file: " + path);
      }
    }
    List<Entry> written = new ArrayList<>();
    discardDrafts();
    try {
      for (int i = 0; i < paths.size(); i++) {
        byte[] content = files.getOrDefault(paths.get(i), new byte[0]);
        Disk.write(workspace.resolve(DRAFT + i), content);
        written.add(Entry.of(paths.get(i), content));
      }
      List<String> steps = paths.stream().flatMap(Publisher::step).distinct().toList();
      requireOurs(steps, paths);
      List<Entry> before = manifest.entries();
      manifest.save(Stream.concat(before.stream(), written.stream()).toList());
      for (Entry entry : before) {
        if (files.containsKey(entry.path())) {
          continue;
        }
        if (outdated.test(entry.path())) {
          remove(entry.path());
        } else {
          written.add(entry);
        }
      }
      for (String step : steps) {
        Files.createDirectories(folder.resolve(step));
      }
      for (int i = 0; i < paths.size(); i++) {
        Path target = folder.resolve(paths.get(i));
        Files.move(workspace.resolve(DRAFT + i), target, StandardCopyOption.ATOMIC_MOVE);
      }
      manifest.save(written);
    } finally {
      discardDrafts();
    }
  }

  private void requireOurs(List<String> steps, List<String> paths) throws IOException {
    Set<String> obstacles = new LinkedHashSet<>();
    for (String step : steps) {
      Path place = folder.resolve(step);
      if (Disk.isTaken(place) && !Files.isDirectory(place, NOFOLLOW_LINKS)) {
        obstacles.add(place + " is a file or a link, where a step needs its folder");
      }
    }
    List<String> listed = manifest.paths();
    for (String path : paths) {
      if (Disk.isTaken(folder.resolve(path)) && !manifest.owns(path)) {
        obstacles.add(
            folder.resolve(path)
                + (listed.contains(path)
                    ? " has been changed since Permscape wrote it"
                    : " is not a file that Permscape wrote here"));
      }
    }
    if (!obstacles.isEmpty()) {
      throw new InputException(
          String.join("\n", obstacles)
              + "\nNothing was overwritten. Move or rename what is in the way, or use another"
              + " folder; finished work stays stored.");
    }
  }

  private void remove(String path) throws IOException {
    if (!manifest.owns(path)) {
      return;
    }
    Files.delete(folder.resolve(path));
    for (String step : step(path).toList()) {
      try {
        Files.delete(folder.resolve(step));
      } catch (DirectoryNotEmptyException stillInUse) {
        // It holds other results, or the user's own files.
      }
    }
  }

  private void discardDrafts() throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(workspace, DRAFT + "[0-9]*")) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
  }

  private static Stream<String> step(String path) {
    int slash = path.indexOf('/');
    return slash < 0 ? Stream.empty() : Stream.of(path.substring(0, slash));
  }
}
