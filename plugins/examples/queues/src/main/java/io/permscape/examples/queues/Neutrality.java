package io.permscape.examples.queues;

import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.Figure;
import io.permscape.api.Findings;
import io.permscape.api.Landscape;
import io.permscape.api.Mark;
import io.permscape.api.MutablePermutation;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Table;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import io.permscape.toolkit.climbing.Costs;
import io.permscape.toolkit.statistics.Interval;
import io.permscape.toolkit.statistics.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Measures how often a move from a random permutation leaves the cost as it was. Its statistics
 * come from the toolkit.
 */
@Extension(name = "neutrality", description = "The share of moves that leave the cost unchanged")
public record Neutrality(
    @Param(description = "The problems", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(description = "The moves", defaultValue = "all")
        List<Configured<MutationOperator>> operators,
    @Param(description = "Moves for each pair", defaultValue = "10000", min = 1) int samples)
    implements Analysis {

  record Sample(Configured<Landscape> landscape, Configured<MutationOperator> operator, int moves)
      implements Task {
    @Override
    public double[] run(TaskContext context) {
      Landscape problem = context.instance(landscape, 0);
      MutationOperator mutation = operator.create();
      RandomGenerator random = context.random(landscape, operator);
      Moments neutral = new Moments(1);
      for (int move = 0; move < moves; move++) {
        Permutation parent = Permutation.random(problem.size(), random);
        MutablePermutation child = parent.mutableCopy();
        mutation.mutate(child, random);
        double cost = problem.cost(parent);
        neutral.add(Costs.isRounding(problem.costAfter(child.edit(), cost) - cost, cost) ? 1 : 0);
      }
      return neutral.toArray();
    }
  }

  @Override
  public Plan plan(PlanContext context) {
    List<Sample> tasks = new ArrayList<>();
    for (Configured<Landscape> landscape : landscapes) {
      int size = landscape.create().size();
      for (Configured<MutationOperator> operator : context.usable(operators, size)) {
        tasks.add(new Sample(landscape, operator, samples));
      }
    }
    return Plan.of(tasks, results -> merge(tasks, results));
  }

  private static Findings merge(List<Sample> tasks, List<double[]> results) {
    Table.Builder table =
        Table.builder(
            "neutrality", "Neutral moves", "landscape", "operator", "share", "low", "high");
    Figure.Builder figure =
        Figure.builder(Figure.Kind.BARS, "neutrality", "Neutral moves")
            .caption("The longer the bar, the more plateaus a search will meet.")
            .axes("operator", "share of moves");
    int flat = 0;
    for (int i = 0; i < tasks.size(); i++) {
      String landscape = tasks.get(i).landscape().label();
      String operator = tasks.get(i).operator().label();
      Interval share = Interval.ofMean(Moments.fromArray(1, results.get(i), 0), 0).clamped(0, 1);
      List<Object> cells = share.cells();
      table.row(landscape, operator, cells.get(0), cells.get(1), cells.get(2));
      figure.add(share.around(Mark.bar(landscape, operator, share.value())));
      flat += share.low() > 0.01 ? 1 : 0;
    }
    return Findings.builder()
        .sentence("In " + flat + " of " + tasks.size() + " pairs, over 1% of moves are neutral.")
        .table(table.build())
        .figure(figure.build())
        .build();
  }
}
