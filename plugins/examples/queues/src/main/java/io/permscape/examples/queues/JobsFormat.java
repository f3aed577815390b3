package io.permscape.examples.queues;

import io.permscape.api.Extension;
import io.permscape.api.InstanceFormat;
import io.permscape.api.Landscape;
import io.permscape.api.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a queue. Blank lines, and all that follows a {@code #}, are passed over. */
@Extension(name = "jobs", description = "The line JOBS, then a duration and a weight for each job")
public final class JobsFormat implements InstanceFormat {
  private static final String KEYWORD = "JOBS";
  private static final Pattern JOB = Pattern.compile("([1-9]\\d{0,4})\\s+([1-9]\\d{0,4})");

  @Override
  public Match match(TextFile file) {
    return file.text().lines().limit(1).map(JobsFormat::content).anyMatch(KEYWORD::equals)
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public List<Supplier<Landscape>> read(TextFile file) {
    if (match(file) == Match.NO) {
      throw file.mistake(1, "expected the word " + KEYWORD);
    }
    List<String> lines = file.text().lines().map(JobsFormat::content).toList();
    List<Job> jobs = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      Matcher job = JOB.matcher(lines.get(i));
      if (job.matches()) {
        jobs.add(new Job(Integer.parseInt(job.group(1)), Integer.parseInt(job.group(2))));
      } else if (!lines.get(i).isEmpty()) {
        throw file.mistake(
            i + 1, "expected a duration and a weight from 1 to 99999, but got " + lines.get(i));
      }
    }
    if (jobs.isEmpty()) {
      throw file.mistake(lines.size(), "expected at least one job");
    }
    Landscape queue = new JobQueue(List.copyOf(jobs));
    return List.of(() -> queue);
  }

  private static String content(String line) {
    return line.replaceFirst("#.*", "").strip();
  }
}
