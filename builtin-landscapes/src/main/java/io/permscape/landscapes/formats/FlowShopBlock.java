package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.toolkit.text.Numerals;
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
  private final ShopHeader header;
  private final int jobs;
  private final int machines;
  private final int firstLineLength;
  private final Layout layout;

  /** Takes any prose and the header from the cursor, and looks ahead for the layout. */
  FlowShopBlock(TextFile file, Words words) {
    this.file = file;
    this.words = words;
    header = ShopHeader.take(file, words, "flow shop", LONGEST_HEADER);
    jobs = header.jobs();
    machines = header.machines();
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
  Supplier<Landscape> read(Hints hints) {
    Reading reading = new Reading(file, header.line());
    boolean byMachine = layout == Layout.MACHINE_ROWS;
    if (byMachine && jobs == machines && header.length() == 2) {
      reading.note(
          header.line(),
          "the square table is read with a machine on each line; if a line is a job, replace this line by a header such as M1 M2 M3");
    }
    reading.tell(
        "layout",
        switch (layout) {
          case MACHINE_ROWS -> "a machine on each line";
          case JOB_ROWS -> "a job on each line";
          case PAIRS -> "a job on each line, in pairs of machine and time";
        });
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
    header.leaveOutProse(reading, words);
    return reading.flowShop(jobs, machines, times, hints);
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
            "%s visits machine %s where machine %s is due; in a flow shop every job visits them in order; for a job shop, %s"
                .formatted(
                    what,
                    Numerals.show(numbers[2 * k]),
                    Numerals.show(firstMachine + k),
                    Hints.give("format", "job-shop")));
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
