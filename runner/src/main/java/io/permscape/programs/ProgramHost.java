package io.permscape.programs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Owns the processes of one command's programs, and ends them all. It is safe for any thread. */
public final class ProgramHost implements AutoCloseable {
  /** The seconds for which a program may be silent, unless a flag says otherwise. */
  public static final long USUAL_TIME_LIMIT = 60;

  static final int TICKS_PER_SECOND = 5;

  private final long timeLimit;
  private final Consumer<String> printed;
  private final List<ProgramProcess> processes = new ArrayList<>();
  private @Nullable Timer clock;

  /**
   * Starts nothing yet.
   *
   * @param timeLimit the seconds that a program has for its start, and for each answer
   * @param printed takes the lines that programs write to standard error, from any thread
   */
  public ProgramHost(long timeLimit, Consumer<String> printed) {
    this.timeLimit = timeLimit;
    this.printed = printed;
  }

  /**
   * Tells whether a path that was named as a plugin is a Python file, or an executable but no JAR.
   */
  public static boolean isProgram(Path file) {
    if (!Files.isRegularFile(file) || Launch.endsWith(file, ".jar")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Launch.isPython(file)
          || (Files.isExecutable(file) && !Arrays.equals(in.readNBytes(2), new byte[] {'P', 'K'}));
    } catch (IOException e) {
      return Launch.isPython(file);
    }
  }

  /**
   * Starts a program, and learns what it provides.
   *
   * @param name what messages call it
   * @throws InputException if it cannot start, or does not greet as the protocol says
   */
  public Program open(Path file, String name) {
    return new Program(new Launch(file, name), this);
  }

  long timeLimit() {
    return timeLimit;
  }

  /** Shows the user a line, among those that programs print. */
  public void print(String line) {
    printed.accept(line);
  }

  synchronized void watch(ProgramProcess process) {
    processes.add(process);
    if (clock == null) {
      clock = new Timer("permscape-programs", true);
      TimerTask tick =
          new TimerTask() {
            @Override
            public void run() {
              all().forEach(ProgramProcess::tick);
            }
          };
      clock.schedule(tick, 1000 / TICKS_PER_SECOND, 1000 / TICKS_PER_SECOND);
    }
  }

  private synchronized List<ProgramProcess> all() {
    return List.copyOf(processes);
  }

  @Override
  public void close() {
    synchronized (this) {
      if (clock != null) {
        clock.cancel();
      }
    }
    all().forEach(ProgramProcess::endInput);
    all().forEach(ProgramProcess::end);
  }
}
