package io.permscape.analyses;

import io.permscape.analyses.cloud.FitnessCloud;
import io.permscape.analyses.dispersion.Dispersion;
import io.permscape.analyses.fdc.Fdc;
import io.permscape.analyses.localoptima.LocalOptima;
import io.permscape.analyses.network.OptimaNetwork;
import io.permscape.analyses.pca.MetricPca;
import io.permscape.analyses.ruggedness.Ruggedness;
import io.permscape.api.Plugin;
import java.util.List;

/** Provides the analyses that measure metrics and the shape of landscapes. */
public final class LandscapeAnalyses implements Plugin {
  @Override
  public List<Class<?>> extensions() {
    return List.of(
        MetricPca.class,
        Fdc.class,
        Ruggedness.class,
        LocalOptima.class,
        OptimaNetwork.class,
        FitnessCloud.class,
        Dispersion.class);
  }
}
