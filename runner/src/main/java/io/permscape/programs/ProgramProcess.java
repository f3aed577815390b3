package io.permscape.programs;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process of a program. One thread at a time talks to it; any thread may end it. */
final class ProgramProcess {
  private static final int LONGEST_LINE = 16 << 20;
  private static final long MOST_PRINTED_PER_ANSWER = 64 << 20;
  private static final int LONGEST_PRINTED_LINE = 1000;
  private static final int LAST_LINES = 10;
  private static final long GRACE_MILLIS = 2000;

  /**
   * No code of ours runs after kill -9, and a busy program does not notice that its input has
   * ended. So a shell waits on a pipe from this JVM, and kills the program's group when it closes.
   */
  private static final String UNDERTAKER =
      "trap '' HUP INT QUIT TERM; read line; kill -s KILL -- -$0 || kill -s KILL $0";

  private final Process process;
  private final Optional<Process> undertaker;
  private final long timeLimit;
  private final InputStream answers;
  private final Thread listener;
  private final Deque<String> lastPrinted = new ArrayDeque<>();
  private final byte[] buffer = new byte[8192];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int next;
  private int filled;

  // Silence is counted in ticks, so that a machine that slept does not run out of time.
  private final AtomicLong silentTicks = new AtomicLong();
  private final AtomicLong printedBytes = new AtomicLong();
  private volatile boolean awaited = true;
  private volatile @Nullable ProgramFailure stoppedFor;

  ProgramProcess(Launch launch, long timeLimit, Consumer<String> printed) {
    process = launch.start();
    undertaker = Launch.find("/bin/sh").map(shell -> undertaker(shell, process));
    this.timeLimit = timeLimit;
    answers = process.getInputStream();
    listener = new Thread(() -> listen(printed), "permscape-program-output");
    listener.setDaemon(true);
    listener.start();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Closing a pipe has no outcome to wait for.
  private static Process undertaker(String shell, Process program) {
    // In a group of its own, it outlasts a kill of this JVM's whole group.
    List<String> command = new ArrayList<>(Launch.find("setsid").stream().toList());
    command.addAll(List.of(shell, "-c", UNDERTAKER, Long.toString(program.pid())));
    try {
      Process undertaker =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      program.onExit().thenRun(() -> closeInput(undertaker));
      return undertaker;
    } catch (IOException e) {
      program.destroyForcibly();
      throw new ProgramFailure("could not be started", ": " + e.getMessage());
    }
  }

  /** Sends whole lines. */
  void send(String requests) {
    awaited = true;
    try {
      process.getOutputStream().write(requests.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw ended();
    }
  }

  /** Waits for its next line. */
  String receive() {
    line.reset();
    while (true) {
      int start = next;
      while (next < filled && buffer[next] != '\n') {
        next++;
      }
      line.write(buffer, start, next - start);
      if (next < filled) {
        next++;
        silentTicks.lazySet(0);
        printedBytes.lazySet(0);
        return line.toString(StandardCharsets.UTF_8).stripTrailing();
      }
      if (line.size() > LONGEST_LINE) {
        throw flood("wrote a line of over " + (LONGEST_LINE >> 20) + " MB");
      }
      fill();
    }
  }

  private void fill() {
    try {
      next = 0;
      filled = answers.read(buffer);
    } catch (IOException e) {
      filled = -1;
    }
    if (filled < 0) {
      throw ended();
    }
  }

  /** Stops the clock, once all that was asked has been answered. */
  void rest() {
    awaited = false;
    if (next < filled) {
      throw flood("wrote more lines than it was asked for");
    }
  }

  private static ProgramFailure flood(String how) {
    return new ProgramFailure(
        "flooded its output: it " + how,
        "; standard output takes one line for each request, and all else belongs on standard error");
  }

  /** Counts time against the limit. */
  void tick() {
    if (awaited && silentTicks.incrementAndGet() / ProgramHost.TICKS_PER_SECOND >= timeLimit) {
      stop(
          new ProgramFailure(
              "gave no answer for " + timeLimit + " s",
              "; if it is only slow, raise the time limit with --program-timeout SECONDS"));
    }
  }

  private void listen(Consumer<String> printed) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    try (InputStream in = process.getErrorStream()) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n') {
            heard(text, printed);
          } else if (text.size() < LONGEST_PRINTED_LINE) {
            text.write(chunk[i]);
          }
        }
        if (printedBytes.addAndGet(count) > MOST_PRINTED_PER_ANSWER) {
          stop(
              new ProgramFailure(
                  "flooded its output: it printed over %s MB without an answer"
                      .formatted(MOST_PRINTED_PER_ANSWER >> 20),
                  "; look for a loop that prints for ever"));
        }
      }
    } catch (IOException e) {
      // It was killed, which closed the stream.
    }
    if (text.size() > 0) {
      heard(text, printed);
    }
  }

  private void heard(ByteArrayOutputStream text, Consumer<String> printed) {
    String said = text.toString(StandardCharsets.UTF_8).stripTrailing();
    text.reset();
    synchronized (lastPrinted) {
      lastPrinted.add(said);
      if (lastPrinted.size() > LAST_LINES) {
        lastPrinted.remove();
      }
    }
    printed.accept(said);
  }

  private void stop(ProgramFailure reason) {
    stoppedFor = reason;
    kill();
  }

  /** Says why its streams have closed. */
  private ProgramFailure ended() {
    boolean byItself = waitFor(process);
    end();
    ProgramFailure reason = stoppedFor;
    if (reason != null) {
      return reason;
    }
    synchronized (lastPrinted) {
      return new ProgramFailure(
          byItself ? "exited with code " + process.exitValue() : "closed its input or output",
          lastPrinted.isEmpty()
              ? "; a program must answer until its input ends"
              : "; the last that it printed was:\n" + String.join("\n", lastPrinted));
    }
  }

  /** Asks it to end. */
  void endInput() {
    if (awaited) {
      kill();
    } else {
      closeInput(process);
    }
  }

  /** Gives it a moment to end by itself, and returns when it is gone with all that it started. */
  void end() {
    waitFor(process);
    kill();
    waitFor(process);
    undertaker.ifPresent(ProgramProcess::waitFor);
    Uninterruptibles.joinUninterruptibly(listener, GRACE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /**
   * The handle is used, since the process's own method would close streams that are yet to be read.
   */
  private void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static boolean waitFor(Process process) {
    try {
      return process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static void closeInput(Process process) {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has gone already.
    }
  }
}
