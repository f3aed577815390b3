package io.permscape.landscapes.formats;

import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import io.permscape.landscapes.problems.JobShop;
import io.permscape.landscapes.problems.Scale;
import io.permscape.landscapes.problems.ShopObjective;
import io.permscape.toolkit.text.Numerals;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One job shop in a file: pairs of machine and time, or a table of times above one of machines. */
final class JobShopBlock {
  /** Taillard adds two seeds and two bounds. */
  private static final int LONGEST_HEADER = 6;

  private final TextFile file;
  private final Words words;
  private final ShopHeader header;
  private final int machines;

  /** Takes any prose and the header from the cursor. */
  JobShopBlock(TextFile file, Words words) {
    this.file = file;
    this.words = words;
    header = ShopHeader.take(file, words, "job shop", LONGEST_HEADER);
    machines = header.machines();
  }

  /** Takes the tables from the cursor. */
  Supplier<Landscape> read(Hints hints) {
    boolean pairs = words.wordsOnLine() != machines;
    Words listed = words.copy();
    double[] first = table(pairs ? 2 * machines : machines, pairs ? "machines and times" : "times");
    double[] times = pairs ? everyOther(first, 1) : first;
    if (!pairs) {
      words.skipCaptions();
      listed = words.copy();
    }
    double[] visited = pairs ? everyOther(first, 0) : table(machines, "machines");
    int base = Arrays.stream(visited, 0, machines).anyMatch(machine -> machine == 0) ? 0 : 1;
    int[] machineOf = routes(visited, base, listed);

    Reading reading = new Reading(file, header.line());
    reading.tell(
        "layout",
        "a job on each line, %s, with machines from %s"
            .formatted(
                pairs ? "in pairs of machine and time" : "in a table of times and one of machines",
                base));
    reading.tell(
        "elements",
        "the first %s stand for job 1, and so on; wherever one of a job's elements comes, its next operation is scheduled"
            .formatted(machines));
    header.leaveOutProse(reading, words);
    reading.number(new JobNumbers(machines, machineOf));
    ShopObjective objective = reading.objective(hints);
    Scale scale = reading.scale(times, header.jobs() * Reading.total(times));
    long[] units = reading.units(times, scale);
    return reading.finish(
        "%s of a job shop with %s jobs on %s machine%s"
            .formatted(objective.inWords(), header.jobs(), machines, machines == 1 ? "" : "s"),
        () -> new JobShop(machines, machineOf, units, scale, objective));
  }

  private static double[] everyOther(double[] numbers, int from) {
    return IntStream.range(0, numbers.length / 2).mapToDouble(k -> numbers[2 * k + from]).toArray();
  }

  private double[] table(int length, String content) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int job = 1; job <= header.jobs(); job++) {
      String what = "the %s of job %s of %s".formatted(content, job, header.jobs());
      if (words.numbersOnLine() == 0) {
        throw words.endsEarly("before " + what);
      }
      if (words.wordsOnLine() != length) {
        throw words.mistake(
            "%s are %s numbers, but the line has %s; it is truncated, or the size on line %s is wrong"
                .formatted(what, length, words.wordsOnLine(), header.line()));
      }
      for (int k = 0; k < length; k++) {
        numbers.add(words.amount(what));
      }
    }
    return numbers.build().toArray();
  }

  private int[] routes(double[] visited, int base, Words lines) {
    int[] machineOf = new int[visited.length];
    for (int job = 0; job < header.jobs(); job++, lines.nextLine()) {
      boolean[] seen = new boolean[machines];
      for (int k = job * machines; k < (job + 1) * machines; k++) {
        int machine = (int) (visited[k] - base);
        boolean known = machine == visited[k] - base && machine >= 0 && machine < machines;
        if (!known || seen[machine]) {
          throw lines.mistake(
              "job %s visits machine %s%s; each job must visit each of the machines %s to %s once, if only for a time of 0"
                  .formatted(
                      job + 1,
                      Numerals.show(visited[k]),
                      known ? " twice" : "",
                      base,
                      base + machines - 1));
        }
        seen[machine] = true;
        machineOf[k] = machine;
      }
    }
    return machineOf;
  }
}
