package io.permscape.api;

import java.util.List;
import java.util.Map;

/**
 * What the runner offers an analysis while it plans and merges, on that thread alone. Plugins only
 * call it; later releases may add default methods.
 */
public interface PlanContext extends TaskContext {
  /**
   * Keeps the metrics, operators or crossovers that can run at a size. One that came from a group
   * is left out with a note; one that the user named is left out and reported as a mistake on its
   * line.
   */
  <T extends SizeLimited> List<Configured<T>> usable(List<Configured<T>> extensions, int size);

  /**
   * Returns the extension of that name, or the members of that group, with their defaults.
   *
   * @throws InputException if nothing has that name
   */
  <T> List<Configured<T>> select(Class<T> kind, String nameOrGroup);

  /**
   * Lets later steps pick extensions from a result table, as in {@code metrics: {from: ID, class:
   * A}}. Call it while planning, so that such picks are checked before any work starts.
   *
   * @param table has a column {@code metric}, {@code operator}, {@code crossover} or {@code
   *     landscape}, as the candidates are, which holds their labels
   * @param candidates all that the column may hold
   * @param filters the columns to pick by, each with the values that it may hold
   */
  <T> void offer(String table, List<Configured<T>> candidates, Map<String, List<String>> filters);

  /**
   * Returns the findings of the steps that have finished, by their ids and in order. Ask while
   * merging, since every step is planned before the first runs.
   */
  default Map<String, Findings> earlierFindings() {
    return Map.of();
  }
}
