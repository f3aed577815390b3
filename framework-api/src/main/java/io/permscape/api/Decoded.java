package io.permscape.api;

import java.util.Objects;
import java.util.Optional;

/**
 * What a permutation stands for, where its cost does not tell: the routes, the schedule, or the
 * constraints that it breaks. It is immutable and safe for any thread.
 *
 * <pre>{@code
 * Table.Builder schedule = Table.builder("schedule", "Schedule", "job", "machine", "start", "end");
 * // ... a row for each operation
 * return Optional.of(new Decoded("feasible, with no job late", Optional.of(schedule.build())));
 * }</pre>
 *
 * @param summary a few plain words that can follow "The solution is", without a full stop; with
 *     constraints they start with {@code feasible} or {@code infeasible}, and give the objective
 *     and the violations apart
 * @param table the solution in full, such as a row for each stop or operation
 */
public record Decoded(String summary, Optional<Table> table) {
  /** Refuses null. */
  public Decoded {
    Objects.requireNonNull(summary, "summary");
    Objects.requireNonNull(table, "table");
  }
}
