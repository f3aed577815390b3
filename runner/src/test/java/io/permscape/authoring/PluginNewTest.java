package io.permscape.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.testing.Cli;
import io.permscape.testing.Cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginNewTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({
    "mine, mine",
    "My Plugin (2), my-plugin-2",
    "tourDistances, tour-distances",
    "2opt_moves, opt-moves",
    "2026, my-plugin"
  })
  void theFolderGivesAValidName(String folder, String name) {
    assertThat(PluginProject.create(dir.resolve(folder)).name()).isEqualTo(name);
  }

  @Test
  void twoNewProjectsLoadSideBySide() throws IOException {
    for (String name : new String[] {"one", "two"}) {
      ExamplePlugins.build(
          PluginProject.create(dir.resolve(name)).folder(), dir.resolve("jars/" + name + ".jar"));
    }

    assertThat(Cli.run("list", "--plugins", dir.resolve("jars").toString()).out())
        .contains("one-metric", "one-operator", "two-metric", "two-operator");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path pom = Files.writeString(dir.resolve("pom.xml"), "mine");

    Output folder = Cli.run("plugin", "new", dir.toString());
    Output file = Cli.run("plugin", "new", pom.toString());

    assertThat(folder.exit()).isEqualTo(2);
    assertThat(folder.err()).contains(dir + ": this folder is not empty");
    assertThat(file.exit()).isEqualTo(2);
    assertThat(dir.toFile().list()).containsExactly("pom.xml");
    assertThat(pom).hasContent("mine");
  }

  @Test
  void aFreshRepositoryKeepsItsHiddenFiles() throws IOException {
    Path ignored = Files.writeString(dir.resolve(".gitignore"), "mine");

    assertThat(Cli.run("plugin", "new", dir.toString()).exit()).isZero();
    assertThat(ignored).hasContent("mine");
    assertThat(dir.resolve("pom.xml")).exists();
  }
}
