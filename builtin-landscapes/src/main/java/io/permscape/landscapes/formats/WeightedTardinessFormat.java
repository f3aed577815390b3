package io.permscape.landscapes.formats;

import io.permscape.api.Extension;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Instances of n processing times, n weights and n due dates, with no header: 125 of them, as in
 * OR-Library, or one on three lines.
 */
@Extension(
    name = "weighted-tardiness",
    description = "OR-Library single-machine weighted tardiness: times, weights and due dates")
public final class WeightedTardinessFormat implements InstanceFormat {
  private static final int LIBRARY_INSTANCES = 125;
  private static final int LIBRARY_LONGEST_TIME = 100;
  private static final int LIBRARY_HEAVIEST_WEIGHT = 10;
  private static final Pattern CAPTION = Pattern.compile("(?i)due|tardiness");

  private final Hints hints;

  /** Reads by the content alone. */
  public WeightedTardinessFormat() {
    hints = Hints.NONE;
  }

  private WeightedTardinessFormat(Hints hints) {
    this.hints = hints;
  }

  @Override
  public InstanceFormat withHints(Map<String, String> given) {
    return new WeightedTardinessFormat(Hints.of(given));
  }

  @Override
  public Match match(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    if (numbers.count() == 0 || OtherProblems.hasKeywords(file)) {
      return Match.NO;
    }
    OptionalInt libraryJobs = libraryJobs(numbers);
    if (libraryJobs.isPresent() && !isThreeLines(numbers)) {
      boolean whole = numbers.count() == 3L * LIBRARY_INSTANCES * libraryJobs.getAsInt();
      return whole ? Match.POSSIBLE : Match.DAMAGED;
    }
    // Three lines of three are more likely a matrix.
    boolean fits =
        isThreeLines(numbers)
            ? numbers.count() > 3 * 3
            : isWholeLibrary(numbers) && hasLibraryLines(numbers);
    return fits ? Match.POSSIBLE : Match.NO;
  }

  /** A count can fit by chance, so a line must hold an array, an instance, or 10 or 20 numbers. */
  private static boolean hasLibraryLines(NumberFile numbers) {
    long jobs = numbers.count() / (3 * LIBRARY_INSTANCES);
    int line = numbers.start().wordsOnLine();
    return jobs > 1 && (line == jobs || line == 3 * jobs || line == 10 || line == 20);
  }

  private static boolean isWholeLibrary(NumberFile numbers) {
    return numbers.count() > 0 && numbers.count() % (3 * LIBRARY_INSTANCES) == 0;
  }

  private static boolean isThreeLines(NumberFile numbers) {
    Words words = numbers.start();
    for (int row = 0; row < 3; row++) {
      if (words.atEnd() || 3L * words.wordsOnLine() != numbers.count()) {
        return false;
      }
      words.nextLine();
      words.skipCaptions();
    }
    return true;
  }

  /**
   * Knows the library's three files by the ranges of their first times and weights. The count alone
   * would not do: the first half of wt40 has as many numbers as a whole file of 20 jobs.
   */
  private static OptionalInt libraryJobs(NumberFile numbers) {
    return IntStream.of(40, 50, 100)
        .filter(jobs -> startsLikeLibrary(numbers.start(), jobs))
        .findFirst();
  }

  private static boolean startsLikeLibrary(Words words, int jobs) {
    boolean timesAreLonger = false;
    for (int i = 0; i < 2 * jobs; i++, words.next()) {
      double most = i < jobs ? LIBRARY_LONGEST_TIME : LIBRARY_HEAVIEST_WEIGHT;
      if (words.atEnd() || words.value() < 1 || words.value() > most) {
        return false;
      }
      timesAreLonger |= i >= jobs - 5 && words.value() > LIBRARY_HEAVIEST_WEIGHT;
    }
    return timesAreLonger && !(words.value() <= LIBRARY_HEAVIEST_WEIGHT && words.value() > 0);
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    NumberFile numbers = new NumberFile(file);
    Words words = numbers.start();
    int count = isThreeLines(numbers) ? 1 : LIBRARY_INSTANCES;
    OptionalInt libraryJobs = count == 1 ? OptionalInt.empty() : libraryJobs(numbers);
    if (count > 1 && libraryJobs.isEmpty() && !isWholeLibrary(numbers)) {
      if (numbers.count() == 0
          || !hints.columns().isEmpty()
          || Role.words(file.text().lines().findFirst().orElse("")).stream()
              .anyMatch(Role.DUE::isWord)) {
        Table table = JobTable.upright(Table.of(file, hints));
        return List.of(new JobTable(table, new Columns(table)).tardiness());
      }
      throw words.mistake(
          "the file has %s numbers, which are neither 125 instances of 3n numbers nor three lines of n"
              .formatted(numbers.count()));
    }
    long found = numbers.count() / (3L * count);
    int jobs = libraryJobs.orElseGet(() -> Limit.JOBS.check((double) found, file, words.line()));
    List<Supplier<Landscape>> instances = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      Reading reading = new Reading(file, words.line());
      reading.leaveOutText(new Words(file).line(), numbers.start().line());
      if (count == 1 && !CAPTION.matcher(file.text()).find()) {
        reading.note(
            words.line(),
            "the three lines are read as the times, weights and due dates of weighted tardiness; if they are three machines, "
                + Hints.give("format", "flow-shop"));
      }
      String which = " of instance %s of %s".formatted(index, count);
      instances.add(instance(reading, file, words, jobs, which));
    }
    words.skipCaptions();
    if (!words.atEnd()) {
      throw words.mistake(
          "too many numbers: more follow %s instances of %s jobs".formatted(count, jobs));
    }
    return instances;
  }

  private static Supplier<Landscape> instance(
      Reading reading, TextFile file, Words words, int jobs, String which) {
    words.skipCaptions();
    int line = words.line();
    double[] times = words.numbers(jobs, "the processing times" + which);
    words.skipCaptions();
    double[] weights = words.numbers(jobs, "the weights" + which);
    words.skipCaptions();
    double[] dueDates = words.numbers(jobs, "the due dates" + which);
    if (Arrays.stream(times).anyMatch(time -> time < 0)) {
      throw file.mistake(line, "one of the processing times" + which + " is negative");
    }
    return reading.tardiness(times, weights, dueDates);
  }
}
