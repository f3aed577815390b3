package io.permscape.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.PluginJars;
import io.permscape.testkit.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java sample of docs/plugins.md into one plugin, and uses it. */
class GuideTest {
  @TempDir static Path dir;
  private static String jar;

  @BeforeAll
  static void compileTheSamples() throws IOException {
    String[] samples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Cli.ROOT.resolve("docs/plugins.md")))
            .results()
            .map(block -> block.group(1))
            .toArray(String[]::new);
    List<Path> libraries =
        List.of(PluginJars.locationOf(Checks.class), PluginJars.locationOf(Test.class));
    jar =
        PluginJars.write(dir.resolve("guide.jar"), PluginJars.compile(libraries, samples))
            .toString();
  }

  @Test
  void theSamplesKeepTheirContracts() {
    Output output = Cli.run("plugin", "check", jar);

    assertThat(output.exit()).as(output.toString()).isZero();
    assertThat(output.out())
        .contains(
            "first-difference",
            "swap-with-first",
            "one-point",
            "weighted-sum",
            "descent",
            "step-size",
            "square-root");
  }

  @Test
  void theSampleAnalysisFindsTheStepOfAnAdjacentSwap() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("mean.yaml"),
            """
            landscapes:
              ten: {type: weighted-sum, size: 10}
            steps:
              - {id: mean, analysis: step-size, landscape: ten, operators: adjacent-swap, samples: 20000}
              - {id: best, analysis: operator-comparison, landscapes: queue, operators: swap, generations: 20}
            """);

    Output output =
        Cli.run("run", file.toString(), "--out", dir.resolve("out").toString(), "--plugins", jar);

    assertThat(output.exit()).as(output.err()).isZero();
    String row = Files.readAllLines(dir.resolve("out/mean/step-size.csv")).get(1);
    assertThat(Double.parseDouble(row.substring("adjacent-swap,".length())))
        .isCloseTo(11 / 3.0, within(0.05));
    assertThat(output.out())
        .contains("mean (step-size†)", "operator adjacent-swap: mean 3.", "† from a plugin: ");
    assertThat(dir.resolve("out/best/best-queue-queue.svg")).content().contains(">customer 3<");
  }
}
