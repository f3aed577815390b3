package io.permscape.analyses;

import io.permscape.api.Plugin;
import java.util.List;

/** Provides the analyses that measure metrics and the shape of landscapes. */
public final class LandscapeAnalyses implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of();
  }
}
