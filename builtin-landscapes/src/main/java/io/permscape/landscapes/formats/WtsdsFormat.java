package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.SetupTardiness;
import io.permscape.toolkit.text.Numerals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One machine with due dates, and setups that depend on the job before, each under a caption. */
@Extension(
    name = "wtsds",
    description = "Single-machine weighted tardiness with sequence-dependent setups")
public final class WtsdsFormat implements InstanceFormat {
  private static final int SEARCHED = 3000;
  private static final Pattern KEYWORDS =
      Pattern.compile(
          "(?im)^\\h*+(?:Setup\\h++Times\\h*+:|Begin\\h++(?:Generator|Problem)\\h++(?:Parameters|Specification))");
  private static final Pattern BEGINNING = Pattern.compile("(?i)Begin\\h++Problem\\h++Spec");

  static boolean hasKeywords(TextFile file) {
    return KEYWORDS.matcher(file.text()).region(0, Math.min(file.text().length(), SEARCHED)).find();
  }

  @Override
  public Match match(TextFile file) {
    return hasKeywords(file) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    Words size = after(file, "Problem Size", "problem\\h*+size");
    Reading reading = new Reading(file, size.line());
    int jobs = Limit.JOBS_WITH_SETUPS.check(size.copy().number("Problem Size"), file, size.line());
    double[] times =
        amounts(after(file, "Process Times", "process(?:ing)?\\h*+times"), jobs, "process times");
    double[] weights = amounts(after(file, "Weights", "weights"), jobs, "weights");
    double[] dueDates = list(after(file, "Duedates", "due\\h*+dates"), jobs, "due dates");
    double[] setups = setups(after(file, "Setup Times", "setup\\h*+times"), jobs);
    if (BEGINNING.matcher(file.text()).find()) {
      // Nothing else would show that the last number has lost a digit.
      after(file, "End Problem Specification", "end\\h++problem\\h++specification");
    }

    double latest =
        Reading.total(times) + jobs * Reading.largest(setups) + Reading.largest(dueDates);
    Reading.Factors scales =
        reading.scales(
            Reading.joined(Reading.joined(times, dueDates), setups),
            weights,
            latest * Math.max(1, Reading.total(weights)));
    long[] spans = reading.units(setups, scales.first());
    long[] processing = reading.units(times, scales.first());
    Arrays.setAll(spans, k -> spans[k] + processing[k % jobs]);
    Landscape problem =
        new SetupTardiness(
            spans,
            reading.units(weights, scales.second()),
            reading.units(dueDates, scales.first()),
            scales.first(),
            scales.product());
    return List.of(
        reading.finish("total weighted tardiness on one machine with setups", () -> problem));
  }

  /** Returns a cursor at the first word after a caption. */
  private static Words after(TextFile file, String caption, String spellings) {
    Pattern pattern = Pattern.compile("(?i)" + spellings + "\\h*+(?::|$)");
    Words words = new Words(file);
    Words found = null;
    for (; !words.atEnd(); words.nextLine()) {
      if (!words.isNumber() && pattern.matcher(words.restOfLine()).lookingAt()) {
        if (found != null) {
          throw words.mistake("a second \"%s\"; a file holds one instance".formatted(caption));
        }
        found = words.copy();
        while (found.isOn(words.line()) && !found.isNumber()) {
          found.next();
        }
      }
    }
    if (found == null) {
      throw words.mistake(
          "the file ends without \"%s\"; it is truncated, or that line is missing"
              .formatted(caption));
    }
    return found;
  }

  private static double[] list(Words words, int jobs, String what) {
    double[] numbers = words.numbers(jobs, "the " + what);
    if (words.isNumber()) {
      throw words.mistake("too many %s: Problem Size gives %s".formatted(what, jobs));
    }
    return numbers;
  }

  private static double[] amounts(Words words, int jobs, String what) {
    double[] numbers = list(words.copy(), jobs, what);
    for (int job = 0; job < jobs; job++) {
      words.amount("the " + what);
    }
    return numbers;
  }

  /** Returns a row for the first job's setup, and then one for each job that another may follow. */
  private static double[] setups(Words words, int jobs) {
    words.copy().numbers(3 * jobs * jobs, "the setup times");
    double[] setups = new double[(jobs + 1) * jobs];
    BitSet given = new BitSet();
    while (words.numbersOnLine() > 0) {
      Words line = words.copy();
      if (words.wordsOnLine() != 3) {
        throw words.mistake(
            "a setup needs the job before, the job after and a time, but the line is "
                + Numerals.quote(words.restOfLine()));
      }
      int from = job(words, -1, jobs);
      int to = job(words, 0, jobs);
      int k = (from + 1) * jobs + to;
      setups[k] = words.amount("the setup times");
      if (given.get(k)) {
        throw line.mistake(
            "the setup from job %s to job %s is given again; keep one".formatted(from, to));
      }
      given.set(k);
    }
    for (int k = 0; k < setups.length; k++) {
      if (!given.get(k) && k / jobs - 1 != k % jobs) {
        throw words.mistake(
            "the setup times end without that from job %s to job %s; add it, with 0 if there is none"
                .formatted(k / jobs - 1, k % jobs));
      }
    }
    return setups;
  }

  private static int job(Words words, int least, int jobs) {
    double job = words.value();
    if (!(job >= least && job < jobs && job == Math.rint(job))) {
      throw words.mistake(
          "%s is no job; they count from 0 to %s, and -1 stands before the first"
              .formatted(Numerals.quote(words.word()), jobs - 1));
    }
    words.next();
    return (int) job;
  }
}
