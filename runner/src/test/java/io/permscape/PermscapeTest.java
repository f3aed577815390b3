package io.permscape;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Extension;
import io.permscape.api.Findings;
import io.permscape.api.Metric;
import io.permscape.api.Permutation;
import io.permscape.api.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PermscapeTest {
  private static final String YAML =
      """
      seed: 3
      steps:
        - {id: classes, analysis: metric-pca, size: 12, samples: 3000, operators: [],
           metrics: [paper, plugins]}
      """;

  @Extension(name = "twice-moved", description = "Twice the positions that differ")
  static final class TwiceMoved implements Metric {
    @Override
    public double distance(Permutation a, Permutation b) {
      int count = 0;
      for (int i = 0; i < a.size(); i++) {
        count += a.get(i) == b.get(i) ? 0 : 2;
      }
      return count;
    }
  }

  @Test
  void aProgramsOwnClassIsClassified() {
    Table classes =
        Permscape.yaml(YAML)
            .extensions(TwiceMoved.class)
            .run()
            .get("classes")
            .table("metric-classes");

    assertThat(classes.rows().stream().map(row -> row.subList(0, 2)))
        .contains(List.of("twice-moved", "A"));
  }

  @Test
  void aRunSetsNothingForTheWholeJvm() {
    Locale locale = Locale.getDefault();

    Permscape.yaml(YAML).run();

    assertThat(System.getProperties().stringPropertyNames())
        .noneMatch(name -> name.startsWith("guice"));
    assertThat(Locale.getDefault()).isEqualTo(locale);
  }

  @Test
  void theSeedChangesTheNumbersAndTheThreadsDoNot() {
    var usual = correlations(Permscape.yaml(YAML).threads(1).run());

    assertThat(correlations(Permscape.yaml(YAML).threads(5).seed(3).run())).isEqualTo(usual);
    assertThat(correlations(Permscape.yaml(YAML).seed(4).run())).isNotEqualTo(usual);
  }

  @Test
  void aFolderGetsTheFilesThatTheCommandWouldWrite(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), YAML);

    Permscape.experiment(file).out(folder.resolve("out")).run();

    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
    assertThat(folder.resolve("out/classes/metric-classes.csv")).content().contains("lee,P-cyclic");
  }

  private static List<List<Object>> correlations(Map<String, Findings> findings) {
    return findings.get("classes").table("correlation").rows();
  }
}
