package io.permscape.spark;

import static io.permscape.spark.Workspace.STUDY;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.api.Analysis;
import io.permscape.api.Extension;
import io.permscape.discovery.Discovery;
import io.permscape.spark.Programs.Ending;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SameResultsIT {
  private static Workspace workspace;
  private static Map<String, String> reference;

  @BeforeAll
  static void runOnLocalThreads(@TempDir Path folder) throws Exception {
    workspace = Workspace.in(folder);
    reference = workspace.reference();
  }

  @Test
  void theStudyHasEveryBuiltInAnalysis() {
    assertThat(
            Discovery.builtIn().stream()
                .flatMap(plugin -> plugin.extensions().stream())
                .filter(Analysis.class::isAssignableFrom)
                .map(type -> type.getAnnotation(Extension.class).name()))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(STUDY).containsPattern("analysis: " + name + "[,\n]"));
  }

  @Test
  void theLauncherQuietlyGivesTheSameBytesAndLocalThreadsReuseAllItsWork() throws Exception {
    List<String> run = workspace.run(STUDY, "launched");

    Ending onSpark = Programs.launcher("local[2]", "", run).finish();
    assertThat(workspace.tables(onSpark, "launched")).isEqualTo(reference);
    Ending again = Programs.jar(Programs.PLAIN_JAR, run).finish();

    assertThat(onSpark.text()).doesNotContain("reused");
    assertThat(onSpark.message()).isEqualTo(again.message());
    assertThat(again.text().lines().filter(line -> line.contains(": done in ")))
        .hasSize(13)
        .allMatch(line -> line.contains("(0 tasks run"));
    assertThat(workspace.tables(again, "launched")).isEqualTo(reference);
  }

  @Test
  void sparkSubmitGoesOnFromWhatLocalThreadsBegan() throws Exception {
    String begun =
        STUDY.replace(", {type: cycle, kmax: [3, 4]}", "").split("  - .analysis: diag", -1)[0];
    workspace.tables(
        Programs.jar(Programs.PLAIN_JAR, workspace.run(begun, "resumed")).finish(), "resumed");

    Ending resumed = Programs.submit("local[2]", workspace.run(STUDY, "resumed")).finish();

    assertThat(workspace.tables(resumed, "resumed")).isEqualTo(reference);
    assertThat(resumed.text())
        .contains("Running Spark version")
        .containsPattern("classes: done in .* \\(0 tasks run")
        .containsPattern("race: done in .* \\(([1-9]\\d*) tasks run, \\1 reused");
  }
}
