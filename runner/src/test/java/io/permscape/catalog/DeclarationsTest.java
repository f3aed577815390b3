package io.permscape.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.Extension;
import io.permscape.api.InputException;
import io.permscape.api.Metric;
import io.permscape.api.Param;
import io.permscape.api.Permutation;
import io.permscape.discovery.Discovery;
import io.permscape.discovery.LoadedPlugin;
import io.permscape.experiment.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  interface Zero extends Metric {
    @Override
    default double distance(Permutation a, Permutation b) {
      return 0;
    }
  }

  @Extension(name = "Bad Name", description = "")
  record BadName() implements Zero {}

  @Extension(name = "nothing", description = "")
  record NoKind() {}

  @Extension(name = "undeclared", description = "")
  record Undeclared(int k) implements Zero {}

  @Extension(name = "odd-type", description = "")
  record OddType(@Param(description = "") Set<String> words) implements Zero {}

  @Extension(name = "reserved", description = "")
  record Reserved(@Param(description = "") String label) implements Zero {}

  @Extension(name = "rtype", description = "")
  record SpeltAlike() implements Zero {}

  @Extension(name = "joiner", description = "", groups = "paper")
  record JoinsThePaper() implements Zero {}

  @Extension(name = "bad-default", description = "")
  record BadDefault(@Param(description = "", defaultValue = "0", min = 1) int maxLength)
      implements Zero {}

  private static Catalog with(Class<?>... classes) {
    List<LoadedPlugin> plugins = new ArrayList<>(Discovery.builtIn());
    plugins.add(new LoadedPlugin("my.jar", List.of(Path.of("my.jar")), () -> "", List.of(classes)));
    return Catalog.of(plugins);
  }

  @Test
  void everyFaultyDeclarationIsReportedWithItsJarAndItsWayOut() {
    assertThatThrownBy(
            () ->
                with(
                    BadName.class,
                    NoKind.class,
                    Undeclared.class,
                    OddType.class,
                    Reserved.class,
                    SpeltAlike.class,
                    JoinsThePaper.class))
        .isInstanceOf(InputException.class)
        .satisfies(
            e ->
                assertThat(e.getMessage().lines())
                    .hasSize(7)
                    .allMatch(l -> l.startsWith("my.jar: ")))
        .hasMessageContainingAll(
            "use lower-case words",
            "must implement exactly one of",
            "needs @Param on parameter 1",
            "of type java.util.Set",
            "\"label\", a name that is taken",
            "RType in builtin-metrics",
            "the name \"paper\"");
  }

  @Test
  void aDefaultOutsideItsOwnRangeShowsAtLoading() {
    assertThatThrownBy(() -> Selection.tryPlugins(with(BadDefault.class)))
        .hasMessageContainingAll("my.jar", "\"max-length\" takes a whole number from 1 up");
  }
}
