package io.permscape.results;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.permscape.api.InputException;
import io.permscape.text.IoFailures;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A folder of results, held by one run at a time. It never deletes or overwrites a file that it did
 * not write. What the user can put right is an {@link InputException}; a failure of the disk is an
 * {@link java.io.UncheckedIOException} whose message is fit to show.
 */
public final class OutputFolder implements AutoCloseable {
  static final String WORKSPACE = ".permscape";
  private static final String LOCK = "lock";
  private static final String FORMAT = "format";
  private static final String TASKS = "tasks";
  private static final String MANIFEST = "manifest";

  private final Path folder;
  private final Path tasks;
  private final FolderLock lock;
  private final Publisher publisher;
  private @Nullable TaskLog log;

  private OutputFolder(Path folder, Path workspace, FolderLock lock) throws IOException {
    this.folder = folder;
    this.lock = lock;
    tasks = workspace.resolve(TASKS);
    publisher = new Publisher(folder, workspace, new Manifest(folder, workspace.resolve(MANIFEST)));
  }

  /**
   * Creates the folder if need be, and holds it until {@link #close} or the end of the process.
   *
   * @param notes hears if it cannot be locked
   */
  public static OutputFolder open(Path dir, Consumer<String> notes) {
    Path workspace = createWorkspace(dir);
    try {
      FolderLock lock = FolderLock.take(dir, workspace.resolve(LOCK), notes);
      try {
        requireFormat(dir, workspace.resolve(FORMAT));
        return new OutputFolder(dir, workspace, lock);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (AccessDeniedException e) {
      throw unusable(dir, IoFailures.reason(e));
    } catch (IOException e) {
      throw Disk.failure("write to", dir, e);
    }
  }

  /** Refuses, before any work, if a file that is not ours is in the way of these steps' results. */
  public void requireFree(List<String> stepIds) {
    try {
      publisher.requireFree(stepIds);
    } catch (IOException e) {
      throw Disk.failure("read", folder, e);
    }
  }

  /** Records the inputs that it is the results of, for {@link DefaultFolder}. */
  public void claimFor(List<Path> inputs) {
    try {
      DefaultFolder.record(folder, inputs);
    } catch (IOException e) {
      throw Disk.failure("write to", folder, e);
    }
  }

  /** Forgets all finished tasks; ask for the store afterwards. Result files stay until replaced. */
  public synchronized void discardStoredWork() {
    try {
      closeLog();
      Files.deleteIfExists(tasks);
    } catch (IOException e) {
      throw Disk.failure("delete", tasks, e);
    }
  }

  /** Returns the tasks that were finished in this folder. */
  public synchronized TaskStore store() {
    if (log == null) {
      try {
        log = new TaskLog(tasks);
      } catch (IOException e) {
        throw Disk.failure("open", tasks, e);
      }
    }
    return log;
  }

  /**
   * Makes these the folder's results: writes them, and removes our earlier files that are not among
   * them.
   *
   * @param filesByRelativePath by paths such as {@code run.json} and {@code STEP/NAME.csv}
   */
  public void publish(Map<String, byte[]> filesByRelativePath) {
    Path marker = tasks.resolveSibling(FORMAT);
    try {
      markFormat(marker);
    } catch (IOException e) {
      throw Disk.failure("write", marker, e);
    }
    write(filesByRelativePath, path -> true);
  }

  /** Writes these files, and leaves the other results as they are. */
  public void update(Map<String, byte[]> filesByRelativePath) {
    write(filesByRelativePath, path -> false);
  }

  @Override
  public synchronized void close() {
    try (lock) {
      closeLog();
    } catch (IOException e) {
      throw Disk.failure("write", tasks, e);
    }
  }

  private void write(Map<String, byte[]> files, Predicate<String> outdated) {
    try {
      publisher.publish(files, outdated);
    } catch (IOException e) {
      throw Disk.failure("write the results to", folder, e);
    }
  }

  private void closeLog() throws IOException {
    TaskLog open = log;
    log = null;
    if (open != null) {
      open.close();
    }
  }

  private static Path createWorkspace(Path dir) {
    Path workspace = dir.resolve(WORKSPACE);
    if (Disk.isTaken(workspace) && !Files.isDirectory(workspace, NOFOLLOW_LINKS)) {
      throw unusable(dir, workspace + " is a file or a link");
    }
    for (String name : List.of(LOCK, FORMAT, TASKS, MANIFEST)) {
      Path file = workspace.resolve(name);
      if (Disk.isTaken(file) && !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
        throw unusable(dir, file + " is a folder or a link");
      }
    }
    try {
      // Before Java 19, createDirectories refuses a link to a folder.
      if (!Files.isDirectory(dir)) {
        Files.createDirectories(dir);
      }
      Files.createDirectories(workspace);
    } catch (IOException e) {
      throw unusable(dir, IoFailures.reason(e));
    }
    return workspace;
  }

  /** A damaged marker is written anew: stored tasks and result files have their own checksums. */
  private static void requireFormat(Path dir, Path marker) throws IOException {
    String found =
        Disk.isTaken(marker) ? new String(Files.readAllBytes(marker), US_ASCII).strip() : "";
    if (found.matches("[0-9]{1,18}")) {
      FolderFormat.requireKnown(Long.parseLong(found), dir);
    } else {
      markFormat(marker);
    }
  }

  private static void markFormat(Path marker) throws IOException {
    Disk.replace(marker, (FolderFormat.FORMAT + "\n").getBytes(US_ASCII));
  }

  private static InputException unusable(Path dir, String reason) {
    return new InputException(
        dir + ": cannot keep results here: " + reason + "; use another folder");
  }
}
