package io.permscape.metrics;

import io.permscape.api.Plugin;
import java.util.List;

/** Lists the built-in metrics. The first eleven are the paper's, in the order of its tables. */
public final class BuiltInMetrics implements Plugin {
  /** Called by the service loader. */
  public BuiltInMetrics() {}

  @Override
  public List<Class<?>> extensions() {
    return List.of(
        ExactMatch.class,
        Interchange.class,
        AcyclicEdge.class,
        CyclicEdge.class,
        RType.class,
        CyclicRType.class,
        KendallTau.class,
        Reinsertion.class,
        Deviation.class,
        SquaredDeviation.class,
        Lee.class,
        NormalizedDeviation.class,
        EditDistance.class,
        ReversalEdit.class,
        BlockInterchange.class,
        CycleCount.class,
        CycleEdit.class,
        KCycle.class,
        WeightedKendallTau.class,
        OperatorEdit.class,
        Minimized.class,
        Normalized.class);
  }
}
