package io.permscape.analyses.cloud;

import io.permscape.analyses.Batch;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.sampling.UniformPoints;
import io.permscape.api.Configured;
import io.permscape.api.Landscape;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Permutation;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.climbing.Moves;
import io.permscape.toolkit.statistics.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * A batch of points. The result holds a {@link Parent} for each that has a neighbour. Neighbours
 * are the distinct points that moves reach: equivalents are one, and the point is not its own.
 *
 * @param listed whether the moves are the whole neighbourhood, rather than random ones
 */
record NeighboursTask(
    UniformPoints points,
    Configured<MutationOperator> operator,
    boolean listed,
    long moves,
    Batch batch,
    double effortEach)
    implements Task {

  /**
   * A point's cost, and those of a random neighbour, of the mean one and of the best one.
   *
   * @param evolvability the share of the neighbours that are strictly better
   */
  record Parent(double cost, double random, double mean, double best, double evolvability) {
    static List<Parent> read(List<double[]> results) {
      List<Parent> all = new ArrayList<>();
      for (double[] r : results) {
        for (int at = 0; at < r.length; at += 5) {
          all.add(new Parent(r[at], r[at + 1], r[at + 2], r[at + 3], r[at + 4]));
        }
      }
      return all;
    }

    private void writeTo(DoubleStream.Builder result) {
      result.add(cost).add(random).add(mean).add(best).add(evolvability);
    }
  }

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(points.landscape(), context);
    MutationOperator move = operator.create();
    Optional<Neighbourhood> whole = listed ? move.neighbourhood(problem.size()) : Optional.empty();
    double sign = Costs.sign(problem);
    DoubleStream.Builder result = DoubleStream.builder();
    for (long number : points.numbers(batch, problem).toArray()) {
      Permutation point = points.point(number, problem.size(), context);
      RandomGenerator random = context.random(points.landscape(), operator, number);
      double cost = problem.cost(point);
      Moves series =
          whole.isPresent()
              ? Moves.listed(whole.get(), random)
              : Moves.sampled(move, moves, random);
      double[] costs = neighbours(problem, point, cost, series);
      if (costs.length > 0) {
        double best = sign * Arrays.stream(costs).map(after -> sign * after).min().orElseThrow();
        long better = Arrays.stream(costs).filter(c -> sign * Costs.change(cost, c) < 0).count();
        new Parent(
                cost,
                costs[random.nextInt(costs.length)],
                Values.mean(costs),
                best,
                (double) better / costs.length)
            .writeTo(result);
      }
    }
    return result.build().toArray();
  }

  private double[] neighbours(Landscape problem, Permutation point, double cost, Moves series) {
    Equivalents equivalents = Equivalents.under(problem.symmetries());
    Set<Permutation> seen = new HashSet<>(List.of(equivalents.representative(point)));
    MutablePermutation child = point.mutableCopy();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (long k = 0; k < moves; k++) {
      series.next(child);
      if (seen.add(equivalents.representative(child))) {
        costs.add(problem.costAfter(child.edit(), cost));
      }
      child.revert();
    }
    return costs.build().toArray();
  }

  @Override
  public double effort() {
    return effortEach * (double) batch.count();
  }
}
