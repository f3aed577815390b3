package io.permscape.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginSourcesTest {
  @TempDir Path home;

  @Test
  void theInstallationComesFirstThenTheVariableThenTheFlags() throws IOException {
    Path installed = Files.createDirectory(home.resolve("plugins"));
    Path one = Files.createFile(home.resolve("one.jar"));
    Path two = Files.createDirectory(home.resolve("two"));
    Path flag = Files.createFile(home.resolve("flag.jar"));
    String variable = String.join(File.pathSeparator, one.toString(), "", two.toString(), "");

    assertThat(PluginSources.of(Optional.of(home), variable, List.of(flag)))
        .containsExactly(installed, one, two, flag);
  }

  @Test
  void anInstallationNeedsNoPluginsFolder() {
    assertThat(PluginSources.of(Optional.of(home), null, List.of())).isEmpty();
  }

  @Test
  void aSourceThatIsAbsentIsBlamedOnWhatNamedIt() {
    Path absent = home.resolve("absent.jar");

    assertThatThrownBy(() -> PluginSources.of(Optional.empty(), absent.toString(), List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("absent.jar", "PERMSCAPE_PLUGINS");
    assertThatThrownBy(() -> PluginSources.of(Optional.empty(), null, List.of(absent)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("absent.jar", "--plugins");
  }

  @ParameterizedTest
  @ValueSource(strings = {"runner/target/permscape.jar", "lib/runner.jar", "permscape.jar"})
  void theInstallationIsFoundFromTheJar(String place) throws IOException {
    Path jar = home.resolve(place);
    Files.createDirectories(jar.getParent());

    assertThat(PluginSources.homeOf(Files.createFile(jar))).contains(home);
  }
}
