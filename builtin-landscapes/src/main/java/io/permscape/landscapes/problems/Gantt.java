package io.permscape.landscapes.problems;

import io.permscape.api.Figure;
import io.permscape.api.Mark;
import java.util.List;
import java.util.Optional;

/** The picture of a schedule, to which the operations are added row by row. */
final class Gantt {
  private final Figure.Builder figure;
  private final Scale clock;
  private final List<String> names;

  /** Takes what a row stands for, the scale of the times, and the jobs' names if they have any. */
  Gantt(String rows, Scale clock, List<String> names) {
    this.clock = clock;
    this.names = names;
    figure =
        Figure.builder(Figure.Kind.GANTT, "schedule", "Schedule")
            .axes(rows, "time")
            .caption("Each bar is the time in which a job holds a machine.");
  }

  void add(int job, String row, long start, long end) {
    String name = names.isEmpty() ? Integer.toString(job + 1) : names.get(job);
    figure.add(
        Mark.span(
            name.matches("[0-9]+") ? "job " + name : name,
            row,
            clock.value(start),
            clock.value(end)));
  }

  /** Adds a job of a single machine, to the row of the late jobs or to that of the others. */
  void add(int job, long start, long end, long due) {
    add(job, end > due ? "late" : "on time", start, end);
  }

  Optional<Figure> figure() {
    return Optional.of(figure.build());
  }
}
