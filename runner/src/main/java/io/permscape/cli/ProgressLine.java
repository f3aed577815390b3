package io.permscape.cli;

import io.permscape.execution.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;

/** Shows a run's progress and the time left: in place on a terminal, and as lines in a log. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long TICK_MILLIS = 250;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final Timer timer = new Timer("permscape-progress", true);
  private int threads;
  private String step = "";
  private int tasks;
  private int tasksDone;
  private double effort;
  private double effortDone;
  private double laterEffort;
  private long began;
  private long advanced;
  private long nextLogLine;
  private int shownWidth;

  ProgressLine(PrintWriter err, int threads, boolean terminal, LongSupplier nanos) {
    this.err = err;
    this.threads = threads;
    this.terminal = terminal;
    this.nanos = nanos;
    nextLogLine = nanos.getAsLong();
  }

  static ProgressLine start(PrintWriter err, int threads) {
    ProgressLine line = new ProgressLine(err, threads, isTerminal(), System::nanoTime);
    line.timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            line.show();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
    return line;
  }

  /** From Java 22 a console may exist without a terminal, and has a method to say so. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal before 22 and from 25.
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console)));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  @Override
  public synchronized void runsAtOnce(int tasks) {
    threads = tasks;
  }

  @Override
  public synchronized void began(String step, int tasks, double effort, double laterEffort) {
    this.step = step;
    this.tasks = tasks;
    this.effort = effort;
    this.laterEffort = laterEffort;
    tasksDone = 0;
    effortDone = 0;
    began = nanos.getAsLong();
    advanced = began;
  }

  @Override
  public synchronized void advanced(double taskEffort) {
    tasksDone++;
    effortDone += taskEffort;
    advanced = nanos.getAsLong();
  }

  @Override
  public synchronized void ended(String id, int run, int reused, double seconds) {
    erase();
    tasks = 0;
    String stored = reused == 0 ? "" : ", " + reused + " reused";
    err.printf(
        Locale.ROOT,
        "%s: done in %.1f s (%d task%s run%s)%n",
        id,
        seconds,
        run,
        run == 1 ? "" : "s",
        stored);
    err.flush();
  }

  synchronized void show() {
    long now = nanos.getAsLong();
    if (tasks == 0 || (!terminal && now - nextLogLine < 0)) {
      return;
    }
    String line =
        "%s: %s%% (%s of %s tasks), %s left"
            .formatted(
                step,
                (int) (100 * effortDone / effort),
                tasksDone,
                tasks,
                Durations.rough(left(now)));
    if (terminal) {
      erase();
      err.print(line);
      shownWidth = line.length();
    } else {
      err.println(line);
      nextLogLine = now + Math.max(5_000_000_000L, (now - began) / 10);
    }
    err.flush();
  }

  /** This batch goes on at the pace measured so far; later steps at the pace that they claim. */
  private double left(long now) {
    double claimed = 1.0 / threads;
    double pace = tasksDone < threads ? claimed : (advanced - began) / effortDone;
    double batch = Math.max(0, (effort - effortDone) * pace - (now - advanced));
    return (batch + laterEffort * claimed) / 1e9;
  }

  private void erase() {
    if (shownWidth > 0) {
      err.print("\r" + " ".repeat(shownWidth) + "\r");
      shownWidth = 0;
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    tasks = 0;
    erase();
    err.flush();
  }
}
