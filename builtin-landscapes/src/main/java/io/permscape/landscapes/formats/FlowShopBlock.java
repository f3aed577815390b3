package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.FlowShop;
import io.permscape.landscapes.problems.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One flow shop in a file: a line with the numbers of jobs and machines, and a table of times. */
final class FlowShopBlock {
  /** Taillard adds a seed and two bounds. His job shops and open shops have a second seed. */
  private static final int LONGEST_HEADER = 5;

  private enum Layout {
    MACHINE_ROWS,
    JOB_ROWS,
    PAIRS
  }

  private final TextFile file;
  private final Words words;
  private final int headerLine;
  private final int headerLength;
  private final int jobs;
  private final int machines;
  private final int firstLineLength;
  private final Layout layout;

  /** Takes the header from the cursor, and looks ahead for the layout. */
  FlowShopBlock(TextFile file, Words words) {
    this.file = file;
    this.words = words;
    headerLine = words.line();
    headerLength = words.wordsOnLine();
    if (headerLength < 2 || headerLength > LONGEST_HEADER) {
      throw words.mistake(
          ("expected the numbers of jobs and machines of a flow shop, but the line has %s numbers;"
                  + " there may be more rows than the size before allows, or it is a job shop or open shop")
              .formatted(headerLength));
    }
    jobs = Limit.JOBS.check(words.number("the header"), file, headerLine);
    machines = Limit.MACHINES.check(words.number("the header"), file, headerLine);
    while (words.isOn(headerLine)) {
      words.next();
    }
    words.skipCaptions();
    firstLineLength = words.wordsOnLine();
    layout = layout();
  }

  private Layout layout() {
    if (firstLineLength == jobs) {
      return jobs == 2 * machines && startsWithPairs() ? Layout.PAIRS : Layout.MACHINE_ROWS;
    }
    if (firstLineLength == 2 * machines || (machines > 1 && startsWithPairs())) {
      return Layout.PAIRS;
    }
    return firstLineLength == machines ? Layout.JOB_ROWS : Layout.MACHINE_ROWS;
  }

  /** Tells whether every other number of the first two jobs counts the machines, from 0 or 1. */
  private boolean startsWithPairs() {
    Words ahead = words.copy();
    double base = ahead.value();
    for (int k = 0; k < 2 * machines && !ahead.atEnd(); k++) {
      if (ahead.value() != base + k % machines) {
        return false;
      }
      ahead.next();
      ahead.next();
    }
    return base == 0 || base == 1;
  }

  /** A square table that starts with 0 is more likely the first of a QAPLIB file's two matrices. */
  boolean isSquareFromZero() {
    return layout == Layout.MACHINE_ROWS && jobs == machines && words.value() == 0;
  }

  boolean hasPairLines() {
    return layout == Layout.PAIRS && machines > 1 && firstLineLength == 2 * machines;
  }

  /** Takes the table from the cursor. */
  Supplier<Landscape> read() {
    Reading reading = new Reading(file, headerLine);
    boolean byMachine = layout == Layout.MACHINE_ROWS;
    if (byMachine && jobs == machines && headerLength == 2) {
      reading.note(headerLine, "read as a flow shop with a machine on each line");
    } else if (layout == Layout.JOB_ROWS) {
      reading.note(headerLine, "read as a flow shop with a job on each line");
    }
    List<double[]> rows = new ArrayList<>();
    double base = words.value() == 1 ? 1 : 0;
    while (rows.size() < (byMachine ? machines : jobs)) {
      String what =
          byMachine
              ? "machine %s of %s".formatted(rows.size() + 1, machines)
              : "job %s of %s".formatted(rows.size() + 1, jobs);
      rows.add(row(what, base));
    }
    if (!words.atEnd() && !words.startsLine()) {
      throw words.mistake("too many numbers for %s jobs on %s machines".formatted(jobs, machines));
    }

    double[] times = new double[jobs * machines];
    for (int k = 0; k < times.length; k++) {
      int job = k / machines;
      int machine = k % machines;
      times[k] = byMachine ? rows.get(machine)[job] : rows.get(job)[machine];
    }
    Scale scale = reading.scale(times, Reading.total(times));
    return reading.finish(shop(jobs, machines, reading.units(times, scale), scale));
  }

  private static Supplier<Landscape> shop(int jobs, int machines, long[] times, Scale scale) {
    return () -> new FlowShop(jobs, machines, times, scale);
  }

  private double[] row(String what, double firstMachine) {
    int count = layout == Layout.MACHINE_ROWS ? jobs : machines;
    int length = layout == Layout.PAIRS ? 2 * count : count;
    int line = words.line();
    if (firstLineLength == length && words.numbersOnLine() > 0 && words.wordsOnLine() != length) {
      throw words.mistake(
          "%s needs %s numbers, but the line has %s".formatted(what, length, words.wordsOnLine()));
    }
    double[] numbers = words.numbers(length, what);
    double[] times = new double[count];
    for (int k = 0; k < count; k++) {
      if (layout == Layout.PAIRS && numbers[2 * k] != firstMachine + k) {
        throw file.mistake(
            line,
            "%s visits machine %s where machine %s is due; in a flow shop every job visits them in order, and job shops are not supported"
                .formatted(what, Numerals.show(numbers[2 * k]), Numerals.show(firstMachine + k)));
      }
      times[k] = numbers[layout == Layout.PAIRS ? 2 * k + 1 : k];
      if (times[k] < 0) {
        throw file.mistake(
            line, "%s has the negative time %s".formatted(what, Numerals.show(times[k])));
      }
    }
    return times;
  }
}
