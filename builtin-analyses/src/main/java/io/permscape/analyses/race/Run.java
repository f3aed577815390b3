package io.permscape.analyses.race;

import io.permscape.analyses.optima.Solution;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Search;
import io.permscape.api.SearchRun;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One run of one operator on one landscape. Its result is the best cost at each checkpoint, and
 * then the best permutation. It knows neither the other operators nor the number of runs, so its
 * stored result outlives both.
 *
 * @param stream tells its random numbers from those of other kinds of run
 * @param instance the member of the landscape's family that it searches
 */
public record Run(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    Configured<Search> search,
    String stream,
    int number,
    int instance,
    int population,
    List<Long> checkpoints,
    double effort,
    double memory)
    implements Task {
  /**
   * The order in which to make a race's runs. Where the entrants take turns, the JIT compiler sees
   * them all at once, and need not compile the search anew for each.
   */
  public static final Comparator<Run> IN_TURNS = Comparator.comparingInt(Run::number);

  @Override
  public double[] run(TaskContext context) {
    return run(search.create(), stream, context);
  }

  /** Makes the run in a variant of its search, with the random numbers of another stream. */
  public double[] run(Search variant, String ownStream, TaskContext context) {
    SearchRun run =
        new SearchRun(
            context.instance(landscape, instance),
            population,
            checkpoints.stream().mapToLong(Long::longValue).toArray());
    variant.search(run, operator.create(), context.random(ownStream, landscape, operator, number));
    double[] result = Arrays.copyOf(run.curve(), checkpoints.size() + run.size());
    for (int i = 0; i < run.size(); i++) {
      result[checkpoints.size() + i] = run.best().get(i);
    }
    return result;
  }

  /** Returns the same run with another estimate of its work. */
  public Run withEffort(double steps) {
    return new Run(
        landscape,
        operator,
        search,
        stream,
        number,
        instance,
        population,
        checkpoints,
        steps,
        memory);
  }

  /** Reads the best solution from a result. */
  static Solution solution(double[] result, int size) {
    return Solution.read(result, result.length - size - 1, size);
  }
}
