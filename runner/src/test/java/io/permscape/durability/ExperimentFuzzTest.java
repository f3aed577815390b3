package io.permscape.durability;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.permscape.catalog.Catalog;
import io.permscape.discovery.Discovery;
import io.permscape.execution.Study;
import io.permscape.experiment.Experiment;
import io.permscape.testing.Fuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentFuzzTest {
  private static final String NESTED =
      """
      landscapes:
        grid: &grid {type: random-atsp, size: [6, 1e1]}
        copy:
          <<: *grid
          type: random-tsp
        far: {type: haystack, size: 6, metric: {type: normalized, metric: Kendall_Tau}}
      steps:
        - analysis: operator-comparison
          landscapes: [grid, "copy"]
          operators:
            - {type: mix, operators: [swap, reversal], weights: [1, 0.5]}
            - {type: uniform-scramble, u: 1/4, label: no}
            - {type: swap, window: 2}
          runs: 2
          population: 10
        - analysis: fdc
          landscapes: far
          metrics: [{type: k-cycle, k: 4}, {type: operator-edit, operator: swap}]
      """;

  @Test
  void aMutatedExperimentIsPlannedOrRefusedCleanly(@TempDir Path dir) throws IOException {
    Catalog catalog = Catalog.of(Discovery.builtIn());
    Path file = Path.of(StudyFiles.write(dir, ""));
    List<byte[]> samples = List.of(StudyFiles.EXPERIMENT.getBytes(UTF_8), NESTED.getBytes(UTF_8));
    Fuzzer.Reader reader =
        bytes -> {
          Files.delete(file);
          Experiment experiment = Experiment.read(Files.write(file, bytes), catalog);
          Study.plan(experiment, experiment.seed());
        };
    Fuzzer.run(400, samples, reader);
  }
}
