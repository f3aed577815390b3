package io.permscape.analyses.search;

import io.permscape.api.Plugin;
import java.util.List;

/** Registers the analyses that race operators. */
public final class SearchAnalyses implements Plugin {
  /** Called by {@link java.util.ServiceLoader}. */
  public SearchAnalyses() {}

  @Override
  public List<Class<?>> extensions() {
    return List.of(OperatorComparison.class, Diagnosis.class);
  }
}
