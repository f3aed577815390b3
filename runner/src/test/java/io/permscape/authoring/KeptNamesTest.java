package io.permscape.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.PluginJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin of release 1.0 may have a name that a built-in has taken since. */
class KeptNamesTest {
  @TempDir Path dir;

  private Output run(String source, String steps) throws IOException {
    Path released = Cli.ROOT.resolve("distribution/released/api.jar");
    Path jar =
        PluginJars.write(dir.resolve("old.jar"), PluginJars.compile(List.of(released), source));
    Path file =
        Files.writeString(
            dir.resolve("study.yaml"),
            "landscapes: {ring: {type: random-tsp, size: 7}}\nsteps:\n" + steps);
    return Cli.run(
        "run",
        file.toString(),
        "--out",
        dir.resolve("out").toString(),
        "--plugins",
        jar.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"name = \"annealing\"", "name = \"mine\", groups = \"annealing\""})
  void itsNameStillMeansItsOwnExtensionWhileDefaultsMeanTheBuiltIn(String naming)
      throws IOException {
    Output output =
        run(
            PluginJars.SWAP_WITH_FIRST.replace("name = \"swap-with-first\"", naming),
            """
              - {id: old, analysis: operator-comparison, operators: annealing, runs: 2, generations: 2}
              - {id: advice, analysis: diagnosis, operators: [swap, annealing], budget: 0.01}
              - {id: named, analysis: operator-comparison, search: builtin:annealing, generations: 2}
              - {id: plain, analysis: operator-comparison, search: annealing, generations: 2}
            """);

    assertThat(output.exit()).as(output.err()).isZero();
    assertThat(output.out())
        .containsPattern("On ring only (annealing|mine)† ran")
        .contains("evaluations of builtin:annealing");
  }

  @Test
  void anOperatorNamedLikeACrossoverKeepsItsNameBesideThatCrossover() throws IOException {
    Output output =
        run(
            PluginJars.SWAP_WITH_FIRST.replace("swap-with-first", "pmx"),
            """
              - {id: old, analysis: operator-comparison, operators: pmx, search: genetic, generations: 2}
              - {id: new, analysis: crossover-comparison, crossovers: pmx, mutation: pmx, generations: 2}
            """);

    assertThat(output.out()).as(output.err()).contains("only pmx† ran", "the mutation pmx† alone");
    assertThat(dir.resolve("out/new/summary.csv")).content().contains("ring,builtin:pmx,");
  }

  @Test
  void aPluginsSearchOfThatNameIsNotTheDefaultOfABuiltIn() throws IOException {
    Output output =
        run(
            """
            @Extension(name = "annealing", description = "Fails")
            public class Mine implements Search {
              public void search(SearchRun run, MutationOperator operator, RandomGenerator random) {
                throw new IllegalStateException("it is mine");
              }
            }
            """,
            """
              - {id: advice, analysis: diagnosis, budget: 0.01}
              - {id: own, analysis: diagnosis, budget: 0.01, search: annealing}
            """);

    assertThat(output.err()).contains("advice: done", "step \"own\"", "it is mine");
  }

  @Test
  void aNameOfTheFirstReleaseIsStillRefused() throws IOException {
    Output output =
        run(
            PluginJars.SWAP_WITH_FIRST.replace("swap-with-first", "three-opt"),
            "  - {analysis: fdc}");

    assertThat(output.exit()).isEqualTo(2);
    assertThat(output.err()).contains("\"three-opt\"", "already taken");
  }

  @Test
  void thePrefixReachesAnyBuiltInAndNoPlugin() throws IOException {
    Output output =
        run(
            PluginJars.SWAP_WITH_FIRST,
            "  - {analysis: ruggedness, operators: [builtin:swap, builtin:swap-with-first]}");

    assertThat(output.err().lines()).singleElement().asString().contains("builtin:swap-with-first");
  }
}
