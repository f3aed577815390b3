package io.permscape.analyses.network;

import io.permscape.analyses.Results;
import io.permscape.analyses.Subject;
import io.permscape.analyses.optima.ClimbRule;
import io.permscape.api.Analysis;
import io.permscape.api.Configured;
import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Landscape;
import io.permscape.api.MutationOperator;
import io.permscape.api.Param;
import io.permscape.api.Plan;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Local optima networks: sampled by iterated local search (Ochoa and Veerapen, 2018), or exhaustive
 * with escape edges.
 */
@Extension(
    name = "optima-network",
    description = "Builds the network of the local optima, and finds its funnels")
public record OptimaNetwork(
    @Param(description = "The problems to map", defaultValue = "declared")
        List<Configured<Landscape>> landscapes,
    @Param(
            description = "The operators that climb and escape, a network for each",
            defaultValue = "[swap]")
        List<Configured<MutationOperator>> operators,
    @Param(
            description =
                "Runs of iterated local search; all climbs from every permutation, up to size 10",
            defaultValue = "100",
            emptyWord = "all",
            min = 1,
            max = 100_000)
        Optional<Integer> starts,
    @Param(
            description = "Moves in an escape from an optimum",
            defaultValue = "2",
            min = 1,
            max = 1000)
        int escape,
    @Param(
            description = "Escapes in a row without improvement that end a run",
            defaultValue = "100",
            min = 1,
            max = 1_000_000)
        int patience,
    @Param(
            description =
                "The better neighbour that a climb takes; first is far faster on large problems",
            defaultValue = "best")
        Improvement improvement)
    implements Analysis {

  /** Which of the better neighbours a climb takes. */
  public enum Improvement {
    BEST,
    FIRST
  }

  /**
   * The work for one network.
   *
   * @param proven whether the climbs try every move
   */
  record NetworkRequest(
      Subject subject, String operator, boolean proven, List<? extends Task> tasks) {}

  @Override
  public Plan plan(PlanContext context) {
    if (operators.isEmpty()) {
      throw InputException.inParameter(
          "operators", "there is no operator to climb with; name one, as in \"operators: [swap]\"");
    }
    if (starts.isEmpty() && improvement == Improvement.FIRST) {
      throw InputException.inParameter(
          "improvement",
          "\"starts: all\" needs climbs that take the best neighbour; remove \"improvement\", or give a number of starts");
    }
    List<NetworkRequest> requests = new ArrayList<>();
    for (Subject subject : Subject.of(landscapes, context)) {
      for (Configured<MutationOperator> operator : context.usable(operators, subject.size())) {
        requests.add(request(subject, operator));
      }
    }
    return Plan.of(
        requests.stream().flatMap(request -> request.tasks().stream()).toList(),
        results ->
            NetworkFindings.of(Network.of(requests, new Results(results), starts.isEmpty())));
  }

  private NetworkRequest request(Subject subject, Configured<MutationOperator> operator) {
    if (starts.isEmpty()) {
      return new NetworkRequest(
          subject, operator.label(), true, List.of(ExhaustiveTask.of(subject, operator, escape)));
    }
    ClimbRule rule = ClimbRule.of(operator.create(), subject.size(), Optional.empty());
    RunsTask.RunRules settings = new RunsTask.RunRules(rule, improvement, escape, patience);
    return new NetworkRequest(
        subject,
        operator.label(),
        rule.listed(),
        RunsTask.of(subject, operator, settings, starts.get()));
  }
}
