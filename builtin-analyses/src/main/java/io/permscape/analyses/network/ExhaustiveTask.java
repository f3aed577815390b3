package io.permscape.analyses.network;

import io.permscape.analyses.Prose;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.Equivalents;
import io.permscape.analyses.optima.LexicographicOrder;
import io.permscape.api.Configured;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Neighbourhood;
import io.permscape.api.Task;
import io.permscape.api.TaskContext;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Every local optimum of a small landscape, with its escape edges, as {@link OptimaGraph} reads.
 */
record ExhaustiveTask(
    Configured<Landscape> landscape,
    Configured<MutationOperator> operator,
    int escape,
    double effort,
    double memory)
    implements Task {
  private static final int LARGEST_SIZE = 10;
  private static final long MOST_MOVES = 2_000_000_000;
  private static final int MOST_OPTIMA = 500_000;
  private static final int MOST_EDGES = 10_000_000;
  private static final double MOVE_EFFORT = 45;
  private static final String SAMPLE_IT = "give a number of starts to sample the network";

  /** Returns the task, or refuses one that is too large. */
  static ExhaustiveTask of(Subject subject, Configured<MutationOperator> operator, int escape) {
    if (subject.size() > LARGEST_SIZE) {
      throw refusal(
          "takes at most %s elements, but %s has %s"
              .formatted(LARGEST_SIZE, subject.label(), subject.size()));
    }
    long count =
        operator
            .create()
            .neighbourhood(subject.size())
            .orElseThrow(
                () ->
                    refusal(
                        "needs a list of moves, which %s does not give"
                            .formatted(operator.label())))
            .count();
    long permutations = LexicographicOrder.count(subject.size());
    long points = Equivalents.under(subject.problem().symmetries()).points(subject.size());
    if (count > MOST_MOVES / points) {
      throw refusal(
          "tries at most %s moves, but %s has %s from each of the %s solutions of %s"
              .formatted(
                  Prose.count(MOST_MOVES),
                  operator.label(),
                  Prose.count(count),
                  Prose.count(points),
                  subject.label()));
    }
    double effort = (double) points * (subject.problem().effort() + MOVE_EFFORT * (double) count);
    return new ExhaustiveTask(
        subject.landscape(),
        operator,
        escape,
        effort + 100.0 * (double) permutations,
        24.0 * (double) permutations);
  }

  private static InputException refusal(String reason) {
    return InputException.inParameter("starts", "\"starts: all\" " + reason + "; " + SAMPLE_IT);
  }

  @Override
  public double[] run(TaskContext context) {
    Landscape problem = Subject.member(landscape, context);
    Neighbourhood moves = operator.create().neighbourhood(problem.size()).orElseThrow();
    Basins basins = new Basins(problem, moves);
    require(basins.count() <= MOST_OPTIMA, MOST_OPTIMA, "local optima", "");
    String shorter = escape > 1 ? "lower \"escape\", or " : "";
    DoubleStream.Builder result = DoubleStream.builder();
    long edges = 0;
    for (int optimum = 0; optimum < basins.count(); optimum++) {
      long before = basins.movesTried();
      Map<Integer, Long> escapes = basins.escapes(optimum, escape);
      // The balls round all optima are about as large, so the first tells the work.
      boolean affordable =
          optimum > 0 || basins.movesTried() - before <= MOST_MOVES / basins.count();
      require(affordable, MOST_MOVES, "moves to try in its escapes", shorter);
      edges += escapes.size();
      require(edges <= MOST_EDGES, MOST_EDGES, "edges", shorter);
      OptimaGraph.write(basins.optimum(optimum), basins.size(optimum), 0, escapes, result);
    }
    return result.build().toArray();
  }

  private void require(boolean within, long limit, String things, String wayOut) {
    if (!within) {
      throw InputException.inParameter(
          "starts",
          "the exhaustive network of %s under %s has more than %s %s, which is the limit; %s"
              .formatted(
                  landscape.label(),
                  operator.label(),
                  Prose.count(limit),
                  things,
                  wayOut + SAMPLE_IT));
    }
  }
}
