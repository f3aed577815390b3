package io.permscape.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NewPluginIT {
  @TempDir Path dir;

  @Test
  void thePrintedStepsLeadFromTheJarAloneToTheNewMetricsClass() throws IOException {
    Files.copy(Cli.ROOT.resolve("runner/target/permscape.jar"), dir.resolve("permscape.jar"));

    List<String> steps =
        shell("java -jar permscape.jar plugin new 'My Idea'")
            .lines()
            .filter(line -> line.startsWith("  "))
            .toList();

    assertThat(steps).hasSize(2);
    shell(steps.get(0));
    assertThat(dir.resolve("My Idea/target/surefire-reports/com.example.plugin.MyMetricTest.txt"))
        .content()
        .containsPattern("Tests run: \\d\\d, Failures: 0");
    assertThat(shell(steps.get(1)))
        .containsPattern("Class P-acyclic .*: measured by [^;]*my-idea-metric");

    Files.createDirectory(dir.resolve("plugins"));
    Files.copy(dir.resolve("My Idea/target/my-idea.jar"), dir.resolve("plugins/my-idea.jar"));
    assertThat(shell("java -jar permscape.jar list")).contains("my-idea-operator");
  }

  private String shell(String command) {
    ProcessBuilder process = new ProcessBuilder("sh", "-c", command).directory(dir.toFile());
    process.environment().remove("PERMSCAPE_PLUGINS");
    process.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Output output = Cli.finish(process);
    assertThat(output.exit()).as(output.toString()).isZero();
    return output.out();
  }
}
