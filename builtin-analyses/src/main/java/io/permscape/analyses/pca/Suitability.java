package io.permscape.analyses.pca;

import io.permscape.analyses.ProblemClass;
import io.permscape.api.Configured;
import io.permscape.api.MutationOperator;
import io.permscape.api.PlanContext;
import io.permscape.api.Task;
import java.util.Comparator;
import java.util.List;

/** Lets another analysis predict, as metric-pca does, which operators suit a class. */
public final class Suitability {
  private static final int SIZE = 100;

  private final Footprints.Request request;

  /** Plans the footprints under the anchors, of the operators that can run at the usual size. */
  public Suitability(List<Configured<MutationOperator>> operators, PlanContext context) {
    request =
        Footprints.Request.of(
            operators.stream()
                .filter(operator -> operator.create().refusal(SIZE).isEmpty())
                .toList(),
            Variables.of(List.of(), context),
            SIZE);
  }

  /** Returns the work. */
  public List<Task> tasks() {
    return request.tasks();
  }

  /** Returns the labels of the operators that suit a class, gentlest first, from the results. */
  public List<String> suiting(ProblemClass problemClass, List<double[]> results) {
    Footprints footprints = request.merge(results);
    int anchor = footprints.metrics().indexOf(problemClass.anchor());
    return footprints.suiting(problemClass).stream()
        .sorted(
            Comparator.comparingDouble(
                operator -> footprints.footprint(footprints.operators().indexOf(operator), anchor)))
        .toList();
  }
}
