package io.permscape.examples.queues;

import io.permscape.api.Edit;
import io.permscape.api.Landscape;
import io.permscape.api.Permutation;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Jobs that wait for one server. The cost is the weighted sum of the times when they are done. */
record JobQueue(List<Job> jobs) implements Landscape {
  @Override
  public int size() {
    return jobs.size();
  }

  @Override
  public double cost(Permutation p) {
    return cost(p, 0, p.size());
  }

  /** The edited range holds the same jobs as before, so those outside it end when they did. */
  @Override
  public double costAfter(Edit edit, double before) {
    return before
        - cost(edit.before(), edit.from(), edit.to())
        + cost(edit.after(), edit.from(), edit.to());
  }

  private double cost(Permutation p, int from, int to) {
    double time = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      Job job = jobs.get(p.get(i));
      time += job.duration();
      sum += time * job.weight();
    }
    return sum;
  }

  /** By Smith's rule, it is best to serve the jobs in the order of duration over weight. */
  @Override
  public List<Permutation> optima() {
    int[] order =
        IntStream.range(0, size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i -> (double) jobs.get(i).duration() / jobs.get(i).weight()))
            .mapToInt(i -> i)
            .toArray();
    return List.of(Permutation.of(order));
  }

  @Override
  public OptionalDouble optimalCost() {
    return OptionalDouble.of(cost(optima().get(0)));
  }
}
