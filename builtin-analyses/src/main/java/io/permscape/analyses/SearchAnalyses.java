package io.permscape.analyses;

import io.permscape.analyses.crossover.CrossoverComparison;
import io.permscape.analyses.diagnosis.Diagnosis;
import io.permscape.analyses.race.OperatorComparison;
import io.permscape.api.Plugin;
import java.util.List;

/** Registers the analyses that race operators. */
public final class SearchAnalyses implements Plugin {
  /** Called by {@link java.util.ServiceLoader}. */
  public SearchAnalyses() {}

  @Override
  public List<Class<?>> extensions() {
    return List.of(OperatorComparison.class, CrossoverComparison.class, Diagnosis.class);
  }
}
