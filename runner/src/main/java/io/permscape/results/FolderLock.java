package io.permscape.results;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.permscape.api.InputException;
import io.permscape.text.IoFailures;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Keeps other runs out of a results folder, until it is closed or its process ends. */
final class FolderLock implements AutoCloseable {
  /**
   * The lock files that this process holds. Closing any channel of a file drops all the process's
   * locks on it, so a second run must be refused before it opens one.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Locks a folder through a file in it.
   *
   * @throws InputException if another run has it
   */
  static FolderLock take(Path folder, Path file, Consumer<String> notes) throws IOException {
    Path real = Objects.requireNonNull(file.getParent()).toRealPath().resolve(file.getFileName());
    if (!HELD.add(real)) {
      throw inUse(folder);
    }
    try {
      FileChannel channel = FileChannel.open(real, CREATE, WRITE, NOFOLLOW_LINKS);
      try {
        lock(channel, folder, notes);
      } catch (RuntimeException e) {
        channel.close();
        throw e;
      }
      return new FolderLock(real, channel);
    } catch (IOException | RuntimeException e) {
      HELD.remove(real);
      throw e;
    }
  }

  static void lock(FileChannel channel, Path folder, Consumer<String> notes) {
    try {
      if (channel.tryLock(0, Long.MAX_VALUE, false) == null) {
        throw inUse(folder);
      }
    } catch (OverlappingFileLockException byAnotherCopyOfPermscape) {
      throw inUse(folder);
    } catch (IOException e) {
      notes.accept(
          "note: %s: this disk cannot lock files (%s), so nothing keeps a second run out of the folder; start none there until this one ends"
              .formatted(folder, IoFailures.reason(e)));
    }
  }

  private static InputException inUse(Path folder) {
    return new InputException(
        folder + ": another run is using this folder; wait for it to end, or use another folder");
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      try {
        channel.close();
      } finally {
        HELD.remove(file);
      }
    }
  }
}
