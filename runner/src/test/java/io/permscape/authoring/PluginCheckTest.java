package io.permscape.authoring;

import static io.permscape.testing.PluginJars.FIRST_DIFFERENCE;
import static io.permscape.testing.PluginJars.build;
import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import io.permscape.testing.PluginJars;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginCheckTest {
  @TempDir Path dir;

  @Test
  void theSmallestPluginsPass() {
    Output output = check(FIRST_DIFFERENCE, PluginJars.SWAP_WITH_FIRST, PluginJars.DESCENTS);

    assertThat(output.exit()).as(output.toString()).isZero();
    assertThat(output.out())
        .containsPattern("metric first-difference\\s+passed")
        .containsPattern("operator swap-with-first\\s+passed")
        .containsPattern("landscape descents\\s+passed")
        .doesNotContain("kendall-tau");
  }

  @Test
  void aFailureShowsTheSmallestCounterExample() {
    Output output =
        check(FIRST_DIFFERENCE.replace("a.size() - i;", "a.equals(b) ? 0 : 1 + a.get(0);"));

    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.out().lines().filter(line -> line.contains("FAILED")))
        .singleElement()
        .asString()
        .contains("symmetric", "[0, 1]", "[1, 0]");
  }

  @Test
  void anOperatorWithChanceOfItsOwnFails() {
    Output output =
        check(PluginJars.SWAP_WITH_FIRST.replace("random.nextInt", "new Random().nextInt"));

    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.out()).containsPattern("FAILED .*seed");
  }

  @Test
  void aFastPathThatDisagreesFails() {
    Output output =
        check(
            PluginJars.DESCENTS.replace(
                "@Override public int size()",
                "public double costAfter(Edit edit, double before) { return before; } public int size()"));

    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.out()).containsPattern("FAILED .*costAfter");
  }

  @Test
  void aFormatThatThrowsOnForeignFilesFails() {
    Output output =
        check(
            """
            @Extension(name = "hasty", description = "Expects a first character")
            public class Hasty implements InstanceFormat {
              public Match match(TextFile f) { return f.text().charAt(0) == '!' ? Match.CERTAIN : Match.NO; }
              public List<Supplier<Landscape>> read(TextFile f) { return List.of(); }
            }
            """);

    assertThat(output.exit()).isEqualTo(1);
    assertThat(output.out()).containsPattern("FAILED .*StringIndexOutOfBounds");
  }

  @Test
  void whatHasNoDefaultsIsReportedAsNotChecked() {
    Output output =
        check(
            """
            @Extension(name = "scaled", description = "Needs a factor")
            public record Scaled(@Param(description = "The factor") double factor) implements Metric {
              public double distance(Permutation a, Permutation b) { return -factor; }
            }
            """);

    assertThat(output.out())
        .contains("no default for factor")
        .contains("0 passed, 0 failed, 1 not checked");
  }

  @Test
  void aNewBuildIsCheckedThoughAnOldOneIsInstalled() {
    Path old = build(dir.resolve("old.jar"), FIRST_DIFFERENCE.replace("a.size() - i;", "-1;"));
    Path current = build(dir.resolve("new.jar"), FIRST_DIFFERENCE);

    Output output = Cli.run("plugin", "check", current.toString(), "--plugins", old.toString());

    assertThat(output.exit()).as(output.toString()).isZero();
    assertThat(output.err()).contains(old + " has the same names");
  }

  @Test
  void nothingToCheckIsAMistake() {
    assertThat(Cli.run("plugin", "check", dir.toString()).exit()).isEqualTo(2);
    assertThat(Cli.run("plugin", "check", dir.resolve("absent.jar").toString()).err())
        .contains("absent.jar: no such file");
  }

  private Output check(String... sources) {
    return Cli.run("plugin", "check", build(dir.resolve("p.jar"), sources).toString());
  }
}
