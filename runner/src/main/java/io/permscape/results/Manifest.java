package io.permscape.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The list of the result files that we wrote, each with the checksum of what we wrote, in the form
 * that {@code sha256sum} prints. A file is ours only while it still has that content.
 */
final class Manifest {
  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (.+)");
  private static final Pattern PATH =
      Pattern.compile("(?:([^/]+)/)?[A-Za-z0-9][A-Za-z0-9_.-]{0,120}");

  record Entry(String checksum, String path) {
    static Entry of(String path, byte[] content) {
      return new Entry(Hashing.sha256().hashBytes(content).toString(), path);
    }
  }

  private final Path folder;
  private final Path file;
  private Set<Entry> entries = new LinkedHashSet<>();

  /** Reads the list. A line that is damaged, or that points out of the folder, claims nothing. */
  Manifest(Path folder, Path file) throws IOException {
    this.folder = folder;
    this.file = file;
    if (Disk.isTaken(file)) {
      for (String line : new String(Files.readAllBytes(file), UTF_8).lines().toList()) {
        Matcher parts = LINE.matcher(line);
        if (parts.matches() && isResultPath(parts.group(2))) {
          entries.add(new Entry(parts.group(1), parts.group(2)));
        }
      }
    }
  }

  /** Tells whether this is a plain name, at the top of the folder or in a step's folder. */
  static boolean isResultPath(String path) {
    Matcher parts = PATH.matcher(path);
    return parts.matches() && (parts.group(1) == null || StepIds.refusal(parts.group(1)).isEmpty());
  }

  List<Entry> entries() {
    return List.copyOf(entries);
  }

  List<String> paths() {
    return entries.stream().map(Entry::path).distinct().toList();
  }

  /** Tells whether we wrote this file as it now is, and no link leads to it. */
  boolean owns(String path) throws IOException {
    Path target = folder.resolve(path);
    if (!Files.isRegularFile(target, NOFOLLOW_LINKS)
        || (path.contains("/") && Files.isSymbolicLink(target.getParent()))) {
      return false;
    }
    String checksum = MoreFiles.asByteSource(target).hash(Hashing.sha256()).toString();
    // Where file names ignore case, a step renamed from "Race" to "race" finds its old files.
    return entries.stream()
        .anyMatch(e -> e.checksum().equals(checksum) && e.path().equalsIgnoreCase(path));
  }

  void save(List<Entry> claimed) throws IOException {
    Set<Entry> distinct = new LinkedHashSet<>(claimed);
    StringBuilder text = new StringBuilder();
    distinct.forEach(e -> text.append(e.checksum()).append("  ").append(e.path()).append('\n'));
    Disk.replace(file, text.toString().getBytes(UTF_8));
    entries = distinct;
  }
}
